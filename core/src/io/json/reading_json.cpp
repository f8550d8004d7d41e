#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "chem/warning_codes.hpp"
#include "io/json/json_object.hpp"
#include "io/json/to_json.hpp"
#include "io/options/option_table.hpp"
#include "io/reading/reading.hpp"
#include "io/warning_lists.hpp"

namespace flamlim {
namespace {

Json field_json(const Field& field, const char* place_key, std::size_t place) {
  Json json = json_object();
  json[place_key] = place;
  json["heading"] = field.heading;
  json["key"] = field.key;
  json["role"] = role_text(field);
  if (!field.is_chosen) {
    json["proposed"] = role_text(field);
  }
  json["use"] = name_of(field.use);
  if (field.is_amount()) {
    json["gas"] = field.gas.compound ? field.gas.compound->name : field.gas.substance;
  }
  put_unless_empty(json, "unit", unit_text(field));
  if (field.basis) {
    json["basis"] = name_of(*field.basis);
  }
  json["reason"] = field.reason;
  json["doubtful"] = field.is_doubtful;
  json["chosen"] = field.is_chosen;
  if (field.use == Use::unknown) {
    put_unless_empty(json, "suggestion", field.suggestion);
  }
  return json;
}

/// The flags that would give this reading, whatever was proposed.
Json flags_json(const TableReading& reading) {
  Json flags = Json::array({fmt::format("--layout {}", name_of(reading.layout)),
                            fmt::format("--header-row {}", reading.header.typed.number)});
  for (const auto* fields : {&reading.columns, &reading.rows}) {
    for (const Field& field : *fields) {
      if (field.use != Use::gas || field.gas.compound || !field.is_doubtful) {
        flags.push_back(column_flag(field.key, role_text(field)));
      }
    }
  }
  return flags;
}

constexpr std::size_t kPreviewRows = 8;

Json preview_row(const TableRow& row, const char* part) {
  constexpr std::size_t kLongestCellBytes = 200;
  const auto cut = [](const std::string& cell) { return cell.substr(0, kLongestCellBytes); };
  return {{"row", row.number}, {"part", part}, {"cells", array_of(row.cells, cut)}};
}

/// The first rows, and the first of each further component, so that every role can be corrected.
void add_component_rows(const TableReading& reading, Json& rows) {
  constexpr std::size_t kMostRows = 1000;
  std::vector<bool> is_shown(reading.rows.size());
  for (std::size_t index = 0; index < reading.body.size() && rows.size() < kMostRows; ++index) {
    const std::size_t field = reading.field_of_row[index];
    if (index < kPreviewRows || !is_shown[field]) {
      is_shown[field] = true;
      rows.push_back(preview_row(reading.body[index], "data"));
      rows.back()["role_row"] = reading.rows[field].index;
    }
  }
}

Json preview_json(OpenTable& table) {
  Json rows = Json::array();
  const TableReader& file = table.file();
  const TableReading& reading = table.reading();
  const Header& header = reading.header;
  for (const TableRow& row : file.rows_above_header()) {
    rows.push_back(preview_row(row, row.number == header.group_row ? "header" : "title"));
  }
  if (file.header()) {
    rows.push_back(preview_row(*file.header(), "header"));
  }
  const std::size_t count = header.rows_beneath + (reading.body.empty() ? kPreviewRows : 0);
  for (std::size_t index = 0; index < std::min(count, file.first_rows().size()); ++index) {
    rows.push_back(
        preview_row(file.first_rows()[index], index < header.rows_beneath ? "header" : "data"));
  }
  add_component_rows(reading, rows);
  return rows;
}

}  // namespace

std::string reading_json(ByteSource bytes, Options options, bool indented) {
  OpenTable table(std::move(bytes), options, OpenTable::Purpose::batch);
  const TableReading& reading = table.reading();
  std::vector<Warning> warnings = reading.notes;
  append(warnings, reading.doubts);
  append(warnings, table.file().warnings());
  put_gravest_first(warnings);
  Json json = json_object();
  json["status"] = "ok";
  json["format"] = 1;
  json["layout"] = name_of(reading.layout);
  json["layout_reason"] = reading.layout_reason;
  json["header_row"] = reading.header.typed.number;
  json["title_units"] = reading.title_units;
  json["columns"] = array_of(reading.columns, [](const Field& column) {
    return field_json(column, "column", column.index + 1);
  });
  json["rows"] =
      array_of(reading.rows, [](const Field& row) { return field_json(row, "row", row.index); });
  if (reading.problem) {
    json["problem"] = {{"code", reading.problem->code}, {"message", reading.problem->message}};
  }
  json["warnings"] = warnings;
  json["flags"] = flags_json(reading);
  json["preview"] = preview_json(table);
  return json_text(json, indented);
}

}  // namespace flamlim
