#include "flamlim/methods/conditions.hpp"

#include <algorithm>
#include <cmath>

#include "chem/warning_codes.hpp"
#include "flamlim/methods/mendiburu_lfl_temperature.hpp"
#include "flamlim/methods/mendiburu_ufl_temperature.hpp"
#include "flamlim/methods/temperature_rules.hpp"
#include "methods/conditions/design_margin.hpp"
#include "methods/conditions/known_limits.hpp"
#include "methods/conditions/pressure_rules.hpp"

namespace flamlim {
namespace {

struct Rule {
  const Method& method;
  FuelRule apply;
};

/// Mendiburu's rule is used, unless it declines, or `wider_wins` and the general rule is wider.
CarriedLimit at_temperature(const FuelCase& fuel, Limit limit, Rule special, Rule general,
                            bool wider_wins, Working& working) {
  Working unshown;
  const Outcome by_special = special.apply(fuel, unshown);
  const Outcome by_general = general.apply(fuel, unshown);
  const double outward = limit == Limit::upper ? 1 : -1;
  const bool special_leads =
      by_special.vol_pct &&
      !(wider_wins && outward * (*by_general.vol_pct - *by_special.vol_pct) > 0);
  const Rule& leader = special_leads ? special : general;
  const Outcome& outcome = special_leads ? by_special : by_general;
  if (working.wanted()) {
    if (!special_leads) {
      working.add(by_special.vol_pct
                      ? "The general rule gives a wider limit than Mendiburu's, so it is used."
                      : "Mendiburu's temperature method does not cover this limit (" +
                            by_special.not_applicable + "), so the general rule is used.");
    }
    leader.apply(fuel, working);
  }
  // Where the general rule only widens Mendiburu's value, his data still back the result.
  const Outcome& backing = by_special.vol_pct ? by_special : by_general;
  const auto extrapolates = [](const Warning& warning) {
    return is_a(warning, WarningCode::temperature_extrapolated);
  };
  return {
      .vol_pct = *outcome.vol_pct,
      .by_temperature = &leader.method,
      .by_general_rule = !by_special.vol_pct,
      .extrapolated = std::any_of(backing.warnings.begin(), backing.warnings.end(), extrapolates)};
}

CarriedLimit at_temperature(const FuelCase& fuel, Limit limit, Working& working) {
  if (limit == Limit::lower) {
    // Eq. 23 was fitted on heating. Cooled, it raises a heavy fuel's limit without any evidence.
    const bool cooled = fuel.temperature_k < kReferenceTemperatureK;
    return at_temperature(fuel, limit, {kMendiburuLflTemperature, mendiburu_lfl_at_temperature},
                          {kZabetakis, zabetakis_lfl}, cooled, working);
  }
  // Mendiburu's upper limit was fitted on C1 to C4, and stays flat at first for heavier alkanes.
  return at_temperature(fuel, limit, {kMendiburuUflTemperature, mendiburu_ufl_at_temperature},
                        {kGeometricMean, geometric_mean_ufl}, true, working);
}

}  // namespace

bool is_reference_temperature(double temperature_k) {
  return std::abs(temperature_k - kReferenceTemperatureK) < 1e-6;
}

CarriedLimit carry_limit(const FuelCase& fuel, Limit limit, Working& working) {
  const Range known = fuel.reference;
  CarriedLimit carried{known.at(limit)};
  if (!is_reference_temperature(fuel.temperature_k)) {
    carried = at_temperature(fuel, limit, working);
    // Cooling may close half of a narrow range, but never turns a fuel into a non-flammable one.
    const double narrowest =
        std::lerp(known.low_vol_pct, known.high_vol_pct, limit == Limit::lower ? 0.25 : 0.75);
    carried.vol_pct = wider_of(carried.vol_pct, narrowest, limit);
  }
  if (fuel.pressure_kpa > kAtmosphereKpa + 1e-6) {
    carried.vol_pct = limit_at_pressure(fuel.compound, limit, carried.vol_pct, kAtmosphereKpa,
                                        fuel.pressure_kpa, working);
    carried.by_pressure = true;
    carried.by_borrowed_rule = !fuel.compound.gas.formula.is_hydrocarbon();
  }
  return carried;
}

CarriedLimits carry_limits(const FuelCase& fuel, Working& working) {
  return {carry_limit(fuel, Limit::lower, working), carry_limit(fuel, Limit::upper, working)};
}

}  // namespace flamlim
