// The layouts with a row for each case: a list of substances, and a log of gases.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/io/room.hpp"
#include "io/options/option_table.hpp"
#include "io/reading/proposal.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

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
  const Rows rows = proposal.rows.first(std::min<std::size_t>(proposal.rows.size(), 10));
  return count_cells(rows, column.index, is_value) > 0 ||
         count_cells(rows, column.index, [](const std::string&) { return true; }) == 0;
}

void withdraw_option(const Proposal& proposal, Field& column) {
  const bool is_label = proposal.heading_of(column).has({Meaning::label});
  column.propose(is_label                       ? Use::label
                 : proposal.has_numbers(column) ? Use::unknown
                                                : Use::remark,
                 "Its cells are no values of the option with its name.");
}

/// The unit of the column's heading, or else of its first number.
std::string first_unit(const Proposal& proposal, const Field& column) {
  for (const TableRow& row : column.unit.empty() ? proposal.rows : Rows()) {
    if (is_number_cell(row.cell(column.index))) {
      return read_cell_reading(row.cell(column.index)).amount.unit;
    }
  }
  return column.unit;
}

/// A plain "amount", "rate" or "volume" is a room's only where the units show a release.
void propose_room(Proposal& proposal) {
  const Options& defaults = proposal.defaults;
  bool has_releases = defaults.contains("amount") || defaults.contains("rate");
  bool has_amount = false;
  bool has_room = defaults.contains("volume");
  std::vector<std::pair<Field*, std::string_view>> found;
  for (Field& column : proposal.reading.columns) {
    const Heading& heading = proposal.heading_of(column);
    const std::string_view name = heading.value_of(Meaning::room_option);
    has_releases = has_releases || column.is_option("amount") || column.is_option("rate");
    if (!name.empty() && heading.terms.size() == 1 && heading.has_only({Meaning::room_option}) &&
        heading.gases.empty() && !column.is_chosen) {
      const std::string unit = first_unit(proposal, column);
      found.emplace_back(&column, name);
      has_releases |=
          name == "rate" && extent_basis(unit) && proposal.reading.layout == Layout::list;
      has_amount |= name == "amount" && extent_basis(unit);
      has_room |= name == "volume" && is_one_of(unit, {"m3", "ft3", "cuft"});
    }
  }
  for (const auto& [column, name] : found) {
    if (has_releases || (has_amount && has_room)) {
      column->name = name;
      column->propose(Use::option, "It describes a release or its room.");
    }
  }
}

/// "T op" gives way to a plain "T". In a log, two alike may be of different places.
void settle_twin_options(Proposal& proposal) {
  std::vector<Field>& columns = proposal.reading.columns;
  const auto rank = [&](const Field& column) {
    return column.is_chosen ? 2 : proposal.heading_of(column).terms.size() == 1 ? 1 : 0;
  };
  for (auto later = columns.begin(); later != columns.end(); ++later) {
    const auto first = std::find_if(columns.begin(), later, [&](const Field& column) {
      return later->use == Use::option && column.is_option(later->name);
    });
    if (first == later) {
      continue;
    }
    const bool is_tie = rank(*first) == rank(*later);
    if (is_tie && rank(*first) > (proposal.reading.layout == Layout::log ? 1 : 0)) {
      proposal.reading.problem = {
          "duplicate_column",
          fmt::format("Row {}: the columns {} and {} both give the {}. Make one a label ({}).",
                      proposal.reading.header.typed.number, in_quotes(first->heading),
                      in_quotes(later->heading), later->name, column_flag(later->key, "label"))};
    }
    Field& lesser = rank(*first) < rank(*later) ? *first : *later;
    lesser.suggestion = role_text(lesser);
    lesser.propose(Use::unknown, fmt::format("Another column gives the {}.", lesser.name));
  }
}

void make_own_lfl(const Proposal& proposal, Field& column) {
  const Heading& heading = proposal.heading_of(column);
  if (column.use == Use::fuel_total && !column.is_chosen && heading.terms.size() == 1 &&
      heading.value_of(Meaning::option) == "lfl" && heading.unknown_words.empty()) {
    column.name = "lfl";
    column.unit = column.unit == "%lel" ? "" : column.unit;
    column.propose(Use::option, "It gives your own lower limit.");
  }
}

void settle_log_option(const Proposal& proposal, Field& column) {
  const auto holds_point = [](const std::string& cell) {
    return cell.find(':') != std::string::npos;
  };
  if (column.name == "hf") {
    column.gas = gas_named("HF").value_or(NamedGas{});
    column.propose(column.unit.empty() ? Use::gas : Use::option, "It names HF.");
  } else if (column.name == "temperature" || column.name == "pressure") {
    const std::vector<Field>& columns = proposal.reading.columns;
    const bool is_si = std::any_of(columns.begin(), columns.end(), [&](const Field& other) {
      return other.use == Use::gas && proposal.heading_of(other).has_symbol;
    });
    const bool lacks_unit = !column.unit_column && first_unit(proposal, column).empty();
    const auto is_above_vacuum = [&](const std::string& cell) {
      constexpr double kLowestAbsoluteKpa = 30;
      return read_cell_reading(cell).amount.value *
                 pressure_scale(column.unit).value_or(Scale{}).factor >
             kLowestAbsoluteKpa;
    };
    if (lacks_unit && is_si && column.heading.size() == 1) {
      column.unit = column.name == "temperature" ? "k" : "pa";
      column.reason = "Beside X_ or Y_ columns, as Cantera writes them, it is in SI units.";
    } else if (lacks_unit && proposal.has_numbers(column)) {
      column.suggestion = column.name + (column.name == "temperature" ? " C" : " bar");
      column.propose(Use::unknown, "It has no unit.");
    } else if (is_one_of(column.unit, {"mbar", "mb", "pa", "hpa"}) &&
               count_cells(proposal.rows, column.index, is_above_vacuum) == 0) {
      column.unit += "g";
      column.reason = "So small a pressure is taken as a gauge pressure.";
    }
  } else if (column.name == "point" ? count_cells(proposal.rows, column.index, holds_point) == 0 ||
                                          !holds_values_of_option(proposal, column)
             : column.name == "loc" ? column.unit.empty()
                                    : !holds_values_of_option(proposal, column)) {
    withdraw_option(proposal, column);
  }
}

/// A column of units serves the gas that it names, or else its neighbour. One at either end of the
/// gases serves them all.
void link_unit_columns(Proposal& proposal) {
  std::vector<Field>& columns = proposal.reading.columns;
  const auto is_unit = [](const Field& column) { return column.use == Use::unit; };
  const auto is_amount = [](const Field& column) { return column.is_amount(); };
  const auto first = std::find_if(columns.begin(), columns.end(), is_unit);
  const bool is_shared = std::count_if(columns.begin(), columns.end(), is_unit) == 1 &&
                         first->gas.substance.empty() &&
                         (std::none_of(columns.begin(), first, is_amount) ||
                          std::none_of(first, columns.end(), is_amount));
  const bool units_lead =
      first == columns.begin() || std::none_of(columns.begin(), first, [&](const Field& column) {
        return column.is_amount() || column.use == Use::option;
      });
  for (const Field& unit : columns) {
    for (Field& column : unit.use == Use::unit ? std::span(columns) : std::span<Field>()) {
      const bool is_beside = column.index + 1 == unit.index + (units_lead ? 2 : 0);
      const bool is_served = is_shared           ? column.unit.empty() && column.use != Use::option
                             : unit.gas.compound ? column.gas.compound == unit.gas.compound
                                                 : is_beside;
      column.unit_column = is_served ? unit.index : column.unit_column;
    }
  }
}

/// Of one sample by mole and by mass, the first is read. Of two oxygens, the plainly headed one.
void set_aside_twins(std::vector<Field>& columns) {
  const auto has_twin = [&columns](const Field& column, auto test) {
    return std::any_of(columns.begin(), columns.end(), [&](const Field& other) {
      return other.use == Use::gas && other.gas.compound == column.gas.compound && test(other);
    });
  };
  const auto is_by_mass = [](const Field& column) {
    return column.use == Use::gas && column.basis == Basis::mass;
  };
  const bool is_all_twice =
      std::count_if(columns.begin(), columns.end(), is_by_mass) > 1 &&
      std::all_of(columns.begin(), columns.end(), [&](const Field& column) {
        return !is_by_mass(column) ||
               has_twin(column, [](const Field& other) { return other.basis == Basis::mole; });
      });
  for (Field& column : columns) {
    if (is_all_twice && is_by_mass(column)) {
      column.propose(Use::label, "The same gas is given by mole.");
    } else if (column.use == Use::gas && column.is_doubtful && column.gas.is_oxygen() &&
               has_twin(column, [](const Field& other) { return !other.is_doubtful; })) {
      column.propose(Use::unknown, "It names oxygen, but another column plainly gives that.");
    }
  }
}

/// Bare numbers are ratios, unless they stand beside oxygen or units and make no whole.
void assume_percent(Proposal& proposal) {
  std::vector<Field*> bare;
  bool is_atmosphere = false;
  for (Field& column : proposal.reading.columns) {
    if (column.is_amount() && !column.unit_column && first_unit(proposal, column).empty()) {
      bare.push_back(&column);
      is_atmosphere = is_atmosphere || column.gas.is_oxygen();
    } else if (column.is_amount()) {
      is_atmosphere = true;
    }
  }
  const auto is_short = [&](const TableRow& row) {
    double total = 0;
    for (const Field& column : proposal.reading.columns) {
      const double scale = share_unit(column.unit).value_or(ShareUnit{1}).percent;
      total +=
          column.is_amount() ? scale * read_cell_reading(row.cell(column.index)).amount.value : 0;
    }
    const bool is_fractions = total <= 1.05 && bare.size() > 1;
    return !is_fractions && std::abs(total - 100) > 5;
  };
  if (!(is_atmosphere || bare.size() == 1) ||
      std::none_of(proposal.rows.begin(), proposal.rows.end(), is_short)) {
    return;
  }
  std::vector<std::string> headings;
  for (Field* column : bare) {
    const auto exceeds_one = [](const std::string& cell) {
      return read_cell_reading(cell).amount.value > 1;
    };
    const bool may_be_fraction =
        column->basis && count_cells(proposal.rows, column->index, exceeds_one) == 0;
    column->unit = std::string(column->basis == Basis::mass ? "wt" : "") +
                   (may_be_fraction ? "fraction" : "%");
    column->is_doubtful = true;
    column->reason += " It has no unit, so the largest likely one was assumed.";
    headings.push_back(column->heading);
  }
  if (!bare.empty()) {
    proposal.reading.doubts.push_back(warning_of(
        WarningCode::unit_assumed,
        fmt::format("The readings under {} have no unit, and were taken as vol %. If one is in "
                    "another unit, say so ({}).",
                    quoted_list(headings),
                    column_flag(bare.front()->key, bare.front()->gas.substance + " ppm"))));
  }
}

void refuse_roles(Proposal& proposal) {
  const std::vector<Field>& columns = proposal.reading.columns;
  std::vector<std::string> headings(columns.size());
  std::transform(columns.begin(), columns.end(), headings.begin(),
                 [](const Field& column) { return column.heading; });
  const bool is_log = proposal.reading.layout == Layout::log;
  const auto likely =
      std::min_element(columns.begin(), columns.end(), [&](const Field& left, const Field& right) {
        const auto rank = [&](const Field& column) {
          return std::pair(!column.mentions_fuel(),
                           column.use != (is_log ? Use::unknown : Use::remark));
        };
        return rank(left) < rank(right);
      });
  const std::string role = !is_log                                              ? "name"
                           : likely != columns.end() && likely->mentions_fuel() ? likely->suggestion
                                                                                : "CH4 %";
  proposal.reading.problem = {
      "missing_column",
      fmt::format(
          "No column was recognised as a gas, or as the fuel, name, CAS number or SMILES of "
          "a substance. The table has {}. Say what a column holds, as in {}.",
          quoted_list(headings),
          column_flag(likely == columns.end() ? "column A" : likely->key, role))};
}

}  // namespace

void propose_list(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  if (reading.header.texts.empty() && reading.columns.size() == 1 &&
      gas_named(proposal.rows.front().cell(0)) && !reading.columns.front().is_chosen) {
    reading.columns.front().name = "fuel";
    reading.columns.front().propose(Use::substance, "Its first cell names a substance.");
    reading.notes.push_back(warning_of(
        WarningCode::no_header, "The table has no header, so it was read as a list of fuels."));
  }
  for (Field& column : reading.columns) {
    make_own_lfl(proposal, column);
    // A column that release 1.0 kept, such as "Phase" or "Loc", stays kept if it is no option.
    const bool may_be_label = is_one_of(column.name, {"phase", "balance", "loc", "measured-at"});
    if (column.use == Use::rest && column.unit.empty()) {
      column.name = "balance";
      column.propose(Use::option, "It names an option.");
    }
    if (column.use == Use::option && (may_be_label || column.name == "balance") &&
        !holds_values_of_option(proposal, column)) {
      withdraw_option(proposal, column);
    } else if (column.is_amount() || column.use == Use::sum) {
      column.use = Use::unknown;
      column.suggestion.clear();
      column.reason = "Each row names its substance, so a gas beside it is not used.";
    } else if (column.use == Use::status || column.use == Use::validity) {
      column.propose(Use::remark, "A list holds no instrument's readings.");
    }
  }
  propose_room(proposal);
  link_unit_columns(proposal);
  settle_twin_options(proposal);
  if (reading.column(Use::substance) == nullptr) {
    refuse_roles(proposal);
  }
}

void propose_log(Proposal& proposal) {
  std::vector<Field>& columns = proposal.reading.columns;
  const auto is_ufl = [](const Field& column) { return column.is_option("ufl"); };
  const bool has_own_limits = std::any_of(columns.begin(), columns.end(), is_ufl);
  const auto is_fuel = [&](const std::string& cell) {
    return is_fuel_cell(cell, proposal.headings);
  };
  link_unit_columns(proposal);
  for (Field& column : columns) {
    if (has_own_limits) {
      make_own_lfl(proposal, column);
    }
    if (column.use == Use::option && !column.is_chosen) {
      settle_log_option(proposal, column);
    } else if (column.use == Use::rest && !proposal.has_numbers(column) && column.unit.empty()) {
      column.name = "balance";
      column.propose(Use::option, "It names the balance gas.");
    } else if (column.use == Use::substance && proposal.has_numbers(column)) {
      column.propose(Use::unknown, "It holds numbers, and names no gas.");
    } else if (column.use == Use::substance &&
               count_cells(proposal.rows, column.index, is_fuel) == 0) {
      column.propose(Use::label, "Beside columns of gases, a name is a label.");
    }
    if (column.is_amount() && !column.unit_column) {
      take_title_unit(proposal, column);
    }
    if (column.use == Use::gas && !column.is_chosen && column.heading.starts_with('Y') &&
        column.basis == Basis::mass) {
      column.reason += " A capital Y marks a mass fraction.";
    }
  }
  propose_room(proposal);
  set_aside_by_gases(columns, proposal.headings);
  set_aside_twins(columns);
  assume_percent(proposal);
  settle_twin_options(proposal);
  if (proposal.reading.column(Use::gas) == nullptr &&
      proposal.reading.column(Use::fuel_total) == nullptr) {
    refuse_roles(proposal);
  }
}

}  // namespace flamlim
