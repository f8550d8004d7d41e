#include "report/liquid/liquid_report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "chem/warning_codes.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "mixture/boundary_model.hpp"
#include "report/liquid/liquid_sections.hpp"

namespace flamlim {
namespace {

bool is_air_at_one_atmosphere(const LiquidCase& liquid_case) {
  return liquid_case.request.oxidizer.empty() &&
         liquid_case.request.pressure_kpa <= kAtmosphereKpa + 1e-9;
}

double unlisted_pct(const Request& request) {
  constexpr double kRoundingPct = 2;
  double rest = request.amounts_have_units ? 100 : 0;
  for (const Part& part : request.fuel) {
    rest -= part.amount;
  }
  return rest > kRoundingPct && request.balance != Balance::none ? rest : 0;
}

bool has_unknown_rest(const Request& request) {
  return unlisted_pct(request) > 0 ||
         std::any_of(
             request.assumptions.begin(), request.assumptions.end(),
             [](const Warning& warning) { return is_a(warning, WarningCode::rest_unknown); });
}

/// The limits, the LOC and the diagram of the fuels in the vapour. Water and the other vapours
/// that do not burn earn no credit here, since they may condense once the vapour has left.
Report report_on_vapour(const LiquidCase& liquid_case, const LiquidMixture& mixture) {
  if (!liquid_case.fuels) {
    return {.status = Status::not_flammable};
  }
  std::vector<double> amounts =
      mixture.partial_pressures_kpa(liquid_case.request.temperature_k, VapourReading::central);
  for (std::size_t index = 0; index < amounts.size(); ++index) {
    const bool counts = liquid_case.liquids[index].flash_point || !liquid_case.has_fuel();
    amounts[index] = counts ? std::max(amounts[index], 1e-200) : 0;
  }
  Report report = calculate(liquid_case.vapour_request(amounts));
  if (report.error) {
    throw Error(std::move(*report.error));
  }
  // The liquid's own figures say whether its vapour reaches the LFL.
  std::erase_if(report.warnings, [](const Warning& warning) {
    return is_a(warning, WarningCode::vapour_below_lfl);
  });

  return report;
}

void widen(std::optional<BurningTemperatures>& range,
           const std::optional<BurningTemperatures>& other) {
  if (!range || !other) {
    range = range ? range : other;
    return;
  }
  range->lower_c = std::min(range->lower_c, other->lower_c);
  range->upper_c = range->upper_c && other->upper_c
                       ? std::optional(std::max(*range->upper_c, *other->upper_c))
                       : std::nullopt;
}

bool is_same_reading(const LiquidMixture& mixture, VapourReading reading) {
  return mixture.partial_pressures_kpa(kReferenceTemperatureK, reading) ==
         mixture.partial_pressures_kpa(kReferenceTemperatureK, VapourReading::central);
}

void find_burning_temperatures(const LiquidCase& liquid_case, const LiquidMixture& mixture,
                               const SaturatedSpace& space, Liquid& liquid) {
  LiquidHeadspace& headspace = liquid.headspace;
  headspace.burns_without_margin = space.burning(VapourReading::central);
  headspace.burns = headspace.burns_without_margin;
  for (const VapourReading reading : {VapourReading::most, VapourReading::least}) {
    if (!is_same_reading(mixture, reading)) {
      widen(headspace.burns, space.burning(reading));
    }
  }
  if (headspace.burns && liquid.flash_point && is_air_at_one_atmosphere(liquid_case)) {
    headspace.burns->lower_c =
        std::min(headspace.burns->lower_c, liquid.flash_point->design_celsius);
  }
  if (headspace.burns && (mixture.is_bounded() || has_unknown_rest(liquid_case.request))) {
    // A bound says how much fuel there is at most, so it never shows that there is too much. An
    // unknown rest may dilute the liquid until its vapour burns.
    headspace.burns->upper_c.reset();
    headspace.burns_without_margin.reset();
  }
}

MixtureState design_state(const LiquidHeadspace& headspace, const SaturatedGas& central,
                          double celsius) {
  const auto& burns = headspace.burns;
  if (!burns) {
    return central.state;
  }
  if (celsius < burns->lower_c) {
    return central.percent_of_lfl < 100 ? MixtureState::lean : MixtureState::inert;
  }
  if (celsius <= burns->upper_c.value_or(celsius)) {
    return MixtureState::flammable;
  }
  return central.state == MixtureState::inert ? MixtureState::inert : MixtureState::rich;
}

void judge_headspace(const LiquidCase& liquid_case, const LiquidMixture& mixture,
                     const SaturatedSpace& space, Liquid& liquid) {
  find_burning_temperatures(liquid_case, mixture, space, liquid);
  const double temperature_k = liquid_case.request.temperature_k;
  const double celsius = to_celsius(temperature_k);
  const SaturatedGas gas = space.gas_at(temperature_k, VapourReading::central);
  LiquidHeadspace& headspace = liquid.headspace;
  if (gas.burns()) {
    // The search can step over a narrow range, but the case itself must never be missed.
    widen(headspace.burns, BurningTemperatures{celsius, celsius});
  }
  headspace.state = design_state(headspace, gas, celsius);
  headspace.fuel_vol_pct = gas.fuel_vol_pct;
  headspace.percent_of_lfl = gas.percent_of_lfl;
  headspace.limits = gas.limits;

  const bool burns = headspace.state == MixtureState::flammable;
  const bool has_flashed = liquid.flash_point && celsius >= liquid.flash_point->celsius;
  const bool is_lean_by_lfl_only =
      has_flashed && gas.state == MixtureState::lean && is_air_at_one_atmosphere(liquid_case);
  headspace.is_marginal = burns && (mixture.is_bounded() || !(gas.burns() || is_lean_by_lfl_only));
  headspace.burns_with_air = burns || headspace.state == MixtureState::rich ||
                             (liquid.flash_point && celsius >= liquid.flash_point->design_celsius);
  if (const auto& range = headspace.burns) {
    headspace.is_extrapolated = std::any_of(
        liquid_case.liquids.begin(), liquid_case.liquids.end(), [&](const PureLiquid& each) {
          return each.flash_point &&
                 (each.vapour.is_extrapolated(to_kelvin(range->lower_c)) ||
                  each.vapour.is_extrapolated(to_kelvin(range->upper_c.value_or(range->lower_c))));
        });
  }
}

void add_what_burns(const LiquidCase& liquid_case, const LiquidMixture& mixture, Liquid& liquid) {
  const Request& request = liquid_case.request;
  const VapourLimits limits(*liquid_case.fuels, request.pressure_kpa);
  const VapourLimits at_one_atmosphere(*liquid_case.fuels, kAtmosphereKpa);
  // Where they are the same, one object calculates each temperature only once.
  const ClosedCup cup(request.pressure_kpa == kAtmosphereKpa ? limits : at_one_atmosphere);
  const SaturatedSpace space(mixture, limits, liquid_case.blanket);
  liquid.flash_point = cup.flash_point(mixture);
  judge_headspace(liquid_case, mixture, space, liquid);
  if (request.sections.liquid_charts) {
    liquid.headspace_chart = headspace_chart(space, liquid, request.temperature_k);
    liquid.flash_point_chart = flash_point_chart(liquid_case, cup, liquid);
  }
}

/// The fields that release 1.0 has for a pure liquid.
void fill_released_fields(const Liquid& liquid, Report& report) {
  report.flash_point.reset();
  if (const auto& flash = liquid.flash_point) {
    report.flash_point = {flash->celsius, flash->source, report.title, flash->kind,
                          flash->design_celsius};
  }
  const LiquidHeadspace& headspace = liquid.headspace;
  if (const auto& burns = headspace.burns) {
    report.headspace = {burns->lower_c, burns->upper_c, headspace.saturated_vol_pct,
                        headspace.is_extrapolated, headspace.source};
  }
}

}  // namespace

Report answer_liquid(const Request& request) {
  std::vector<Warning> warnings = request.assumptions;
  if (const double rest_pct = unlisted_pct(request); rest_pct > 0) {
    warnings.push_back(
        warning_of(WarningCode::rest_unknown,
                   fmt::format("{} % of the liquid is not listed. It may burn, or dilute the rest.",
                               display_number(rest_pct))));
  }
  const LiquidCase liquid_case(request, warnings);
  const LiquidMixture mixture = liquid_case.mixture();
  Report report = report_on_vapour(liquid_case, mixture);

  Liquid liquid;
  describe_liquid(liquid_case, mixture, liquid, report);
  if (liquid_case.has_fuel()) {
    add_what_burns(liquid_case, mixture, liquid);
  }
  liquid.ghs = liquid_category(mixture, liquid.flash_point);

  add_liquid_warnings(liquid_case, mixture, liquid, warnings);
  for (Warning& warning : report.warnings) {
    add_once(warnings, std::move(warning));
  }
  put_gravest_first(warnings);
  report.warnings = std::move(warnings);

  put_liquid_into_words(liquid_case, liquid, report);
  if (request.sections.working) {
    const std::vector<Step> steps = liquid_working(liquid_case, mixture, liquid);
    report.working.insert(report.working.begin(), steps.begin(), steps.end());
  }
  fill_released_fields(liquid, report);
  report.liquid = std::move(liquid);
  return report;
}

}  // namespace flamlim
