// A row for each sample, and a column for each gas.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chem/warning_codes.hpp"
#include "io/reading/proposal.hpp"
#include "io/unit_tables.hpp"
#include "report/sample/sample.hpp"

namespace flamlim {
namespace {

bool lacks_unit(const Proposal& proposal, const Field& column) {
  return !column.unit_column && first_unit(proposal, column).empty();
}

bool exceeds(const Proposal& proposal, const Field& column, double bound) {
  return proposal.count(column, [bound](const std::string& cell) {
    return read_cell_reading(cell).amount.value > bound;
  }) > 0;
}

void settle_condition(const Proposal& proposal, Field& column) {
  constexpr double kLowestAbsoluteKpa = 30;
  const std::vector<Field>& columns = proposal.reading.columns;
  const bool is_temperature = column.name == "temperature";
  const bool is_si = std::any_of(columns.begin(), columns.end(), [&](const Field& other) {
    return other.use == Use::gas && proposal.heading_of(other).has_symbol;
  });
  const bool has_capital_t = std::any_of(columns.begin(), columns.end(),
                                         [](const Field& other) { return other.heading == "T"; });
  if (column.heading == "t" && has_capital_t) {
    column.propose(Use::time, "Beside T, a small t is the time.");
  } else if (lacks_unit(proposal, column) && is_si && column.heading.size() == 1) {
    column.unit = is_temperature ? "k" : "pa";
    column.reason = "Beside X_ or Y_ columns, as Cantera writes them, it is in SI units.";
  } else if (lacks_unit(proposal, column) && proposal.has_numbers(column)) {
    column.suggestion = is_temperature ? "temperature C" : "pressure bar";
    column.propose(Use::unknown, "It has no unit.");
  } else if (is_one_of(column.unit, {"mbar", "mb", "pa", "hpa"}) &&
             !exceeds(proposal, column,
                      kLowestAbsoluteKpa / pressure_scale(column.unit).value_or(Scale{}).factor)) {
    column.unit += "g";
    column.reason = "So small a pressure is taken as a gauge pressure.";
  }
}

/// In a log, "HF" is a gas, and "Point" and "Loc" are more likely places than options.
void settle_option(const Proposal& proposal, Field& column) {
  const auto holds_point = [](const std::string& cell) {
    return cell.find(':') != std::string::npos;
  };
  const bool is_place = (column.name == "point" && proposal.count(column, holds_point) == 0) ||
                        (column.name == "loc" && column.unit.empty());
  if (column.name == "hf") {
    column.gas = gas_named("HF").value_or(NamedGas{});
    column.propose(column.unit.empty() ? Use::gas : Use::option, "It names HF.");
  } else if (column.name == "temperature" || column.name == "pressure") {
    settle_condition(proposal, column);
  } else if (is_place || (column.name != "loc" && !holds_values_of_option(proposal, column))) {
    withdraw_option(proposal, column);
  }
}

void settle_column(Proposal& proposal, Field& column) {
  if (column.use == Use::option && !column.is_chosen) {
    settle_option(proposal, column);
  } else if (column.use == Use::rest && !proposal.has_numbers(column) && column.unit.empty()) {
    column.name = "balance";
    column.propose(Use::option, "It names the balance gas.");
  } else if (column.use == Use::substance && proposal.has_numbers(column)) {
    column.propose(Use::unknown, "It holds numbers, and names no gas.");
  } else if (column.use == Use::substance && !proposal.has_fuels(column)) {
    column.propose(Use::label, "Beside columns of gases, a name is a label.");
  }
  if (column.is_amount() && !column.unit_column) {
    take_title_unit(proposal, column);
  }
  if (column.use == Use::gas && !column.is_chosen && column.basis == Basis::mass &&
      proposal.heading_of(column).has_symbol) {
    column.reason += " Its symbol marks a mass fraction.";
  }
}

/// Of one sample by mole and by mass, the first is read. Of two oxygens, the plainly headed one.
void set_aside_twins(std::vector<Field>& columns) {
  const auto has_twin = [&columns](const Field& column, auto test) {
    return std::any_of(columns.begin(), columns.end(), [&](const Field& other) {
      return other.use == Use::gas && other.gas.compound == column.gas.compound && test(other);
    });
  };
  const auto is_by_mole = [](const Field& column) { return column.basis == Basis::mole; };
  const auto is_plain = [](const Field& column) { return !column.is_doubtful; };
  std::vector<Field*> by_mass;
  bool is_all_twice = true;
  for (Field& column : columns) {
    if (column.use == Use::gas && column.basis == Basis::mass) {
      by_mass.push_back(&column);
      is_all_twice = is_all_twice && has_twin(column, is_by_mole);
    } else if (column.use == Use::gas && column.is_doubtful && column.gas.is_oxygen() &&
               has_twin(column, is_plain)) {
      column.propose(Use::unknown, "It names oxygen, but another column plainly gives that.");
    }
  }
  if (is_all_twice && by_mass.size() > 1) {
    for (Field* column : by_mass) {
      column->propose(Use::label, "The same gas is given by mole.");
    }
  }
}

double total_of(const TableRow& row, const std::vector<Field>& columns) {
  double total = 0;
  for (const Field& column : columns) {
    if (column.is_amount()) {
      total += read_cell_reading(row.cell(column.index)).amount.value *
               share_unit(column.unit).value_or(ShareUnit{1}).percent;
    }
  }
  return total;
}

/// Bare numbers are ratios, unless they stand beside oxygen or units and make no whole.
void assume_percent(Proposal& proposal) {
  std::vector<Field*> bare;
  bool is_atmosphere = false;
  for (Field& column : proposal.reading.columns) {
    if (column.is_amount() && lacks_unit(proposal, column)) {
      bare.push_back(&column);
      is_atmosphere |= column.gas.is_oxygen();
    } else {
      is_atmosphere |= column.is_amount();
    }
  }
  const auto makes_whole = [&](const TableRow& row) {
    const double total = total_of(row, proposal.reading.columns);
    return (total <= kLargestSumOfFractions && bare.size() > 1 &&
            (total > 0.95 || !is_atmosphere)) ||
           std::abs(total - 100) <= 5;
  };
  if (bare.empty() || (!is_atmosphere && bare.size() > 1) ||
      std::all_of(proposal.rows.begin(), proposal.rows.end(), makes_whole)) {
    return;
  }
  const bool is_all_small =
      bare.size() > 1 &&
      std::all_of(proposal.rows.begin(), proposal.rows.end(), [&](const TableRow& row) {
        return total_of(row, proposal.reading.columns) <= kLargestSumOfFractions;
      });
  std::vector<const Field*> in_percent;
  std::vector<std::string> headings;
  for (Field* column : bare) {
    const bool is_fraction = (column->basis || is_all_small) && !exceeds(proposal, *column, 1);
    column->unit = column->basis == Basis::mass ? "wt" : "";
    column->unit += is_fraction ? "fraction" : "%";
    column->reason += " It has no unit, so the largest likely one was assumed.";
    // No unit is larger than a fraction.
    if (!is_fraction) {
      column->is_doubtful = true;
      in_percent.push_back(column);
      headings.push_back(column->heading);
    }
  }
  if (!in_percent.empty()) {
    const Field& first = *in_percent.front();
    proposal.reading.doubts.push_back(warning_of(
        WarningCode::unit_assumed,
        fmt::format("The readings under {} have no unit, and were taken as vol %. If one is in "
                    "another unit, say so ({}).",
                    quoted_list(headings), column_flag(first.key, first.gas.substance + " ppm"))));
  }
}

}  // namespace

void propose_log(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  const bool has_own_limits =
      std::any_of(reading.columns.begin(), reading.columns.end(),
                  [](const Field& column) { return column.is_option("ufl"); });
  link_unit_columns(reading.columns);
  for (Field& column : reading.columns) {
    if (has_own_limits) {
      make_own_lfl(proposal, column);
    }
    settle_column(proposal, column);
  }
  propose_room(proposal);
  set_aside_by_gases(reading.columns, proposal.headings);
  set_aside_twins(reading.columns);
  assume_percent(proposal);
  settle_twin_options(proposal);
  const auto is_headed_by_number = [&reading](const Field& column) {
    return column.is_amount() && is_number_cell(reading.header.typed.cell(column.index));
  };
  if (std::any_of(reading.columns.begin(), reading.columns.end(), is_headed_by_number)) {
    reading.doubts.push_back(warning_of(
        WarningCode::row_left_out,
        fmt::format("Row {} was taken as the header, but has numbers. If it is a sample, choose "
                    "another header row.",
                    reading.header.typed.number)));
  }
  if (reading.column(Use::gas) == nullptr && reading.column(Use::fuel_total) == nullptr) {
    ask_for_roles(reading);
  }
}

}  // namespace flamlim
