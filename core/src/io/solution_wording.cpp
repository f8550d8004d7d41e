#include "io/solution_wording.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chem/warning_codes.hpp"
#include "flamlim/catalog/catalog.hpp"
#include "flamlim/chem/text.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

/// Null for an unknown name, which the calculation will report.
CompoundPtr compound_if_known(std::string_view text) {
  try {
    return find_compound(text);
  } catch (const Error&) {
    return nullptr;
  }
}

std::optional<double> boiling_k(const Compound& compound) {
  return compound.boiling_point_k ? compound.boiling_point_k
                                  : saturation_temperature_k(compound, kAtmosphereKpa);
}

bool is_liquid_solvent(std::string_view name) {
  const std::string lower = ascii_lower(name);
  if (lower.find("steam") != std::string::npos || lower.find("vapo") != std::string::npos) {
    return false;
  }
  const CompoundPtr solvent = compound_if_known(name);
  return solvent && (solvent->gas.formula.text() == "H2O" ||
                     boiling_k(*solvent).value_or(0) > kReferenceTemperatureK);
}

/// Ammonia and formaldehyde dissolve by the percent. Hydrogen and propane do not.
bool is_insoluble_gas(const Item& item) {
  constexpr double kLowestSolubleBoilingK = 235;
  const CompoundPtr gas = compound_if_known(item.substance);
  if (!gas) {
    return false;
  }
  const std::optional<double> boiling = boiling_k(*gas);
  return boiling ? *boiling < kLowestSolubleBoilingK : gas->gas.formula.atom_count() <= 3;
}

bool is_in_liquid_solvent(const std::vector<Item>& items) {
  return items.size() > 1 && items.back().is_solvent && is_liquid_solvent(items.back().substance) &&
         std::none_of(items.begin(), items.end() - 1, is_insoluble_gas);
}

/// The unit of the one amount, if the items are a single substance short of 100 %.
std::optional<ShareUnit> lone_share(const std::vector<Item>& items) {
  if (items.size() != 1 || !items.front().amount) {
    return std::nullopt;
  }
  const std::optional<ShareUnit> unit = share_unit(items.front().amount->unit);
  const bool is_short = unit && !unit->of_lfl && items.front().amount->value * unit->percent < 100;
  return is_short ? unit : std::nullopt;
}

/// The item's compound, if it is a fuel with enough oxygen or nitrogen to mix with water.
CompoundPtr water_soluble_fuel(const Item& item) {
  constexpr int kMostCarbonsPerPolarAtom = 4;
  CompoundPtr solute = compound_if_known(item.substance);
  if (!solute || solute->role != Role::fuel) {
    return nullptr;
  }
  const Formula& formula = solute->gas.formula;
  const double polar_atoms = formula[Element::O] + formula[Element::N];
  const bool is_polar =
      polar_atoms > 0 && formula[Element::C] <= kMostCarbonsPerPolarAtom * polar_atoms;
  return is_polar ? solute : nullptr;
}

/// "Ethanol 2 %" may be a detector's reading, but no room holds 50 % of its vapour.
bool is_label_of_solution(const Item& item, const ShareUnit& unit) {
  const CompoundPtr solute = water_soluble_fuel(item);
  const auto vapour_kpa =
      solute ? vapour_pressure_kpa(*solute, kReferenceTemperatureK) : std::nullopt;
  if (!vapour_kpa || *vapour_kpa >= kAtmosphereKpa) {
    return false;
  }
  return unit.basis == Basis::mass ||
         item.amount->value * unit.percent > 100 * *vapour_kpa / kAtmosphereKpa;
}

/// "Ammonia 10 %" can be a gas, but it is also what a bottle says. No bottle says ppm or mol %.
bool may_be_label_of_solution(const Item& item, const ShareUnit& unit) {
  // A soluble gas is measured in ppm, but a solvent's vapour up to a few percent.
  constexpr double kWeakestOfGasPct = 0.1;
  constexpr double kWeakestOfLiquidPct = 5;
  const CompoundPtr solute = water_soluble_fuel(item);
  if (!solute || unit.percent != 1 || unit.basis == Basis::mole || is_insoluble_gas(item)) {
    return false;
  }
  const bool is_gas = boiling_k(*solute).value_or(kReferenceTemperatureK) < kReferenceTemperatureK;
  return item.amount->value >= (is_gas ? kWeakestOfGasPct : kWeakestOfLiquidPct);
}

Warning offer_of_solution(const Item& item) {
  return warning_of(
      WarningCode::may_be_solution,
      fmt::format("{} was read as a gas mixture. For the solution, write \"{} wt% {} in water\".",
                  in_quotes(item.text), item.amount->value, item.substance));
}

}  // namespace

bool take_solution_word(std::string& text) {
  bool is_found = false;
  for (const std::string_view word : {"aqueous ", " aqueous", " (aq)", "(aq)", " (aq.)", "aq. ",
                                      " aq.", "solution of ", " solution"}) {
    if (const std::size_t at = ascii_lower(text).find(word); at != std::string::npos) {
      text.erase(at, word.size());
      is_found = true;
    }
  }
  return is_found;
}

Composition compose_wording(std::vector<Item> items, bool is_called_solution,
                            const StatedForm& stated) {
  const std::optional<ShareUnit> share = lone_share(items);
  if (is_called_solution && items.size() == 1 && !share) {
    refuse_text("missing_amount", items.front().text,
                "Give the strength of the solution, as in 40 wt% ethanol in water.");
  }
  const bool assumes_water =
      share && stated.phase != Phase::gas &&
      (is_called_solution || stated.phase || is_label_of_solution(items.front(), *share));
  if (assumes_water) {
    items.push_back({.text = "water", .substance = "water", .is_balance = true});
  }
  Composition composition = compose(items);
  if (!assumes_water && !is_called_solution && !is_in_liquid_solvent(items)) {
    if (share && !stated.phase && may_be_label_of_solution(items.front(), *share)) {
      composition.warnings.push_back(offer_of_solution(items.front()));
    }
    return composition;
  }
  composition.phase = Phase::liquid;
  const bool assumes_mass = !composition.basis && !stated.has_basis && stated.phase != Phase::gas;
  if (assumes_mass) {
    composition.basis = Basis::mass;
  }
  if (assumes_water) {
    composition.warnings.push_back(warning_of(
        WarningCode::solution_assumed,
        fmt::format("{} was read as a solution in water{}. For a vapour, set the phase to gas. "
                    "For another solvent, name it.",
                    in_quotes(items.front().text), assumes_mass ? ", by mass" : "")));
  } else if (assumes_mass) {
    composition.warnings.push_back(warning_of(
        WarningCode::solution_by_mass,
        "The solution's percentage was taken by mass. Write vol% or mol% if it is not."));
  }
  return composition;
}

}  // namespace flamlim
