// What a list and a log settle alike: their options, and their columns of units.

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "flamlim/io/room.hpp"
#include "io/options/option_table.hpp"
#include "io/reading/proposal.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

bool is_unit_column(const Field& column) {
  return column.use == Use::unit;
}

bool takes_unit(const Field& column) {
  return column.is_amount() || column.use == Use::option;
}

}  // namespace

std::string first_unit(const Proposal& proposal, const Field& column) {
  if (!column.unit.empty()) {
    return column.unit;
  }
  for (const TableRow& row : proposal.rows) {
    if (is_number_cell(row.cell(column.index))) {
      return read_cell_reading(row.cell(column.index)).amount.unit;
    }
  }
  return "";
}

bool holds_values_of_option(const Proposal& proposal, const Field& column) {
  const auto is_value = [&column](const std::string& cell) {
    try {
      read_case({{column.name, cell_quantity(cell, column.unit, DecimalMark::unknown)},
                 {"fuel", "methane"},
                 {"lfl", "5"}});
      return true;
    } catch (const Error&) {
      return false;
    }
  };
  const Rows rows = first_of(proposal.rows, 10);
  return count_cells(rows, column.index, is_value) > 0 || count_filled(rows, column.index) == 0;
}

void withdraw_option(const Proposal& proposal, Field& column) {
  Use use = proposal.has_numbers(column) ? Use::unknown : Use::remark;
  if (proposal.heading_of(column).has({Meaning::label})) {
    use = Use::label;
  }
  column.propose(use, "Its cells are no values of the option with its name.");
}

void make_own_lfl(const Proposal& proposal, Field& column) {
  const Heading& heading = proposal.heading_of(column);
  if (column.use == Use::fuel_total && !column.is_chosen && heading.is_one_term() &&
      heading.value_of(Meaning::option) == "lfl") {
    column.name = "lfl";
    column.unit = column.unit == "%lel" ? "" : column.unit;
    column.propose(Use::option, "It gives your own lower limit.");
  }
}

void propose_room(Proposal& proposal) {
  const Options& defaults = proposal.defaults;
  const bool is_list = proposal.reading.layout == Layout::list;
  bool has_releases = defaults.contains("amount") || defaults.contains("rate");
  bool has_amount = false;
  bool has_room = defaults.contains("volume");
  std::vector<std::pair<Field*, std::string_view>> found;
  for (Field& column : proposal.reading.columns) {
    const Heading& heading = proposal.heading_of(column);
    const std::string_view name = heading.value_of(Meaning::room_option);
    has_releases |= column.is_option("amount") || column.is_option("rate");
    if (!name.empty() && heading.is_one_term() && heading.gases.empty() && !column.is_chosen) {
      const std::string unit = first_unit(proposal, column);
      found.emplace_back(&column, name);
      has_releases |= name == "rate" && extent_basis(unit) && is_list;
      has_amount |= name == "amount" && extent_basis(unit);
      has_room |= name == "volume" && is_one_of(unit, {"m3", "ft3", "cuft"});
    }
  }
  if (has_releases || (has_amount && has_room)) {
    for (const auto& [column, name] : found) {
      column->name = name;
      column->propose(Use::option, "It describes a release or its room.");
    }
  }
}

void settle_twin_options(Proposal& proposal) {
  enum class Claim { qualified, plain, chosen };
  const auto claim_of = [&](const Field& column) {
    const bool is_plain = proposal.heading_of(column).terms.size() == 1;
    return column.is_chosen ? Claim::chosen : is_plain ? Claim::plain : Claim::qualified;
  };
  // In a log, two plain ones may be of different places.
  const Claim least_clash = proposal.reading.layout == Layout::log ? Claim::chosen : Claim::plain;
  std::vector<Field>& columns = proposal.reading.columns;
  for (auto later = columns.begin(); later != columns.end(); ++later) {
    const auto first = std::find_if(columns.begin(), later, [&](const Field& column) {
      return later->use == Use::option && column.is_option(later->name);
    });
    if (first == later) {
      continue;
    }
    if (claim_of(*first) == claim_of(*later) && claim_of(*first) >= least_clash) {
      proposal.reading.problem = {
          "duplicate_column",
          fmt::format("Row {}: the columns {} and {} both give the {}. Make one a label ({}).",
                      proposal.reading.header.typed.number, in_quotes(first->heading),
                      in_quotes(later->heading), later->name, column_flag(later->key, "label"))};
    }
    Field& lesser = claim_of(*first) < claim_of(*later) ? *first : *later;
    lesser.suggestion = role_text(lesser);
    lesser.propose(Use::unknown, fmt::format("Another column gives the {}.", lesser.name));
  }
}

void link_unit_columns(std::vector<Field>& columns) {
  const auto first = std::find_if(columns.begin(), columns.end(), is_unit_column);
  if (first == columns.end()) {
    return;
  }
  const auto is_amount = std::mem_fn(&Field::is_amount);
  const bool is_at_end = std::none_of(columns.begin(), first, is_amount) ||
                         std::none_of(first, columns.end(), is_amount);
  const bool is_shared = is_at_end && first->gas.substance.empty() &&
                         std::none_of(first + 1, columns.end(), is_unit_column);
  const bool units_lead = std::none_of(columns.begin(), first, takes_unit);
  const auto serves = [&](const Field& unit, const Field& column) {
    if (is_shared) {
      return column.unit.empty() && column.use != Use::option;
    }
    if (unit.gas.compound) {
      return column.gas.compound == unit.gas.compound;
    }
    return units_lead ? column.index == unit.index + 1 : column.index + 1 == unit.index;
  };
  for (Field& column : columns) {
    for (const Field& unit : columns) {
      if (is_unit_column(unit) && serves(unit, column)) {
        column.unit_column = unit.index;
      }
    }
  }
  for (Field& unit : columns) {
    const auto takes_it = [&unit](const Field& column) {
      return column.unit_column == unit.index && (takes_unit(column) || column.use == Use::unknown);
    };
    if (is_unit_column(unit) && std::none_of(columns.begin(), columns.end(), takes_it)) {
      unit.propose(Use::remark, "It holds units, but no column lacks one.");
    }
  }
}

std::string advice_on(const Field& field, bool may_be_label) {
  // Calling what looks like a gas a label would hide it.
  const bool is_label = may_be_label && !field.mentions_fuel() && !is_amount_unit(field.unit);
  if (field.suggestion.empty() && !is_label) {
    return fmt::format("Say what each column holds. For methane in vol %, that would be {}.",
                       column_flag(field.key, "CH4 %"));
  }
  if (field.suggestion.empty()) {
    return fmt::format("Say what each holds. Only if it is no gas and no condition, use {}.",
                       column_flag(field.key, "label"));
  }
  return fmt::format("Say what each holds, as in {}.", column_flag(field.key, field.suggestion));
}

void ask_for_roles(TableReading& reading) {
  const bool is_log = reading.layout == Layout::log;
  const Field* first = reading.column(is_log ? Use::unknown : Use::remark);
  Field example{.key = first == nullptr ? "column A" : first->key,
                .suggestion = is_log ? "" : "name"};
  std::vector<std::string> headings;
  for (const Field& column : reading.columns) {
    headings.push_back(column.heading);
    if (is_log && column.mentions_fuel() && !column.suggestion.empty()) {
      example = column;
    }
  }
  reading.problem = {
      "missing_column",
      fmt::format("No column was recognised as a gas, or as the fuel, name, CAS number or SMILES "
                  "of a substance. The table has {}. {}",
                  quoted_list(headings), advice_on(example, false))};
}

}  // namespace flamlim
