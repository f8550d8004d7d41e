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
  json["warnings"] = analysis.warnings;
  put_unless_empty(json, "conditions", analysis.conditions);
  return json_text(json);
}

}  // namespace

std::string analysis_json(std::string_view text) {
  return guarded([&] { return json_of(read_analysis(text)); });
}

std::string analysis_with_options_json(std::string bytes, std::string_view options) {
  return guarded([&] {
    return json_of(read_analysis_file(bytes_in_memory(std::move(bytes)), read_options(options)));
  });
}

std::string columns_json(std::string bytes, std::string_view options) {
  return guarded([&] {
    return reading_json(bytes_in_memory(std::move(bytes)), read_options(options), false);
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
  return guarded([&] {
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
                    {"warnings", batch.warnings()}};
    if (open.by_id.size() >= kMaxOpenBatches) {
      open.by_id.erase(open.by_id.begin());
    }
    open.by_id.emplace(open.last_id,
                       OpenBatch{std::move(batch), total_bytes, output != "csv", output != "rows"});
    return json_text(json);
  });
}

std::string batch_next_json(int id, std::size_t most_rows) {
  return guarded([&] {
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
      const std::optional<BatchRow> row = batch.next();
      is_done = !row;
      if (row && node.mapped().has_rows) {
        write_batch_row(*row, json);
      }
      if (row && node.mapped().has_csv) {
        csv += csv_line(batch, *row);
      }
    }
    const double share_done = std::clamp(batch.bytes_done() / node.mapped().total_bytes, 0.0, 1.0);
    json.close(']')
        .field("csv", csv)
        .number("progress", is_done ? 1 : share_done)
        .flag("done", is_done);
    if (is_done) {
      json.key("warnings").raw(json_text(batch.warnings()));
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
