#include "reading_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "terminal.hpp"

namespace flamlim::cli {
namespace {

void add_fields(Page& page, const nlohmann::json& fields, const char* place, const char* title) {
  if (fields.empty()) {
    return;
  }
  Rows rows{{"", title, "Heading", "Role", "Why"}};
  for (const nlohmann::json& field : fields) {
    const std::string suggestion = field.value("suggestion", "");
    rows.push_back({field["doubtful"] == true ? "?" : "", field[place].dump(), field["heading"],
                    field["role"],
                    field["reason"].get<std::string>() +
                        (suggestion.empty() ? "" : " Perhaps: " + suggestion + ".")});
  }
  page.heading(std::string(title) + "s");
  page.table(rows);
}

}  // namespace

std::string reading_text(const std::string& json) {
  const nlohmann::json reading = nlohmann::json::parse(json);
  Page page;
  page.paragraph(fmt::format("Layout: {}. {} {}", reading["layout"].get<std::string>(),
                             reading["layout_reason"].get<std::string>(),
                             reading["header_row"] == 0
                                 ? "It has no header."
                                 : "The header is row " + reading["header_row"].dump() + "."));
  if (reading.contains("problem")) {
    page.paragraph("It cannot be answered yet. " +
                   reading["problem"]["message"].get<std::string>());
  }
  add_fields(page, reading["columns"], "column", "Column");
  add_fields(page, reading["rows"], "row", "Row");
  std::vector<Warning> warnings;
  for (const nlohmann::json& warning : reading["warnings"]) {
    warnings.push_back({warning["code"], warning["message"],
                        warning["severity"] == "note" ? Severity::note : Severity::caution});
  }
  page.warnings(warnings);
  page.heading("The same as flags. Give flamlim batch those that you want to change");
  // Not wrapped, so that each can be copied.
  std::string text = page.text();
  for (std::string flag : reading["flags"]) {
    std::replace_if(
        flag.begin(), flag.end(), [](unsigned char byte) { return byte < ' ' || byte == 0x7F; },
        ' ');
    text += "  " + flag + "\n";
  }
  return text;
}

}  // namespace flamlim::cli
