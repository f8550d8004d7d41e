// What the rows above a header say of the table: a unit, a basis, a condition or a fault.

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/reading/proposal.hpp"
#include "io/reading/unknowns.hpp"
#include "io/unit_tables.hpp"
#include "report/sample/sample.hpp"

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

/// A title may name a fuel as the balance gas, report a fault, or give a peak that no row has.
void doubt_title(const TableRow& row, Proposal& proposal) {
  TableReading& reading = proposal.reading;
  const std::string text = joined_cells(row);
  const Heading& title = proposal.headings(text);
  const std::string place = fmt::format("Row {}, {},", row.number, in_quotes(text));
  const bool names_fuel =
      std::any_of(title.gases.begin(), title.gases.end(), std::mem_fn(&NamedGas::may_burn));
  if (title.has({Meaning::rest}) && reading.layout != Layout::list && names_fuel) {
    reading.doubts.push_back(warning_of(
        WarningCode::gas_not_counted, place + " may name a fuel as the balance gas, which was not "
                                              "counted. List it with the amount \"balance\"."));
  }
  // "Over range: 100" and "Errors: none" are settings and summaries.
  const std::string last_word = text.substr(text.find_last_of(" :=") + 1);
  if (reading.layout == Layout::log && holds_phrase(text, Meaning::fault) &&
      !is_number_cell(last_word) && !is_phrase(last_word, Meaning::fine)) {
    reading.doubts.push_back(
        warning_of(WarningCode::reading_voided,
                   place + " may mean that the readings are not those of the gas."));
  }
  // It is of another moment than any row, so it is said of the table and not of the rows.
  const bool is_peak =
      title.has({Meaning::highest}) && !title.has({Meaning::about, Meaning::status});
  if (reading.layout == Layout::log && is_peak && (names_fuel || title.has({Meaning::lel})) &&
      unknown_in_text(text).value_or(Unknown{}).percent_of_lfl >= kWarningPercentOfLfl) {
    reading.notes.push_back(
        warning_of(WarningCode::gas_not_counted,
                   place + " gives a peak reading, which was not judged. The rows may miss it."));
  }
}

}  // namespace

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
    if (const std::string& unit = proposal.headings(text).unit; is_amount_unit(unit)) {
      reading.title_units += (reading.title_units.empty() ? "" : " ") + unit;
    }
    if (reading.layout == Layout::streams && is_component_row(row, proposal.headings)) {
      reading.doubts.push_back(
          warning_of(WarningCode::row_left_out,
                     fmt::format("Row {}, {}, stands above the header and was left out.",
                                 row.number, in_quotes(text))));
    }
  }
  const TableSettings& settings = proposal.settings;
  if (!settings.saved_choices.empty() && !reading.title_units.empty() &&
      settings.saved_title_units.value_or(reading.title_units) != reading.title_units) {
    reading.doubts.push_back(
        warning_of(WarningCode::unit_differs,
                   "The title names a unit that the table of the saved reading did not. Check each "
                   "role, and save the reading anew."));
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

}  // namespace flamlim
