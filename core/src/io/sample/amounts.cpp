#include "io/sample/amounts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/thermo/combustion.hpp"
#include "io/sample/scale.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

/// "C6", "hexanes" and "n-hexane" are different parts of a sample, though all are read as hexane.
bool is_same_gas(const Field& left, const Field& right) {
  if (!left.gas.compound || left.gas.compound != right.gas.compound || left.use != Use::gas ||
      right.use != Use::gas) {
    return false;
  }
  return left.gas.compound->gas.formula[Element::C] <= 1 ||
         left.gas.substance == right.gas.substance;
}

double rough_vol_pct(const GasAmount& amount) {
  return amount.percent() * (amount.is_of_lfl() ? rough_lfl_vol_pct(*amount.field) / 100 : 1);
}

bool is_range(const GasAmount& amount) {
  return amount.reading.kind == CellReading::Kind::range;
}

/// What a mole of it adds to the mixture's Σ x/LFL. Over a liquid, its vapour pressure counts too.
double potency_of(const Field& field, bool is_liquid) {
  const double lfl_vol_pct = rough_lfl_vol_pct(field);
  const auto vapour_kpa = is_liquid && field.gas.compound
                              ? vapour_pressure_kpa(*field.gas.compound, kReferenceTemperatureK)
                              : std::nullopt;
  return lfl_vol_pct > 0 ? vapour_kpa.value_or(1) / lfl_vol_pct : 0;
}

/// Σ x/LFL is a mean of the potencies, so it rises with each component above that mean and falls
/// with each below it. Setting the ends accordingly, again and again, finds its highest value.
void choose_ends(std::vector<GasAmount>& amounts, const SampleStyle& style, bool is_fuel_scarce) {
  const std::vector<GasAmount> given = amounts;
  const bool is_by_mass =
      style.basis == Basis::mass ||
      std::any_of(given.begin(), given.end(), [](const GasAmount& amount) {
        return share_unit(amount.reading.amount.unit).value_or(ShareUnit{}).basis == Basis::mass;
      });
  for (std::size_t round = 0; round <= given.size(); ++round) {
    double moles = 0;
    double weighted = 0;
    for (const GasAmount& amount : amounts) {
      const CompoundPtr& compound = amount.field->gas.compound;
      const double share = amount.percent() /
                           (is_by_mass && compound ? compound->gas.formula.molar_mass_g_mol() : 1);
      moles += share;
      weighted += share * potency_of(*amount.field, style.is_liquid);
    }
    const double mean = is_fuel_scarce || moles <= 0 ? 0 : weighted / moles * (1 - 1e-9);
    for (std::size_t index = 0; index < given.size(); ++index) {
      const auto& [field, reading] = given[index];
      const bool is_high = field->gas.is_oxygen() || potency_of(*field, style.is_liquid) > mean;
      if (is_range(given[index])) {
        amounts[index].reading.amount.value = is_high ? reading.amount.value : reading.low;
      }
    }
  }
}

/// Whether the instrument behind a total sees this gas.
bool is_part_of(const Field& total, const Field& part) {
  if (!part.gas.compound || !part.gas.may_burn()) {
    return false;
  }
  const Formula& formula = part.gas.compound->gas.formula;
  const bool is_organic = formula[Element::C] > 0 && formula[Element::H] > 0;
  return total.name == "VOC" ? is_organic && formula.text() != "CH4"
                             : is_organic || total.name != "THC";
}

}  // namespace

double GasAmount::percent() const {
  return reading.amount.value * share_unit(reading.amount.unit).value_or(ShareUnit{1}).percent;
}

bool GasAmount::is_of_lfl() const {
  return share_unit(reading.amount.unit).value_or(ShareUnit{}).of_lfl;
}

double rough_lfl_vol_pct(const Field& field) {
  if (!field.gas.may_burn()) {
    return 0;
  }
  if (!field.gas.compound) {
    return 1;
  }
  double lowest = 100;
  for (const TabulatedLimits& limits : field.gas.compound->limits_in_air) {
    lowest = std::min(lowest, limits.lfl_vol_pct.value_or(lowest));
  }
  // Jones's rule: about half of the stoichiometric concentration.
  const double oxygen_moles =
      lowest < 100 ? 0 : burn_completely(field.gas.compound->gas).oxygen_moles;
  return oxygen_moles > 0 ? 0.55 * vol_pct_in_air(oxygen_moles) : lowest;
}

std::vector<const Field*> settle_repeats(std::vector<GasAmount>& amounts, const SampleStyle& style,
                                         std::vector<Warning>& warnings) {
  std::vector<const Field*> lower_readings;
  for (std::size_t later = amounts.size(); later-- > 1;) {
    const GasAmount& repeat = amounts[later];
    const auto end = amounts.begin() + static_cast<std::ptrdiff_t>(later);
    const auto first = std::find_if(amounts.begin(), end, [&](const GasAmount& amount) {
      return is_same_gas(*amount.field, *repeat.field);
    });
    if (first == end || !first->reading.has_number() || !repeat.reading.has_number()) {
      continue;
    }
    const std::string both = fmt::format("{} and {}", in_quotes(first->field->heading),
                                         in_quotes(repeat.field->heading));
    const bool is_same_unit = first->reading.amount.unit == repeat.reading.amount.unit;
    if (is_same_unit && !style.is_log && !style.has_gas_columns) {
      warnings.push_back(
          warning_of(WarningCode::gas_listed_twice,
                     fmt::format("{} are the same gas, and their amounts were added. "
                                 "Check that the table holds only one sample.",
                                 both)));
      continue;
    }
    if (is_same_unit && first->field->heading == repeat.field->heading) {
      warnings.push_back(warning_of(
          WarningCode::gas_listed_twice,
          fmt::format("{} are the same gas, and the less favourable reading was used. If they "
                      "belong to different samples, ignore one sample's columns.",
                      both)));
    } else {
      warnings.push_back(warning_of(
          WarningCode::gas_in_two_units,
          fmt::format("{} measure the same gas, and the less favourable reading was used.", both)));
    }
    const bool is_more_worse = repeat.field->gas.may_burn() || repeat.field->gas.is_oxygen();
    if ((rough_vol_pct(*end) > rough_vol_pct(*first)) == is_more_worse) {
      std::iter_swap(first, end);
    }
    // A reading in %LEL ends where the flammable range begins, so it says nothing against "rich".
    if (end->field->gas.may_burn() && !end->is_of_lfl() && end->percent() < first->percent()) {
      lower_readings.push_back(end->field);
    }
    amounts.erase(end);
  }
  return lower_readings;
}

void settle_totals(std::vector<GasAmount>& amounts, std::vector<Warning>& warnings) {
  constexpr double kRounding = 0.01;
  // What is left of a narrow total is a part of the wider ones.
  std::vector<const GasAmount*> parts;
  std::vector<const Field*> explained_totals;
  for (const std::string_view name : {"", "VOC", "THC", "combustibles", "LEL"}) {
    for (GasAmount& total : amounts) {
      if ((total.field->use == Use::fuel_total ? total.field->name : "") != name) {
        continue;
      }
      double explained = 0;
      bool has_analyser = false;
      for (const GasAmount* part : name.empty() ? std::span<const GasAmount*>() : parts) {
        if (is_part_of(*total.field, *part->field)) {
          explained += rough_vol_pct(*part) *
                       (total.is_of_lfl() ? 100 / rough_lfl_vol_pct(*part->field) : 1);
          has_analyser |= !part->is_of_lfl() &&
                          share_unit(part->reading.amount.unit).value_or(ShareUnit{1}).percent >= 1;
        }
      }
      const double share_left = total.percent() > 0 ? 1 - explained / total.percent() : 0;
      const bool is_explained = !name.empty() && share_left < kRounding;
      total.reading.amount.value *= name.empty() ? 1 : is_explained ? 0 : share_left;
      parts.push_back(&total);
      // An LEL of 0 stays unless an analyser backs it, since its sensor may have been starved.
      if (is_explained && (total.is_of_lfl() ? has_analyser : explained > 0)) {
        explained_totals.push_back(total.field);
      } else if (!is_explained && share_left < 1 - kRounding && !name.empty()) {
        warnings.push_back(warning_of(
            WarningCode::total_as_fuel,
            fmt::format("Its listed parts explain {} % of {}. The rest was counted as {}.",
                        display_number(100 * (1 - share_left), Rounding::down, 2),
                        in_quotes(total.field->heading), total.field->gas.substance)));
      }
    }
  }
  std::erase_if(amounts, [&](const GasAmount& amount) {
    return std::count(explained_totals.begin(), explained_totals.end(), amount.field) > 0;
  });
}

void settle_ranges(std::vector<GasAmount>& amounts, const SampleStyle& style,
                   std::vector<Warning>& warnings) {
  if (std::none_of(amounts.begin(), amounts.end(), is_range)) {
    return;
  }
  // In an atmosphere, or beside a balance, more of one fuel does not displace another.
  const bool is_atmosphere =
      std::any_of(amounts.begin(), amounts.end(), [](const GasAmount& amount) {
        const ShareUnit unit = share_unit(amount.reading.amount.unit).value_or(ShareUnit{1});
        return amount.field->gas.is_oxygen() || amount.reading.kind == CellReading::Kind::balance ||
               unit.of_lfl || (is_range(amount) && unit.percent < 1);
      });
  // Ranges that cannot reach most of the whole leave a rest that nobody knows.
  constexpr double kMostOfWholePct = 80;
  const bool makes_whole =
      !is_atmosphere && !style.is_log && total_percent(amounts) >= kMostOfWholePct;
  choose_ends(amounts, style, !makes_whole);
  double total = 0;
  std::vector<std::string> chosen;
  for (const GasAmount& amount : amounts) {
    total += amount.percent();
    if (is_range(amount)) {
      chosen.push_back(fmt::format("{} {}", amount.field->gas.substance,
                                   display_number(amount.reading.amount.value)));
    }
  }
  const bool is_rescaled = makes_whole && total > 0 && std::abs(total - 100) > 1e-6;
  for (GasAmount& amount : amounts) {
    amount.reading.amount.value *= is_rescaled ? 100 / total : 1;
  }
  warnings.push_back(warning_of(
      WarningCode::range_of_amounts,
      fmt::format("The amounts are ranges, so this is their most flammable reading, the one with "
                  "the {}: {}{}. The real mixture may have a higher UFL.",
                  style.is_liquid ? "lowest flash point" : "lowest LFL", join_words(chosen),
                  is_rescaled ? ", scaled to 100 % without any unlisted ingredient" : "")));
}

}  // namespace flamlim
