// What is said once of a table as a whole, and which columns name its rows.

#include <fmt/core.h>

#include <algorithm>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "io/reading/proposal.hpp"
#include "io/reading/unknowns.hpp"
#include "io/table/sample_time.hpp"

namespace flamlim {
namespace {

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
            "clear with these at their worst. {}{}",
            quoted_list(doubtful), advice_on(*example),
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
