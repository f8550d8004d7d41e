#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/chem/error.hpp"

namespace flamlim {

enum class WarningCode {
#define FLAMLIM_WARNING(code, severity, undermines, doubt, meaning) code,
#include "chem/warning_codes.inc"
#undef FLAMLIM_WARNING
};

/// Which of "lean", "rich", "inert" and "not flammable" cannot be relied on under a caution.
enum class Undermines { none, all, all_but_lean, never_burns, all_when_hot, all_under_pressure };

struct WarningKind {
  std::string_view code;
  Severity severity;
  Undermines undermines;
  std::string_view doubt;  ///< Ends the sentence "Do not rely on this: …".
};

/// With the severity that the list gives the code.
Warning warning_of(WarningCode code, std::string message);

/// The same by the code's name. Nothing for a name that is not listed.
std::optional<Warning> warning_named(std::string_view code, std::string message);

bool is_a(const Warning& warning, WarningCode code);

/// Null for a warning that undermines nothing.
const WarningKind* doubt_in(const Warning& warning);

/// Cautions that undermine a reassurance, by their gravity, then other cautions, then notes.
void put_gravest_first(std::vector<Warning>& warnings);

struct WarningInfo : WarningKind {
  std::string_view meaning;
};

/// In alphabetical order.
std::vector<WarningInfo> all_warnings();

// The words that the JSON uses.
const char* name_of(Severity severity);
const char* name_of(Undermines undermines);

}  // namespace flamlim
