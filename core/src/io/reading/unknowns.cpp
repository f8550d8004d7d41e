#include "io/reading/unknowns.hpp"

#include <algorithm>

#include "io/reading/cell_reading.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

/// Returns whether the unit is one of an amount of gas, a temperature or a pressure.
bool add_quantity(double value, const std::string& unit, Unknown& unknown) {
  if (const std::optional<ShareUnit> share = share_unit(unit)) {
    unknown.add_fuel(value * share->percent, share->of_lfl ? FuelMeasure::percent_of_lfl
                                             : share->basis == Basis::mass ? FuelMeasure::mass_pct
                                                                           : FuelMeasure::vol_pct);
  } else if (const std::optional<DensityUnit> density = density_unit(unit)) {
    unknown.add_fuel(value * density->g_m3, FuelMeasure::g_m3);
  } else if (const std::optional<Scale> kelvin = temperature_scale(unit)) {
    unknown.add_temperature(value * kelvin->factor + kelvin->offset);
  } else if (const std::optional<Scale> kpa = pressure_scale(unit)) {
    unknown.add_pressure(value * kpa->factor + kpa->offset);
  } else {
    return false;
  }
  return true;
}

/// The unit of a bare figure after this text: "LEL: 100" and "CH4=7.2" are readings.
std::string unit_implied_by(std::string_view before) {
  before = before.substr(0, before.find_last_not_of(" :=") + 1);
  const std::string_view word = before.substr(before.find_last_of(" ,;(") + 1);
  if (is_phrase(word, Meaning::lel)) {
    return "%lel";
  }
  const std::optional<NamedGas> gas = word.size() > 1 ? gas_named(word) : std::nullopt;
  return gas && gas->may_burn() ? "%" : "";
}

}  // namespace

std::optional<Unknown> unknown_in(const Field& field, std::string_view cell,
                                  std::string_view unit) {
  using Kind = CellReading::Kind;
  Unknown unknown{.name = in_quotes(field.heading), .mentions_fuel = field.mentions_fuel()};
  const CellReading reading = read_cell_reading(cell);
  const std::string key(reading.amount.unit.empty() ? unit : reading.amount.unit);
  const UnitKind kind = kind_of_unit(key);
  const bool heads_gas = unknown.mentions_fuel || is_amount_unit(unit);
  if (!is_number_cell(cell) || cell.starts_with('=')) {
    const bool is_nothing = reading.kind == Kind::blank || reading.kind == Kind::not_detected ||
                            reading.kind == Kind::trace || reading.kind == Kind::under_range;
    if (field.use == Use::unknown && (heads_gas || field.is_doubtful) && !is_nothing &&
        cell != field.heading) {
      unknown.add_fuel(1, FuelMeasure::unknown);
      return unknown;
    }
    std::optional<Unknown> in_text = unknown_in_text(cell);
    if (in_text) {
      in_text->name = unknown.name;
    }
    return in_text;
  }
  // "1,500" may be a thousand times what it seems, and ">100" anything.
  const double value = reading.amount.value * (reading.amount.may_be_thousands ? 1000 : 1);
  unknown.is_stated = add_quantity(value, key, unknown);
  const bool is_unquantified =
      unknown.mentions_fuel
          ? kind != UnitKind::share && kind != UnitKind::density && kind != UnitKind::temperature
          : kind == UnitKind::extent;
  if (is_unquantified || (reading.kind == Kind::above && kind != UnitKind::other)) {
    unknown.add_fuel(value, FuelMeasure::unknown);
  } else if (kind == UnitKind::none || kind == UnitKind::unknown) {
    const bool may_be_temperature = !field.basis && field.name != "pressure";
    const bool may_be_pressure = !field.basis && field.name != "temperature";
    add_quantity(may_be_temperature == may_be_pressure ? value : 0, "%", unknown);
    add_quantity(may_be_temperature ? value : 0, "c", unknown);
    add_quantity(may_be_pressure ? value : 0, "bar", unknown);
  }
  return unknown;
}

std::optional<Unknown> unknown_in_text(std::string_view text) {
  constexpr std::size_t kLongestBytes = 500;
  constexpr std::size_t kLongestFigureBytes = 24;
  if (std::none_of(text.begin(), text.end(), is_digit)) {
    return std::nullopt;
  }
  const std::string plain = plain_text(text.substr(0, kLongestBytes)) + " ";
  Unknown unknown{.is_stated = true};
  bool has_figure = false;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    const bool is_within =
        at > 0 && (is_letter(plain[at - 1]) || is_digit(plain[at - 1]) || plain[at - 1] == '.');
    if (!is_digit(plain[at]) || is_within) {
      continue;
    }
    // The longest unit that ends where a word does.
    for (std::size_t end = std::min(at + kLongestFigureBytes, plain.size() - 1); end > at; --end) {
      const bool ends_word = std::string_view(" ,;)].").find(plain[end]) != std::string_view::npos;
      std::optional<Quantity> figure =
          ends_word ? scan_quantity(std::string_view(plain).substr(at, end - at)) : std::nullopt;
      // "V-101 C" is a tag, and "at 80 C" a temperature.
      const bool is_tag = figure && figure->unit.size() == 1 && is_letter(plain[end - 1]) &&
                          plain.find("°") == std::string::npos && at > 0 && plain[at - 1] == '-';
      if (figure && figure->unit.empty()) {
        figure->unit = unit_implied_by(std::string_view(plain).substr(0, at));
      }
      if (figure && !is_tag && !figure->unit.empty() &&
          add_quantity(figure->value, figure->unit, unknown)) {
        has_figure = true;
        break;
      }
    }
  }
  return has_figure ? std::optional(unknown) : std::nullopt;
}

}  // namespace flamlim
