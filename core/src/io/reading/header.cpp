#include "io/reading/header.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

constexpr std::size_t kRowsToLookAt = 5;
/// Names stand among the first few cells of a row.
constexpr std::size_t kNameColumns = 4;
constexpr int kMostPointsByShape = 19;

bool has_amounts_in(Rows rows, std::size_t column) {
  return count_cells(first_of(rows, kRowsToLookAt), column, is_amount_cell) > 0;
}

Use use_of(const std::string& cell, Headings& headings) {
  Field field;
  propose_role(headings(cell), field);
  return field.use;
}

/// For the header of a log or of a list: points for each heading that is understood.
int score_as_columns(const TableRow& row, Rows beneath, const TableSettings& settings,
                     Headings& headings) {
  constexpr int kPointsForColumn = 20;
  const bool has_numbers = std::any_of(row.cells.begin(), row.cells.end(), is_number_cell);
  int subjects = 0;
  int options = 0;
  bool is_borne_out = false;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string& cell = row.cells[column];
    // A line that the wrong delimiter has left whole is not worth taking apart.
    const bool may_be_gas = !has_numbers && has_amounts_in(beneath, column);
    if (const auto role = settings.role_of(cell)) {
      options += 1;
      is_borne_out =
          is_borne_out || (may_be_gas && role != "label" && !is_gas_cell(cell, headings));
      subjects += is_borne_out ? 1 : 0;
    }
    if (cell.empty() || (!may_be_gas && !holds_phrase(cell, Meaning::substance) &&
                         !holds_phrase(cell, Meaning::option))) {
      continue;
    }
    const Use use = use_of(cell, headings);
    options += use == Use::option ? 1 : 0;
    if (use == Use::substance) {
      // A title such as "Name, Tank farm" may stand above the real header and its substances.
      const std::string_view naming = headings(cell).value_of(Meaning::substance);
      const auto is_fuel = [&](const std::string& text) {
        return naming == "smiles" || is_fuel_cell(text, headings);
      };
      ++subjects;
      is_borne_out |=
          count_cells(first_of(beneath, naming == "name" ? 3 : 10), column, is_fuel) > 0;
    } else if (may_be_gas && (use == Use::gas || use == Use::fuel_total)) {
      ++subjects;
      is_borne_out = true;
    }
  }
  return subjects == 0
             ? 0
             : (is_borne_out ? kConvincingHeader : 0) + kPointsForColumn * (subjects + options);
}

/// For the header over a row for each component.
int score_as_components(const TableRow& row, Rows beneath, Headings& headings) {
  using enum Meaning;
  const bool has_numbers = std::any_of(row.cells.begin(), row.cells.end(), is_number_cell);
  const std::string& first = row.cell(0);
  if (row.cells.size() < 2 || (!first.empty() && is_digit(first.front()))) {
    return 0;
  }
  const Heading& corner = headings(first);
  const bool heads_names = corner.has({substance, component}) && corner.gases.empty() &&
                           corner.has_only({substance, component, identifier});
  // Streams may be numbered, but then the first heading shows that the row is a header.
  const bool heads_streams = heads_names || first.empty() || is_phrase(first, label);
  if (!heads_streams && (has_numbers || !corner.gases.empty() || corner.has({option, property}))) {
    return 0;
  }
  const auto is_component = [&](const TableRow& other) {
    return is_component_row(other, headings);
  };
  const auto found = std::find_if(beneath.begin(), beneath.end(), is_component);
  if (found == beneath.end() || (has_numbers && is_component(row))) {
    // A simulator's components may all go by names such as METHA-01.
    const auto is_section = [&](const TableRow& other) {
      return headings(other.cell(0)).is_section();
    };
    const bool heads_lines =
        (heads_names && corner.has({component})) ||
        (first.empty() && !has_numbers && std::any_of(beneath.begin(), beneath.end(), is_section));
    return heads_lines ? kMostPointsByShape + 1 : 0;
  }
  const bool heads_amounts = std::any_of(row.cells.begin(), row.cells.end(), [&](const auto& cell) {
    return !is_number_cell(cell) && headings(cell).names_amount();
  });
  const int points = (heads_names     ? 10
                      : heads_streams ? 3
                                      : 0) +
                     (heads_amounts ? 4 : 0) + (found == beneath.begin() ? 5 : 0);
  return points == 0 ? 0 : kConvincingHeader + points;
}

/// Words over columns of numbers are a header, even if none of them is understood.
int score_by_shape(const TableRow& row, Rows beneath) {
  int points = 0;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (is_number_cell(row.cells[column])) {
      return 0;
    }
    points += !row.cells[column].empty() && has_amounts_in(first_of(beneath, 2), column) ? 1 : 0;
  }
  return points == 0 || row.cells.size() < 2 ? 0 : std::min(points, kMostPointsByShape);
}

bool is_understood(const std::string& cell, Headings& headings) {
  const Heading& heading = headings(cell);
  return heading.unknown_words.empty() && heading.tags.empty() && !is_number_cell(cell);
}

/// Whether the row holds units or second headings, and no sample.
bool continues_header(const TableRow& row, const TableRow& upper, Rows beneath,
                      Headings& headings) {
  if (!row.fault.empty()) {
    return false;
  }
  if (std::all_of(row.cells.begin(), row.cells.end(),
                  [](const std::string& cell) { return cell.empty() || cell == "-"; })) {
    return true;
  }
  const Use first = use_of(row.cell(0), headings);
  if (!has_amounts_in(beneath, 0) && (first == Use::gas || first == Use::option)) {
    return false;
  }
  int balance = 0;
  bool has_understood = false;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string& cell = row.cells[column];
    const bool is_over_amounts = has_amounts_in(beneath, column);
    if (is_number_cell(cell) || (!is_over_amounts && !cell.empty() && is_digit(cell.front()))) {
      return false;
    }
    const Use above = use_of(upper.cell(column), headings);
    if (above == Use::substance && !cell.empty() && cell != upper.cell(column) &&
        !is_understood(cell, headings)) {
      return false;
    }
    if (is_over_amounts && !is_blank(cell)) {
      const bool is_known = !is_amount_cell(cell) && is_understood("(" + cell + ")", headings);
      balance += is_known ? 1 : -1;
      has_understood = has_understood || is_known;
    }
  }
  return has_understood && balance >= 0;
}

/// Whether the row groups the headings beneath it, as "Concentration" and "RT (s)" do.
bool groups_header(const TableRow& row, const TableRow& header, Rows beneath, Headings& headings) {
  bool has_twins = false;
  bool is_all_understood = true;
  bool has_group = false;
  for (std::size_t column = 1; column < header.cells.size(); ++column) {
    const std::string& cell = row.cell(column);
    if (has_amounts_in(beneath, column)) {
      has_twins |= std::count(header.cells.begin(), header.cells.end(), header.cells[column]) > 1;
      has_group |= !cell.empty();
      is_all_understood &=
          cell.empty() || (is_understood(cell, headings) && headings(cell).names_amount());
    }
  }
  const bool is_merged_title = row.cell(0) == row.cell(1) && !row.cell(0).empty();
  return has_group && !is_merged_title &&
         (has_twins || (is_all_understood && use_of(row.cell(0), headings) != Use::unit));
}

/// A heading over several columns stands in the first of them. Spreads it where the headings
/// beneath would otherwise be alike, or name nothing.
void join_rows(std::vector<std::string>& upper, const std::vector<std::string>& lower, Rows beneath,
               Headings& headings) {
  using enum Meaning;
  upper.resize(std::max(upper.size(), lower.size()));
  std::string spanning;
  for (std::size_t column = 0; column < upper.size(); ++column) {
    const std::string part = column < lower.size() && !is_blank(lower[column]) ? lower[column] : "";
    std::string& heading = upper[column];
    if (!has_amounts_in(beneath, column)) {
      heading = heading.empty() ? part : heading;
      spanning.clear();
      continue;
    }
    const bool is_unit = kind_of_unit(unit_key(part)) > UnitKind::unknown;
    const bool needs_group = std::count(lower.begin(), lower.end(), part) > 1 || is_unit ||
                             headings(part).has_only({qualifier, amount, filler});
    const bool names_other =
        !headings(part).gases.empty() && std::count(lower.begin(), lower.end(), part) == 1;
    spanning = heading.empty() ? spanning : heading;
    heading = heading.empty() && !part.empty() && needs_group && !names_other ? spanning : heading;
    if (!part.empty() && part != heading) {
      const bool needs_brackets = is_unit && !part.starts_with('(') && !part.starts_with('[');
      heading = std::string(trim(needs_brackets ? fmt::format("{} ({})", heading, part)
                                                : fmt::format("{} {}", heading, part)));
    }
  }
}

}  // namespace

int header_score(const TableRow& row, Rows beneath, const TableSettings& settings,
                 Headings& headings) {
  if (settings.header_row) {
    return row.number == settings.header_row
               ? kConvincingHeader + static_cast<int>(row.cells.size())
               : 0;
  }
  const int as_columns = score_as_columns(row, beneath, settings, headings);
  const int as_components = score_as_components(row, beneath, headings);
  const int score = as_columns + as_components % kConvincingHeader;
  if (score == 0) {
    return score_by_shape(row, beneath);
  }
  const bool is_saved = row.number == settings.saved_header_row;
  return (is_saved ? kConvincingHeader : 0) +
         (as_components >= kConvincingHeader && as_columns < kConvincingHeader ? kConvincingHeader
                                                                               : 0) +
         score;
}

bool is_gas_cell(const std::string& cell, Headings& headings) {
  using enum Meaning;
  if (cell.empty() || is_number_cell(cell)) {
    return false;
  }
  const Heading& heading = headings(cell);
  return (heading.gases.size() == 1 || heading.has({fuel_total})) && heading.tags.empty() &&
         heading.has_only({filler, amount, flow, basis, lel, gas, fuel_total, sum, phase});
}

bool is_fuel_cell(const std::string& cell, Headings& headings) {
  const std::size_t colon = cell.find(':');
  const bool is_composition =
      cell.find('%') != std::string::npos || (colon != std::string::npos && colon > 0 &&
                                              !is_digit(cell.front()) && colon + 1 < cell.size());
  return (is_composition && !is_number_cell(cell)) || is_gas_cell(cell, headings);
}

bool is_component_row(const TableRow& row, Headings& headings) {
  const auto end =
      row.cells.begin() + static_cast<std::ptrdiff_t>(std::min(row.cells.size(), kNameColumns));
  return std::any_of(row.cells.begin(), row.cells.end(), is_amount_cell) &&
         std::any_of(row.cells.begin(), end,
                     [&](const std::string& cell) { return is_gas_cell(cell, headings); });
}

Header header_around(const TableRow& row, Rows above, Rows beneath, Headings& headings) {
  constexpr std::size_t kMostRowsBeneath = 3;
  Header header{.typed = row, .texts = row.cells, .titles = {above.begin(), above.end()}};
  while (header.rows_beneath < std::min(kMostRowsBeneath, beneath.size()) &&
         continues_header(beneath[header.rows_beneath], row,
                          beneath.subspan(header.rows_beneath + 1), headings)) {
    ++header.rows_beneath;
  }
  const Rows body = beneath.subspan(header.rows_beneath);
  for (const TableRow& lower : beneath.first(header.rows_beneath)) {
    join_rows(header.texts, lower.cells, body, headings);
  }
  if (!above.empty() && groups_header(above.back(), {.cells = header.texts}, body, headings)) {
    std::vector<std::string> upper = above.back().cells;
    // The corner of a group row names that row, not the column beneath.
    upper.front() = has_amounts_in(body, 0) ? upper.front() : "";
    for (std::size_t column = 1; column < std::min(upper.size(), header.texts.size()); ++column) {
      upper[column] = has_amounts_in(body, column) ? upper[column] : "";
    }
    join_rows(upper, header.texts, body, headings);
    header.texts = std::move(upper);
    header.group_row = above.back().number;
    header.titles.pop_back();
  }
  for (std::string& text : header.texts) {
    std::replace_if(
        text.begin(), text.end(), [](char letter) { return letter == '\n' || letter == '\r'; },
        ' ');
  }
  return header;
}

}  // namespace flamlim
