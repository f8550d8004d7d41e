#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/sections.hpp"

// A gas sample: readings that may leave out the rest of the gas, and the verdict on it.

namespace flamlim {

/// The first alarm of most gas detectors, and the usual target of ventilation.
inline constexpr double kWarningPercentOfLfl = 25;
inline constexpr double kDangerPercentOfLfl = 50;

/// Bare numbers up to this sum may be fractions.
inline constexpr double kLargestSumOfFractions = 1.05;

/// The request with readings in %LEL turned into vol %, and with its balance gas added. Nothing if
/// it is whole as it is. Throws Error.
std::optional<Request> completed_sample(const Request& request, std::vector<Warning>& warnings);

/// Even as 0 %, or as a part of air.
bool lists_oxygen(const std::vector<Part>& parts);

/// Nothing for a stream that lists no oxygen. Reads the report's warnings.
std::optional<AsItStands> judge_as_it_stands(const GasCase& gas_case, const Evaluation& evaluation,
                                             const Report& report, Working& working);

/// Sets the verdict's headline, message and advice from its figures.
void put_into_words(const std::string& diluent_name, AsItStands& verdict);

/// The ground on which an answer says that nothing burns.
enum class Reassurance { too_little_fuel, too_little_oxygen, never_burns };

/// Why the report's warnings undermine that; empty for most cases.
std::string doubt_of(const Report& report, Reassurance reassurance);

}  // namespace flamlim
