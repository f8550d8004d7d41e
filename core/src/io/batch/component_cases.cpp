// A table with a row for each component. Each column of amounts is a case, or in the long layout
// each group of rows.

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "chem/warning_codes.hpp"
#include "io/batch/case_source.hpp"
#include "io/options/option_table.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

/// The body's rows for each sample, in the order in which the samples first appear.
std::vector<std::vector<std::size_t>> rows_by_sample(const TableReading& reading) {
  std::vector<std::vector<std::size_t>> samples;
  std::map<std::string, std::size_t> known;
  for (std::size_t index = 0; index < reading.body.size(); ++index) {
    std::string key;
    for (const Field& column : reading.columns) {
      key += column.use == Use::sample ? reading.body[index].cell(column.index) + '\n' : "";
    }
    const auto [found, is_new] = known.try_emplace(std::move(key), samples.size());
    samples.resize(known.size());
    samples[found->second].push_back(index);
  }
  return samples;
}

class ComponentCases : public CaseSource {
 public:
  explicit ComponentCases(const OpenTable& table)
      : table_(table),
        reading_(table.reading()),
        is_long_(reading_.layout == Layout::long_form),
        samples_(rows_by_sample(reading_)),
        times_(times_in(reading_, first_of(reading_.body, kRowsOfEvidence))) {
    for (const Field& column : reading_.columns) {
      if (column.use == Use::amounts) {
        streams_.push_back(&column);
      } else if (column.use == Use::sample) {
        headings_.push_back(column.heading);
      }
    }
    if (names_streams()) {
      headings_.emplace_back("stream");
    }
    headings_.insert(headings_.end(), {"fuel", "basis"});
    first_option_ = headings_.size();
    for (const auto* fields : {&reading_.columns, &reading_.rows}) {
      for (const Field& field : *fields) {
        if (field.use == Use::option &&
            std::count(headings_.begin(), headings_.end(), field.name) == 0) {
          headings_.push_back(field.name);
        }
      }
    }
  }

  const std::vector<std::string>& headings() const override { return headings_; }

  std::optional<TableCase> next() override {
    if (next_ == samples_.size() * streams_.size()) {
      return std::nullopt;
    }
    const std::vector<std::size_t>& rows = samples_[next_ / streams_.size()];
    const Field& stream = *streams_[next_++ % streams_.size()];
    TableCase found = labelled_case(reading_.body[rows.front()], stream);
    try {
      read_stream(rows, stream, found);
    } catch (const Error& error) {
      found.problem = error.problem();
    }
    return found;
  }

 private:
  bool names_streams() const { return !is_long_ || streams_.size() > 1; }

  TableCase labelled_case(const TableRow& first, const Field& stream) const {
    TableCase found;
    BatchRow& row = found.row;
    row.input.number = is_long_ ? first.number : stream.index + 1;
    if (is_long_) {
      label_row(first, reading_, times_, row);
    }
    for (const Field& column : reading_.columns) {
      if (column.use == Use::sample) {
        row.input.cells.push_back(first.cell(column.index));
      }
    }
    if (names_streams()) {
      row.input.cells.push_back(stream.heading);
      row.label.append(row.label.empty() ? "" : ", ").append(stream.heading);
    }
    found.place =
        fmt::format("{} ({})", is_long_ ? fmt::format("Row {}", first.number) : stream.place,
                    row.label.empty() ? row.time : row.label);
    return found;
  }

  /// `ranges` keeps the texts that were joined from two cells.
  SampleCell amount_in(std::size_t index, const Field& stream,
                       std::deque<std::string>& ranges) const {
    const TableRow& row = reading_.body[index];
    const Field& field = reading_.rows[reading_.field_of_row[index]];
    for (const std::size_t other : stream.stand_ins) {
      if (is_blank(row.cell(stream.index)) && !is_blank(row.cell(other))) {
        return amount_in(index, reading_.columns[other], ranges);
      }
    }
    const bool is_needed = field.is_amount() || field.use == Use::option;
    SampleCell cell{&field, is_needed ? row.used_cell(stream.index) : row.cell(stream.index),
                    field.unit};
    // A footnote may give a fuel's figure in its text.
    if (field.use <= Use::remark && field.mentions_fuel() && is_blank(cell.text)) {
      return {&field, field.heading};
    }
    // "CH4 (%)" under "%LEL" or "wt %" is in that unit.
    const bool says_less =
        field.unit.empty() || (field.unit == "%" && is_percent_unit(stream.unit));
    const bool is_condition =
        field.use == Use::option || (!field.suggestion.empty() && field.gas.substance.empty());
    cell.unit = says_less && !is_condition ? stream.unit : cell.unit;
    if (const Field* minimum = reading_.column(Use::minimum);
        minimum != nullptr && !is_blank(row.used_cell(minimum->index))) {
      const std::string& low = row.cell(minimum->index);
      cell.text = ranges.emplace_back(is_blank(cell.text) ? ">" + low
                                                          : fmt::format("{} - {}", low, cell.text));
    }
    return cell;
  }

  void read_stream(const std::vector<std::size_t>& rows, const Field& stream,
                   TableCase& found) const {
    std::deque<std::string> ranges;
    std::vector<SampleCell> cells;
    std::vector<bool> is_listed(reading_.rows.size());
    for (const std::size_t index : rows) {
      const SampleCell amount = cells.emplace_back(amount_in(index, stream, ranges));
      is_listed[reading_.field_of_row[index]] = true;
      for (const Field& column : reading_.columns) {
        // Beside streams, another column of numbers could only be a further reading of each gas.
        const bool is_reading = column.use == Use::unknown && !is_long_;
        const bool bears_on_case = column.is_aside() || column.use == Use::option;
        if (is_reading ? amount.field->mentions_fuel()
                       : bears_on_case && (is_long_ || amount.field->is_amount())) {
          cells.push_back(cell_in(reading_.body[index], column));
          cells.back().unit = is_reading && column.unit.empty() ? amount.unit : cells.back().unit;
        }
      }
    }
    // A gas that other samples have was not measured in this one.
    for (std::size_t index = 0; index < is_listed.size(); ++index) {
      if (!is_listed[index] && reading_.rows[index].is_amount()) {
        cells.push_back({&reading_.rows[index]});
      }
    }
    read_record(cells, table_,
                {.basis = stream.unit.empty() ? stream.basis : std::nullopt,
                 .is_log = is_long_,
                 .may_be_fractions = !is_long_},
                found);
    const Composition& composition = found.composition.value();
    note_basis(stream, composition, found);
    std::vector<std::string>& shown = found.row.input.cells;
    shown.push_back(text_with_units(composition));
    shown.emplace_back(composition.basis == Basis::mass ? "mass" : "");
    for (const std::string& option : std::span(headings_).subspan(first_option_)) {
      shown.emplace_back(text_of(found.row.options, option));
    }
  }

  void note_basis(const Field& stream, const Composition& composition, TableCase& found) const {
    const bool is_detector = std::any_of(composition.parts.begin(), composition.parts.end(),
                                         [](const Part& part) { return part.is_percent_of_lfl; });
    if (is_detector || !text_of(table_.defaults(), "basis").empty() || is_long_) {
      return;
    }
    if (stream.is_doubtful && (!composition.basis || stream.basis)) {
      std::erase_if(found.unknowns, [](const Unknown& unknown) { return unknown.is_basis; });
      found.warnings.push_back(warning_of(
          WarningCode::basis_assumed,
          fmt::format(
              "The heading {} names no unit that flamlim knows, so the amounts were read by "
              "mole. If they are by mass, set the basis.",
              in_quotes(stream.heading))));
    } else if (!composition.basis && !table_.is_analysis()) {
      found.warnings.push_back(
          warning_of(WarningCode::read_by_mole,
                     "The table does not say whether its amounts are by mole or by "
                     "mass. They were read by mole."));
    }
  }

  const OpenTable& table_;
  const TableReading& reading_;
  bool is_long_;
  std::vector<std::vector<std::size_t>> samples_;
  SampleTimes times_;
  std::vector<const Field*> streams_;
  std::vector<std::string> headings_;
  std::size_t first_option_ = 0;
  std::size_t next_ = 0;
};

}  // namespace

std::unique_ptr<CaseSource> component_cases(const OpenTable& table) {
  return std::make_unique<ComponentCases>(table);
}

}  // namespace flamlim
