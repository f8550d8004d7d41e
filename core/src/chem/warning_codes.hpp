#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/chem/error.hpp"

namespace flamlim {

enum class WarningCode {
#define FLAMLIM_WARNING(code, severity, meaning) code,
#include "chem/warning_codes.inc"
#undef FLAMLIM_WARNING
};

/// With the severity that the list gives the code.
Warning warning_of(WarningCode code, std::string message);

bool is_a(const Warning& warning, WarningCode code);

/// Keeps the order within the cautions, and within the notes.
void put_cautions_first(std::vector<Warning>& warnings);

struct WarningInfo {
  std::string_view code;
  Severity severity;
  std::string_view meaning;
};

std::span<const WarningInfo> all_warnings();

/// The word that the JSON uses.
const char* name_of(Severity severity);

}  // namespace flamlim
