#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chem/warning_codes.hpp"
#include "flamlim/methods/chen.hpp"
#include "mixture/boundary_model.hpp"
#include "mixture/diluent.hpp"
#include "report/design/design.hpp"

namespace flamlim {
namespace {

// Tabulated autoignition temperatures come from small flasks; large vessels ignite cooler.
constexpr double kNearAutoignitionShare = 0.8;
constexpr double kNearAutoignitionK = 50;
// Ethers, aldehydes and long alkanes ignite from about here.
constexpr double kLowAutoignitionC = 150;
// Refrigerants are tested for a flame at up to 60 °C.
constexpr double kNotBurningTestK = to_kelvin(60);
// Closed-cup flash points of one liquid differ by about this much.
constexpr double kFlashPointScatterK = 5;

void warn_of_autoignition(const GasCase& gas_case, Report& report) {
  const double celsius = to_celsius(gas_case.request.temperature_k);
  if (const auto& known = report.autoignition) {
    const double near_c =
        std::min(kNearAutoignitionShare * known->celsius, known->celsius - kNearAutoignitionK);
    if (celsius >= near_c) {
      const bool above = celsius >= known->celsius;
      report.warnings.push_back(warning_of(
          above ? WarningCode::above_autoignition : WarningCode::near_autoignition,
          fmt::format("The temperature is {} the autoignition temperature of {}, {} °C. The "
                      "mixture can ignite without a spark, even outside these limits. Keep air "
                      "out, or stay well below that temperature.",
                      above ? "at or above" : "near", known->component, known->celsius)));
      return;
    }
  }
  if (celsius < kLowAutoignitionC) {
    return;
  }
  const std::string unknown = fuels_where(gas_case, [](const Ingredient& fuel, std::size_t) {
    const auto& rows = fuel.compound->limits_in_air;
    return std::none_of(rows.begin(), rows.end(),
                        [](const TabulatedLimits& row) { return row.autoignition_c; });
  });
  if (!unknown.empty()) {
    report.warnings.push_back(warning_of(
        WarningCode::autoignition_unknown,
        fmt::format("No autoignition temperature is tabulated for {}. Some fuels ignite by "
                    "themselves at this temperature, even outside these limits: look it up or "
                    "have it measured.",
                    unknown)));
  }
}

bool contradicts_flash_point(const GasCase& gas_case, const Report& report) {
  const bool is_comparable = report.headspace && report.flash_point && gas_case.in_air() &&
                             gas_case.request.pressure_kpa < kAtmosphereKpa + kAmbientBandKpa;
  return is_comparable &&
         report.headspace->lower_c > report.flash_point->celsius + kFlashPointScatterK;
}

void warn_of_vapour_pressure(const GasCase& gas_case, Report& report) {
  if (contradicts_flash_point(gas_case, report)) {
    report.warnings.push_back(warning_of(
        WarningCode::flash_point_lower,
        fmt::format("The tabulated flash point, {} °C, lies below the {:.0f} °C from which the "
                    "vapour pressure reaches the LFL. Go by the flash point.",
                    report.flash_point.value().celsius,
                    std::floor(report.headspace.value().lower_c))));
    return;
  }
  const Request& request = gas_case.request;
  // A measured flash point outweighs an interpolated vapour pressure.
  const bool has_flashed = gas_case.is_pure_fuel() && report.flash_point &&
                           to_celsius(request.temperature_k) >= report.flash_point->celsius;
  if (!report.lfl || has_flashed) {
    return;
  }
  const double stream_kpa = report.lfl->design_vol_pct(Limit::lower) / 100 * request.pressure_kpa;
  const std::string condensing = fuels_where(gas_case, [&](const Ingredient& fuel, std::size_t) {
    const auto saturated_kpa = vapour_pressure_kpa(*fuel.compound, request.temperature_k);
    return saturated_kpa && *saturated_kpa < fuel.mole_fraction * stream_kpa;
  });
  if (!condensing.empty()) {
    report.warnings.push_back(warning_of(
        WarningCode::vapour_below_lfl,
        fmt::format("At {} the vapour pressure of {} is too low to reach {}the LFL. Mists and "
                    "sprays still burn.",
                    celsius_text(request.temperature_k), condensing,
                    gas_case.is_pure_fuel() ? "" : "its share of ")));
  }
}

void warn_of_oxygen(const GasCase& gas_case, Report& report) {
  if (gas_case.oxidizer_oxygen_fraction <= kEnrichedOxygenFraction) {
    return;
  }
  const std::string outside = fuels_where(gas_case, [](const Ingredient& fuel, std::size_t) {
    return outside_chen_domain(fuel.compound->gas.formula) != nullptr;
  });
  if (!outside.empty()) {
    report.warnings.push_back(warning_of(
        WarningCode::outside_chen_domain,
        fmt::format("Chen's method for oxygen was tested on fuels of C, H, O and Cl only. For {} "
                    "the range may be wider than shown: use the design values, and test "
                    "before you rely on being too rich.",
                    outside)));
  }
  if (report.autoignition || report.flash_point) {
    report.warnings.push_back(
        warning_of(WarningCode::ignition_values_for_air,
                   "Flash point and autoignition temperature are for air. Both are "
                   "lower in more oxygen."));
  }
}

void warn_of_fluorinated_blend(const GasCase& gas_case, Report& report) {
  double fluorinated = 0;
  double largest = 0;
  for (const std::size_t index : gas_case.fuel_indices) {
    const Ingredient& fuel = gas_case.stream[index];
    fluorinated += fuel.compound->gas.formula[Element::F] > 0 ? fuel.mole_fraction : 0;
    largest = std::max(largest, fuel.mole_fraction);
  }
  const double fuels = fuel_fraction(gas_case.stream);
  if (std::min(fluorinated, fuels - largest) >= kMinorShare * fuels) {
    report.warnings.push_back(warning_of(
        WarningCode::fluorinated_blend,
        "Blends with fluorinated fuels often burn beyond what Le Chatelier's rule gives, by up to "
        "about a quarter of a limit in published tests. Keep that margin, or use the blend's own "
        "test "
        "data."));
  }
}

/// "Does not burn" comes from tests near room conditions, and heat and pressure widen any range.
void warn_of_untested_halocarbons(const GasCase& gas_case, Report& report) {
  const Request& request = gas_case.request;
  if (request.temperature_k <= kNotBurningTestK + 1e-6 &&
      request.pressure_kpa <= kAtmosphereKpa + kAmbientBandKpa) {
    return;
  }
  std::vector<std::string> names;
  for (const Ingredient& gas : gas_case.stream) {
    if (is_latent_fuel(*gas.compound)) {
      names.push_back(gas.compound->name);
    }
  }
  if (!names.empty()) {
    report.warnings.push_back(warning_of(
        WarningCode::not_burning_untested,
        fmt::format("That {} will not burn is known only near room temperature and 1 atm. Such "
                    "gases can burn in air when hot or under pressure: keep air out, or test.",
                    join_words(names))));
  }
}

}  // namespace

void add_warnings(const GasCase& gas_case, const Evaluation& evaluation, Report& report) {
  if (!gas_case.fuel_indices.empty()) {
    warn_of_autoignition(gas_case, report);
    for (Warning& warning : evaluation.boundary.warnings(gas_case.oxidizer, gas_case.diluent)) {
      // The estimator may have said the same of the only fuel.
      const auto is_alike = [&](const Warning& known) { return known.code == warning.code; };
      const bool is_known =
          gas_case.is_pure_fuel() && gas_case.has_estimate() &&
          (is_a(warning, WarningCode::decomposes) || is_a(warning, WarningCode::pyrophoric)) &&
          std::any_of(report.warnings.begin(), report.warnings.end(), is_alike);
      if (!is_known) {
        add_once(report.warnings, std::move(warning));
      }
    }
    warn_of_conditions(gas_case, evaluation, report);
    warn_of_oxygen(gas_case, report);
    warn_of_fluorinated_blend(gas_case, report);
    warn_of_vapour_pressure(gas_case, report);
  } else {
    warn_of_untested_halocarbons(gas_case, report);
  }
  put_gravest_first(report.warnings);
}

}  // namespace flamlim
