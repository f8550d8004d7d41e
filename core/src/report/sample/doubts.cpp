// Reassurance needs evidence: under a warning that undermines it, the headline carries the doubt.

#include "chem/warning_codes.hpp"
#include "report/sample/sample.hpp"

namespace flamlim {
namespace {

bool applies(Undermines undermines, const Conditions& conditions, Reassurance reassurance) {
  switch (undermines) {
    case Undermines::none:
      return false;
    case Undermines::all_but_lean:
      return reassurance != Reassurance::too_little_fuel;
    case Undermines::never_burns:
      return reassurance == Reassurance::never_burns;
    case Undermines::all_when_hot:
      return conditions.temperature_k > kReferenceTemperatureK;
    case Undermines::all_under_pressure:
      return conditions.pressure_kpa > kAtmosphereKpa;
    case Undermines::all:
      break;
  }
  return true;
}

}  // namespace

std::string doubt_of(const Report& report, Reassurance reassurance) {
  const WarningKind* gravest = nullptr;
  for (const Warning& warning : report.warnings) {
    const WarningKind* kind = doubt_in(warning);
    if (kind != nullptr && applies(kind->undermines, report.conditions, reassurance) &&
        (gravest == nullptr || kind < gravest)) {
      gravest = kind;
    }
  }
  return gravest == nullptr ? "" : std::string(gravest->doubt);
}

}  // namespace flamlim
