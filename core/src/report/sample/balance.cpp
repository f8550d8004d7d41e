#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "catalog/entries.hpp"
#include "catalog/names.hpp"
#include "catalog/names/reading.hpp"
#include "chem/warning_codes.hpp"
#include "flamlim/report/resolve.hpp"
#include "mixture/boundary_model.hpp"
#include "report/sample/sample.hpp"

namespace flamlim {
namespace {

// Analysers seldom measure nitrogen, so beside oxygen even a small gap is taken for it.
constexpr double kShortWithOxygenPct = 95;
// Without oxygen, a smaller gap is more likely a fuel gas whose minor components were left out.
constexpr double kShortWithoutOxygenPct = 80;
// Analyses close within this.
constexpr double kRoundingPct = 2;

[[noreturn]] void refuse_sample(const char* field, const char* code, std::string message) {
  throw Error({.code = code, .message = std::move(message), .field = field});
}

bool has_lfl_readings(const Request& request) {
  return std::any_of(request.fuel.begin(), request.fuel.end(),
                     [](const Part& part) { return part.is_percent_of_lfl; });
}

/// A detector is calibrated at room conditions, whatever the gas is at now.
double room_lfl_vol_pct(const Request& request, const Part& part) {
  Request alone{.fuel = {{part.substance}},
                .source = request.source,
                .hf_kj_mol = request.hf_kj_mol,
                .lfl_vol_pct = request.lfl_vol_pct,
                .sections = {.methods = false, .headspace = false, .classification = false}};
  if (alone.lfl_vol_pct) {
    alone.measured_at = request.measured_at;
  }
  Report report = calculate(alone);
  if (report.error) {
    throw Error(std::move(*report.error));
  }
  if (!report.lfl) {
    refuse_sample("fuel", "no_lower_limit",
                  fmt::format("{} has no lower limit, so it cannot be given in %LEL. Give it in "
                              "vol % or ppm.",
                              part.substance));
  }
  return report.lfl->vol_pct;
}

void convert_lfl_readings(Request& request, std::vector<Warning>& warnings) {
  if (request.basis == Basis::mass) {
    refuse_sample("basis", "mixed_basis", "Readings in %LEL are by volume, not by mass.");
  }
  double converted_vol_pct = 0;
  std::vector<std::string> bases;
  for (Part& part : request.fuel) {
    if (part.is_percent_of_lfl) {
      const double lfl_vol_pct = room_lfl_vol_pct(request, part);
      bases.push_back(fmt::format("{} vol % for {}", display_number(lfl_vol_pct), part.substance));
      part.amount *= lfl_vol_pct / 100;
      part.is_percent_of_lfl = false;
      converted_vol_pct += part.amount;
    }
  }
  for (Part& part : request.fuel) {
    part.amount = part.is_balance ? std::max(part.amount - converted_vol_pct, 0.0) : part.amount;
  }
  request.amounts_have_units = true;
  warnings.push_back(warning_of(WarningCode::detector_basis,
                                fmt::format("100 %LEL was taken as {}. Check that the detector was "
                                            "calibrated on the same basis.",
                                            join_words(bases))));
}

double total_of(const std::vector<Part>& parts) {
  double total = 0;
  for (const Part& part : parts) {
    total += part.amount;
  }
  return total;
}

struct ListedGases {
  bool oxygen = false;    ///< Even as 0 %, or as a part of air.
  bool nitrogen = false;  ///< By itself.
};

ListedGases gases_listed_in(const std::vector<Part>& parts) {
  ListedGases listed;
  for (const Part& part : parts) {
    if (names_air(part.substance)) {
      listed.oxygen = true;
    } else if (const std::optional<NameReading> name = read_name(part.substance);
               name && name->entry) {
      const Compound& gas = *compound_of_entry(*name->entry);
      listed.oxygen = listed.oxygen || gas.role == Role::oxygen;
      listed.nitrogen = listed.nitrogen || gas.name == "nitrogen";
    } else if (name && name->preset != nullptr) {
      listed.oxygen |= std::any_of(name->preset->parts.begin(), name->preset->parts.end(),
                                   [](const Preset::Part& each) {
                                     return find_compound(each.substance)->role == Role::oxygen;
                                   });
    }
  }
  return listed;
}

/// A catalytic sensor burns the fuel, and needs about this much oxygen for it.
void warn_of_starved_sensor(const Request& request, std::vector<Warning>& warnings) {
  constexpr double kLeastOxygenPct = 10;
  std::vector<Warning> unshown;
  const double oxygen_vol_pct =
      100 * oxygen_fraction(in_field("fuel", [&] {
        return resolve_parts(request.fuel, request.basis, request.hf_kj_mol, unshown);
      }));
  if (oxygen_vol_pct < kLeastOxygenPct - 1e-9) {
    warnings.push_back(warning_of(
        WarningCode::sensor_starved,
        fmt::format(
            "A catalytic LEL sensor reads low below about {} vol % oxygen, and this gas holds "
            "{}. Measure it with an infrared or a vol % sensor.",
            kLeastOxygenPct, display_number(oxygen_vol_pct))));
  }
}

void add_stated_balance(Request& request) {
  const double total = total_of(request.fuel);
  if (!request.amounts_have_units && total <= kLargestSumOfFractions) {
    refuse_sample("balance", "missing_unit",
                  "A balance gas needs amounts in % or ppm, as in methane 1 %.");
  }
  if (total > 100 + 1e-9) {
    refuse_sample("balance", "bad_amount",
                  fmt::format("The amounts sum to {} %, which leaves no balance.",
                              display_number(total, Rounding::up, 6)));
  }
  request.fuel.push_back(
      {request.balance == Balance::air ? "air" : "nitrogen", std::max(100 - total, 0.0)});
}

bool misses_whole(const Request& request) {
  return request.amounts_have_units && std::abs(total_of(request.fuel) - 100) > kRoundingPct;
}

void add_assumed_balance(Request& request, std::vector<Warning>& warnings) {
  const double total = total_of(request.fuel);
  const auto [has_oxygen, has_nitrogen] = gases_listed_in(request.fuel);
  if (has_nitrogen || total > 100) {
    warnings.push_back(
        warning_of(WarningCode::rest_unknown,
                   total > 100 ? fmt::format("The amounts sum to {} %. Check their units.",
                                             display_number(total, Rounding::nearest, 5))
                               : fmt::format("{} % of the gas is not accounted for, although its "
                                             "nitrogen is listed. That rest may burn.",
                                             display_number(100 - total))));
  }
  if (total >= (has_oxygen ? kShortWithOxygenPct : kShortWithoutOxygenPct)) {
    return;
  }
  request.fuel.push_back({has_oxygen ? "nitrogen" : "air", 100 - total});
  if (has_oxygen) {
    warnings.push_back(
        warning_of(WarningCode::balance_nitrogen,
                   "The readings fall short of 100 % and include oxygen, so the rest was "
                   "taken as nitrogen. A fuel that was not measured is not counted."));
  } else {
    warnings.push_back(
        warning_of(WarningCode::balance_air,
                   "The readings fall far short of 100 % and include no oxygen, so the rest "
                   "was taken as air. Set the balance if it is another gas."));
  }
}

}  // namespace

std::optional<Request> completed_sample(const Request& request, std::vector<Warning>& warnings) {
  const bool is_stated = request.balance == Balance::air || request.balance == Balance::nitrogen;
  const bool is_automatic = request.balance == Balance::automatic;
  const bool has_readings = has_lfl_readings(request);
  if (request.fuel.empty() ||
      !(is_stated || has_readings || (is_automatic && misses_whole(request)))) {
    return std::nullopt;
  }
  Request whole = request;
  if (has_readings) {
    convert_lfl_readings(whole, warnings);
  }
  if (is_stated) {
    add_stated_balance(whole);
  } else if (is_automatic && misses_whole(whole)) {
    add_assumed_balance(whole, warnings);
  }
  if (has_readings) {
    warn_of_starved_sensor(whole, warnings);
  }
  return whole;
}

bool lists_oxygen(const std::vector<Part>& parts) {
  return gases_listed_in(parts).oxygen;
}

}  // namespace flamlim
