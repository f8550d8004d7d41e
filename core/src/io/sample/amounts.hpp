#pragma once

#include <string>
#include <vector>

#include "io/reading/cell_reading.hpp"
#include "io/sample/sample.hpp"

// The steps of `read_sample`.

namespace flamlim {

/// One gas of a sample. Its reading has the unit that applies, wherever that stood.
struct GasAmount {
  const Field* field;
  CellReading reading;

  /// In the unit's %; a bare number stays as it is.
  double percent() const;
  bool is_of_lfl() const;
};

/// The lowest tabulated LFL in vol %, or a guess that will do for ranking fuels. 0 for no fuel.
double rough_lfl_vol_pct(const Field& field);

/// Keeps one of two readings of the same gas, or both where they are parts of it. Returns the
/// fuels' readings that gave way to a higher one.
std::vector<const Field*> settle_repeats(std::vector<GasAmount>& amounts, const SampleStyle& style,
                                         std::vector<Warning>& warnings);

/// Cuts a total such as LEL or THC down to what its listed parts do not explain.
void settle_totals(std::vector<GasAmount>& amounts, std::vector<Warning>& warnings);

/// Replaces ranges with the amounts that make the mixture most flammable.
void settle_ranges(std::vector<GasAmount>& amounts, const SampleStyle& style,
                   std::vector<Warning>& warnings);

}  // namespace flamlim
