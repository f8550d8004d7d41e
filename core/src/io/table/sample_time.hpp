#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/io/table.hpp"

namespace flamlim {

/// From 1, for an English name or its usual start: "Oct", "Sept".
std::optional<unsigned> month_named(std::string_view word);

/// Whether the cell is a date, a time of day or both.
bool is_time_cell(std::string_view cell);

/// When a log's samples were taken. It only places them on a chart's axis.
class SampleTimes {
 public:
  struct Column {
    std::size_t index;
    double seconds_per_unit;  ///< If it holds an elapsed time.
  };

  /// Looks among `columns` for a date, a time of day, both, or an elapsed time.
  SampleTimes(std::span<const TableRow> rows, const std::vector<Column>& columns);

  std::string text_of(const TableRow& row) const;
  std::optional<double> seconds_of(std::string_view text) const;

 private:
  std::vector<std::size_t> columns_;
  std::optional<double> seconds_per_unit_;  ///< For an elapsed time.
  bool is_day_first_ = true;
};

}  // namespace flamlim
