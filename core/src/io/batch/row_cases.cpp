#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/batch/case_source.hpp"
#include "io/batch/row_substance.hpp"

namespace flamlim {
namespace {

/// As they were typed, unless only the joined ones tell the columns apart.
std::vector<std::string> output_headings(const TableReading& reading) {
  std::vector<std::string> typed = reading.header.typed.cells;
  std::vector<std::string> joined = reading.header.texts;
  if (typed.empty() && reading.columns.size() == 1) {
    return {"fuel"};
  }
  typed.resize(reading.columns.size());
  joined.resize(reading.columns.size());
  for (std::size_t column = 0; column < typed.size(); ++column) {
    if (typed[column] != joined[column] &&
        (typed[column].empty() || std::count(typed.begin(), typed.end(), typed[column]) > 1)) {
      return joined;
    }
  }
  return typed;
}

class RowCases : public CaseSource {
 public:
  explicit RowCases(OpenTable& table)
      : table_(table),
        headings_(output_headings(table.reading())),
        first_header_(table.reading().header.texts) {
    look_ahead();
  }

  const std::vector<std::string>& headings() const override { return headings_; }
  std::vector<Warning> warnings() const override { return warnings_; }

  std::optional<TableCase> next() override {
    std::optional<TableRow> input = table_.next();
    while (input && table_.reading().layout == Layout::log &&
           is_phrase(input->cell(0), Meaning::sum)) {
      add_once(warnings_, warning_of(WarningCode::total_row_skipped,
                                     "A row of totals was skipped: it is not a sample."));
      input = table_.next();
    }
    if (!input) {
      return std::nullopt;
    }
    if (std::exchange(header_changes_, table_.header_changes()) != table_.header_changes()) {
      look_ahead(&*input);
    }
    TableCase found{.row = {.input = std::move(*input)}};
    found.place = fmt::format("Row {}", found.row.input.number);
    label_row(found.row.input, table_.reading(), *times_, found.row);
    try {
      read_case_of(found);
    } catch (const Error& error) {
      found.problem = error.problem();
    }
    if (header_changes_ > 0) {
      put_under_first_header(found.row.input.cells);
    }
    return found;
  }

 private:
  void look_ahead(const TableRow* current = nullptr) {
    const Rows ahead = table_.peek(kRowsOfEvidence);
    std::vector<TableRow> rows(ahead.begin(), ahead.end());
    if (current != nullptr) {
      rows.push_back(*current);
    }
    times_ = times_in(table_.reading(), rows);
    may_be_fractions_ = std::all_of(rows.begin(), rows.end(), [this](const TableRow& row) {
      double total = 0;
      for (const Field& column : table_.reading().columns) {
        total += column.is_amount() ? read_cell_reading(row.cell(column.index)).amount.value : 0;
      }
      return total == 0 || std::abs(total - 1) < 0.01;
    });
  }

  /// The output has one header. A cell whose heading it lacks goes last, with that heading.
  void put_under_first_header(std::vector<std::string>& cells) const {
    const std::vector<std::string>& texts = table_.reading().header.texts;
    std::vector<std::string> placed(headings_.size());
    for (std::size_t column = 0; column < cells.size(); ++column) {
      const std::string heading = column < texts.size() ? texts[column] : "";
      const auto place = static_cast<std::size_t>(
          std::find(first_header_.begin(), first_header_.end(), heading) - first_header_.begin());
      if (place < first_header_.size() && placed[place].empty()) {
        placed[place] = std::move(cells[column]);
      } else if (!cells[column].empty()) {
        placed.push_back(heading + ": " + cells[column]);
      }
    }
    cells = std::move(placed);
  }

  void check_shape(const TableRow& row) const {
    const TableReading& reading = table_.reading();
    const TableRow& header = reading.header.typed;
    if (reading.problem) {
      throw Error(*reading.problem);
    }
    if (!row.fault.empty()) {
      throw Error("bad_row", "The row cannot be read: " + row.fault);
    }
    const std::size_t width = std::max(header.width, reading.header.texts.size());
    if (width > 0 && table_.file().has_common_delimiter() && row.cells.size() > width) {
      throw Error("too_many_cells",
                  fmt::format("The row has {} cells, but the header has {}. Put a cell that holds "
                              "a comma or a semicolon in quotation marks.",
                              row.cells.size(), width));
    }
    if (width > 0 && reading.layout == Layout::log && table_.file().has_loose_columns() &&
        row.cells.size() != width) {
      throw Error(
          "bad_row",
          fmt::format("The row has {} cells, but the header has {}, and single spaces do not "
                      "show which belongs where. Separate the columns with tabs or commas.",
                      row.cells.size(), width));
    }
  }

  void read_case_of(TableCase& found) const {
    const TableReading& reading = table_.reading();
    const TableRow& input = found.row.input;
    check_shape(input);
    std::vector<SampleCell> cells;
    cells.reserve(reading.columns.size());
    bool has_gases = false;
    for (const Field& column : reading.columns) {
      cells.push_back(cell_in(input, column));
      has_gases = has_gases || (column.is_amount() && !is_blank(cells.back().text));
    }
    // A column that only begins further down has no role yet.
    const Field stray{.heading = "a cell without a heading"};
    for (std::size_t column = reading.columns.size(); column < input.cells.size(); ++column) {
      cells.push_back({&stray, input.cells[column]});
    }
    if (!has_gases && reading.column(Use::substance) != nullptr) {
      RowSubstance substance =
          in_field("fuel", [&] { return substance_of(input, reading.columns); });
      found.row.fuel = input.cells[substance.column];
      found.row.options["fuel"] = std::move(substance.fuel);
      found.warnings = std::move(substance.warnings);
    }
    read_record(cells, table_,
                {.is_log = !table_.is_analysis(),
                 .has_gas_columns = true,
                 .may_be_fractions = may_be_fractions_},
                found);
    if (input.is_hidden) {
      found.warnings.push_back(
          warning_of(table_.is_analysis() ? WarningCode::hidden_cells : WarningCode::hidden_row,
                     fmt::format("Row {} is hidden in the workbook.", input.number)));
    }
  }

  OpenTable& table_;
  std::vector<std::string> headings_;
  std::vector<std::string> first_header_;
  std::vector<Warning> warnings_;
  std::optional<SampleTimes> times_;
  std::size_t header_changes_ = 0;
  bool may_be_fractions_ = false;
};

}  // namespace

std::unique_ptr<CaseSource> row_cases(OpenTable& table) {
  return std::make_unique<RowCases>(table);
}

}  // namespace flamlim
