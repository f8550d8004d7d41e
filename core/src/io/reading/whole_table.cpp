// What holds for a table as a whole: its titles, and the messages that are said once.

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/reading/proposal.hpp"
#include "io/reading/unknowns.hpp"
#include "io/table/sample_time.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

std::string joined_cells(const TableRow& row) {
  std::string text;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string& cell = row.cells[column];
    if (!cell.empty() && (column == 0 || cell != row.cells[column - 1])) {
      text += text.empty() ? cell : " " + cell;
    }
  }
  return text;
}

/// A title may name a fuel as the balance gas, or report a fault of the instrument.
void doubt_title(const TableRow& row, Proposal& proposal) {
  TableReading& reading = proposal.reading;
  const std::string text = joined_cells(row);
  const Heading& title = proposal.headings(text);
  const std::string place = fmt::format("Row {}, {},", row.number, in_quotes(text));
  if (title.has({Meaning::rest}) && reading.layout != Layout::list &&
      std::any_of(title.gases.begin(), title.gases.end(), std::mem_fn(&NamedGas::may_burn))) {
    reading.doubts.push_back(warning_of(
        WarningCode::gas_not_counted, place + " may name a fuel as the balance gas, which was not "
                                              "counted. List it with the amount \"balance\"."));
  }
  // "Over range: 100" and "Errors: none" are settings and summaries.
  const std::string last_word = text.substr(text.find_last_of(" :=") + 1);
  if (reading.layout == Layout::log && holds_phrase(text, Meaning::fault) &&
      std::none_of(text.begin(), text.end(), is_digit) && !is_phrase(last_word, Meaning::fine)) {
    reading.doubts.push_back(
        warning_of(WarningCode::reading_voided, place + " may report a fault of the readings."));
  }
}

void read_titles(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  std::vector<std::string> texts = reading.header.texts;
  for (const TableRow& row : reading.header.titles) {
    const std::string text = joined_cells(row);
    texts.push_back(text);
    Field first{.heading = text};
    propose_role(proposal.headings(row.cell(0).substr(0, row.cell(0).find_first_of(":="))), first);
    const bool is_condition = first.use == Use::option || !first.suggestion.empty();
    std::optional<Unknown> condition = unknown_in_text(text);
    if (!condition && is_condition && !first.is_amount() && is_number_cell(row.cell(1))) {
      first.name = proposal.headings(row.cell(0)).value_of(Meaning::option);
      condition = unknown_in(first, row.cell(1), first.unit);
    }
    if (condition && !holds_phrase(text, Meaning::property)) {
      // A title's percentages are those of alarms and test gases.
      condition->percent_of_lfl = 0;
      condition->name = fmt::format("row {}, {},", row.number, in_quotes(text));
      condition->is_in_title = true;
      reading.title_conditions.push_back(*condition);
    }
    doubt_title(row, proposal);
    if (reading.layout == Layout::streams && is_component_row(row, proposal.headings)) {
      reading.doubts.push_back(
          warning_of(WarningCode::row_left_out,
                     fmt::format("Row {}, {}, stands above the header and was left out.",
                                 row.number, in_quotes(text))));
    }
  }
  for (const Unknown& condition : reading.title_conditions) {
    if (condition.may_matter()) {
      reading.notes.push_back(caution_for(condition));
    }
  }
  const auto dissolved = std::find_if(texts.begin(), texts.end(), [](const std::string& text) {
    return holds_phrase(text, Meaning::dissolved);
  });
  if (dissolved != texts.end() && reading.layout != Layout::list &&
      !proposal.defaults.contains("phase")) {
    reading.doubts.push_back(warning_of(
        WarningCode::dissolved_gas,
        fmt::format("{} suggests gases that are dissolved in a liquid. The gas above that liquid "
                    "can be far richer, so sample it. If the amounts are those of a gas, set the "
                    "phase to gas.",
                    in_quotes(*dissolved))));
  }
}

/// An unknown field is doubtful if one of its first cells could change an answer.
void mark_doubtful(const Proposal& proposal, Field& field, bool is_row) {
  const TableReading& reading = proposal.reading;
  const auto weigh = [&](const std::string& cell, std::string_view unit) {
    const std::optional<Unknown> unknown = unknown_in(field, cell, unit);
    // In a list, a number without any hint is more likely a price than a temperature.
    field.is_doubtful |=
        unknown && unknown->may_matter() &&
        (reading.layout != Layout::list || unknown->is_stated || !field.suggestion.empty());
  };
  for (std::size_t index = 0; is_row && index < reading.body.size() && !field.is_doubtful;
       ++index) {
    for (const Field& column : reading.columns) {
      if (column.use == Use::amounts && &reading.rows[reading.field_of_row[index]] == &field) {
        weigh(reading.body[index].cell(column.index),
              field.unit.empty() ? column.unit : field.unit);
      }
    }
  }
  for (const TableRow& row : is_row ? Rows() : first_of(proposal.rows, kRowsOfEvidence)) {
    weigh(row.cell(field.index),
          field.unit_column ? unit_in_cell(row.cell(*field.unit_column)) : field.unit);
  }
}

void choose_labels(Proposal& proposal) {
  constexpr int kMostLabels = 2;
  int count = 0;
  for (Field& column : proposal.reading.columns) {
    const auto is_text = [](const std::string& cell) { return !is_number_cell(cell); };
    const bool may_label =
        (column.use == Use::label || column.use == Use::remark || column.use == Use::sample ||
         (column.use == Use::substance && proposal.reading.layout == Layout::log)) &&
        !proposal.heading_of(column).has({Meaning::remark, Meaning::status});
    const bool tells_place =
        column.index == 0 || column.use == Use::sample ||
        proposal.heading_of(column).has({Meaning::label}) ||
        count_cells(first_of(proposal.rows, kRowsOfEvidence), column.index, is_text) > 0;
    column.names_row =
        may_label && tells_place &&
        (proposal.rows.empty() || !is_time_cell(proposal.rows.front().cell(column.index))) &&
        count < kMostLabels &&
        (proposal.reading.layout != Layout::long_form || column.use == Use::sample);
    count += column.names_row ? 1 : 0;
  }
}

/// Never "label" for what looks like a gas: following that advice would hide it.
std::string likely_role(const Field& field) {
  if (!field.suggestion.empty()) {
    return field.suggestion;
  }
  return field.mentions_fuel() || is_amount_unit(field.unit) ? "GAS UNIT" : "label";
}

void note_fields(Proposal& proposal, std::vector<Field>& fields, bool are_rows) {
  TableReading& reading = proposal.reading;
  std::vector<std::string> doubtful;
  std::vector<std::string> unused;
  std::vector<std::string> assumed;
  const Field* example = nullptr;
  for (Field& field : fields) {
    if (field.use == Use::unknown) {
      mark_doubtful(proposal, field, are_rows);
    }
    if (field.use == Use::unknown && field.is_doubtful) {
      doubtful.push_back(field.heading);
      example = example == nullptr || example->suggestion.empty() ? &field : example;
    } else if (field.use <= Use::label && !field.is_chosen && field.has_heading &&
               !(are_rows && field.gas.compound)) {
      unused.push_back(field.heading);
    } else if (field.use == Use::fuel_total && field.gas.is_assumed) {
      add_once(reading.notes,
               warning_of(
                   WarningCode::lumped_reading,
                   fmt::format("{} names no gas, so it was read as {}, the usual calibration gas. "
                               "For another gas, say so ({}).",
                               in_quotes(field.heading), field.gas.substance,
                               column_flag(field.key, std::string(trim(field.name + " as propane " +
                                                                       unit_text(field)))))));
    } else if (field.is_amount() && !field.is_chosen && field.gas.compound &&
               (field.gas.is_assumed ||
                (proposal.heading_of(field).has_symbol && field.basis == Basis::mass))) {
      assumed.push_back(fmt::format("{} as {}{}", in_quotes(field.heading), field.gas.substance,
                                    field.basis == Basis::mass ? " by mass" : ""));
    }
    if (field.is_hidden && (field.is_amount() || field.use == Use::option ||
                            field.use == Use::substance || field.use == Use::amounts)) {
      reading.doubts.push_back(warning_of(
          WarningCode::hidden_cells,
          fmt::format(
              "{}, {}, is hidden in the workbook, and was used. Delete it if it does not belong.",
              field.place, in_quotes(field.heading))));
    }
  }
  if (example != nullptr) {
    const bool may_be_mixture = reading.layout == Layout::list && is_amount_unit(example->unit);
    reading.notes.push_back(warning_of(
        WarningCode::column_not_used,
        fmt::format(
            "Not understood, and so not used: {}. An answer is clear only if it would be "
            "clear with these at their worst. Say what each holds, as in {}.{}",
            quoted_list(doubtful), column_flag(example->key, likely_role(*example)),
            may_be_mixture
                ? " If the rows are the components of one mixture, set the layout to streams."
                : "")));
  }
  if (!assumed.empty()) {
    reading.notes.push_back(warning_of(WarningCode::label_read_as,
                                       fmt::format("flamlim read {}.", join_words(assumed))));
  }
  if (unused.empty() || reading.layout == Layout::list) {
    return;
  }
  if (are_rows) {
    reading.notes.push_back(warning_of(
        WarningCode::rows_not_components,
        fmt::format("These rows are not components, and were left out: {}.", quoted_list(unused))));
  } else {
    reading.notes.push_back(warning_of(
        reading.layout == Layout::streams ? WarningCode::one_column_read
                                          : WarningCode::columns_as_labels,
        fmt::format("These columns take no part in the answer: {}.", quoted_list(unused))));
  }
}

}  // namespace

void take_title_unit(Proposal& proposal, Field& field) {
  using enum Meaning;
  std::vector<TableRow> titles = proposal.reading.header.titles;
  // Among the components, "Basis: mass" or "Results are by weight" says the same as a title.
  for (const TableRow& row : field.use == Use::amounts ? proposal.rows : Rows()) {
    const TableRow line{.cells = {row.cell(0), row.cell(field.index)}};
    if (!is_number_cell(line.cells[1])) {
      const Heading& words = proposal.headings(joined_cells(line));
      if (words.basis == Basis::mass && words.unit.empty() && words.has({filler})) {
        titles.push_back(line);
      }
    }
  }
  for (auto row = titles.rbegin();
       row != titles.rend() && (field.unit.empty() || (field.unit == "%" && !field.is_chosen));
       ++row) {
    const std::string text = joined_cells(*row);
    const Heading& title = proposal.headings(text);
    const ShareUnit share = share_unit(title.unit).value_or(ShareUnit{1});
    const auto is_this_gas = [&field](const NamedGas& gas) {
      return gas.compound == field.gas.compound;
    };
    // A small unit that is wrongly applied hides a fuel, so it must be stated in so many words.
    const bool is_understood =
        title.has_only({filler, amount, flow, basis, unit, qualifier, process, dissolved});
    const bool is_small =
        share.percent < 1 || share.of_lfl || kind_of_unit(title.unit) == UnitKind::density;
    const bool is_for_field =
        title.gases.empty() || field.use == Use::amounts
            ? is_understood || (!is_small && (!title.unit.empty() || title.has({amount})))
            : std::any_of(title.gases.begin(), title.gases.end(), is_this_gas);
    // "Alarm at 10 %LEL" says nothing of the columns.
    if ((!is_amount_unit(title.unit) && !(title.unit.empty() && title.basis)) ||
        title.is_unit_unclear || title.has({property}) || !is_for_field ||
        unknown_in_text(text).value_or(Unknown{}).percent_of_lfl > 0 ||
        (share.of_lfl && field.use != Use::amounts && !field.gas.may_burn()) ||
        (field.unit == "%" && (share.percent != 1 || share.of_lfl || extent_basis(title.unit)))) {
      continue;
    }
    const bool is_by_mass = field.unit == "%" && title.basis == Basis::mass;
    field.unit = is_by_mass ? "wt%" : title.unit.empty() ? field.unit : title.unit;
    field.basis = title.basis ? title.basis : field.basis;
    field.reason += " Its unit stands above the header.";
    add_once(proposal.reading.notes,
             warning_of(WarningCode::unit_from_title,
                        fmt::format("A unit was taken from the title {}.", in_quotes(text))));
    return;
  }
}

void sum_up(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  if (reading.layout == Layout::streams && !proposal.is_analysis) {
    reading.notes.push_back(
        warning_of(WarningCode::stream_columns, "Each column of amounts was read as one stream."));
  }
  note_fields(proposal, reading.columns, false);
  note_fields(proposal, reading.rows, true);
  read_titles(proposal);
  choose_labels(proposal);
}

}  // namespace flamlim
