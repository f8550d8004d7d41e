#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "flamlim/io/composition.hpp"
#include "flamlim/io/table.hpp"
#include "io/reading/field.hpp"

namespace flamlim {

struct SampleCell {
  const Field* field;
  std::string_view text;
  std::string unit;  ///< The `unit_key` that holds unless the text has its own.
};

/// What the table as a whole says of its amounts.
struct SampleStyle {
  DecimalMark mark = DecimalMark::unknown;
  std::optional<Basis> basis;  ///< From words such as "mass flow".
  bool is_liquid = false;
  /// One row among many of an instrument's: it may drift below zero, and has no ranges.
  bool is_log = false;
  /// Two columns of one gas are two readings, while two rows of an analysis are two parts.
  bool has_gas_columns = false;
  /// Whether amounts in % that sum to 1 can be mole fractions under a wrong heading.
  bool may_be_fractions = true;
};

struct Sample {
  Composition composition;
  /// What the gases that were measured leave of 100 %, where they make about that.
  std::optional<double> gap_pct;
  /// Readings of a fuel that gave way to a higher one.
  std::vector<const Field*> lower_readings;
};

/// One sample from the cells of its gases, with all that was assumed or left out among its
/// warnings. Throws Error.
Sample read_sample(std::span<const SampleCell> cells, const SampleStyle& style);

/// Whether the problem is a reading beyond the instrument's range.
bool is_over_range(const Problem& problem);

}  // namespace flamlim
