#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "flamlim/io/options.hpp"
#include "flamlim/io/table.hpp"
#include "flamlim/report/report.hpp"
#include "flamlim/report/room.hpp"

namespace flamlim {

struct BatchRow {
  TableRow input;
  std::string fuel;   ///< The cell that named the substance, or the composition of its gas columns.
  Report report;      ///< An error's message names the row.
  Options options;    ///< The whole case, with the defaults.
  std::string label;  ///< From the first cells that are not used, such as a tag or a place.
  std::string time;   ///< As the table gives it.
  std::optional<double> time_s;  ///< The same on a scale whose origin means nothing.
  std::optional<Room> room;      ///< Where the row gives an amount or a rate that is released.
  bool is_over_range = false;  ///< Its error is a reading beyond the range: treat it as flammable.
};

/// Answers a table of cases row by row, in constant memory. A row names its substance, or has a
/// column for each gas. A table with a column for each stream gives a row for each of them.
class Batch {
 public:
  /// `defaults` stand in for missing columns and empty cells, and may hold `table_options` and
  /// `room_options`. Throws Error for a bad default, and for a file that is no table of cases.
  Batch(ByteSource bytes, Options defaults, Sections sections);
  Batch(Batch&&) noexcept;
  Batch& operator=(Batch&&) noexcept;
  ~Batch();

  /// The user's own headings, one for each of their columns.
  const std::vector<std::string>& headings() const;

  /// Whether any row can have a point to judge.
  bool has_points() const;

  /// Whether any row can have a room to ventilate.
  bool has_rooms() const;

  /// What was assumed about the table so far.
  std::vector<Warning> warnings() const;

  /// Nothing after the last row. Throws Error only if the rest of the file is damaged.
  std::optional<BatchRow> next();

  double bytes_done() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// All that the CSV needs.
inline constexpr Sections kLeadingValuesOnly{.methods = false, .headspace = false};

// Lines of CSV with their line ends: the user's cells, then the results. No cell can run as a
// formula.
std::string csv_header(const Batch& batch);
std::string csv_line(const Batch& batch, const BatchRow& row);

/// Any cells as such a line.
std::string csv_line(const std::vector<std::string>& cells);

/// The row's Report on one line, with "row" and, under "input", the user's cells.
std::string json_line(const Batch& batch, const BatchRow& row);

/// The warnings' messages, one after the other.
std::string joined_messages(const std::vector<Warning>& warnings);

}  // namespace flamlim
