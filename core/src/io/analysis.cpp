#include "flamlim/io/analysis.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/batch/case_source.hpp"
#include "io/options/option_table.hpp"
#include "io/warning_lists.hpp"

namespace flamlim {
namespace {

Analysis analysis_of(Composition composition) {
  std::vector<Warning> warnings = std::exchange(composition.warnings, {});
  return {std::move(composition), std::move(warnings)};
}

[[noreturn]] void refuse_several(const TableReading& reading) {
  constexpr std::string_view kAdvice =
      "Run it as a batch (flamlim batch, or the page's Batch view) for an answer to each";
  if (reading.layout != Layout::streams) {
    throw Error("several_samples", fmt::format("The table holds several samples. {}.", kAdvice));
  }
  std::vector<std::string> streams;
  for (const Field& column : reading.columns) {
    if (column.use == Use::amounts) {
      streams.push_back(column.heading);
    }
  }
  throw Error("ambiguous_column",
              fmt::format("The table has a column for each of several streams: {}. {}, or ignore "
                          "all but one.",
                          quoted_list(streams), kAdvice));
}

TableCase only_case(OpenTable& table) {
  const std::unique_ptr<CaseSource> cases = cases_of(table);
  std::optional<TableCase> only;
  while (std::optional<TableCase> found = cases->next()) {
    // A remark beneath the one row of a log is no sample.
    const bool is_sample = !found->problem || found->problem->code != "missing_amount" ||
                           table.reading().layout != Layout::log;
    if (only && is_sample) {
      refuse_several(table.reading());
    }
    if (is_sample) {
      only = std::move(found);
    }
  }
  if (only && only->problem) {
    throw Error(*only->problem);
  }
  if (!only || !only->composition) {
    throw Error("missing_column", "An analysis needs a column of components and one of amounts.");
  }
  return std::move(*only);
}

/// Tries what was not understood on the case that the analysis makes with these options.
std::vector<Warning> cautions_of(TableCase& found, const Analysis& analysis,
                                 const OpenTable& table) {
  Options options = table.defaults();
  options.insert(analysis.conditions.begin(), analysis.conditions.end());
  Request request;
  Report report;
  try {
    request = read_case(options, analysis.composition);
    request.sections = {.methods = false, .headspace = false, .classification = false};
    report = found.unknowns.empty() && table.reading().title_conditions.empty()
                 ? report
                 : calculate(request);
  } catch (const Error& error) {
    // The calculation itself will report it.
    report = failed_report(error.problem());
  }
  return cautions_for(std::move(found.unknowns), table, request, report);
}

Analysis read_opened(OpenTable& table) {
  TableCase found = only_case(table);
  Analysis analysis = analysis_of(std::move(found.composition).value());
  analysis.conditions = found.row.options;
  std::vector<Warning>& warnings = analysis.warnings;
  append(warnings, cautions_of(found, analysis, table));
  append(warnings, std::move(found.warnings));
  append(warnings, table.reading().doubts);
  // The table's own cautions have just been tried on its one case.
  for (const Warning& note : table.reading().notes) {
    if (note.severity == Severity::note) {
      warnings.push_back(note);
    }
  }
  append(warnings, table.file().warnings());
  put_gravest_first(warnings);
  return analysis;
}

bool is_all_known(const Composition& composition) {
  return std::all_of(composition.parts.begin(), composition.parts.end(), [](const Part& part) {
    const std::optional<NamedGas> gas = gas_named(part.substance);
    return gas && !gas->is_assumed;
  });
}

bool is_binary_file(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0") ||
         bytes.find('\0') != std::string_view::npos;
}

}  // namespace

Analysis read_analysis(std::string_view text) {
  if (is_binary_file(text)) {
    return read_analysis_file(bytes_in_memory(std::string(text)));
  }
  if (text.size() > kMaxCompositionBytes || trim(text).find_first_of("\r\n") == std::string::npos) {
    return analysis_of(parse_composition(text));
  }
  Options none;
  OpenTable table(bytes_in_memory(std::string(text)), none, OpenTable::Purpose::analysis);
  if (table.reading().columns.size() < 2) {
    return analysis_of(parse_composition(text));
  }
  // "methane 60,5" on each line is a composition, though its comma would part two cells.
  std::optional<Composition> typed;
  try {
    typed = table.file().header() || text.find('\t') != std::string_view::npos
                ? std::nullopt
                : std::optional(parse_composition(text));
  } catch (const Error&) {
    typed.reset();
  }
  try {
    return typed && is_all_known(*typed) ? analysis_of(*typed) : read_opened(table);
  } catch (const Error&) {
    if (!typed) {
      throw;
    }
    return analysis_of(*typed);
  }
}

Analysis read_analysis_file(ByteSource bytes) {
  return read_analysis_file(std::move(bytes), {});
}

Analysis read_analysis_file(ByteSource bytes, Options options) {
  OpenTable table(std::move(bytes), options, OpenTable::Purpose::analysis);
  return read_opened(table);
}

}  // namespace flamlim
