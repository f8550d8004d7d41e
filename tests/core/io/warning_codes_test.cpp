// Every listed warning can be raised by something that a user may enter.
#include "chem/warning_codes.hpp"

#include <gtest/gtest.h>

#include <map>

#include "fixture.hpp"
#include "flamlim/chem/data_table.hpp"
#include "flamlim/io/batch.hpp"
#include "flamlim/io/report_json.hpp"
#include "flamlim/io/room.hpp"
#include "flamlim/io/service.hpp"

namespace flamlim {
namespace {

std::string unescaped_table(std::string_view text) {
  std::string table;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const std::string_view pair = text.substr(index, 2);
    if (pair == "\\n" || pair == "\\t") {
      table += pair == "\\n" ? '\n' : '\t';
      ++index;
    } else {
      table += text[index];
    }
  }
  return table;
}

std::string json_of_whole_batch(std::string table, const Options& options) {
  Batch batch(bytes_in_memory(std::move(table)), options, kLeadingValuesOnly);
  std::string json;
  while (const auto row = batch.next()) {
    json += json_line(batch, *row);
  }
  return json + report_json({.status = Status::flammable, .warnings = batch.warnings()});
}

std::string json_of_question(std::string_view kind, std::string_view input) {
  const std::map<std::string_view, std::string (*)(std::string_view)> questions{
      {"calculate", calculate_json},
      {"flame", flame_json},
      {"purge", purge_json},
      {"convert", convert_json},
      {"ventilate", ventilate_json}};
  if (questions.contains(kind)) {
    return questions.at(kind)(input);
  }
  const std::string table =
      kind.ends_with("-file") ? read_fixture(std::string(input)) : unescaped_table(input);
  const Options options = kind == "batch-list-file" ? Options{{"layout", "list"}} : Options{};
  return kind.starts_with("batch") ? json_of_whole_batch(table, options) : analysis_json(table);
}

TEST(WarningCodes, EachIsRaisedByItsCase) {
  const std::string text = read_fixture("warning_cases.tsv");
  const DataTable cases(text);
  std::map<std::string_view, std::string> answers;
  for (const DataTable::Row& row : cases.rows()) {
    answers[row.text("code")] = json_of_question(row.text("kind"), row.text("input"));
  }
  EXPECT_EQ(answers.size(), all_warnings().size());
  for (const WarningInfo& info : all_warnings()) {
    const std::string field = R"("code":")" + std::string(info.code) + '"';
    EXPECT_NE(answers[info.code].find(field), std::string::npos) << info.code;
  }
}

}  // namespace
}  // namespace flamlim
