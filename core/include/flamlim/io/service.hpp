#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Text in, JSON text out, in the shapes of web/api/types.ts. None of these throws: whatever goes
// wrong comes back as a Failure.

namespace flamlim {

inline constexpr std::size_t kMaxRequestBytes = 200'000;

/// Request to Report.
std::string calculate_json(std::string_view request);

/// FlameRequest to Flame.
std::string flame_json(std::string_view request);

/// PurgeRequest to Purge.
std::string purge_json(std::string_view request);

/// ConvertRequest to Conversion.
std::string convert_json(std::string_view request);

/// A Request with a point to TubeShot: what a spark does in that mixture.
std::string tube_json(std::string_view request);

/// A part of a name to Suggestion[].
std::string suggest_json(std::string_view text, std::size_t most);

/// Preset[].
std::string presets_json();

/// The declared options, from which the page's list and the manual's tables are written.
std::string reference_json();

/// Accuracy.
std::string accuracy_json();

/// A pasted gas analysis, or a composition, to Analysis. Names are not looked up.
std::string analysis_json(std::string_view text);

/// The same from a table's bytes, with TableOptions and the CaseOptions that need not be assumed.
std::string analysis_with_options_json(std::string bytes, std::string_view options);

/// A table's bytes and TableOptions to TableReading.
std::string columns_json(std::string bytes, std::string_view options);

/// A JSON array of rows of texts to CsvText. No cell can run as a formula.
std::string csv_text(std::string_view rows_json);

/// Opening one batch more than this closes the oldest.
inline constexpr std::size_t kMaxOpenBatches = 8;

/// A table's bytes, and the CaseOptions for its empty cells, to BatchStart.
std::string batch_open_json(std::string bytes, std::string_view defaults);

/// Up to `most_rows` further rows, as a BatchStep. The last step, or a Failure, closes the batch.
std::string batch_next_json(int id, std::size_t most_rows);

/// Cancels a batch. An unknown id is ignored.
void batch_close(int id);

}  // namespace flamlim
