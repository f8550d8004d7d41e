#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <new>
#include <utility>

#include "arguments.hpp"
#include "browse_text.hpp"
#include "flamlim/io/accuracy_json.hpp"
#include "flamlim/io/analysis.hpp"
#include "flamlim/io/batch.hpp"
#include "flamlim/io/browse.hpp"
#include "flamlim/io/report_json.hpp"
#include "flamlim/io/room.hpp"
#include "flamlim/io/service.hpp"
#include "reading_text.hpp"
#include "room_text.hpp"
#include "streams.hpp"
#include "terminal.hpp"
#include "texts.hpp"

namespace flamlim::cli {
namespace {

constexpr int kAnswered = 0;
constexpr int kSomeRowsFailed = 1;
constexpr int kBadInput = 2;

/// Puts the analysis into the options. Returns what was assumed in reading it.
std::vector<Warning> take_analysis(const std::string& path, Options& options) {
  if (options.count("fuel") > 0) {
    throw Error("bad_usage", "Give either a fuel or --analysis, not both.");
  }
  Analysis analysis = read_analysis_file(open_input(path), options);
  for (const OptionInfo& info : table_options()) {
    options.erase(std::string(info.name));
  }
  options.merge(analysis.conditions);
  options["fuel"] = text_with_units(analysis.composition);
  // A table's lone "ethanol, 2 %" is a reading, not a solution.
  options.emplace("phase", name_of(analysis.composition.phase.value_or(Phase::gas)));
  if (const auto basis = analysis.composition.basis; basis && !analysis.composition.has_units) {
    if (options.count("basis") > 0 && parse_request(options).basis != basis) {
      throw Error("mixed_basis",
                  fmt::format("The analysis is by {}, but --basis is not.", name_of(*basis)));
    }
    options["basis"] = name_of(*basis);
  }
  return std::move(analysis.warnings);
}

std::string answer_limits(Arguments arguments) {
  std::vector<Warning> assumed;
  if (!arguments.analysis_file.empty()) {
    assumed = take_analysis(arguments.analysis_file, arguments.options);
  }
  Request request = parse_request(arguments.options);
  request.sections = {.working = arguments.working,
                      .diagram = true,
                      .temperature_chart = arguments.charts,
                      .flame_chart = arguments.charts,
                      .blend_chart = arguments.charts,
                      .pressure_chart = arguments.charts,
                      .liquid_charts = arguments.charts};
  request.assumptions.insert(request.assumptions.begin(), assumed.begin(), assumed.end());
  Report report = calculate(request);
  if (report.error) {
    throw Error(std::move(*report.error));
  }
  if (arguments.json || arguments.charts) {
    return report_json(report, true);
  }
  const bool is_whole = arguments.details || arguments.working || !writes_to_terminal();
  return report_text(report, is_whole ? Length::whole : Length::one_screen);
}

std::string csv_start(const Arguments& arguments) {
  return arguments.byte_order_mark ? "\xEF\xBB\xBF" : "";
}

std::string answer_browse(const Arguments& arguments) {
  const CatalogListing listing = browse_catalog(parse_catalog_query(arguments.options));
  if (arguments.json) {
    return listing_json(listing, true);
  }
  return arguments.csv ? csv_start(arguments) + listing_csv(listing) : listing_text(listing);
}

std::string answer(const Arguments& arguments) {
  constexpr std::size_t kMostSuggestions = 20;
  const bool json = arguments.json;
  switch (arguments.command) {
    case Command::flame: {
      const Flame flame = calculate_flame(parse_flame_request(arguments.options));
      return json ? flame_json(flame, true) : flame_text(flame);
    }
    case Command::purge: {
      const Purge purge = plan_purge(parse_purge_request(arguments.options));
      return json ? purge_json(purge, true) : purge_text(purge, arguments.working);
    }
    case Command::convert: {
      const Conversion conversion = convert_concentration(parse_convert_request(arguments.options));
      return json ? conversion_json(conversion, true) : conversion_text(conversion);
    }
    case Command::ventilate: {
      const Room room = ventilate(parse_room_request(arguments.options));
      return json ? room_json(room, true) : room_text(room, arguments.working);
    }
    case Command::browse:
      return answer_browse(arguments);
    case Command::columns: {
      const std::string reading = reading_json(open_input(arguments.text), arguments.options, json);
      return json ? reading : reading_text(reading);
    }
    case Command::accuracy:
      if (arguments.markdown) {
        return accuracy_markdown();
      }
      return json ? accuracy_json(measure_accuracy(), true) : accuracy_text(measure_accuracy());
    case Command::presets:
      return json ? presets_json() : presets_text();
    case Command::search:
      return json ? suggest_json(arguments.text, kMostSuggestions)
                  : suggestions_text(suggest_compounds(arguments.text, kMostSuggestions));
    case Command::reference:
      return reference_json();
    case Command::show:
      return arguments.text;
    default:
      return answer_limits(arguments);
  }
}

int run_batch(const Arguments& arguments) {
  Batch batch(open_input(arguments.text), arguments.options,
              arguments.json ? Sections{} : kLeadingValuesOnly);
  write_output(arguments.json ? "" : csv_start(arguments) + csv_header(batch));
  std::size_t rows = 0;
  std::size_t failures = 0;
  while (const std::optional<BatchRow> row = batch.next()) {
    write_output(arguments.json ? json_line(batch, *row) : csv_line(batch, *row));
    ++rows;
    failures += row->report.error ? 1 : 0;
  }
  finish_output();
  Page notes;
  notes.warnings(batch.warnings());
  if (failures > 0) {
    notes.paragraph(fmt::format("flamlim: {} of {} rows failed; each says why.", failures, rows));
  }
  std::fputs(notes.text().c_str(), stderr);
  return failures > 0 ? kSomeRowsFailed : kAnswered;
}

/// The flag names a file, and the option holds that file's text.
void load_saved_reading(Options& options) {
  if (const auto found = options.find("columns"); found != options.end()) {
    const ByteSource bytes = open_input(std::exchange(found->second, ""));
    for (std::string piece = bytes(); !piece.empty(); piece = bytes()) {
      found->second += piece;
      if (found->second.size() > kMaxWorkbookBytes) {
        throw Error("too_large", "The file of --columns is too large to be a saved reading.");
      }
    }
    // An empty option would count as not given.
    found->second = trim(found->second).empty() ? "{}" : found->second;
  }
}

int run(Arguments arguments) {
  load_saved_reading(arguments.options);
  if (arguments.command == Command::batch) {
    return run_batch(arguments);
  }
  const std::string text = answer(arguments);
  write_output(text.ends_with('\n') ? text : text + '\n');
  finish_output();
  return kAnswered;
}

int refuse(const Problem& problem, bool as_json) {
  if (as_json) {
    std::puts(report_json(failed_report(problem)).c_str());
  }
  std::fputs(problem_text(problem).c_str(), stderr);
  return kBadInput;
}

}  // namespace
}  // namespace flamlim::cli

int main(int count, char** words) {
  using namespace flamlim::cli;
  // Known before the parser runs, so that its refusals come as JSON too.
  const bool as_json = std::find(words, words + count, std::string_view("--json")) != words + count;
  try {
    return run(parse_arguments(count, words));
  } catch (const flamlim::Error& error) {
    return refuse(error.problem(), as_json);
  } catch (const std::bad_alloc&) {
    return refuse({"too_large", "The input needs more memory than there is."}, as_json);
  } catch (const std::exception& fault) {
    return refuse({"internal", fault.what()}, as_json);
  }
}
