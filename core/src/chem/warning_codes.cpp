#include "chem/warning_codes.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace flamlim {
namespace {

/// Without the meanings, which only the manual needs and the page would have to carry.
constexpr WarningKind kKinds[] = {
#define FLAMLIM_WARNING(code, severity, undermines, doubt, meaning) \
  {#code, Severity::severity, Undermines::undermines, doubt},
#include "chem/warning_codes.inc"
#undef FLAMLIM_WARNING
};

static_assert(std::all_of(std::begin(kKinds), std::end(kKinds),
                          [](const WarningKind& kind) {
                            return kind.undermines == Undermines::none
                                       ? kind.doubt.empty()
                                       : !kind.doubt.empty() && kind.severity == Severity::caution;
                          }),
              "A warning that undermines a reassurance is a caution, and words its doubt.");

const WarningKind* kind_named(std::string_view code) {
  const auto* found = std::find_if(std::begin(kKinds), std::end(kKinds),
                                   [code](const WarningKind& kind) { return kind.code == code; });
  return found == std::end(kKinds) ? nullptr : found;
}

std::ptrdiff_t place_in_order(const Warning& warning) {
  if (const WarningKind* kind = doubt_in(warning)) {
    return kind - std::begin(kKinds);
  }
  return std::ssize(kKinds) + (warning.severity == Severity::note ? 1 : 0);
}

}  // namespace

Warning warning_of(WarningCode code, std::string message) {
  const WarningKind& kind = kKinds[static_cast<int>(code)];
  return {std::string(kind.code), std::move(message), kind.severity};
}

std::optional<Warning> warning_named(std::string_view code, std::string message) {
  const WarningKind* kind = kind_named(code);
  if (kind == nullptr) {
    return std::nullopt;
  }
  return Warning{std::string(code), std::move(message), kind->severity};
}

bool is_a(const Warning& warning, WarningCode code) {
  return warning.code == kKinds[static_cast<int>(code)].code;
}

const WarningKind* doubt_in(const Warning& warning) {
  const WarningKind* kind = warning.severity == Severity::note ? nullptr : kind_named(warning.code);
  return kind != nullptr && kind->undermines != Undermines::none ? kind : nullptr;
}

void put_gravest_first(std::vector<Warning>& warnings) {
  std::stable_sort(warnings.begin(), warnings.end(), [](const Warning& left, const Warning& right) {
    return place_in_order(left) < place_in_order(right);
  });
}

std::vector<WarningInfo> all_warnings() {
  std::vector<WarningInfo> all{
#define FLAMLIM_WARNING(code, severity, undermines, doubt, meaning) \
  {kKinds[static_cast<int>(WarningCode::code)], meaning},
#include "chem/warning_codes.inc"
#undef FLAMLIM_WARNING
  };
  std::sort(all.begin(), all.end(), [](const WarningInfo& left, const WarningInfo& right) {
    return left.code < right.code;
  });
  return all;
}

const char* name_of(Severity severity) {
  return severity == Severity::note ? "note" : "caution";
}

const char* name_of(Undermines undermines) {
  constexpr const char* kNames[] = {"none",        "all",          "all_but_lean",
                                    "never_burns", "all_when_hot", "all_under_pressure"};
  return kNames[static_cast<int>(undermines)];
}

}  // namespace flamlim
