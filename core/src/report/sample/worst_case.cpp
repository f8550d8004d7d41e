#include "report/sample/worst_case.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "chem/warning_codes.hpp"
#include "report/design/design.hpp"
#include "report/sample/sample.hpp"

namespace flamlim {
namespace {

// Kerosene and the heavier alkanes have about the lowest LFL by volume, and hydrogen by mass.
constexpr double kLowLflVolPct = 0.5;
constexpr double kLowLflMassPct = 0.25;
constexpr double kLowLflGM3 = 3;
constexpr double kBeyondAnyAlarm = 1e6;

constexpr double kTracePercentOfLfl = 2;
constexpr double kSlightWarmingK = 15;
// Nobody logs a deep vacuum without saying so, so a lower pressure is taken as a gauge pressure.
constexpr double kLowestAbsoluteKpa = 60;

struct Standing {
  std::optional<MixtureState> state;  ///< None for an answer that is only limits.
  Alarm alarm = Alarm::clear;
  double percent_of_lfl = 0;
};

Standing standing_of(const Report& report) {
  if (report.liquid) {
    const LiquidHeadspace& headspace = report.liquid->headspace;
    return {headspace.state, headspace.alarm, headspace.percent_of_lfl};
  }
  if (const auto& gas = report.as_it_stands) {
    return {gas->state, gas->alarm, gas->percent_of_lfl};
  }
  return {};
}

int step_of(double percent_of_lfl) {
  return (percent_of_lfl >= kWarningPercentOfLfl ? 1 : 0) +
         (percent_of_lfl >= kDangerPercentOfLfl ? 1 : 0) + (percent_of_lfl >= 100 ? 1 : 0);
}

/// Whether the answer stays what it is in the other report, with more fuel.
bool holds(const Report& report, const Report& other, double added_percent_of_lfl) {
  const Standing now = standing_of(report);
  const Standing then = standing_of(other);
  // Beside a rich or inert gas, more than a trace may as well be oxygen.
  const bool bears_fuel =
      added_percent_of_lfl < kWarningPercentOfLfl &&
      step_of(then.percent_of_lfl + added_percent_of_lfl) <= step_of(now.percent_of_lfl);
  return !other.error && bears_fuel && then.state == now.state && then.alarm <= now.alarm &&
         (now.state || other.status == report.status) && is_in_doubt(other) == is_in_doubt(report);
}

std::vector<Unknown> figures_undermining(std::span<const Unknown> unknowns, const Request& request,
                                         const Report& report) {
  Unknown all{.temperature_k = request.temperature_k, .pressure_kpa = request.pressure_kpa};
  for (const Unknown& unknown : unknowns) {
    all.percent_of_lfl += unknown.percent_of_lfl;
    all.add_temperature(unknown.temperature_k);
    all.is_basis = all.is_basis || unknown.is_basis;
    // A barometer's swing changes nothing.
    if (unknown.pressure_kpa > request.pressure_kpa + kAmbientBandKpa) {
      all.add_pressure(unknown.pressure_kpa);
    }
  }
  Request worst = request;
  worst.temperature_k = all.temperature_k;
  worst.pressure_kpa = all.pressure_kpa;
  worst.basis = all.is_basis ? Basis::mass : request.basis;
  worst.sections = {.methods = false, .headspace = false, .classification = false};
  const bool fuel_suffices = !holds(report, report, all.percent_of_lfl);
  const bool is_same_case = worst.temperature_k == request.temperature_k &&
                            worst.pressure_kpa == request.pressure_kpa && !all.is_basis;
  if (!fuel_suffices && (is_same_case || holds(report, calculate(worst), all.percent_of_lfl))) {
    return {};
  }
  std::vector<Unknown> culprits;
  for (Unknown unknown : unknowns) {
    const bool is_fuel =
        unknown.percent_of_lfl > std::min(kTracePercentOfLfl, all.percent_of_lfl / 20);
    const bool is_condition = unknown.temperature_k > request.temperature_k ||
                              unknown.pressure_kpa > request.pressure_kpa + kAmbientBandKpa;
    if (fuel_suffices ? is_fuel : is_condition || unknown.is_basis) {
      unknown.percent_of_lfl = fuel_suffices ? unknown.percent_of_lfl : 0;
      culprits.push_back(std::move(unknown));
    }
  }
  return culprits.empty() ? std::vector(unknowns.begin(), unknowns.end()) : culprits;
}

}  // namespace

void Unknown::add_fuel(double amount, FuelMeasure measure) {
  constexpr double kLowLfl[] = {kLowLflVolPct, kLowLflMassPct, kLowLflGM3, 100};
  if (amount > 0) {
    percent_of_lfl += measure == FuelMeasure::unknown
                          ? kBeyondAnyAlarm
                          : 100 * amount / kLowLfl[static_cast<int>(measure)];
  }
}

void Unknown::add_temperature(double kelvin) {
  temperature_k = std::max(temperature_k, kelvin);
}

void Unknown::add_pressure(double kpa) {
  pressure_kpa = std::max(pressure_kpa, kpa < kLowestAbsoluteKpa ? kAtmosphereKpa + kpa : kpa);
}

void Unknown::fit_into(double gap_pct) {
  constexpr double kRoundingPct = 0.5;
  const double vol_pct = percent_of_lfl / 100 * kLowLflVolPct;
  if (!mentions_fuel) {
    percent_of_lfl =
        vol_pct > gap_pct + kRoundingPct ? 0 : 100 * std::min(vol_pct, gap_pct) / kLowLflVolPct;
  }
}

bool Unknown::may_matter(ProcessConditions conditions) const {
  return percent_of_lfl > kTracePercentOfLfl ||
         temperature_k > conditions.temperature_k + kSlightWarmingK ||
         pressure_kpa > conditions.pressure_kpa + kAmbientBandKpa;
}

Warning caution_for(const Unknown& unknown) {
  if (unknown.leeway == Leeway::less_fuel) {
    return warning_of(WarningCode::lower_reading,
                      fmt::format("{} reads lower than another column of the same fuel. At that "
                                  "reading, or between the two, the gas may be flammable. To judge "
                                  "one column alone, make the other a label.",
                                  unknown.name));
  }
  if (unknown.leeway == Leeway::more_oxygen) {
    return warning_of(
        WarningCode::oxygen_assumed,
        fmt::format("{} was taken as the gas's oxygen, although not all of its heading "
                    "was understood. If it is, give it that role.",
                    unknown.name));
  }
  if (unknown.is_basis) {
    return warning_of(WarningCode::basis_assumed,
                      "The amounts were read by mole, and by mass the answer would differ. Set "
                      "the basis.");
  }
  if (unknown.is_in_title) {
    return warning_of(
        WarningCode::condition_not_used,
        fmt::format("The condition in {} was not used. If it applies to the gas, set it.",
                    unknown.name));
  }
  if (unknown.percent_of_lfl > 0) {
    return warning_of(
        WarningCode::gas_not_counted,
        fmt::format("Not counted: {}. If that is a fuel, the gas is more flammable than stated.",
                    unknown.name));
  }
  return warning_of(WarningCode::column_not_used,
                    fmt::format("Not used: {}. If that is the gas's temperature or pressure, the "
                                "limits are wider than stated.",
                                unknown.name));
}

bool reassures(const Report& report) {
  const std::optional<MixtureState> state = standing_of(report).state;
  return state ? state != MixtureState::flammable : report.status == Status::not_flammable;
}

bool is_in_doubt(const Report& report) {
  if (!report.liquid) {
    return !(report.as_it_stands ? report.as_it_stands->doubt : report.doubt).empty();
  }
  const bool is_lean = report.liquid->headspace.state == MixtureState::lean;
  return reassures(report) &&
         !doubt_of(report, is_lean ? Reassurance::too_little_fuel : Reassurance::too_little_oxygen)
              .empty();
}

std::vector<Unknown> undermining(std::span<const Unknown> unknowns, const Request& request,
                                 const Report& report) {
  const std::optional<MixtureState> state = standing_of(report).state;
  std::vector<Unknown> figures;
  std::vector<Unknown> culprits;
  for (const Unknown& unknown : unknowns) {
    if (unknown.leeway == Leeway::none) {
      figures.push_back(unknown);
    } else if (state == MixtureState::rich ||
               (state == MixtureState::inert && unknown.leeway == Leeway::more_oxygen)) {
      culprits.push_back(unknown);
    }
  }
  for (Unknown& figure : figures_undermining(figures, request, report)) {
    culprits.push_back(std::move(figure));
  }
  return culprits;
}

}  // namespace flamlim
