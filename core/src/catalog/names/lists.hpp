#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "catalog/names/reading.hpp"

// The look-up in the three short tables of names: vague ones, foreign ones and UN numbers.

namespace flamlim {

/// For "butanol" or "Benzin": the problem, with the substances that may be meant. For "TBA":
/// the substance that it is read as, with the others.
std::optional<NameReading> read_vague_name(std::string_view name);

std::optional<NameReading> read_foreign_name(std::string_view name);

/// "UN 1090". One that names no single substance of the catalog is a problem.
std::optional<NameReading> read_un_number(std::string_view text);

struct ForeignName {
  std::string key;
  std::string_view text;
  std::string_view language;
  std::string_view english;  ///< The name of an entry or a preset.
};

const std::vector<ForeignName>& foreign_names();

}  // namespace flamlim
