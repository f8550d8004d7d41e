#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "fixture.hpp"
#include "flamlim/io/analysis.hpp"
#include "flamlim/io/batch.hpp"

namespace flamlim {

inline std::string table_fixture(const std::string& name) {
  return read_fixture("tables/" + name);
}

inline Analysis analysis_in(std::string bytes, Options options = {}) {
  return read_analysis_file(bytes_in_memory(std::move(bytes)), std::move(options));
}

inline std::string fuel_in(std::string bytes, Options options = {}) {
  return text_with_units(analysis_in(std::move(bytes), std::move(options)).composition);
}

struct AnsweredTable {
  std::vector<BatchRow> rows;
  std::vector<Warning> warnings;
};

inline AnsweredTable answered(std::string bytes, Options defaults = {}) {
  Batch batch(bytes_in_memory(std::move(bytes)), std::move(defaults), kLeadingValuesOnly);
  AnsweredTable table;
  while (std::optional<BatchRow> row = batch.next()) {
    table.rows.push_back(std::move(*row));
  }
  table.warnings = batch.warnings();
  return table;
}

/// Empty if there is no such warning.
inline std::string message_of(const std::vector<Warning>& warnings, const std::string& code) {
  const auto found = std::find_if(warnings.begin(), warnings.end(),
                                  [&](const Warning& warning) { return warning.code == code; });
  return found == warnings.end() ? "" : found->message;
}

/// "lean clear", "inert warning in doubt", "error", or "limits" for an answer without a verdict.
inline std::string verdict_of(const BatchRow& row) {
  const std::optional<AsItStands>& gas = row.report.as_it_stands;
  if (!gas) {
    return row.report.error ? "error" : "limits";
  }
  return std::string(name_of(gas->state)) + " " + std::string(name_of(gas->alarm)) +
         (gas->doubt.empty() ? "" : " in doubt");
}

inline std::vector<std::string> verdicts_of(const AnsweredTable& table) {
  std::vector<std::string> verdicts;
  for (const BatchRow& row : table.rows) {
    verdicts.push_back(verdict_of(row));
  }
  return verdicts;
}

inline std::vector<std::string> verdicts_in(std::string bytes, Options defaults = {}) {
  return verdicts_of(answered(std::move(bytes), std::move(defaults)));
}

inline constexpr const char* kClear = "lean clear";
inline constexpr const char* kBurns = "flammable danger";
inline constexpr const char* kLeanInDoubt = "lean warning in doubt";

inline std::string error_of(const BatchRow& row) {
  return row.report.error.value_or(Problem{}).message;
}

}  // namespace flamlim
