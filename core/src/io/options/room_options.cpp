// The options of a room.

#include <fmt/core.h>

#include "flamlim/io/quantity.hpp"
#include "flamlim/io/room.hpp"
#include "io/options/option_table.hpp"
#include "io/typed_text.hpp"
#include "io/unit_tables.hpp"
#include "io/vague_units.hpp"
#include "report/room/release.hpp"

namespace flamlim {
namespace {

/// `unit` is that of a rate. A standard volume is an amount of gas, whatever the substance.
std::optional<Released> released_in_an_hour(double value, const std::string& unit) {
  constexpr ProcessConditions kOtherConditions{2 * kReferenceTemperatureK, kAtmosphereKpa};
  if (const auto mass = mass_flow_scale(unit)) {
    return Released{value * mass->factor, Released::Unit::kg};
  }
  if (const auto moles = mole_flow_scale(unit)) {
    return Released{value * moles->factor, Released::Unit::mol};
  }
  const auto volume = flow_scale(unit, kRoomConditions);
  if (!volume) {
    return std::nullopt;
  }
  const double m3 = value * volume->factor;
  const bool is_standard = flow_scale(unit, kOtherConditions).value().factor != volume->factor;
  return is_standard ? Released{m3 / molar_volume_m3_mol(kRoomConditions), Released::Unit::mol}
                     : Released{m3, Released::Unit::m3};
}

/// `per` is "/h" for a rate, and empty for an amount.
Released parse_released(std::string_view text, std::string_view what, const std::string& per) {
  const Quantity quantity = read_quantity(text, what, "2 kg" + per);
  const bool is_amount = per.empty();
  if (const auto volume = is_amount ? volume_scale(quantity.unit) : std::nullopt) {
    return {quantity.value * volume->factor, Released::Unit::m3};
  }
  const auto released_in = [&](const std::string& unit) {
    return released_in_an_hour(quantity.value, is_amount ? unit + "/h" : unit);
  };
  if (const auto released = released_in(quantity.unit)) {
    return *released;
  }
  refuse_if_vague_unit(text, quantity, what,
                       [&](const std::string& key) { return released_in(key).has_value(); });
  const std::string units = fmt::format("kg{0}, L{0}, mol{0} or Nm3{0}", per);
  const std::string shown = in_quotes(plain_text(text));
  if (quantity.unit.empty()) {
    refuse_text(
        "missing_unit", text, fmt::format("The {} {} needs a unit: {}.", what, shown, units),
        {fmt::format("{} kg{}", quantity.value, per), fmt::format("{} L{}", quantity.value, per)});
  }
  refuse_text("unknown_unit", text,
              fmt::format("The unit of the {} {} is unknown. Use {}.", what, shown, units));
}

void read_room_flow(std::string_view text, RoomRequest& room) {
  const Quantity quantity = read_quantity(text, "flow", "500 m3/h");
  if (quantity.value == 0) {
    room.flow_m3_h = 0;
  } else if (!is_one_of(quantity.unit,
                        {"ach", "acph", "/h", "/hr", "h-1", "changes/h", "airchanges/h"})) {
    room.flow_m3_h = parse_flow_m3_h(text, room.substance.conditions());
  } else if (room.volume_m3) {
    room.flow_m3_h = quantity.value * *room.volume_m3;
  } else {
    throw Error({.code = "missing_option",
                 .message = "Air changes need the room's volume, such as 60 m3.",
                 .field = "volume"});
  }
}

void read_room_target(std::string_view text, RoomRequest& room) {
  const Quantity quantity = read_quantity(text, "target", "25 %LEL");
  const Reading reading = is_one_of(quantity.unit, {"", "%"})
                              ? Reading{quantity.value, ConcentrationUnit::percent_lel}
                              : parse_reading(text);
  room.target = reading.value;
  room.target_unit = reading.unit;
}

void read_mixing_factor(std::string_view text, RoomRequest& room) {
  const Quantity quantity = read_quantity(text, "mixing factor", "3");
  if (!quantity.unit.empty()) {
    refuse_text("unknown_unit", text, "The mixing factor is a plain number, such as 3.");
  }
  room.mixing_factor = quantity.value;
}

// An option may rely on those above it.
const Option<RoomRequest> kRoomTable[] = {
    {{.name = "amount",
      .placeholder = "M",
      .help = "What is released at once: 2kg, 5L or 3Nm3. A plain volume is of the liquid, if the "
              "fuel is one"},
     [](auto text, RoomRequest& room) { room.amount = parse_released(text, "amount", ""); }},
    {{.name = "rate",
      .placeholder = "M/T",
      .help = "What leaks or evaporates steadily: 1kg/h, 0.5L/min or 2Nm3/h"},
     [](auto text, RoomRequest& room) { room.rate = parse_released(text, "rate", "/h"); }},
    {{.name = "volume", .placeholder = "V", .help = "The room's free volume: 60m3"},
     [](auto text, RoomRequest& room) { room.volume_m3 = parse_volume_m3(text); }},
    {{.name = "flow",
      .placeholder = "Q",
      .help = "The fresh air: 500m3/h at the room's temperature, 400Nm3/h, or 6ACH for air changes "
              "an hour"},
     read_room_flow},
    {{.name = "target",
      .placeholder = "LEVEL",
      .default_text = "25%LEL",
      .help = "The highest concentration to allow: 10%LEL, 0.4vol% or 500ppm"},
     read_room_target},
    {{.name = "mixing",
      .placeholder = "K",
      .default_text = "1",
      .help = "The worst concentration in the room over the mean; 1 is perfect mixing"},
     read_mixing_factor},
};

}  // namespace

std::span<const OptionInfo> room_options() {
  static const std::vector<OptionInfo> infos = infos_of(kRoomTable);
  return infos;
}

RoomRequest parse_room_request(const Options& options) {
  refuse_unknown_options(options, {case_options(), room_options()}, {"sections"});
  RoomRequest request{read_case(options)};
  read_table(kRoomTable, options, request);
  return request;
}

}  // namespace flamlim
