#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "flamlim/io/batch.hpp"
#include "io/reading/reading.hpp"
#include "io/sample/sample.hpp"
#include "io/table/sample_time.hpp"

// From a reading to cases. Nothing here looks at a heading's words.

namespace flamlim {

/// One case of a table, read but not yet answered.
struct TableCase {
  BatchRow row;                            ///< Without its report.
  std::string place;                       ///< What a message calls it: "Row 5".
  std::optional<Composition> composition;  ///< Where it was read from cells, not from a text.
  std::vector<Warning> warnings;
  std::vector<Unknown> unknowns;
  std::optional<Problem> problem;
};

/// The cases of a table in one of its layouts.
class CaseSource {
 public:
  virtual ~CaseSource() = default;

  virtual const std::vector<std::string>& headings() const = 0;
  virtual std::vector<Warning> warnings() const { return {}; }

  /// Its options are those of the table alone.
  virtual std::optional<TableCase> next() = 0;
};

/// Throws Error for the reading's problem.
std::unique_ptr<CaseSource> cases_of(OpenTable& table);

/// For a list or a log.
std::unique_ptr<CaseSource> row_cases(OpenTable& table);

/// For streams, or the long layout.
std::unique_ptr<CaseSource> component_cases(const OpenTable& table);

/// Reads the cells of one case by their roles, in whichever layout they stood. Throws Error.
void read_record(std::span<const SampleCell> cells, const OpenTable& table, SampleStyle style,
                 TableCase& found);

/// Adds what a status, a remark, a label or an unknown figure of the record holds against a
/// "clear".
void weigh_side_cell(const SampleCell& cell, std::span<const SampleCell> record,
                     const OpenTable& table, TableCase& found);

/// In a log, a footnote may say that a reading is in another unit, or void.
void weigh_footnote_mark(const SampleCell& cell, const SampleStyle& style, TableCase& found);

/// An analysis is only a composition, so a condition in it is tried as an unknown figure.
void weigh_condition(const SampleCell& cell, const OpenTable& table, TableCase& found);

/// The cell of this column, with the unit that applies to it. Throws Error if it has no value.
SampleCell cell_in(const TableRow& row, const Field& column);

/// For the columns that give a time.
SampleTimes times_in(const TableReading& reading, Rows rows);

/// Adds the row's label and time.
void label_row(const TableRow& cells, const TableReading& reading, const SampleTimes& times,
               BatchRow& row);

/// The cautions that the unknown figures of a case call for, given its report.
std::vector<Warning> cautions_for(std::vector<Unknown> unknowns, const OpenTable& table,
                                  const Request& request, const Report& report);

/// The report, whose reassurance has withstood the unknown figures and the table's doubts.
Report answer_at_worst(Request request, std::vector<Unknown> unknowns, const OpenTable& table);

}  // namespace flamlim
