#include <fmt/core.h>

#include "flamlim/io/batch.hpp"
#include "flamlim/io/room.hpp"
#include "io/batch/result_columns.hpp"
#include "io/csv_line.hpp"
#include "io/json/json_object.hpp"
#include "io/json/to_json.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

void add_limit(CsvLine& line, const std::optional<LimitValue>& value, Limit limit) {
  if (!value) {
    line.skip(4);
    return;
  }
  line.add(display_limit(value->vol_pct, limit));
  line.add(display_limit(value->design_vol_pct(limit), limit));
  line.add(name_of(value->kind));
  line.add(value->source);
}

void add_loc(CsvLine& line, const std::optional<SourcedValue>& loc) {
  if (!loc) {
    line.skip(3);
    return;
  }
  line.add(display_limit(loc->vol_pct, Limit::lower));
  line.add(name_of(loc->kind));
  line.add(loc->source);
}

std::string conditions_text(const Conditions& conditions) {
  return fmt::format("in {} at {} °C and {} kPa, diluent {}", conditions.oxidizer,
                     display_number(to_celsius(conditions.temperature_k), Rounding::nearest, 5),
                     display_number(conditions.pressure_kpa, Rounding::nearest, 6),
                     conditions.diluent);
}

/// A reading beyond the range has no figures, but a filter on the alarm must not lose it.
std::string cell_of_failed_row(const BatchRow& row, const ResultColumn& column) {
  if (row.is_over_range && column.heading == "alarm") {
    return name_of(Alarm::danger);
  }
  return row.is_over_range && column.heading == "verdict" ? "Over range: treat it as flammable"
                                                          : "";
}

}  // namespace

std::string joined_messages(const std::vector<Warning>& warnings) {
  std::string text;
  for (const Warning& warning : warnings) {
    text.append(text.empty() ? "" : " ").append(warning.message);
  }
  return text;
}

std::string csv_header(const Batch& batch) {
  CsvLine line;
  for (const std::string& heading : batch.headings()) {
    line.add(heading);
  }
  for (const char* heading :
       {"status", "read_as", "conditions", "lfl_vol_pct", "lfl_design_vol_pct", "lfl_kind",
        "lfl_source", "ufl_vol_pct", "ufl_design_vol_pct", "ufl_kind", "ufl_source", "loc_vol_pct",
        "loc_kind", "loc_source", "warnings", "error"}) {
    line.add(heading);
  }
  if (batch.has_points()) {
    line.add("point_verdict");
  }
  for (const ResultColumn& column : later_result_columns()) {
    line.add(column.heading);
  }
  for (const std::string_view heading :
       room_headings().first(batch.has_rooms() ? room_headings().size() : 0)) {
    line.add(heading);
  }
  return line.finish();
}

std::string csv_line(const Batch& batch, const BatchRow& row) {
  const std::vector<std::string>& cells = row.input.cells;
  const std::size_t width = batch.headings().size();
  const Report& report = row.report;
  CsvLine line;
  for (std::size_t index = 0; index < width; ++index) {
    line.add(index < cells.size() ? std::string_view(cells[index]) : "");
  }
  line.add(name_of(report.status));
  line.add(report.title);
  line.add(report.error ? "" : conditions_text(report.conditions));
  add_limit(line, report.lfl, Limit::lower);
  add_limit(line, report.ufl, Limit::upper);
  add_loc(line, report.loc);
  line.add(joined_messages(report.warnings));
  line.add(report.error ? report.error->message : "");
  if (batch.has_points()) {
    line.add(report.point ? report.point->message : "");
  }
  for (const ResultColumn& column : later_result_columns()) {
    line.add(report.error ? cell_of_failed_row(row, column) : column.cell(report));
  }
  if (row.room) {
    for (const std::string& cell : room_cells(*row.room)) {
      line.add(cell);
    }
  } else if (batch.has_rooms()) {
    line.skip(room_headings().size());
  }
  // Cells that no heading covers go last, so that the results stay under theirs.
  for (std::size_t index = width; index < cells.size(); ++index) {
    line.add(cells[index]);
  }
  return line.finish();
}

std::string csv_line(const std::vector<std::string>& cells) {
  CsvLine line;
  for (const std::string& cell : cells) {
    line.add(cell);
  }
  return cells.empty() ? "\n" : line.finish();
}

std::string json_line(const Batch& batch, const BatchRow& row) {
  const std::vector<std::string>& headings = batch.headings();
  const std::vector<std::string>& cells = row.input.cells;
  Json input = json_object(cells.size());
  for (std::size_t index = 0; index < cells.size(); ++index) {
    const bool is_headed =
        index < headings.size() && !headings[index].empty() && !input.contains(headings[index]);
    input[is_headed ? headings[index] : fmt::format("column {}", index + 1)] = cells[index];
  }
  Json json = row.report;
  json["row"] = row.input.number;
  json["input"] = std::move(input);
  if (row.room) {
    json["room"] = Json::parse(room_json(*row.room));
  }
  return json_text(json) + '\n';
}

}  // namespace flamlim
