// The sample is taken apart into its combustibles and the atmosphere around them. The boundary of
// the combustibles then judges it, as it judges a point of the diagram.

#include <algorithm>
#include <cmath>

#include "mixture/condensation.hpp"
#include "mixture/plane.hpp"
#include "report/sample/sample.hpp"

namespace flamlim {
namespace {

// A reading of exactly 100 %LEL must not come out lean through rounding.
constexpr double kOnBoundary = 1e-9;

struct SplitSample {
  std::vector<Anchored> combustibles;  ///< Their mole fractions sum to 1.
  Oxidizer atmosphere;                 ///< So do these.
  double combustible_vol_pct = 0;      ///< With the halocarbons that only feed another's flame.
  double fuel_vol_pct = 0;
  double le_chatelier_sum = 0;  ///< Σ xᵢ/LFLᵢ: 1 at the lower limit.
};

SplitSample split_sample(const std::vector<Anchored>& parts) {
  SplitSample sample;
  sample.combustibles.reserve(parts.size());
  double around = 0;
  for (const Anchored& part : parts) {
    const double vol_pct = 100 * part.ingredient.mole_fraction;
    if (part.in_air) {
      sample.fuel_vol_pct += vol_pct;
      sample.le_chatelier_sum += vol_pct / part.in_air->low_vol_pct;
    }
    if (part.in_air || is_latent_fuel(*part.ingredient.compound)) {
      sample.combustibles.push_back(part);
      sample.combustible_vol_pct += vol_pct;
    } else {
      sample.atmosphere.push_back(part.ingredient);
      around += part.ingredient.mole_fraction;
    }
  }
  for (Anchored& part : sample.combustibles) {
    part.ingredient.mole_fraction *= 100 / sample.combustible_vol_pct;
  }
  for (Ingredient& gas : sample.atmosphere) {
    gas.mole_fraction /= around;
  }
  return sample;
}

/// The sample's inerts with next to no oxygen. A boundary enriches its oxidizer with oxygen, so in
/// this one it finds the region and the LOC for the sample's own mix of inerts.
Oxidizer own_inerts(const Oxidizer& atmosphere) {
  constexpr double kTraceOfOxygen = 1e-6;
  Oxidizer gases = atmosphere;
  std::erase_if(gases, [](const Ingredient& gas) { return gas.compound->role == Role::oxygen; });
  if (gases.empty()) {
    return air_oxidizer();
  }
  double inert_share = 0;
  for (const Ingredient& gas : gases) {
    inert_share += gas.mole_fraction;
  }
  for (Ingredient& gas : gases) {
    gas.mole_fraction *= (1 - kTraceOfOxygen) / inert_share;
  }
  gases.push_back({oxygen_oxidizer().front().compound, kTraceOfOxygen});
  return gases;
}

MixtureState state_of(double combustible_vol_pct, const std::optional<Range>& limits,
                      const AsItStands& verdict) {
  if (limits) {
    if (combustible_vol_pct < limits->low_vol_pct * (1 - kOnBoundary)) {
      return MixtureState::lean;
    }
    const bool is_rich = combustible_vol_pct > limits->high_vol_pct * (1 + kOnBoundary);
    return is_rich ? MixtureState::rich : MixtureState::flammable;
  }
  // Just above the LOC, the line of more or less fuel can miss the region's nose.
  if (verdict.loc_vol_pct && verdict.oxygen_vol_pct < *verdict.loc_vol_pct) {
    return MixtureState::inert;
  }
  return verdict.percent_of_lfl < 100 ? MixtureState::lean : MixtureState::rich;
}

/// Whether the oxygen is below the LOC of each fuel by itself, traces aside. A blend's LOC is
/// calculated, so a gas that burns with air is called inert only on this stricter test.
bool starves_every_fuel(const SplitSample& sample, const Oxidizer& inerts,
                        const CompoundPtr& diluent, ProcessConditions conditions,
                        double oxygen_vol_pct) {
  return std::all_of(sample.combustibles.begin(), sample.combustibles.end(), [&](Anchored fuel) {
    if (fuel.ingredient.mole_fraction < kMinorShare) {
      return true;
    }
    fuel.ingredient.mole_fraction = 1;
    const auto loc = Boundary({fuel}, conditions).limiting_oxygen(inerts, diluent);
    return !loc || oxygen_vol_pct < loc->vol_pct;
  });
}

Alarm alarm_of(const AsItStands& verdict) {
  const bool has_oxygen_margin =
      verdict.operating_oxygen && verdict.oxygen_vol_pct <= verdict.operating_oxygen->vol_pct;
  const auto reaches = [&verdict](double step) {
    return verdict.percent_of_lfl >= step * (1 - kOnBoundary);
  };
  if (verdict.state == MixtureState::flammable ||
      (!has_oxygen_margin && reaches(kDangerPercentOfLfl))) {
    return Alarm::danger;
  }
  const bool is_barely_inert = verdict.state == MixtureState::inert && !has_oxygen_margin;
  const bool is_in_doubt = verdict.burns_with_air || !verdict.doubt.empty();
  return is_barely_inert || is_in_doubt || reaches(kWarningPercentOfLfl) ? Alarm::warning
                                                                         : Alarm::clear;
}

/// Returns the vol % of the sample between which its mixture with air burns.
std::optional<Range> mix_with_air(const Boundary& whole_sample, AsItStands& verdict) {
  std::optional<Range> burning = whole_sample.limits(air_oxidizer());
  if (verdict.state == MixtureState::flammable) {
    burning = Range{burning ? burning->low_vol_pct : 100, 100};
  }
  verdict.burns_with_air = burning.has_value();
  if (burning) {
    verdict.burning_air_volumes = {100 / burning->high_vol_pct - 1, 100 / burning->low_vol_pct - 1};
  }
  if (verdict.percent_of_lfl > kWarningPercentOfLfl) {
    verdict.air_volumes_to_25_percent = verdict.percent_of_lfl / kWarningPercentOfLfl - 1;
  }
  return burning;
}

void add_inerting(const Boundary& combustibles, const Oxidizer& inerts, const CompoundPtr& diluent,
                  AsItStands& verdict) {
  const Boundary wide = combustibles.cautious();
  const auto own_loc = wide.limiting_oxygen(inerts, diluent);
  if (!own_loc) {
    return;
  }
  verdict.loc_vol_pct = own_loc->vol_pct;
  if (own_loc->vol_pct <= 0) {
    return;
  }
  verdict.operating_oxygen = operating_oxygen(own_loc->vol_pct, true);
  if (verdict.oxygen_vol_pct <= verdict.operating_oxygen->vol_pct) {
    verdict.diluent_volumes_to_operate = 0;
  } else if (!is_latent_fuel(*diluent)) {
    // The diluent moves the LOC towards its own, so the lower of the two holds all the way.
    const auto diluent_loc = wide.limiting_oxygen(own_inerts({{diluent, 1}}), diluent);
    const double loc_vol_pct = std::min(own_loc->vol_pct, diluent_loc.value_or(*own_loc).vol_pct);
    verdict.diluent_volumes_to_operate =
        verdict.oxygen_vol_pct / operating_oxygen(loc_vol_pct, true).vol_pct - 1;
  }
}

TernaryPoint mixed_with_air(const TernaryPoint& sample, double sample_vol_pct) {
  const double share = sample_vol_pct / 100;
  return point_at(share * sample.fuel_vol_pct,
                  std::lerp(kAirPoint.oxygen_vol_pct, sample.oxygen_vol_pct, share));
}

void add_diagram(const Boundary& combustibles, const Oxidizer& inerts, const CompoundPtr& diluent,
                 const std::optional<Range>& burning, AsItStands& verdict) {
  Diagram diagram = make_diagram(combustibles, inerts, diluent, {});
  diagram.fuel_label = "combustibles";
  diagram.inert_label = "inerts";
  diagram.oxidizer_line.clear();
  diagram.loc_line.clear();
  if (const auto loc = verdict.loc_vol_pct) {
    diagram.loc_line = {point_at(0, *loc), point_at(100 - *loc, *loc)};
  }
  verdict.diagram = std::move(diagram);
  verdict.leak_path = {verdict.point, kAirPoint};
  if (burning) {
    verdict.burning_path = {mixed_with_air(verdict.point, burning->high_vol_pct),
                            mixed_with_air(verdict.point, burning->low_vol_pct)};
  }
}

void add_steps(const AsItStands& verdict, Working& working) {
  if (verdict.percent_of_lfl > 0) {
    working.add(
        "The gas as it stands: its combustibles against their lower limit, which is the "
        "design value where there is one.",
        R"(100 \cdot \frac{#}{#} = #\,\%\ \text{of the LFL})",
        {verdict.point.fuel_vol_pct, 100 * verdict.point.fuel_vol_pct / verdict.percent_of_lfl,
         verdict.percent_of_lfl});
  }
  if (const auto volumes = verdict.air_volumes_to_25_percent) {
    working.add("Volumes of air that take one volume of the gas to 25 % of the LFL.",
                R"(\frac{#}{25} - 1 = #)", {verdict.percent_of_lfl, *volumes});
  }
  if (const double volumes = verdict.diluent_volumes_to_operate.value_or(0); volumes > 0) {
    working.add(
        "Volumes of the diluent that take its oxygen to the operating limit. That limit is "
        "the lower of those with the gas's own inerts and with the diluent.",
        R"(\frac{#}{#} - 1 = #)",
        {verdict.oxygen_vol_pct, verdict.oxygen_vol_pct / (1 + volumes), volumes});
  }
}

}  // namespace

std::optional<AsItStands> judge_as_it_stands(const GasCase& gas_case, const Evaluation& evaluation,
                                             const Report& report, Working& working) {
  const double oxygen_vol_pct = 100 * oxygen_fraction(gas_case.stream);
  const std::vector<Part>& listed = gas_case.request.fuel;
  const auto is_zero = [](const Part& part) { return part.amount <= 0; };
  // An oxygen of 0 is a reading too.
  const bool has_oxygen =
      oxygen_vol_pct > 0 ||
      (std::any_of(listed.begin(), listed.end(), is_zero) && lists_oxygen(listed));
  if (!has_oxygen || (gas_case.stream.size() == 1 && listed.size() == 1)) {
    return std::nullopt;
  }
  const SplitSample sample = split_sample(evaluation.design.parts);
  const Boundary combustibles(sample.combustibles, evaluation.design.conditions);
  const Oxidizer inerts = own_inerts(sample.atmosphere);
  AsItStands verdict{.percent_of_lfl = 100 * sample.le_chatelier_sum,
                     .fuel_vol_pct = sample.fuel_vol_pct,
                     .oxygen_vol_pct = oxygen_vol_pct,
                     .point = point_at(sample.combustible_vol_pct, oxygen_vol_pct)};
  std::optional<Range> burning;
  if (!sample.combustibles.empty()) {
    const auto limits = oxygen_vol_pct > 0 ? combustibles.limits(sample.atmosphere) : std::nullopt;
    // Spare oxygen or a halocarbon can put the lower limit below Le Chatelier's.
    for (const auto& range : {limits, combustibles.limits(air_oxidizer())}) {
      if (range && range->low_vol_pct > 0) {
        verdict.percent_of_lfl =
            std::max(verdict.percent_of_lfl, 100 * sample.combustible_vol_pct / range->low_vol_pct);
      }
    }
    add_inerting(combustibles, inerts, gas_case.diluent, verdict);
    // A diluent that condenses first never gets there.
    const double volumes = verdict.diluent_volumes_to_operate.value_or(0);
    if (volumes / (1 + volumes) >
        most_mole_fraction(*gas_case.diluent, evaluation.design.conditions)) {
      verdict.diluent_volumes_to_operate.reset();
    }
    verdict.state = state_of(sample.combustible_vol_pct, limits, verdict);
    burning = mix_with_air(evaluation.boundary, verdict);
    if (verdict.state == MixtureState::inert && burning &&
        !starves_every_fuel(sample, inerts, gas_case.diluent, evaluation.design.conditions,
                            oxygen_vol_pct)) {
      verdict.state = MixtureState::rich;
    }
  }
  if (verdict.state != MixtureState::flammable) {
    verdict.doubt = doubt_of(report, verdict.percent_of_lfl < 100 ? Reassurance::too_little_fuel
                                                                  : Reassurance::too_little_oxygen);
  }
  verdict.alarm = alarm_of(verdict);
  put_into_words(gas_case.diluent->name, verdict);
  if (report.condensation) {
    verdict.message += " " + report.condensation->message;
  }
  if (gas_case.request.sections.diagram) {
    add_diagram(combustibles, inerts, gas_case.diluent, burning, verdict);
  }
  add_steps(verdict, working);
  return verdict;
}

}  // namespace flamlim
