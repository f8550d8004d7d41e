// Which of a table's doubts a case must carry. The others are said once, of the whole table.

#include <algorithm>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/batch/case_source.hpp"

namespace flamlim {

std::vector<Warning> cautions_for(std::vector<Unknown> unknowns, const OpenTable& table,
                                  const Request& request, const Report& report) {
  const TableReading& reading = table.reading();
  const bool is_list = reading.layout == Layout::list;
  for (const Unknown& condition : reading.title_conditions) {
    if (table.is_analysis() || reassures(report)) {
      unknowns.push_back(condition);
    }
  }
  // Beside a substance, a number without a unit is no part of it.
  for (Unknown& unknown : unknowns) {
    if (is_list && !unknown.is_stated && !report.as_it_stands && unknown.percent_of_lfl > 0) {
      unknown = {.name = unknown.name,
                 .temperature_k = reassures(report) ? unknown.temperature_k : 0};
    }
  }
  if (reassures(report)) {
    unknowns = unknowns.empty() ? unknowns : undermining(unknowns, request, report);
  } else {
    // A gas that burns already needs no further warning, but limits may be too narrow.
    const bool is_settled = report.as_it_stands && !table.is_analysis();
    std::erase_if(unknowns, [&](const Unknown& unknown) {
      return is_settled || !unknown.may_matter(request.conditions()) ||
             !(unknown.is_stated || is_list || table.is_analysis());
    });
  }
  std::vector<Warning> cautions;
  for (const Unknown& unknown : unknowns) {
    Warning caution = caution_for(unknown);
    add_once(cautions, is_list && !unknown.is_in_title
                           ? warning_of(WarningCode::column_not_used, std::move(caution.message))
                           : caution);
  }
  return cautions;
}

Report answer_at_worst(Request request, std::vector<Unknown> unknowns, const OpenTable& table) {
  const std::vector<Warning> doubts = table.doubts();
  request.assumptions.insert(request.assumptions.end(), doubts.begin(), doubts.end());
  Report report = calculate(request);
  if (report.error) {
    return report;
  }
  const std::vector<Warning> cautions = cautions_for(std::move(unknowns), table, request, report);
  if (!cautions.empty()) {
    request.assumptions.insert(request.assumptions.end(), cautions.begin(), cautions.end());
    report = calculate(request);
  }
  if (!doubts.empty() && !is_in_doubt(report)) {
    std::erase_if(report.warnings, [&doubts](const Warning& warning) {
      return std::any_of(doubts.begin(), doubts.end(), [&warning](const Warning& doubt) {
        return doubt.message == warning.message;
      });
    });
  }
  return report;
}

}  // namespace flamlim
