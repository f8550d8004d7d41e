#include "io/numbered_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>

#include "catalog/names/reading.hpp"
#include "catalog/names/words.hpp"
#include "flamlim/catalog/catalog.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

/// The carbons of a lipid number such as C18:2, which has up to six double bonds; else zero.
double lipid_carbons(const Item& item) {
  std::string_view text = item.text;
  const std::string_view carbons = take_listed(text, "C|c") ? take_run(text, kAsciiDigits) : "";
  return is_listed(text, ":0|:1|:2|:3|:4|:5|:6") ? to_number(carbons).value_or(0) : 0;
}

void check_not_fatty_acids(const std::vector<Item>& items) {
  // Shorter chains are those of a gas analysis, as in "C1:6, C2:1".
  constexpr double kLeastCarbonsOfFat = 12;
  const auto is_lipid = [](const Item& item) { return lipid_carbons(item) > 0; };
  const auto fat = std::find_if(items.begin(), items.end(), [](const Item& item) {
    return lipid_carbons(item) >= kLeastCarbonsOfFat;
  });
  if (fat != items.end() && std::all_of(items.begin(), items.end(), is_lipid)) {
    refuse_text("not_one_compound", fat->text,
                fmt::format("{} is how a fatty acid or its ester is written. Give its name or its "
                            "structure. For the alkane, write n{}.",
                            in_quotes(fat->text), fat->substance));
  }
}

/// Alone, a substance needs no amount, so a bare number after it may be its locant.
void check_not_locant(const Item& item) {
  if (!item.amount || !item.text.starts_with(item.substance + ' ')) {
    return;
  }
  const std::string_view number = trim(std::string_view(item.text).substr(item.substance.size()));
  if (number.find_first_not_of("123456789,") != kNowhere) {
    return;
  }
  const CompoundPtr numbered = compound_named(fmt::format("{}-{}", number, item.substance));
  if (numbered && numbered != compound_named(item.substance)) {
    const std::string as_amount = fmt::format("{}:{}", item.substance, item.amount->value);
    refuse_text("not_one_compound", item.text,
                fmt::format("In {} the number may be a position or an amount. Write {} or {}.",
                            in_quotes(item.text), numbered->name, as_amount),
                {numbered->name, as_amount});
  }
}

}  // namespace

bool is_one_name(std::string_view text) {
  const std::optional<NameReading> reading = read_name(text);
  if (!reading) {
    return false;
  }
  // The percentage of "ethanol 50 %" or "biogas 99 %" is an amount.
  const bool is_solution = reading->problem && reading->problem->code == "solution_not_grade";
  return reading->entry || !(reading->had_grade || is_solution);
}

void check_numbers_are_amounts(const std::vector<Item>& items) {
  check_not_fatty_acids(items);
  if (items.size() == 1) {
    check_not_locant(items.front());
  }
}

}  // namespace flamlim
