// The rows of a table with a row for each component: gases, conditions and properties.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "catalog/names/reading.hpp"
#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "io/reading/proposal.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

/// Holds the name to its CAS number. An unknown name is read by that number.
void check_cas(const TableRow& row, const Field& numbers, TableReading& reading, Field& field) {
  const std::string& cas = row.cell(numbers.index);
  const CompoundPtr numbered = gas_named(cas).value_or(NamedGas{}).compound;
  const CompoundPtr named = field.use == Use::gas ? field.gas.compound : nullptr;
  if (!numbered || numbered == named || (!named && field.use != Use::unknown)) {
    return;
  }
  if (named && is_other_meaning_of(field.gas.substance, *numbered)) {
    field.gas = {numbered->name, numbered};
    return;
  }
  if (named && numbered->gas.formula != named->gas.formula) {
    reading.problem = {.code = "conflicting_substances",
                       .message = fmt::format("Row {}: {} and {} are not the same substance. "
                                              "Correct or clear one of them.",
                                              row.number, in_quotes(field.heading), in_quotes(cas)),
                       .subject = cas};
  }
  field.gas = {numbered->name, numbered};
  field.propose(Use::gas, "It was read by its CAS number.");
  field.is_doubtful = true;
  reading.doubts.push_back(
      warning_of(WarningCode::name_not_checked,
                 fmt::format("Row {}, {}, was read by its CAS number alone, as {}. Check that the "
                             "two belong together.",
                             row.number, in_quotes(field.heading), numbered->name)));
}

std::string unit_in_row(const TableReading& reading, const TableRow& row) {
  const Field* units = reading.column(Use::unit);
  return units == nullptr || is_blank(row.cell(units->index)) ? "" : row.used_cell(units->index);
}

/// A line such as "Mole fractions", or the whole stream's "Mass flow".
bool is_no_component(const Field& field, const Heading& heading, bool has_numbers) {
  const bool is_section =
      field.use == Use::unknown && heading.name.empty() && heading.names_amount();
  const UnitKind kind = kind_of_unit(field.unit);
  return has_numbers ? is_section && kind != UnitKind::share && kind != UnitKind::density
                     : is_section || field.use == Use::substance || field.use == Use::unit;
}

/// What the row's name suggests, with the unit that another of its cells gives.
void propose_with_unit(const std::string& name, const std::string& unit, Headings& headings,
                       Field& field) {
  const std::string key = unit_in_cell(unit);
  const bool is_gas = is_gas_cell(name, headings);
  const bool is_property =
      headings(name).has({Meaning::property}) && kind_of_unit(key) == UnitKind::unknown;
  const std::string in_brackets = is_one_of(unit, {"(-)", "[-]"}) ? unit : "(" + unit + ")";
  propose_role(headings(is_gas || is_property || unit.empty() ? name : name + " " + in_brackets),
               field);
  if (is_gas && !unit.empty() && (unit != "%" || field.unit.empty())) {
    field.unit = key;
    field.basis = headings(unit).basis;
  } else if (field.use == Use::unknown && kind_of_unit(key) == UnitKind::other) {
    field.unit = key;
    field.propose(field.mentions_fuel() ? Use::unknown : Use::label,
                  "Its unit is no amount of gas, temperature or pressure.");
  }
}

Field field_of_row(Proposal& proposal, const TableRow& row, const std::string& key) {
  TableReading& reading = proposal.reading;
  const std::string unit = unit_in_row(reading, row);
  const std::string& name = row.used_cell(reading.column(Use::component)->index);
  Field field{.index = row.number,
              .heading = name.empty() ? fmt::format("row {}", row.number) : name,
              .place = fmt::format("Row {}", row.number),
              .has_heading = !name.empty(),
              .is_hidden = row.is_hidden};
  field.key = field.has_heading ? key : field.heading;
  propose_with_unit(name, unit, proposal.headings, field);
  const Heading& heading = proposal.headings(name);
  const bool is_gas = is_gas_cell(name, proposal.headings);
  const bool has_numbers = has_amounts(reading, row);
  const auto is_sum = [](const std::string& cell) { return is_phrase(cell, Meaning::sum); };
  if (name.empty() && std::any_of(row.cells.begin(), row.cells.end(), is_sum)) {
    field.propose(Use::sum, "It is a total, against which the gases are checked.");
  } else if (field.use == Use::gas && !is_gas && !heading.has({Meaning::sum})) {
    // A row is named for its gas, so any other word may make it another one.
    field.suggestion = role_text(field);
    field.propose(Use::unknown, "It names a gas, beside words that may change its meaning.");
  } else if (field.use == Use::option &&
             !is_one_of(field.name, {"temperature", "pressure", "oxidizer", "diluent"})) {
    field.propose(Use::label, "It is the laboratory's or the simulator's own result.");
  } else if (field.use == Use::time || is_no_component(field, heading, has_numbers)) {
    field.propose(Use::label, "It is no component.");
  } else if (field.use == Use::substance || field.use == Use::unit) {
    field.propose(Use::unknown, "Its name is not understood.");
  } else if (field.use == Use::unknown && !has_numbers && field.unit.empty() &&
             reading.layout == Layout::streams) {
    field.propose(Use::remark, "It holds no numbers.");
  }
  if (const Field* numbers = reading.column(Use::substance)) {
    check_cas(row, *numbers, reading, field);
  }
  const Field proposed = field;
  apply_choice(proposal.settings, "", field);
  // A role for all the rows of one name leaves each the unit that stands in it.
  if (!unit.empty() && field.key != field.heading && !proposal.settings.role_of(field.key)) {
    field.unit = proposed.unit;
    field.basis = proposed.basis;
  }
  return field;
}

/// Above the header, a name with a single value holds for every stream.
TableRow spread_over_streams(TableRow row, const TableReading& reading) {
  if (row.cells.size() == 2 && reading.column(Use::component)->index == 0) {
    const std::string value = row.cells.back();
    row.cells.resize(std::max(reading.columns.size(), row.cells.size()));
    for (const Field& column : reading.columns) {
      if (column.use == Use::amounts) {
        row.cells[column.index] = value;
      }
    }
  }
  return row;
}

/// Moves a temperature or a pressure that stands above the header into the body.
void take_conditions_above_header(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  std::erase_if(reading.header.titles, [&](const TableRow& title) {
    const TableRow row = spread_over_streams(title, reading);
    const bool is_condition =
        has_amounts(reading, row) && field_of_row(proposal, row, "").use == Use::option;
    if (is_condition) {
      reading.body.push_back(row);
    }
    return is_condition;
  });
}

/// In the long layout, the rows with one name and unit share a role. Fills `field_of_row`, and
/// returns the first row of each group.
std::vector<const TableRow*> group_rows(TableReading& reading) {
  const std::size_t names = reading.column(Use::component)->index;
  std::map<std::pair<std::string, std::string>, std::size_t> groups;
  std::vector<const TableRow*> first_rows;
  for (const TableRow& row : reading.body) {
    if (!row.fault.empty()) {
      throw Error("bad_row", fmt::format("Row {} cannot be read: {}", row.number, row.fault));
    }
    const auto [group, is_new] =
        groups.try_emplace({row.cell(names), unit_in_row(reading, row)}, first_rows.size());
    const bool has_own_role = is_new || reading.layout == Layout::streams;
    reading.field_of_row.push_back(has_own_role ? first_rows.size() : group->second);
    if (has_own_role) {
      first_rows.push_back(&row);
    }
    if (first_rows.size() > kMostComponentRows) {
      throw Error("too_large",
                  fmt::format("A table may have up to {} components.", kMaxComponents));
    }
  }
  return first_rows;
}

/// An unknown name with more than a trace, in the unit of the gases, is a component that the
/// calculation will refuse by name. Where the gases make the whole without it, it is none.
void pass_unknown_components(Proposal& proposal) {
  constexpr double kTracePct = 0.1;
  TableReading& reading = proposal.reading;
  const auto first_gas = std::find_if(reading.rows.begin(), reading.rows.end(),
                                      [](const Field& field) { return field.use == Use::gas; });
  const std::string gas_unit = first_gas == reading.rows.end() ? "" : first_gas->unit;
  for (const Field& column : reading.columns) {
    const auto percent_of = [&](std::size_t index) {
      const Quantity amount = read_cell_reading(reading.body[index].cell(column.index)).amount;
      const std::string& headed =
          reading.rows[index].unit.empty() ? column.unit : reading.rows[index].unit;
      const std::string& unit = amount.unit.empty() ? headed : amount.unit;
      const bool is_alike = unit.empty() || (kind_of_unit(unit) == UnitKind::extent &&
                                             (gas_unit.empty() || unit == gas_unit));
      return amount.value * share_unit(unit).value_or(ShareUnit{is_alike ? 1.0 : 0.0}).percent;
    };
    double total = 0;
    for (std::size_t index = 0; index < reading.rows.size() && column.use == Use::amounts;
         ++index) {
      total += reading.rows[index].use == Use::gas ? percent_of(index) : 0;
    }
    const bool is_whole =
        std::abs(total - 100) < kTracePct || std::abs(100 * total - 100) < kTracePct;
    bool follows_sum = false;
    for (std::size_t index = 0; index < reading.rows.size() && column.use == Use::amounts;
         ++index) {
      Field& field = reading.rows[index];
      const Heading& heading = proposal.heading_of(field);
      follows_sum = follows_sum || field.use == Use::sum;
      const bool may_be_component =
          field.use == Use::unknown && !field.is_chosen && !follows_sum && field.has_heading &&
          !heading.name.empty() &&
          !heading.has({Meaning::unnamed, Meaning::sum, Meaning::option}) &&
          (gas_unit.empty() || !field.unit.empty());
      if (may_be_component && !is_whole && percent_of(index) > kTracePct * std::min(total, 1.0)) {
        field.gas = {heading.unit.empty() ? field.heading : heading.name};
        field.propose(Use::gas, "It stands among the gases, but the catalog lacks its name.");
        field.is_doubtful = true;
      }
    }
  }
}

}  // namespace

bool has_amounts(const TableReading& reading, const TableRow& row) {
  return std::any_of(reading.columns.begin(), reading.columns.end(), [&](const Field& column) {
    return column.use == Use::amounts && is_number_cell(row.cell(column.index));
  });
}

void propose_component_rows(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  const std::size_t names = reading.column(Use::component)->index;
  if (reading.layout == Layout::streams) {
    take_conditions_above_header(proposal);
  }
  reading.body.insert(reading.body.end(), proposal.rows.begin(), proposal.rows.end());
  const std::vector<const TableRow*> first_rows = group_rows(reading);
  std::vector<std::string> texts;
  texts.reserve(first_rows.size());
  for (const TableRow* row : first_rows) {
    texts.push_back(row->cell(names));
  }
  const std::vector<std::string> keys = keys_for(texts);
  std::set<std::string> options;
  for (std::size_t index = 0; index < first_rows.size(); ++index) {
    Field& field =
        reading.rows.emplace_back(field_of_row(proposal, *first_rows[index], keys[index]));
    if (field.use == Use::option && reading.layout == Layout::streams &&
        !options.insert(field.name).second) {
      field.suggestion = role_text(field);
      field.propose(Use::unknown, fmt::format("Another row gives the {}.", field.name));
    }
  }
  for (const Field& column : reading.columns) {
    if (column.use == Use::sample && column.index < names) {
      fill_down(reading.body, column.index);
    }
  }
  if (reading.layout == Layout::streams && !reading.rows.empty()) {
    settle_sections(proposal);
    pass_unknown_components(proposal);
  }
  set_aside_by_gases(reading.rows, proposal.headings);
}

}  // namespace flamlim
