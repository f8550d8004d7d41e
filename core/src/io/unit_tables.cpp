#include "io/unit_tables.hpp"

#include <span>
#include <string>
#include <utility>

#include "flamlim/chem/text.hpp"
#include "flamlim/chem/units.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

using Factor = std::pair<std::string_view, double>;

constexpr double kMmHgKpa = kAtmosphereKpa / 760;
constexpr double kPoundKg = 0.45359237;
constexpr double kCubicFootM3 = 0.028316846592;

constexpr Factor kPressuresKpa[] = {{"pa", 1e-3},
                                    {"hpa", 0.1},
                                    {"kpa", 1},
                                    {"mpa", 1e3},
                                    {"mbar", 0.1},
                                    {"mb", 0.1},
                                    {"bar", 100},
                                    {"atm", kAtmosphereKpa},
                                    {"psi", 6.894757293168},
                                    {"mmhg", kMmHgKpa},
                                    {"torr", kMmHgKpa},
                                    {"inhg", 25.4 * kMmHgKpa},
                                    {"kgf/cm2", 98.0665},
                                    {"kg/cm2", 98.0665}};

// Water at 4 °C. A manometer reads against the atmosphere, so these are gauge unless marked.
constexpr double kMmWaterKpa = 9.80665e-3;
constexpr Factor kWaterColumnsKpa[] = {{"mmh2o", kMmWaterKpa},       {"mmwc", kMmWaterKpa},
                                       {"mmwg", kMmWaterKpa},        {"mmws", kMmWaterKpa},
                                       {"cmh2o", 10 * kMmWaterKpa},  {"inh2o", 25.4 * kMmWaterKpa},
                                       {"inwc", 25.4 * kMmWaterKpa}, {"inwg", 25.4 * kMmWaterKpa}};

// A plain gallon is left out: the imperial one is a fifth larger than the American.
constexpr Factor kVolumesM3[] = {{"m3", 1},
                                 {"l", 1e-3},
                                 {"dm3", 1e-3},
                                 {"litre", 1e-3},
                                 {"litres", 1e-3},
                                 {"liter", 1e-3},
                                 {"liters", 1e-3},
                                 {"hl", 0.1},
                                 {"kl", 1},
                                 {"megalitre", 1e3},
                                 {"ml", 1e-6},
                                 {"cm3", 1e-6},
                                 {"ft3", kCubicFootM3},
                                 {"cuft", kCubicFootM3},
                                 {"usgal", 3.785411784e-3},
                                 {"ukgal", 4.54609e-3},
                                 {"impgal", 4.54609e-3},
                                 {"bbl", 0.158987294928}};

// A plain ton is left out: there are three.
constexpr Factor kMassesKg[] = {{"kg", 1},
                                {"g", 1e-3},
                                {"mg", 1e-6},
                                {"t", 1e3},
                                {"tonne", 1e3},
                                {"tonnes", 1e3},
                                {"lb", kPoundKg},
                                {"lbs", kPoundKg},
                                {"lbm", kPoundKg},
                                {"oz", kPoundKg / 16},
                                {"megagram", 1e3},
                                {"uston", 2000 * kPoundKg},
                                {"ukton", 2240 * kPoundKg}};

constexpr Factor kMoles[] = {{"mol", 1},
                             {"mole", 1},
                             {"moles", 1},
                             {"mmol", 1e-3},
                             {"kmol", 1e3},
                             {"kmole", 1e3},
                             {"kgmol", 1e3},
                             {"kgmole", 1e3},
                             {"megamol", 1e6},
                             {"lbmol", 1e3 * kPoundKg},
                             {"lbmole", 1e3 * kPoundKg}};

/// Units of several sizes, and the spellings that say which is meant, parted by spaces.
constexpr std::pair<std::string_view, std::string_view> kVagueUnits[] = {
    {"gal", "USgal UKgal"},     {"gals", "USgal UKgal"},      {"gallon", "USgal UKgal"},
    {"gallons", "USgal UKgal"}, {"ton", "tonne USton UKton"}, {"tons", "tonne USton UKton"}};

constexpr Factor kPerHour[] = {
    {"h", 1},      {"hr", 1},       {"hour", 1},       {"min", 60},       {"s", 3600},
    {"sec", 3600}, {"d", 1.0 / 24}, {"day", 1.0 / 24}, {"a", 1 / 8766.0}, {"yr", 1 / 8766.0}};

/// A volume of gas at 1 atm and a customary temperature.
struct StandardVolume {
  std::string_view name;
  double m3;
  double temperature_k;
};

// Normal: 0 °C. Standard: 15 °C for cubic metres, 60 °F for cubic feet, and 0 °C for the litres
// and cubic centimetres of mass-flow controllers. Before cubic feet, M is a thousand.
constexpr double kSixtyFahrenheitK = to_kelvin((60 - 32) / 1.8);
constexpr StandardVolume kStandardVolumes[] = {{"nm3", 1, kZeroCelsiusK},
                                               {"m3n", 1, kZeroCelsiusK},
                                               {"nl", 1e-3, kZeroCelsiusK},
                                               {"sm3", 1, to_kelvin(15)},
                                               {"sl", 1e-3, kZeroCelsiusK},
                                               {"scc", 1e-6, kZeroCelsiusK},
                                               {"scf", kCubicFootM3, kSixtyFahrenheitK},
                                               {"mscf", 1e3 * kCubicFootM3, kSixtyFahrenheitK},
                                               {"mmscf", 1e6 * kCubicFootM3, kSixtyFahrenheitK}};

constexpr std::pair<std::string_view, std::string_view> kShortRates[] = {
    {"cfm", "ft3/min"},  {"acfm", "ft3/min"}, {"cfh", "ft3/h"},      {"lpm", "l/min"},
    {"scfm", "scf/min"}, {"scfh", "scf/h"},   {"scfd", "scf/d"},     {"mmscfd", "mmscf/d"},
    {"slpm", "sl/min"},  {"slm", "sl/min"},   {"nlpm", "nl/min"},    {"sccm", "scc/min"},
    {"tph", "t/h"},      {"pph", "lb/h"},     {"kgh1", "kg/h"},      {"kgs1", "kg/s"},
    {"mscfh", "mscf/h"}, {"mscfd", "mscf/d"}, {"mmscfh", "mmscf/h"}, {"lph", "l/h"},
    {"gpm", "gal/min"},  {"gph", "gal/h"},    {"gpd", "gal/d"},      {"usgpm", "usgal/min"},
    {"usgph", "usgal/h"}};

/// Shares that are written as one amount in another.
constexpr std::pair<std::string_view, ShareUnit> kRatios[] = {
    {"mol/mol", {100, Basis::mole}},     {"cmol/mol", {1, Basis::mole}},
    {"mmol/mol", {0.1, Basis::mole}},    {"umol/mol", {1e-4, Basis::mole}},
    {"nmol/mol", {1e-7, Basis::mole}},   {"vpm", {1e-4, Basis::mole, true}},
    {"ul/l", {1e-4, Basis::mole, true}}, {"ml/m3", {1e-4, Basis::mole, true}},
    {"kg/kg", {100, Basis::mass}},       {"g/100g", {1, Basis::mass}},
    {"g/kg", {0.1, Basis::mass}},        {"mg/kg", {1e-4, Basis::mass}}};

constexpr Factor kEnthalpiesKjMol[] = {{"", 1},         {"kj/mol", 1},     {"kjmol", 1},
                                       {"kjmol1", 1},   {"kjpermol", 1},   {"mj/kmol", 1},
                                       {"j/mol", 1e-3}, {"kj/kmol", 1e-3}, {"kcal/mol", 4.184}};

std::optional<Scale> scale_in(std::span<const Factor> units, std::string_view key) {
  for (const auto& [name, factor] : units) {
    if (name == key) {
      return Scale{factor};
    }
  }
  return std::nullopt;
}

/// A unit such as kg/h, as the unit of its amount and the number of its periods in an hour.
struct Rate {
  std::string_view amount;
  double per_hour;
};

std::string_view with_rate_spelt_out(std::string_view key) {
  for (const auto& [name, meaning] : kShortRates) {
    if (key == name) {
      return meaning;
    }
  }
  return key;
}

std::optional<Rate> rate_of(std::string_view key) {
  key = with_rate_spelt_out(key);
  const std::size_t slash = key.find('/');
  const auto period =
      slash == std::string_view::npos ? std::nullopt : scale_in(kPerHour, key.substr(slash + 1));
  if (!period) {
    return std::nullopt;
  }
  // Aspen's cubic metre. Outside a rate, "cum" is more often short for cumulative.
  const std::string_view amount = key.substr(0, slash);
  return Rate{amount == "cum" ? "m3" : amount, period->factor};
}

/// `unmarked_zero_kpa` is where the scale starts if the key says neither gauge nor absolute.
std::optional<Scale> pressure_scale_in(std::span<const Factor> units, std::string_view key,
                                       double unmarked_zero_kpa) {
  for (const auto& [name, kpa] : units) {
    if (!key.starts_with(name)) {
      continue;
    }
    const std::string_view reference = key.substr(name.size());
    if (reference.empty()) {
      return Scale{kpa, unmarked_zero_kpa};
    }
    if (is_one_of(reference, {"a", "abs", "absolute"})) {
      return Scale{kpa};
    }
    if (is_one_of(reference, {"g", "gauge", "gage", "ü", "rel"})) {
      return Scale{kpa, kAtmosphereKpa};
    }
  }
  return std::nullopt;
}

std::optional<Scale> gas_volume_scale(std::string_view key, ProcessConditions conditions) {
  for (const StandardVolume& volume : kStandardVolumes) {
    if (volume.name == key) {
      return Scale{volume.m3 * conditions.temperature_k / volume.temperature_k * kAtmosphereKpa /
                   conditions.pressure_kpa};
    }
  }
  return volume_scale(key);
}

/// What is left of a unit such as "%v/v" without its scale.
std::optional<ShareUnit> share_of(std::string_view word, double percent) {
  if (is_one_of(word, {"", "age"})) {
    return ShareUnit{percent, std::nullopt};
  }
  if (is_one_of(word,
                {"v", "vol", "volume", "volumen", "v/v", "vol/vol", "byvol", "byvolume", "abv"})) {
    return ShareUnit{percent, Basis::mole, true};
  }
  if (is_one_of(word, {"mol", "mole", "moles", "molar", "mol/mol", "bymole"})) {
    return ShareUnit{percent, Basis::mole};
  }
  if (is_one_of(word, {"w", "wt", "wgt", "weight", "w/w", "wt/wt", "m/m", "ma", "mass", "masse",
                       "massen", "bymass", "byweight", "bywt", "gew"})) {
    return ShareUnit{percent, Basis::mass};
  }
  if (percent == 1 &&
      is_one_of(word, {"lel", "lfl", "ueg", "lie", "oflel", "oflfl", "ofthelel", "ofthelfl"})) {
    return ShareUnit{.percent = 1, .of_lfl = true};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Scale> temperature_scale(std::string_view key) {
  constexpr double kRankineK = 5.0 / 9;
  if (is_one_of(key, {"c", "oc", "gradc", "celsius", "centigrade"})) {
    return Scale{1, kZeroCelsiusK};
  }
  if (is_one_of(key, {"k", "kelvin"})) {
    return Scale{};
  }
  if (is_one_of(key, {"f", "fahrenheit"})) {
    return Scale{kRankineK, kZeroCelsiusK - 32 * kRankineK};
  }
  if (is_one_of(key, {"r", "rankine"})) {
    return Scale{kRankineK};
  }
  return std::nullopt;
}

std::optional<Scale> pressure_scale(std::string_view key) {
  // Only absolute: "2 mPag" would pass for 1 atm, where MPa was surely meant.
  if (is_one_of(key, {"millipa", "millipaa"})) {
    return Scale{1e-6};
  }
  const auto scale = pressure_scale_in(kPressuresKpa, key, 0);
  return scale ? scale : pressure_scale_in(kWaterColumnsKpa, key, kAtmosphereKpa);
}

std::optional<Scale> volume_scale(std::string_view key) {
  return scale_in(kVolumesM3, key);
}

std::optional<Scale> mass_scale(std::string_view key) {
  return scale_in(kMassesKg, key);
}

std::optional<Scale> mass_flow_scale(std::string_view key) {
  const std::optional<Rate> rate = rate_of(key);
  const auto mass = rate ? mass_scale(rate->amount) : std::nullopt;
  return mass ? std::optional(Scale{mass->factor * rate->per_hour}) : std::nullopt;
}

std::optional<Scale> mole_flow_scale(std::string_view key) {
  const std::optional<Rate> rate = rate_of(key);
  const auto moles = rate ? scale_in(kMoles, rate->amount) : std::nullopt;
  return moles ? std::optional(Scale{moles->factor * rate->per_hour}) : std::nullopt;
}

std::optional<Scale> flow_scale(std::string_view key, ProcessConditions conditions) {
  const std::optional<Rate> rate = rate_of(key);
  const auto volume = rate ? gas_volume_scale(rate->amount, conditions) : std::nullopt;
  return volume ? std::optional(Scale{volume->factor * rate->per_hour}) : std::nullopt;
}

std::optional<DensityUnit> density_unit(std::string_view key) {
  constexpr double kGrainG = 0.06479891;
  if (key == "gr/100scf") {
    return DensityUnit{kGrainG / (100 * kCubicFootM3), kSixtyFahrenheitK};
  }
  const std::size_t slash = key.find('/');
  const std::string_view volume = key.substr(slash + 1);
  const auto mass = key.starts_with("ug/") ? Scale{1e-9} : mass_scale(key.substr(0, slash));
  if (slash == std::string_view::npos || !mass) {
    return std::nullopt;
  }
  for (const StandardVolume& standard : kStandardVolumes) {
    if (standard.name == volume) {
      return DensityUnit{1000 * mass->factor / standard.m3, standard.temperature_k};
    }
  }
  // Per litre is more often said of a liquid.
  return volume == "m3" ? std::optional(DensityUnit{1000 * mass->factor, kReferenceTemperatureK})
                        : std::nullopt;
}

std::optional<Basis> extent_basis(std::string_view key) {
  const std::string_view amount = rate_of(key).value_or(Rate{key, 1}).amount;
  if (mass_scale(amount) || is_one_of(amount, {"ton", "tons", "klb"})) {
    return Basis::mass;
  }
  return scale_in(kMoles, amount) || gas_volume_scale(amount, kRoomConditions)
             ? std::optional(Basis::mole)
             : std::nullopt;
}

std::vector<std::string> exact_spellings(std::string_view key) {
  key = with_rate_spelt_out(key);
  const std::string_view amount = key.substr(0, key.find('/'));
  std::vector<std::string> spellings;
  for (const auto& [vague, exact] : kVagueUnits) {
    if (vague != amount) {
      continue;
    }
    for (const std::string_view unit : split(exact, ' ')) {
      spellings.push_back(std::string(unit).append(key.substr(amount.size())));
    }
  }
  return spellings;
}

std::optional<Scale> enthalpy_scale(std::string_view key) {
  return scale_in(kEnthalpiesKjMol, key);
}

std::optional<Scale> concentration_scale(std::string_view key) {
  const auto unit = share_unit(key.empty() ? "%" : key);
  return unit && unit->basis != Basis::mass && !unit->of_lfl ? std::optional(Scale{unit->percent})
                                                             : std::nullopt;
}

std::optional<ShareUnit> share_unit(std::string_view key) {
  constexpr Factor kScales[] = {{"%", 1},           {"ppm", 1e-4},     {"percent", 1},
                                {"pct", 1},         {"ppb", 1e-7},     {"‰", 0.1},
                                {"fractions", 100}, {"fraction", 100}, {"frac", 100}};
  // A long log asks for these two many times a row.
  if (key.empty() || key == "%") {
    return key.empty() ? std::nullopt : std::optional(ShareUnit{1});
  }
  for (const auto& [scale, percent] : kScales) {
    const std::size_t at = key.find(scale);
    if (at == std::string_view::npos) {
      continue;
    }
    if (const auto unit = share_of(std::string(key).erase(at, scale.size()), percent)) {
      return unit;
    }
  }
  for (const auto& [name, unit] : kRatios) {
    if (name == key) {
      return unit;
    }
  }
  return is_one_of(key, {"lel", "lfl", "ueg"}) ? share_of(key, 1) : std::nullopt;
}

bool is_percent_unit(std::string_view key) {
  const std::optional<ShareUnit> share = share_unit(key);
  return share && share->percent == 1;
}

}  // namespace flamlim
