// The questions that bring a table: a gas analysis, or a batch.

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>

#include "flamlim/io/analysis.hpp"
#include "flamlim/io/batch.hpp"
#include "flamlim/io/service.hpp"
#include "io/json/batch_row_json.hpp"
#include "io/json/json_object.hpp"
#include "io/json/to_json.hpp"
#include "io/options/option_table.hpp"
#include "io/service/requests.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

struct OpenBatch {
  Batch batch;
  double total_bytes;
  bool has_rows;
  bool has_csv;
};

struct OpenBatches {
  std::mutex mutex;
  std::map<int, OpenBatch> by_id;
  int last_id = 0;
};

OpenBatches& open_batches() {
  static OpenBatches batches;
  return batches;
}

/// A message shows the way forward as `column_flag` writes it. The page has no flags, so
/// --column "Rig=label" becomes: the role "label" for "Rig".
std::string without_flags(std::string message) {
  for (const std::string_view flag : {"--column \"", "--column '", "--ignore \""}) {
    for (std::size_t at = 0; (at = message.find(flag, at)) != std::string::npos;) {
      const std::size_t start = at + flag.size();
      // Each flag ends a sentence or a bracket.
      const std::size_t end = std::min(message.find(std::string{flag.back(), ')'}, start),
                                       message.find(std::string{flag.back(), '.'}, start));
      if (end == std::string::npos) {
        break;
      }
      const std::string choice =
          message.substr(start, end - start) + (flag.starts_with("--ignore") ? "=label" : "");
      const std::size_t sign = choice.rfind('=');
      const std::string words =
          fmt::format(R"(the role "{}" for "{}")", choice.substr(sign + 1), choice.substr(0, sign));
      message.replace(at, end + 1 - at, words);
      at += words.size();
    }
  }
  return message;
}

std::vector<Warning> without_flags(std::vector<Warning> warnings) {
  for (Warning& warning : warnings) {
    warning.message = without_flags(std::move(warning.message));
  }
  return warnings;
}

BatchRow without_flags(BatchRow row) {
  row.report.warnings = without_flags(std::move(row.report.warnings));
  if (row.report.error) {
    row.report.error->message = without_flags(std::move(row.report.error->message));
  }
  return row;
}

/// As `guarded`, with the refusal worded without flags.
template <typename Answer>
std::string guarded_table(Answer answer) {
  return guarded([&] {
    try {
      return answer();
    } catch (const Error& error) {
      Problem problem = error.problem();
      problem.message = without_flags(std::move(problem.message));
      throw Error(std::move(problem));
    }
  });
}

std::string json_of(const Analysis& analysis) {
  Json json{{"status", "ok"}, {"parts", Json::array()}};
  for (const Part& part : analysis.composition.parts) {
    json["parts"].push_back({{"substance", part.substance},
                             {"amount", part.amount},
                             {"amount_text", amount_text(part, analysis.composition)}});
  }
  json["composition"] = composition_text(analysis.composition.parts);
  json["fuel"] = text_with_units(analysis.composition);
  if (analysis.composition.basis) {
    json["basis"] = name_of(*analysis.composition.basis);
  }
  json["warnings"] = without_flags(analysis.warnings);
  put_unless_empty(json, "conditions", analysis.conditions);
  return json_text(json);
}

}  // namespace

std::string analysis_json(std::string_view text) {
  return guarded_table([&] { return json_of(read_analysis(text)); });
}

std::string analysis_with_options_json(std::string bytes, std::string_view options) {
  return guarded_table([&] {
    return json_of(read_analysis_file(bytes_in_memory(std::move(bytes)), read_options(options)));
  });
}

std::string columns_json(std::string bytes, std::string_view options) {
  return guarded([&] {
    Json reading =
        Json::parse(reading_json(bytes_in_memory(std::move(bytes)), read_options(options), false));
    const auto reword = [](Json& said) {
      said["message"] = without_flags(said["message"].get<std::string>());
    };
    std::for_each(reading["warnings"].begin(), reading["warnings"].end(), reword);
    if (reading.contains("problem")) {
      reword(reading["problem"]);
    }
    return json_text(reading);
  });
}

std::string csv_text(std::string_view rows_json) {
  return guarded([&] {
    const Json rows = Json::parse(rows_json, nullptr, false);
    const auto is_row = [](const Json& row) {
      return row.is_array() &&
             std::all_of(row.begin(), row.end(), [](const Json& cell) { return cell.is_string(); });
    };
    if (!rows.is_array() || !std::all_of(rows.begin(), rows.end(), is_row)) {
      throw Error("bad_request", "A table is a JSON array of rows, each an array of texts.");
    }
    std::string csv;
    for (const Json& row : rows) {
      csv += csv_line(row.get<std::vector<std::string>>());
    }
    return json_text({{"status", "ok"}, {"csv", std::move(csv)}});
  });
}

std::string batch_open_json(std::string bytes, std::string_view defaults) {
  return guarded_table([&] {
    const auto total_bytes = static_cast<double>(bytes.size());
    Options options = read_options(defaults);
    const std::string output(text_of(options, "output"));
    options.erase("output");
    if (!is_one_of(output, {"", "rows", "csv"})) {
      in_field("output", [&] { refuse_choice(output, "kind of output", {"rows", "csv"}); });
    }
    Sections sections = kLeadingValuesOnly;
    sections.classification = output != "rows";
    Batch batch(bytes_in_memory(std::move(bytes)), std::move(options), sections);
    OpenBatches& open = open_batches();
    const std::lock_guard lock(open.mutex);
    const Json json{{"status", "ok"},
                    {"id", ++open.last_id},
                    {"csv", csv_header(batch)},
                    {"warnings", without_flags(batch.warnings())}};
    if (open.by_id.size() >= kMaxOpenBatches) {
      open.by_id.erase(open.by_id.begin());
    }
    open.by_id.emplace(open.last_id,
                       OpenBatch{std::move(batch), total_bytes, output != "csv", output != "rows"});
    return json_text(json);
  });
}

std::string batch_next_json(int id, std::size_t most_rows) {
  return guarded_table([&] {
    OpenBatches& open = open_batches();
    const std::lock_guard lock(open.mutex);
    // Taken out for the while, so that an error closes it.
    auto node = open.by_id.extract(id);
    if (node.empty()) {
      throw Error("batch_closed", "The batch is finished or was closed.");
    }
    Batch& batch = node.mapped().batch;
    JsonWriter json;
    json.open('{').field("status", "ok").key("rows").open('[');
    std::string csv;
    bool is_done = false;
    for (std::size_t count = 0; !is_done && count < most_rows; ++count) {
      std::optional<BatchRow> row = batch.next();
      is_done = !row;
      if (row && node.mapped().has_csv) {
        csv += csv_line(batch, *row);
      }
      if (row && node.mapped().has_rows) {
        write_batch_row(without_flags(std::move(*row)), json);
      }
    }
    const double share_done = std::clamp(batch.bytes_done() / node.mapped().total_bytes, 0.0, 1.0);
    json.close(']')
        .field("csv", csv)
        .number("progress", is_done ? 1 : share_done)
        .flag("done", is_done);
    if (is_done) {
      json.key("warnings").raw(json_text(without_flags(batch.warnings())));
    }
    if (!is_done) {
      open.by_id.insert(std::move(node));
    }
    return json.close('}').take();
  });
}

void batch_close(int id) {
  OpenBatches& open = open_batches();
  const std::lock_guard lock(open.mutex);
  open.by_id.erase(id);
}

}  // namespace flamlim
