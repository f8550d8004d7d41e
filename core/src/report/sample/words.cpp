#include <fmt/core.h>

#include "report/sample/sample.hpp"

namespace flamlim {
namespace {

// A rich gas that burns with less air than this, in volumes for one of its own, is "just" too rich.
constexpr double kLittleAir = 0.1;

bool is_within_margin(const AsItStands& verdict) {
  return verdict.operating_oxygen && verdict.oxygen_vol_pct > verdict.operating_oxygen->vol_pct;
}

const char* lean_headline(const AsItStands& verdict) {
  if (verdict.point.fuel_vol_pct <= 0) {
    return "Lean: no fuel is listed";
  }
  if (verdict.alarm == Alarm::danger) {
    return "Lean, but dangerously close to the LFL";
  }
  return verdict.air_volumes_to_25_percent ? "Lean, but above 25 % of the LFL" : "Lean";
}

const char* rich_headline(const AsItStands& verdict) {
  if (!verdict.burning_air_volumes) {
    return "Rich";
  }
  return verdict.burning_air_volumes->least < kLittleAir
             ? "Just too rich: a little air makes it burn"
             : "Rich: it burns on mixing with air";
}

const char* inert_headline(const AsItStands& verdict) {
  if (is_within_margin(verdict)) {
    return verdict.burns_with_air ? "Barely inert, and it burns on mixing with air"
                                  : "Barely inert: its oxygen is close to the LOC";
  }
  return verdict.burns_with_air ? "Inert, but it burns on mixing with air" : "Inert";
}

const char* headline_of(const AsItStands& verdict) {
  switch (verdict.state) {
    case MixtureState::lean:
      return lean_headline(verdict);
    case MixtureState::rich:
      return rich_headline(verdict);
    case MixtureState::inert:
      return inert_headline(verdict);
    case MixtureState::flammable:
      break;
  }
  return "Flammable as it stands";
}

std::string oxygen_sentence(const AsItStands& verdict) {
  const std::string oxygen = display_number(verdict.oxygen_vol_pct);
  if (!verdict.loc_vol_pct) {
    return fmt::format("It holds {} vol % oxygen.", oxygen);
  }
  if (!verdict.operating_oxygen) {
    return fmt::format("It holds {} vol % oxygen, and no level is known to be safe for its fuels.",
                       oxygen);
  }
  const std::string loc = display_number(*verdict.loc_vol_pct, Rounding::down);
  if (verdict.oxygen_vol_pct >= *verdict.loc_vol_pct) {
    return fmt::format("Its {} vol % oxygen is above the LOC of {} vol %.", oxygen, loc);
  }
  return fmt::format(
      "Its {} vol % oxygen is below the LOC of {} vol %{} the operating limit of {} "
      "vol %.",
      oxygen, loc, is_within_margin(verdict) ? ", but above" : " and within",
      display_number(verdict.operating_oxygen->vol_pct, Rounding::down));
}

std::string air_sentence(const AsItStands& verdict) {
  if (!verdict.burning_air_volumes) {
    return "No amount of air makes it burn.";
  }
  const std::string most = display_number(verdict.burning_air_volumes->most, Rounding::up);
  if (verdict.state == MixtureState::flammable) {
    return most == "0" ? "It is at its lower limit, so any added air makes it lean."
                       : fmt::format(
                             "It stays flammable until {} m³ of air have been added to "
                             "each m³.",
                             most);
  }
  return fmt::format("It burns when {} to {} m³ of air are added to each m³.",
                     display_number(verdict.burning_air_volumes->least, Rounding::down, 2), most);
}

std::string dilution_sentence(const AsItStands& verdict) {
  const char* way = "It does not pass through the flammable region on the way.";
  if (verdict.state == MixtureState::flammable) {
    way = "It is flammable for the first part of the way, so keep ignition sources off.";
  } else if (verdict.burns_with_air) {
    way = "It passes through the flammable region on the way, so dilute it with inert gas first.";
  }
  return fmt::format("Adding {} m³ of air to each m³ takes it to 25 % of the LFL. {}",
                     display_number(*verdict.air_volumes_to_25_percent, Rounding::up), way);
}

}  // namespace

void put_into_words(const std::string& diluent_name, AsItStands& verdict) {
  verdict.headline = headline_of(verdict);
  if (!verdict.doubt.empty()) {
    verdict.headline += ". Do not rely on this: " + verdict.doubt;
  }
  verdict.message =
      fmt::format("It is at {} % of the LFL. {}",
                  display_number(verdict.percent_of_lfl, Rounding::up), oxygen_sentence(verdict));
  if (verdict.point.fuel_vol_pct <= 0) {
    return;
  }
  // That air cannot make it burn is a reassurance too, and shares the headline's doubt.
  const bool may_speak_of_air = verdict.doubt.empty() || verdict.burns_with_air;
  if (may_speak_of_air) {
    verdict.advice.push_back(air_sentence(verdict));
  }
  if (const double volumes = verdict.diluent_volumes_to_operate.value_or(0); volumes > 0) {
    verdict.advice.push_back(fmt::format(
        "Adding {} m³ of {} to each m³ takes its oxygen to the operating limit of {} vol %.",
        display_number(volumes, Rounding::up), diluent_name,
        display_number(verdict.oxygen_vol_pct / (1 + volumes), Rounding::down)));
  }
  if (verdict.air_volumes_to_25_percent && may_speak_of_air) {
    verdict.advice.push_back(dilution_sentence(verdict));
  }
}

}  // namespace flamlim
