#include "flamlim/io/quantity.hpp"

#include <fmt/core.h>

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "flamlim/chem/units.hpp"
#include "io/typed_text.hpp"
#include "io/unit_tables.hpp"
#include "io/vague_units.hpp"

namespace flamlim {
namespace {

[[noreturn]] void refuse_unit(std::string_view text, const Quantity& quantity,
                              std::string_view what, const std::vector<std::string_view>& usual) {
  std::vector<std::string> candidates;
  std::string choices;
  for (const std::string_view unit : usual) {
    candidates.push_back(fmt::format("{} {}", quantity.value, unit));
    choices += fmt::format("{}{}",
                           choices.empty()        ? ""
                           : unit == usual.back() ? " or "
                                                  : ", ",
                           unit);
  }
  const std::string shown = in_quotes(plain_text(text));
  if (quantity.unit.empty()) {
    refuse_text("missing_unit", text,
                fmt::format("The {} {} needs a unit: {}.", what, shown, choices), candidates);
  }
  refuse_text("unknown_unit", text,
              fmt::format("The unit of the {} {} is unknown. Use {}.", what, shown, choices));
}

template <typename ScaleOf>
double read_measure(std::string_view text, std::string_view what, std::string_view example,
                    ScaleOf scale_of, const std::vector<std::string_view>& usual) {
  const Quantity quantity = read_quantity(text, what, example);
  const std::optional<Scale> scale = scale_of(quantity.unit);
  if (!scale) {
    refuse_if_vague_unit(text, quantity, what,
                         [&](const std::string& key) { return scale_of(key).has_value(); });
    refuse_unit(text, quantity, what, usual);
  }
  return quantity.value * scale->factor + scale->offset;
}

}  // namespace

double parse_temperature_k(std::string_view text) {
  const double kelvin =
      read_measure(text, "temperature", "100 C", temperature_scale, {"°C", "K", "°F"});
  if (kelvin <= 0) {
    refuse_text("impossible_temperature", text,
                fmt::format("The temperature {} is not above absolute zero.", in_quotes(text)));
  }
  return kelvin;
}

double parse_pressure_kpa(std::string_view text) {
  const double kpa = read_measure(text, "pressure", "2 bar", pressure_scale,
                                  {"bar", "barg", "kPa", "atm", "psia", "psig"});
  if (kpa <= 0) {
    refuse_text("impossible_pressure", text,
                fmt::format("The pressure {} is not above a perfect vacuum. A gauge pressure needs "
                            "a g, as in barg.",
                            in_quotes(text)));
  }
  return kpa;
}

double parse_volume_m3(std::string_view text) {
  return read_measure(text, "volume", "28 m3", volume_scale, {"m3", "L", "ft3", "USgal"});
}

double parse_flow_m3_h(std::string_view text) {
  return parse_flow_m3_h(text, kRoomConditions);
}

double parse_flow_m3_h(std::string_view text, ProcessConditions conditions) {
  const auto scale_of = [&](std::string_view key) { return flow_scale(key, conditions); };
  return read_measure(text, "flow", "10 m3/h", scale_of, {"m3/h", "Nm3/h", "L/min", "cfm", "scfm"});
}

double parse_enthalpy_kj_mol(std::string_view text) {
  return read_measure(text, "enthalpy", "-234 kJ/mol", enthalpy_scale, {"kJ/mol", "kcal/mol"});
}

double parse_vol_pct(std::string_view text) {
  return read_measure(text, "concentration", "4.4 %", concentration_scale, {"vol%", "ppm"});
}

Reading parse_reading(std::string_view text) {
  const Quantity quantity = read_quantity(text, "concentration", "20 %LEL");
  const std::string& unit = quantity.unit;
  if (const auto share = share_unit(unit); share && share->of_lfl) {
    return {quantity.value, ConcentrationUnit::percent_lel};
  }
  if (is_one_of(unit, {"g/m3", "mg/l", "mg/m3"})) {
    return {quantity.value / (unit == "mg/m3" ? 1000 : 1), ConcentrationUnit::g_m3};
  }
  // A detector's "20 %" is usually of the LEL, and an analyser's of the volume.
  if (unit == "%") {
    refuse_text("missing_unit", text,
                fmt::format("{} may be of the LEL or of the volume. Write %LEL or vol%.",
                            in_quotes(plain_text(text))),
                {fmt::format("{} %LEL", quantity.value), fmt::format("{} vol%", quantity.value)});
  }
  const std::optional<Scale> scale = concentration_scale(unit);
  if (!scale || unit.empty()) {
    refuse_unit(text, quantity, "concentration", {"%LEL", "vol%", "ppm", "g/m3"});
  }
  if (unit.find("ppm") != std::string::npos) {
    return {quantity.value, ConcentrationUnit::ppm};
  }
  return {quantity.value * scale->factor, ConcentrationUnit::vol_pct};
}

}  // namespace flamlim
