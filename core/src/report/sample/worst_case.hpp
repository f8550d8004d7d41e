#pragma once

#include <span>
#include <string>
#include <vector>

#include "flamlim/report/report.hpp"

// "Clear" is earned: whatever was not understood is tried at its worst.

namespace flamlim {

enum class FuelMeasure { vol_pct, mass_pct, g_m3, percent_of_lfl, unknown };

/// What could make a gas burn that is rich or inert as it was read.
enum class Leeway { none, less_fuel, more_oxygen };

/// A figure of the input that was not used, as each thing that it could be.
struct Unknown {
  std::string name;
  double percent_of_lfl = 0;  ///< As a fuel with a low LFL.
  double temperature_k = 0;
  double pressure_kpa = 0;
  bool is_stated = false;  ///< Its unit says which of these it is.
  bool mentions_fuel = false;
  bool is_in_title = false;
  bool is_basis = false;  ///< The amounts, which were read by mole, may be by mass.
  Leeway leeway = Leeway::none;

  void add_fuel(double amount, FuelMeasure measure);
  void add_temperature(double kelvin);
  void add_pressure(double kpa);

  /// Where the known gases make about 100 %, it can only be a fuel that fits into what they leave.
  void fit_into(double gap_pct);

  /// Whether it is more than a trace, or lies well above these conditions.
  bool may_matter(ProcessConditions conditions = kRoomConditions) const;
};

/// Names it, and says what it could be.
Warning caution_for(const Unknown& unknown);

/// Whether the answer says that the gas does not burn as it is.
bool reassures(const Report& report);

/// Whether its headline carries a doubt.
bool is_in_doubt(const Report& report);

/// Those that could take away the reassurance of `report`, which answers `request`. None if it
/// holds with all of them at their worst.
std::vector<Unknown> undermining(std::span<const Unknown> unknowns, const Request& request,
                                 const Report& report);

}  // namespace flamlim
