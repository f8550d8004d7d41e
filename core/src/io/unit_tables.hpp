#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/report/request.hpp"

// Each takes a `unit_key`, and gives nothing for a unit of another kind.

namespace flamlim {

/// To our own unit: value × factor + offset.
struct Scale {
  double factor = 1;
  double offset = 0;
};

std::optional<Scale> temperature_scale(std::string_view key);  ///< To K.
std::optional<Scale> pressure_scale(std::string_view key);     ///< To kPa, absolute.
std::optional<Scale> volume_scale(std::string_view key);       ///< To m³.
std::optional<Scale> mass_scale(std::string_view key);         ///< To kg.
std::optional<Scale> mass_flow_scale(std::string_view key);    ///< To kg/h.
std::optional<Scale> mole_flow_scale(std::string_view key);    ///< To mol/h.

/// To m³/h. A normal or standard volume becomes the one that the gas takes at `conditions`.
std::optional<Scale> flow_scale(std::string_view key, ProcessConditions conditions);

/// For a unit of several sizes, those that say which: "USgal/h" and "UKgal/h" for gph.
std::vector<std::string> exact_spellings(std::string_view key);

std::optional<Scale> enthalpy_scale(std::string_view key);  ///< To kJ/mol, which no unit means too.
std::optional<Scale> concentration_scale(
    std::string_view key);  ///< To vol %, which no unit means too.

/// The unit of a share of a mixture: %, mol%, wt%, ppm, mole fraction.
struct ShareUnit {
  double percent;              ///< One of it, in %.
  std::optional<Basis> basis;  ///< Mole for a share by volume.
  bool by_volume = false;
  bool of_lfl = false;  ///< A gas detector's %LEL, which is no share of the whole.
};

/// A gas's mass in a volume of the mixture: mg/m3, g/Nm3, lb/MMscf.
struct DensityUnit {
  double g_m3;
  double temperature_k;  ///< Of that volume, at 1 atm: 25 °C unless it is a standard one.
};

std::optional<DensityUnit> density_unit(std::string_view key);

/// The basis of amounts that are masses, moles or gas volumes, or flows of them: kg/h, kmol, scfm.
std::optional<Basis> extent_basis(std::string_view key);

std::optional<ShareUnit> share_unit(std::string_view key);

/// Any kind of percentage: %, wt %, %LEL. A plain % beside it says less than it does.
bool is_percent_unit(std::string_view key);

}  // namespace flamlim
