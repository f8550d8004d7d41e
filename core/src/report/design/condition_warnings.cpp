#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chem/warning_codes.hpp"
#include "flamlim/methods/temperature_rules.hpp"
#include "methods/conditions/design_margin.hpp"
#include "mixture/boundary_model.hpp"
#include "mixture/condensation.hpp"
#include "report/design/design.hpp"

namespace flamlim {
namespace {

// Between these, measurements back the design values even where a rule is extrapolated.
constexpr CelsiusRange kBackedRange{-20, 150};
// This close to 25 °C any rule moves a limit by about a hundredth, so its choice needs no note.
constexpr double kRoomTemperatureBandK = 15;
// A published test deserves a note from this far outside the tables, in points and as a share.
constexpr double kNotableWideningVolPct = 1;
constexpr double kNotableWideningShare = 0.1;

/// Whether every limit was measured at the case's conditions, so that no rule had to be used.
bool needs_no_rule(const GasCase& gas_case) {
  const Request& request = gas_case.request;
  return request.lfl_vol_pct && request.ufl_vol_pct &&
         holds_at(request.measured_at, request.conditions());
}

void warn_of_temperature(const AnchoredStream& stream, Report& report) {
  const double celsius = to_celsius(stream.conditions.temperature_k);
  const bool lower = stream.is_extrapolated(Limit::lower);
  const bool upper = stream.is_extrapolated(Limit::upper);
  if (!(lower || upper) ||
      (celsius > kBackedRange.low_c - 1e-6 && celsius < kBackedRange.high_c + 1e-6)) {
    return;
  }
  const char* one = lower ? "The lower limit is" : "The upper limit is";
  report.warnings.push_back(warning_of(
      WarningCode::temperature_extrapolated,
      fmt::format("{} extrapolated: {} lies beyond the measurements behind the method. The range "
                  "may be wider than shown, so use the design values{}.",
                  lower && upper ? "Both limits are" : one,
                  celsius_text(stream.conditions.temperature_k),
                  celsius > 0 ? ", and test if you must work close to them" : "")));
}

void note_general_rule(const GasCase& gas_case, const AnchoredStream& stream, Report& report) {
  if (std::abs(stream.conditions.temperature_k - kReferenceTemperatureK) <
      kRoomTemperatureBandK + 1e-6) {
    return;
  }
  const auto uncovered = [&](Limit limit) {
    return fuels_where(gas_case, [&](const Ingredient&, std::size_t place) {
      return stream.carried[place].at(limit).by_general_rule;
    });
  };
  const std::string lower = uncovered(Limit::lower);
  const std::string upper = uncovered(Limit::upper);
  if (lower.empty() && upper.empty()) {
    return;
  }
  const std::string limits =
      lower == upper  ? "the limits of " + lower
      : upper.empty() ? "the lower limit of " + lower
      : lower.empty()
          ? "the upper limit of " + upper
          : fmt::format("the lower limit of {}, nor the upper limit of {}", lower, upper);
  report.warnings.push_back(warning_of(
      WarningCode::general_temperature_rule,
      fmt::format("Mendiburu's temperature method does not cover {}, so a general rule stands in.",
                  limits)));
}

void warn_of_pressure(const GasCase& gas_case, const AnchoredStream& stream, Report& report) {
  const double excess_kpa = stream.conditions.pressure_kpa - kAtmosphereKpa;
  if (std::abs(excess_kpa) <= kAmbientBandKpa) {
    return;
  }
  if (excess_kpa < 0) {
    report.warnings.push_back(warning_of(
        WarningCode::pressure_not_modelled,
        "No method covers a pressure below 1 atm, so these are the limits at 1 atm. A partial "
        "vacuum usually narrows them, but air leaks in: take no credit for it."));
    return;
  }
  double borrowing_fraction = 0;
  const std::string borrowers =
      fuels_where(gas_case, [&](const Ingredient& fuel, std::size_t place) {
        const CarriedLimits& carried = stream.carried[place];
        const bool borrows = carried.lower.by_borrowed_rule || carried.upper.by_borrowed_rule;
        borrowing_fraction += borrows ? fuel.mole_fraction : 0;
        return borrows;
      });
  const auto is_by_rule = [](const CarriedLimits& fuel) {
    return fuel.lower.by_pressure || fuel.upper.by_pressure;
  };
  if (borrowing_fraction >= kMinorShare * fuel_fraction(gas_case.stream)) {
    report.warnings.push_back(warning_of(
        WarningCode::pressure_not_modelled,
        fmt::format("No pressure rule is known for {}, so the hydrocarbon rules stand in. They "
                    "are meant as a bound: the true range may be much narrower, but no "
                    "measurement here rules out a wider one. Use the design values, or give "
                    "limits measured at this pressure.",
                    borrowers)));
  } else if (std::any_of(stream.carried.begin(), stream.carried.end(), is_by_rule)) {
    report.warnings.push_back(warning_of(
        WarningCode::pressure_rule_of_thumb,
        "The limits and the LOC at this pressure come from rules of thumb for hydrocarbons, and "
        "the true range may be wider. Use the design values, or give limits measured at this "
        "pressure."));
  }
}

/// Condensing takes fuel out of a gas, and so can turn a rich one flammable.
void warn_of_condensing_fuel(const GasCase& gas_case, Report& report) {
  if (oxygen_fraction(gas_case.stream) <= 0) {
    return;
  }
  const std::string condensing = fuels_where(gas_case, [&](const Ingredient& fuel, std::size_t) {
    return exceeds_saturation(fuel.mole_fraction,
                              most_mole_fraction(*fuel.compound, gas_case.request.conditions()));
  });
  if (!condensing.empty()) {
    report.warnings.push_back(warning_of(
        WarningCode::fuel_condenses,
        fmt::format("At this temperature and pressure a gas cannot hold this much {}. The gas "
                    "that remains is leaner than given, and a mist can burn too: do not rely on "
                    "its being too rich.",
                    condensing)));
  }
}

void note_wider_tests(const GasCase& gas_case, Report& report) {
  if (!gas_case.is_pure_fuel() || !gas_case.in_air() || !gas_case.uses_other_tables) {
    return;
  }
  const Ingredient& fuel = gas_case.stream.front();
  std::vector<std::string> findings;
  const std::vector<WiderTest> tests = wider_tests(gas_case);
  for (const Limit limit : {Limit::lower, Limit::upper}) {
    const WiderTest* widest = nullptr;
    for (const WiderTest& test : tests) {
      if (test.limit == limit && (widest == nullptr || wider_of(widest->vol_pct, test.vol_pct,
                                                                limit) != widest->vol_pct)) {
        widest = &test;
      }
    }
    const double reported =
        (limit == Limit::lower ? report.lfl : report.ufl).value().design_vol_pct(limit);
    const double notable = std::max(kNotableWideningVolPct, kNotableWideningShare * reported);
    if (widest != nullptr && std::abs(widest->vol_pct - reported) > notable &&
        wider_of(reported, widest->vol_pct, limit) != reported) {
      findings.push_back(fmt::format(
          "{} of {} vol % ({})", limit == Limit::lower ? "an LFL" : "a UFL", widest->vol_pct,
          widest->test_method.empty() ? widest->source : widest->test_method));
    }
  }
  if (!findings.empty()) {
    report.warnings.push_back(warning_of(
        WarningCode::wider_range_published,
        fmt::format("At room temperature, published tests found a wider range for {} than the "
                    "standards list: {}. Allow for that if you work close to a limit.",
                    fuel.compound->name, join_words(findings))));
  }
}

void warn_of_own_loc(const GasCase& gas_case, Report& report) {
  const Request& request = gas_case.request;
  if (!request.loc_vol_pct || !report.loc || !gas_case.is_pure_fuel() || !gas_case.in_air() ||
      !holds_at(request.measured_at, request.conditions())) {
    return;
  }
  const double design_vol_pct = report.loc->design_vol_pct(Limit::lower);
  if (design_vol_pct < *request.loc_vol_pct - 1e-6) {
    report.warnings.push_back(warning_of(
        WarningCode::own_loc_not_used,
        fmt::format("Your LOC of {} % is too high to go with this UFL or diluent, so {} % is used. "
                    "Check it, or give the UFL from the same test.",
                    display_number(*request.loc_vol_pct),
                    display_number(design_vol_pct, Rounding::down))));
  }
}

}  // namespace

void warn_of_conditions(const GasCase& gas_case, const Evaluation& evaluation, Report& report) {
  if (!needs_no_rule(gas_case)) {
    note_general_rule(gas_case, evaluation.central, report);
    warn_of_temperature(evaluation.central, report);
    warn_of_pressure(gas_case, evaluation.central, report);
  }
  warn_of_condensing_fuel(gas_case, report);
  note_wider_tests(gas_case, report);
  warn_of_own_loc(gas_case, report);
}

}  // namespace flamlim
