#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "flamlim/io/table.hpp"
#include "io/typed_text.hpp"

namespace flamlim {

/// One cell of a gas analysis or a log.
struct CellReading {
  enum class Kind {
    unreadable,
    blank,
    over_range,
    under_range,
    not_detected,
    trace,
    balance,
    number,
    below,
    above,
    range
  };

  Kind kind = Kind::unreadable;
  Quantity amount;  ///< With the cell's own unit. For a range, its upper end.
  double low = 0;   ///< A range's lower end.

  bool has_number() const { return kind >= Kind::number; }
};

/// "12.5", "400 ppm", "<0.01", "≥10 - ≤20", "1.2 ± 0.1", "n.d.", "trace", "balance". `mark` settles
/// a "1,500". Throws Error for a "1.500" among decimal commas.
CellReading read_cell_reading(std::string_view cell, DecimalMark mark = DecimalMark::unknown);

/// Empty, a dash, "n/a" and the like.
bool is_blank(std::string_view cell);

/// The `unit_key` of a cell that holds a unit.
std::string unit_in_cell(std::string_view cell);

/// Whether the cell is a number with any unit, or a formula for one. A time or a code is not.
bool is_number_cell(std::string_view cell);

/// The same, or an amount in words: "n.d.", "balance", "OL".
bool is_amount_cell(std::string_view cell);

/// A cell as an option's text: a bare number gets its column's unit, and "1,500" is read as the
/// table's other numbers suggest. Throws Error for a "1.500" among decimal commas.
std::string cell_quantity(std::string_view cell, std::string_view unit, DecimalMark mark);

using Rows = std::span<const TableRow>;

inline Rows first_of(Rows rows, std::size_t most) {
  return rows.first(std::min(rows.size(), most));
}

/// A report may name a sample only in its first row. Gives each empty cell the one above it.
void fill_down(std::span<TableRow> rows, std::size_t column);

/// Counts the cells of a column that are not blank and pass the test.
template <typename Test>
std::size_t count_cells(Rows rows, std::size_t column, Test test) {
  std::size_t count = 0;
  for (const TableRow& row : rows) {
    count += !is_blank(row.cell(column)) && test(row.cell(column)) ? 1 : 0;
  }
  return count;
}

inline std::size_t count_filled(Rows rows, std::size_t column) {
  return count_cells(rows, column, [](const std::string&) { return true; });
}

}  // namespace flamlim
