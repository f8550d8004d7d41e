#include "flamlim/report/room.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chem/warning_codes.hpp"
#include "flamlim/catalog/catalog.hpp"
#include "report/room/room_balance.hpp"
#include "report/room/room_words.hpp"

namespace flamlim {
namespace {

constexpr double kLargestMixingFactor = 100;
constexpr double kLeastQuantity = 1e-12;
constexpr double kLargestQuantity = 1e12;
// A gas within this share of the density of air follows the draughts rather than its weight.
constexpr double kNeutralBand = 0.2;
constexpr int kRoomChartSteps = 40;
constexpr std::size_t kMostNamedInRoomTitle = 4;
constexpr ProcessConditions kNormalConditions{kZeroCelsiusK, kAtmosphereKpa};

[[noreturn]] void refuse_room(const char* field, const char* code, std::string message,
                              std::vector<std::string> candidates = {}) {
  throw Error({.code = code,
               .message = std::move(message),
               .candidates = std::move(candidates),
               .field = field});
}

void check_quantity(const char* field, double value) {
  if (!(value > 0)) {
    refuse_room(field, "out_of_range", fmt::format("The {} must be more than zero.", field));
  }
  if (value < kLeastQuantity || value > kLargestQuantity) {
    refuse_room(field, "out_of_range",
                fmt::format("The {} is far too {} for any room. Check its unit.", field,
                            value > 1 ? "large" : "small"));
  }
}

void check_room(const RoomRequest& request) {
  if (request.amount && request.rate) {
    refuse_room("rate", "amount_and_rate", "Give either an amount or a rate, not both.");
  }
  if (!request.amount && !request.rate) {
    refuse_room("amount", "missing_option",
                "Give the amount that is released, such as 2 kg, or the rate, such as 1 kg/h.");
  }
  if (request.amount && !request.volume_m3) {
    refuse_room("volume", "missing_option", "Give the room's volume, such as 60 m3.");
  }
  check_quantity(request.amount ? "amount" : "rate",
                 request.amount ? request.amount->value : request.rate->value);
  check_quantity("volume", request.volume_m3.value_or(1));
  if (request.flow_m3_h.value_or(0) != 0) {
    check_quantity("flow", *request.flow_m3_h);
  }
  check_quantity("target", request.target);
  const double factor = request.mixing_factor;
  if (!(factor >= 1 && factor <= kLargestMixingFactor)) {
    // Some textbooks give the reciprocal.
    const bool is_reciprocal = factor < 1 && factor >= 1 / kLargestMixingFactor;
    refuse_room("mixing", "out_of_range",
                "The mixing factor multiplies the concentration, so it lies between 1, for perfect "
                "mixing, and 100.",
                is_reciprocal ? std::vector{display_number(1 / factor, Rounding::up)}
                              : std::vector<std::string>());
  }
}

double target_percent_of_lfl(const RoomRequest& request, const LimitValue& lfl) {
  const double design_vol_pct = lfl.design_vol_pct(Limit::lower);
  double percent = request.target;
  if (request.target_unit == ConcentrationUnit::vol_pct) {
    percent *= 100 / design_vol_pct;
  } else if (request.target_unit == ConcentrationUnit::ppm) {
    percent *= 100 / to_ppm(design_vol_pct);
  } else if (request.target_unit == ConcentrationUnit::g_m3) {
    percent *= 100 / (lfl.g_m3 * design_vol_pct / lfl.vol_pct);
  }
  if (percent > 100 + 1e-9) {
    refuse_room("target", "out_of_range",
                fmt::format("The target is {} % of the LFL, at which the room can explode. The "
                            "usual target is 25 %LEL.",
                            display_number(percent)));
  }
  return percent;
}

/// The concentration, and the largest release, with this volume or this flow of air.
void dilute_in(double air_m3, const Release& release, const RoomBalance& balance, Working& working,
               Room& room) {
  const double percent = balance.percent_of_lfl_in(air_m3);
  room.percent_of_lfl = balance.capped(percent);
  room.largest_kg = room.released_kg * room.target_percent_of_lfl / percent;
  if (release.liquid_l_mol) {
    room.largest_liquid_l =
        1000 * *room.largest_kg / release.molar_mass_g_mol * *release.liquid_l_mol;
  }
  working.add(
      room.is_steady ? "The steady concentration with the present flow, against the LFL."
                     : "The concentration in the room, against the LFL.",
      R"(c = 100 \cdot \frac{# \times #}{#} \cdot \frac{100}{#} = #\,\%\ \text{of the LFL})",
      {room.mixing_factor, room.fuel_vapour_m3, air_m3, room.lfl.design_vol_pct(Limit::lower),
       percent});
  working.add(
      fmt::format("The largest release within the target, in kg{}.", room.is_steady ? "/h" : ""),
      R"(# \times \frac{#}{#} = #)",
      {room.released_kg, room.target_percent_of_lfl, percent, *room.largest_kg});
}

void add_fresh_air(ProcessConditions conditions, const RoomBalance& balance, Working& working,
                   Room& room) {
  const double air_m3_h = balance.percent_of_lfl_in(1) / room.target_percent_of_lfl;
  room.air_m3_h = air_m3_h;
  room.air_nm3_h =
      air_m3_h * molar_volume_m3_mol(kNormalConditions) / molar_volume_m3_mol(conditions);
  if (room.volume_m3) {
    room.air_changes_per_h = air_m3_h / *room.volume_m3;
  }
  working.add("The fresh air that thins the vapour to the target.",
              R"(Q = \frac{# \times #}{# \times #} = #\ \mathrm{m^3/h})",
              {room.mixing_factor, room.fuel_vapour_m3, room.target_percent_of_lfl / 100,
               room.lfl.design_vol_pct(Limit::lower) / 100, air_m3_h});
}

void add_course_in_time(const RoomBalance& balance, Room& room) {
  room.minutes_to_target = balance.minutes_to(room.target_percent_of_lfl);
  room.minutes_to_lfl = balance.minutes_to(100);
  double span_minutes =
      1.25 * std::max(room.minutes_to_target.value_or(0), room.minutes_to_lfl.value_or(0));
  if (balance.changes_per_h() > 0) {
    // Four time constants show 98 % of the change.
    const double slowing = room.is_steady ? 1 : room.mixing_factor;
    span_minutes = std::max(span_minutes, 4 * 60 * slowing / balance.changes_per_h());
  }
  for (int step = 0; span_minutes > 0 && step <= kRoomChartSteps; ++step) {
    const double minutes = span_minutes * step / kRoomChartSteps;
    room.chart.push_back({minutes, balance.percent_of_lfl_at(minutes)});
  }
}

void add_buoyancy(const Release& release, Room& room) {
  // Water leaves a spill more slowly than its fuel, and would make the vapour look lighter.
  double mass_g_mol = release.molar_mass_g_mol;
  if (release.is_liquid) {
    mass_g_mol = 0;
    for (const Component& fuel : release.fuels.components) {
      mass_g_mol += fuel.mole_fraction * fuel.compound->gas.formula.molar_mass_g_mol();
    }
  }
  room.relative_density = mass_g_mol / air().formula.molar_mass_g_mol();
  if (std::abs(room.relative_density - 1) > kNeutralBand) {
    room.buoyancy = room.relative_density > 1 ? Buoyancy::sinks : Buoyancy::rises;
  }
}

std::string release_title(const Request& substance, const Release& release) {
  const std::vector<Part>& parts = substance.fuel;
  const Preset* preset = parts.size() == 1 ? find_preset(parts.front().substance) : nullptr;
  if (preset != nullptr || release.stream.size() == 1) {
    return preset != nullptr ? preset->name : release.stream.front().compound->name;
  }
  const bool by_mass = substance.basis == Basis::mass;
  std::vector<std::string> shares;
  for (const Ingredient& part : release.stream) {
    if (shares.size() == kMostNamedInRoomTitle) {
      shares.push_back(fmt::format("{} more", release.stream.size() - shares.size()));
      break;
    }
    const double weight = part.compound->gas.formula.molar_mass_g_mol() / release.molar_mass_g_mol;
    shares.push_back(fmt::format("{} {} {} %", part.compound->name,
                                 display_number(100 * part.mole_fraction * (by_mass ? weight : 1)),
                                 by_mass ? "wt" : "mol"));
  }
  return join_words(shares);
}

}  // namespace

Room ventilate(const RoomRequest& request) {
  check_room(request);
  const Request& substance = request.substance;
  const ProcessConditions conditions = substance.conditions();
  Room room{.mixing_factor = request.mixing_factor,
            .volume_m3 = request.volume_m3,
            .flow_m3_h = request.flow_m3_h,
            .is_steady = request.rate.has_value(),
            .warnings = substance.assumptions};
  if (!substance.oxidizer.empty()) {
    room.warnings.push_back(
        warning_of(WarningCode::room_holds_air,
                   "The room is taken to hold air, and the oxidizer is not used. In more "
                   "oxygen a release ignites far more easily."));
  }
  const Release release = resolve_release(substance, room.warnings);
  room.title = release_title(substance, release);
  room.conditions = release.fuels.conditions;
  room.lfl = release.fuels.lfl.value();
  room.target_percent_of_lfl = target_percent_of_lfl(request, room.lfl);

  const double moles = in_field(room.is_steady ? "rate" : "amount", [&] {
    return moles_of(room.is_steady ? *request.rate : *request.amount, release, conditions,
                    room.warnings);
  });
  room.released_kg = moles * release.molar_mass_g_mol / 1000;
  room.fuel_vapour_m3 = moles * release.fuel_fraction * molar_volume_m3_mol(conditions);

  Working working(true);
  working.add(
      "The LFL of the fuels at the room's conditions, as a design value: " + room.lfl.source + ".",
      R"(\mathrm{LFL} = #\,\%)", {room.lfl.design_vol_pct(Limit::lower)});
  working.add(
      fmt::format("The volume of fuel vapour{}: the moles released, the fuels' share of "
                  "them, and the volume of a mole of ideal gas.",
                  room.is_steady ? " in an hour" : ""),
      R"(\frac{#\ \mathrm{g}}{#\ \mathrm{g/mol}} \times # \times #\ \mathrm{m^3/mol} = #\ \mathrm{m^3})",
      {1000 * room.released_kg, release.molar_mass_g_mol, release.fuel_fraction,
       molar_volume_m3_mol(conditions), room.fuel_vapour_m3});
  const RoomBalance balance(room, working);
  if (room.is_steady) {
    add_fresh_air(conditions, balance, working, room);
  }
  if (const double air_m3 = (room.is_steady ? room.flow_m3_h : room.volume_m3).value_or(0);
      air_m3 > 0) {
    dilute_in(air_m3, release, balance, working, room);
  }
  if (room.volume_m3) {
    add_course_in_time(balance, room);
  }
  room.steps = working.take();
  add_buoyancy(release, room);
  put_gravest_first(room.warnings);
  put_room_into_words(release, room);
  return room;
}

}  // namespace flamlim
