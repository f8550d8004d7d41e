#pragma once

#include <string>

namespace flamlim::cli {

/// The JSON of `reading_json` as text for a terminal.
std::string reading_text(const std::string& json);

}  // namespace flamlim::cli
