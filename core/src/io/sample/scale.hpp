#pragma once

#include <optional>
#include <vector>

#include "io/sample/amounts.hpp"

// What a sample's amounts add up to, and what that says of their units.

namespace flamlim {

/// Takes the unit off masses and flows, which are mere ratios, scales them to 100 and gives
/// their basis. Throws Error unless all are in one unit.
std::optional<Basis> take_extents(std::vector<GasAmount>& amounts);

/// Without the readings in %LEL.
double total_percent(const std::vector<GasAmount>& amounts);

/// What the gases that were measured leave of 100 %. Nothing unless they make about that.
std::optional<double> gap_to_whole(const std::vector<GasAmount>& amounts);

/// Holds the sum to the total that the table states.
void check_total(double total, double stated, std::vector<Warning>& warnings);

/// Settles a scale that the units get wrong or leave open.
void settle_scale(std::vector<GasAmount>& amounts, const SampleStyle& style,
                  std::vector<Warning>& warnings);

}  // namespace flamlim
