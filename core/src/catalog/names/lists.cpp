#include "catalog/names/lists.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <unordered_map>

#include "catalog/names.hpp"
#include "catalog/names/words.hpp"
#include "flamlim/chem/data_table.hpp"
#include "flamlim/chem/embedded.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

NameReading reading_of_english(std::string_view name, Clue clue) {
  const auto entry = entry_named(name);
  return {.entry = entry, .preset = entry ? nullptr : find_preset(name), .clue = clue};
}

NameReading choice_among(std::string message, std::string_view listed) {
  std::vector<std::string_view> candidates = split(listed, '|');
  std::erase(candidates, "");
  return {.problem = Problem{.code = "not_one_compound",
                             .message = std::move(message),
                             .candidates = {candidates.begin(), candidates.end()}}};
}

}  // namespace

std::optional<NameReading> read_vague_name(std::string_view name) {
  static const DataTable table(embedded_table("vague_names"));
  static const auto rows = [] {
    std::unordered_map<std::string, std::size_t> by_key;
    for (std::size_t row = 0; row < table.size(); ++row) {
      for (const std::string_view vague : split(table.row(row).text("names"), '|')) {
        by_key.emplace(name_key(vague), row);
      }
    }
    return by_key;
  }();
  const auto found = rows.find(name_key(name));
  if (found == rows.end()) {
    return std::nullopt;
  }
  const DataTable::Row row = table.row(found->second);
  if (const std::string_view meant = row.text("read_as"); !meant.empty()) {
    NameReading reading = reading_of_english(meant, Clue::one_of_several);
    const std::vector<std::string_view> others = split(row.text("candidates"), '|');
    reading.other_meanings.assign(others.begin(), others.end());
    return reading;
  }
  return choice_among(fmt::format("\"{}\" {}. Name one substance, or give the composition.", name,
                                  row.text("reason")),
                      row.text("candidates"));
}

const std::vector<ForeignName>& foreign_names() {
  static const std::vector<ForeignName> names = [] {
    const DataTable table(embedded_table("foreign_names"));
    std::vector<ForeignName> all;
    for (const DataTable::Row& row : table.rows()) {
      for (std::size_t column = 1; column < table.header().size(); ++column) {
        for (const std::string_view name : split(row.text(column), '|')) {
          if (!name.empty()) {
            all.push_back({name_key(name), name, table.header()[column], row.text(0)});
          }
        }
      }
    }
    return all;
  }();
  return names;
}

std::optional<NameReading> read_foreign_name(std::string_view name) {
  const std::string key = name_key(name);
  const std::vector<ForeignName>& names = foreign_names();
  const auto found = std::find_if(names.begin(), names.end(),
                                  [&](const ForeignName& foreign) { return foreign.key == key; });
  if (found == names.end()) {
    return std::nullopt;
  }
  NameReading reading = reading_of_english(found->english, Clue::foreign_name);
  reading.language = found->language;
  return reading;
}

std::optional<NameReading> read_un_number(std::string_view text) {
  const std::string key = name_key(text);
  std::string_view number = key;
  if (!take_listed(number, "unno.|unno|unnumber|un#|un") || number.size() != 4 ||
      number.find_first_not_of(kAsciiDigits) != std::string_view::npos) {
    return std::nullopt;
  }
  static const DataTable table(embedded_table("un_numbers"));
  for (const DataTable::Row& row : table.rows()) {
    if (row.text("un") != number) {
      continue;
    }
    const std::string_view substances = row.text("substances");
    if (substances.find('|') == std::string_view::npos) {
      return reading_of_english(substances, Clue::spelling);
    }
    return choice_among(fmt::format("UN {} covers several substances. Choose one by name.", number),
                        substances);
  }
  return NameReading{
      .problem = Problem{
          .code = "unknown_substance",
          .message = fmt::format("UN {} is not the number of one substance in the catalog. Give "
                                 "the name or the CAS number from the safety data sheet.",
                                 number)}};
}

}  // namespace flamlim
