#include "chem/warning_codes.hpp"

#include <algorithm>
#include <utility>

namespace flamlim {
namespace {

/// Without the meanings, which only the manual needs and the page would have to carry.
constexpr std::pair<std::string_view, Severity> kCodes[] = {
#define FLAMLIM_WARNING(code, severity, meaning) {#code, Severity::severity},
#include "chem/warning_codes.inc"
#undef FLAMLIM_WARNING
};

}  // namespace

Warning warning_of(WarningCode code, std::string message) {
  const auto& [name, severity] = kCodes[static_cast<int>(code)];
  return {std::string(name), std::move(message), severity};
}

bool is_a(const Warning& warning, WarningCode code) {
  return warning.code == kCodes[static_cast<int>(code)].first;
}

void put_cautions_first(std::vector<Warning>& warnings) {
  std::stable_partition(warnings.begin(), warnings.end(), [](const Warning& warning) {
    return warning.severity == Severity::caution;
  });
}

std::span<const WarningInfo> all_warnings() {
  static constexpr WarningInfo kAll[] = {
#define FLAMLIM_WARNING(code, severity, meaning) {#code, Severity::severity, meaning},
#include "chem/warning_codes.inc"
#undef FLAMLIM_WARNING
  };
  return kAll;
}

const char* name_of(Severity severity) {
  return severity == Severity::note ? "note" : "caution";
}

}  // namespace flamlim
