#include "io/sample/scale.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "io/unit_tables.hpp"
#include "report/sample/sample.hpp"

namespace flamlim {

namespace {

/// `tolerance` is a share of `whole`.
bool is_about(double value, double whole, double tolerance) {
  return std::abs(value / whole - 1) <= tolerance;
}

bool is_bare(const GasAmount& amount) {
  return amount.reading.amount.unit.empty();
}

void scale_to_100(std::vector<GasAmount>& amounts) {
  const double total = total_percent(amounts);
  for (GasAmount& amount : amounts) {
    amount.reading.amount.value *= total > 0 ? 100 / total : 1;
  }
}

}  // namespace

std::optional<Basis> take_extents(std::vector<GasAmount>& amounts) {
  const auto is_extent = [](const GasAmount& amount) {
    const std::string& unit = amount.reading.amount.unit;
    return !unit.empty() && !share_unit(unit);
  };
  const auto first = std::find_if(amounts.begin(), amounts.end(), is_extent);
  if (first == amounts.end()) {
    return std::nullopt;
  }
  const std::string unit = first->reading.amount.unit;
  for (GasAmount& amount : amounts) {
    if (std::exchange(amount.reading.amount.unit, "") != unit ||
        amount.reading.kind == CellReading::Kind::balance) {
      throw Error(
          "mixed_basis",
          fmt::format("{} is in {}, but {} is not. Give all amounts in one unit.",
                      in_quotes(first->field->heading), unit, in_quotes(amount.field->heading)));
    }
  }
  scale_to_100(amounts);
  return extent_basis(unit);
}

double total_percent(const std::vector<GasAmount>& amounts) {
  double total = 0;
  for (const GasAmount& amount : amounts) {
    if (amount.reading.kind == CellReading::Kind::balance) {
      return 100;
    }
    total += amount.is_of_lfl() ? 0 : amount.percent();
  }
  return total;
}

std::optional<double> gap_to_whole(const std::vector<GasAmount>& amounts) {
  double total = 0;
  for (const GasAmount& amount : amounts) {
    total += amount.is_of_lfl() || amount.field->use == Use::rest ? 0 : amount.percent();
  }
  total *= total < 2 && std::all_of(amounts.begin(), amounts.end(), is_bare) ? 100 : 1;
  return is_about(total, 100, 0.005) ? std::optional(std::max(100 - total, 0.0)) : std::nullopt;
}

void check_total(double total, double stated, std::vector<Warning>& warnings) {
  // The total may lack the unit that the amounts have, or have one that they lack.
  if (stated > 0 && !is_about(total, stated, 0.01) && !is_about(total, 100 * stated, 0.01) &&
      !is_about(100 * total, stated, 0.01)) {
    warnings.push_back(warning_of(
        WarningCode::total_differs,
        fmt::format(
            "The table's total is {}, but its components sum to {}. A component may be missing.",
            display_number(stated, Rounding::nearest, 5),
            display_number(total, Rounding::nearest, 5))));
  }
}

void settle_scale(std::vector<GasAmount>& amounts, const SampleStyle& style,
                  std::vector<Warning>& warnings) {
  const double total = total_percent(amounts);
  constexpr double kMostOxygenOfAirPct = 25;
  const auto is_percent = [](const GasAmount& amount) {
    return is_percent_unit(amount.reading.amount.unit) && !amount.is_of_lfl();
  };
  const auto is_oxygen_of_air = [](const GasAmount& amount) {
    return amount.field->gas.is_oxygen() && amount.percent() <= kMostOxygenOfAirPct;
  };
  const auto is_air_in_ppm = [](const GasAmount& amount) {
    const Quantity& reading = amount.reading.amount;
    return amount.field->gas.is_oxygen() && !amount.field->is_chosen &&
           reading.unit.starts_with("ppm") && reading.value > 10 &&
           reading.value < kMostOxygenOfAirPct;
  };
  if (style.may_be_fractions && amounts.size() > 1 && is_about(total, 1, 0.005) &&
      std::all_of(amounts.begin(), amounts.end(), is_percent)) {
    for (GasAmount& amount : amounts) {
      amount.reading.amount.value *= 100;
    }
    warnings.push_back(
        warning_of(WarningCode::read_as_fractions,
                   "The amounts are headed % but sum to 1, so they were read as fractions. "
                   "If they are readings in %, list the rest of the gas."));
  } else if (style.is_log && total > kLargestSumOfFractions && total < 95 &&
             std::any_of(amounts.begin(), amounts.end(), is_bare) &&
             std::any_of(amounts.begin(), amounts.end(), is_oxygen_of_air)) {
    for (GasAmount& amount : amounts) {
      amount.reading.amount.unit = is_bare(amount) ? "%" : amount.reading.amount.unit;
    }
    warnings.push_back(
        warning_of(WarningCode::unit_assumed,
                   "The readings without a unit were taken as vol %. Put each unit into "
                   "its heading, as in CO (ppm)."));
  } else if (const double percent =
                 total <= kLargestSumOfFractions && is_bare(amounts.front()) ? 100 * total : total;
             percent > 0 && percent < 98 &&
             (style.is_liquid ||
              (amounts.size() > 1 && std::all_of(amounts.begin(), amounts.end(), is_bare)))) {
    warnings.push_back(warning_of(
        WarningCode::rest_unknown,
        fmt::format("The amounts sum to {}, so {} % of the whole may be missing. They were "
                    "rescaled as if nothing were.",
                    display_number(total, Rounding::nearest, 5), display_number(100 - percent))));
    scale_to_100(amounts);
  } else if (style.is_log && std::any_of(amounts.begin(), amounts.end(), is_air_in_ppm)) {
    warnings.push_back(warning_of(
        WarningCode::basis_assumed,
        "Its oxygen is in ppm, but has the figure of air in %. Check the unit of each gas."));
  }
}

}  // namespace flamlim
