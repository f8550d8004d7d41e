#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "flamlim/chem/error.hpp"
#include "flamlim/io/options.hpp"

namespace flamlim {

inline constexpr std::size_t kMaxRowBytes = 128 * std::size_t{1024};
inline constexpr std::size_t kMaxColumns = 1000;
inline constexpr std::size_t kMaxWorkbookBytes = 32 * std::size_t{1024} * 1024;
inline constexpr std::size_t kMaxUnpackedBytes = 128 * std::size_t{1024} * 1024;

/// The header must be among this many first rows that are not empty.
inline constexpr std::size_t kHeaderSearchRows = 50;

/// The options that say how to read a table. "column" holds a choice on each line, and "columns"
/// the text of a saved reading.
std::span<const OptionInfo> table_options();

/// Gives the next piece of a file, and an empty one at its end.
using ByteSource = std::function<std::string()>;

ByteSource bytes_in_memory(std::string bytes);

/// How a batch would read the table: its layout, each column's role and its first rows, as JSON.
/// `options` may hold `table_options`. Throws Error only for a file that is no table at all, and
/// for an option that does not fit it.
std::string reading_json(ByteSource bytes, Options options, bool indented);

/// Why one cell of a workbook has no value that can be trusted.
struct CellFault {
  std::size_t column;
  std::string message;  ///< Names the cell.
};

struct TableRow {
  std::size_t number = 0;          ///< As a spreadsheet counts, from 1.
  std::vector<std::string> cells;  ///< In UTF-8, trimmed, without the empty ones at the end.
  std::size_t width = 0;           ///< The count of cells, with the empty ones at the end.
  std::string fault;               ///< Why the row could not be read; empty for most.
  bool is_hidden = false;
  std::vector<CellFault> cell_faults;
  std::vector<std::size_t> merged_from_left;  ///< The cells that repeat a merged range's value.

  /// Empty beyond the last.
  const std::string& cell(std::size_t column) const;

  /// The same for a cell that the answer depends on. Throws Error if it has a fault.
  const std::string& used_cell(std::size_t column) const;
};

/// How much a row looks like the header sought: 0 for not at all.
using HeaderScore = std::function<int(const std::vector<std::string>& cells)>;

/// A score from here up says that the rows beneath bear the header out.
inline constexpr int kConvincingHeader = 10'000;

/// How to tell the table sought from titles, cover sheets and other delimiters.
struct TableSearch {
  /// As HeaderScore, with the first rows beneath.
  std::function<int(const TableRow& row, std::span<const TableRow> beneath)> score;
  /// How many of the first rows look like data, whatever their header. May be left out.
  std::function<int(std::span<const TableRow> rows)> fit;
  /// A workbook's sheet, by name. Without it, the active one, or else the first with the table.
  std::string sheet;
};

enum class DecimalMark { unknown, point, comma };

class RowSource;

/// Reads CSV, TSV, columns aligned by spaces or an .xlsx workbook, row by row. It finds the
/// encoding, the delimiter and the header by itself. Text is never held in memory as a whole.
class TableReader {
 public:
  /// Throws Error for a file that is no table, is damaged or is too large.
  TableReader(ByteSource bytes, const HeaderScore& score);
  TableReader(ByteSource bytes, const TableSearch& search);
  TableReader(TableReader&&) noexcept;
  TableReader& operator=(TableReader&&) noexcept;
  ~TableReader();

  /// The best of the first rows. Without one, `next` starts at the first row.
  const std::optional<TableRow>& header() const { return header_; }

  /// Titles and the like, which `next` passes over.
  const std::vector<TableRow>& rows_above_header() const { return rows_above_; }

  /// The first rows that `next` will give.
  const std::vector<TableRow>& first_rows() const { return first_rows_; }

  /// As the first rows have it.
  DecimalMark decimal_mark() const { return decimal_mark_; }

  /// Whether the delimiter is a comma or a semicolon, which a cell may hold by mistake.
  bool has_common_delimiter() const;

  /// Whether single spaces part the cells, so that an empty one shifts those after it.
  bool has_loose_columns() const;

  bool is_column_hidden(std::size_t column) const;

  /// What was assumed about the file so far.
  std::vector<Warning> warnings() const;

  /// The next row that is not empty.
  std::optional<TableRow> next();

  /// About how many of the file's bytes lie before the next row.
  double bytes_done() const;

 private:
  std::unique_ptr<RowSource> source_;
  std::optional<TableRow> header_;
  std::vector<TableRow> first_rows_;
  DecimalMark decimal_mark_ = DecimalMark::unknown;
  std::vector<TableRow> rows_above_;
};

}  // namespace flamlim
