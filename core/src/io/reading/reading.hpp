#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "io/reading/header.hpp"
#include "report/sample/worst_case.hpp"

// bytes → cells → reading → cases → reports. Only this folder looks at the words of a table.

namespace flamlim {

/// A reading is proposed from this many rows beneath the header.
constexpr std::size_t kRowsOfEvidence = 100;

/// With the rows that are no components.
constexpr std::size_t kMostComponentRows = std::size_t{5} * kMaxComponents;

/// How a table is read: its layout, and a role for each column.
struct TableReading {
  Layout layout = Layout::list;
  std::string layout_reason;
  Header header;
  std::vector<Field> columns;

  // With a row for each component: the components and properties, and all the table's rows.
  std::vector<Field> rows;
  std::vector<TableRow> body;
  std::vector<std::size_t> field_of_row;  ///< Beside `body`, into `rows`.

  std::vector<Unknown> title_conditions;
  std::string title_units;      ///< A saved reading may not fit a table whose titles name others.
  std::vector<Warning> notes;   ///< About the table as a whole.
  std::vector<Warning> doubts;  ///< The same, but they undermine each of its answers.
  std::optional<Problem> problem;  ///< Why no case can be read with these roles.

  /// The first column with this use, or null.
  const Field* column(Use use) const;
};

/// A table and its reading, ready to give the rows beneath the header.
class OpenTable {
 public:
  enum class Purpose { batch, analysis };

  /// Takes the `table_options` out of `options`. Throws Error for a file that is no table, and for
  /// a choice that does not fit it. A table that is not understood opens, with a problem.
  OpenTable(ByteSource bytes, Options& options, Purpose purpose);

  const TableReading& reading() const { return reading_; }
  const TableReader& file() const { return *file_; }
  const Options& defaults() const { return defaults_; }
  bool is_analysis() const { return purpose_ == Purpose::analysis; }

  /// Those of the reading, and of the file itself.
  std::vector<Warning> doubts() const;

  /// Up to `count` of the rows that `next` will give.
  Rows peek(std::size_t count);

  /// Passes over a header further down, and reads the rows beneath it by that header.
  std::optional<TableRow> next();

  /// Roughly, without the rows that were only peeked at.
  double bytes_done() const;

  /// Counts the changes of header so far.
  std::size_t header_changes() const { return header_changes_; }

 private:
  void read_under(const TableRow& row, Rows above);
  bool take_header(const TableRow& row);

  Purpose purpose_;
  TableSettings settings_;
  Options defaults_;
  Headings headings_;
  std::optional<TableReader> file_;
  std::vector<TableRow> ahead_;
  std::size_t next_ahead_ = 0;
  std::size_t rows_read_ = 0;
  TableReading reading_;
  std::size_t header_changes_ = 0;
};

}  // namespace flamlim
