// What a column's cells add to its heading, in any layout.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "flamlim/chem/text.hpp"
#include "io/reading/proposal.hpp"
#include "io/table/cell_reference.hpp"
#include "io/table/sample_time.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

/// In our own output, the results follow the user's columns and are not their own limits.
std::size_t columns_before_results(const std::vector<std::string>& headings) {
  const std::initializer_list<std::string_view> opening{"status", "read_as"};
  const auto found = std::search(headings.begin(), headings.end(), opening.begin(), opening.end());
  return found == headings.end() ? kMaxColumns : static_cast<std::size_t>(found - headings.begin());
}

bool counts_rows(Rows rows, bool has_heading) {
  const std::optional<double> first = rows.empty() ? std::nullopt : to_number(rows[0].cell(0));
  for (std::size_t index = 0; first && index < rows.size(); ++index) {
    if (to_index(rows[index].cell(0)) != *first + static_cast<double>(index)) {
      return false;
    }
  }
  return first && (has_heading ? rows.size() > 2 && first <= 1 : rows.size() > 1 || first <= 1);
}

void weigh_cells(const Proposal& proposal, Field& column) {
  const auto count = [&](auto test) { return proposal.count(column, test); };
  const std::size_t filled = count_filled(proposal.rows, column.index);
  const bool has_amounts = count(is_number_cell) > 0;
  const auto is_unit = [](const std::string& cell) {
    return kind_of_unit(unit_in_cell(cell)) > UnitKind::unknown;
  };
  const auto is_unit_of_gas = [](const std::string& cell) {
    return cell.size() > 1 || cell == "%" ? is_amount_unit(unit_in_cell(cell)) : false;
  };
  const auto is_good_in_opc = [](const std::string& cell) { return cell == "192"; };
  const bool heads_gas = is_amount_unit(column.unit) || column.mentions_fuel();
  if (column.use == Use::unit && count(is_unit) == 0) {
    column.propose(has_amounts ? Use::unknown : Use::remark, "Its cells are no known units.");
  } else if (column.use == Use::status && count(is_good_in_opc) > 0) {
    column.propose(Use::validity, "It holds OPC quality codes, of which 192 is good and 0 bad.");
  } else if (column.use == Use::substance || column.use == Use::unit || has_amounts) {
    if (column.use == Use::unknown && column.index == 0 && column.unit.empty() && !heads_gas &&
        counts_rows(proposal.rows, !proposal.reading.header.typed.cell(0).empty())) {
      column.propose(Use::label, "It numbers the rows.");
    }
  } else if (count(is_unit_of_gas) > 0 && 2 * count(is_unit) > filled) {
    column.propose(Use::unit, "Its cells are units.");
  } else if (column.use <= Use::label && filled > 0 && 2 * count(is_time_cell) > filled) {
    column.propose(Use::time, "Its cells are dates or times.");
  } else if ((column.use == Use::unknown && !heads_gas) ||
             (column.is_amount() && !column.gas.compound && column.unit.empty() && filled > 0)) {
    column.propose(Use::remark, filled > 0 ? "It holds text." : "Its first cells are empty.");
  }
}

}  // namespace

std::vector<std::string> keys_for(const std::vector<std::string>& texts) {
  std::map<std::string, int> totals;
  for (const std::string& text : texts) {
    ++totals[ascii_lower(text)];
  }
  std::map<std::string, int> seen;
  std::vector<std::string> keys;
  for (const std::string& text : texts) {
    const std::string lower = ascii_lower(text);
    keys.push_back(totals[lower] == 1 ? text : fmt::format("{} #{}", text, ++seen[lower]));
  }
  return keys;
}

void apply_choice(const TableSettings& settings, const std::string& other_name, Field& field) {
  for (const std::string& name : {field.key, field.heading, other_name}) {
    if (const std::optional<std::string> role = settings.role_of(name)) {
      choose_role(*role, field);
      return;
    }
  }
}

void propose_columns(Proposal& proposal, const TableReader& file) {
  const Header& header = proposal.reading.header;
  std::size_t width = header.texts.size();
  for (const TableRow& row : proposal.rows) {
    // With commas or semicolons, a cell too many has probably been cut in two.
    if (header.texts.empty() || !file.has_common_delimiter() ||
        row.cells.size() <= header.typed.width) {
      width = std::max(width, row.cells.size());
    }
  }
  const std::size_t own_count = columns_before_results(header.texts);
  const std::vector<std::string> keys = keys_for(header.texts);
  for (std::size_t index = 0; index < width; ++index) {
    const std::string text = index < header.texts.size() ? header.texts[index] : "";
    const std::string letters = column_letters(index);
    Field column{.index = index,
                 .heading = text.empty() ? "column " + letters : text,
                 .key = text.empty() ? "column " + letters : keys[index],
                 .place = "Column " + letters,
                 .has_heading = !text.empty(),
                 .is_hidden = file.is_column_hidden(index)};
    if (index >= own_count) {
      column.propose(Use::label, "It holds an earlier result of flamlim.");
    } else {
      propose_role(proposal.headings(text), column);
      weigh_cells(proposal, column);
      apply_choice(proposal.settings, header.typed.cell(index), column);
    }
    if (const auto role = proposal.settings.role_by_place("column " + letters)) {
      choose_role(*role, column);
    }
    if (column.use != Use::label) {
      header.typed.used_cell(index);
    }
    proposal.reading.columns.push_back(std::move(column));
  }
}

void set_aside_by_gases(std::vector<Field>& fields, Headings& headings) {
  const auto is_concentration = [](const Field& field) {
    return field.is_amount() && kind_of_unit(field.unit) != UnitKind::extent;
  };
  const bool has_shares = std::any_of(fields.begin(), fields.end(), [&](const Field& field) {
    return is_concentration(field) && !field.unit.empty();
  });
  for (Field& field : fields) {
    const Heading& heading = headings(field.heading);
    const UnitKind kind = kind_of_unit(field.unit);
    const bool is_flow =
        has_shares && (kind == UnitKind::extent ||
                       (kind == UnitKind::none && heading.is_gas_with(Meaning::flow)));
    const bool is_about = kind == UnitKind::other || heading.is_gas_with(Meaning::about);
    if ((field.use != Use::unknown && !field.is_amount()) || !(is_flow || is_about)) {
      continue;
    }
    const bool is_read_elsewhere =
        std::any_of(fields.begin(), fields.end(), [&](const Field& other) {
          return &other != &field && is_concentration(other) &&
                 other.gas.compound == field.gas.compound;
        });
    if (field.mentions_fuel() && !is_read_elsewhere) {
      field.propose(Use::unknown, "It names a fuel, but gives no concentration of it.");
    } else if (kind == UnitKind::extent && is_flow) {
      field.propose(Use::label, "Its unit is no concentration.");
    } else if (!field.gas.substance.empty()) {
      field.propose(Use::label, "It tells of a gas, but is no reading of it.");
    }
  }
}

}  // namespace flamlim
