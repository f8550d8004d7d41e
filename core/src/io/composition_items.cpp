#include "io/composition_items.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "catalog/names/words.hpp"
#include "flamlim/catalog/catalog.hpp"
#include "flamlim/chem/smiles.hpp"
#include "flamlim/chem/text.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::string_view kSmilesPrefix = "smiles:";
constexpr std::string_view kBlanks = " \t";

/// The longest that an amount with its unit, or a word for the balance, can be.
constexpr std::size_t kMaxAmountBytes = 40;

bool is_smiles(std::string_view text) {
  return ascii_lower(text.substr(0, kSmilesPrefix.size())) == kSmilesPrefix;
}

std::optional<Quantity> scan_amount(std::string_view text) {
  auto amount = scan_quantity(trim(text));
  return amount && (amount->unit.empty() || share_unit(amount->unit)) ? amount : std::nullopt;
}

/// Whether a number that follows belongs to the name: "R 290", "smiles:c1:c:c:c:c:c:1".
bool number_is_part_of_name(std::string_view name, std::string_view whole) {
  if (!is_smiles(name)) {
    return is_one_of(ascii_lower(name), {"r", "halon", "cas", "smiles"});
  }
  if (name.find(':', kSmilesPrefix.size()) == kNone) {
    return false;
  }
  try {
    parse_smiles(trim(whole.substr(kSmilesPrefix.size())));
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// "methane:60", "methane 60 %", "N2 balance", "Methane[0.9]", "ethanol (70 %)".
bool read_trailing_amount(std::string_view text, Item& item) {
  const bool ends_in_bracket = text.ends_with(']') || text.ends_with(')');
  const std::string_view marks = is_smiles(text) ? ": \t" : ends_in_bracket ? ":= \t[(" : ":= \t";
  const std::size_t start = text.size() - std::min(text.size(), kMaxAmountBytes);
  for (std::size_t at = text.find_first_of(marks, start); at != kNone;
       at = text.find_first_of(marks, at + 1)) {
    const std::string_view name = trim(text.substr(0, at));
    const std::string_view rest = trim(text.substr(at + 1));
    const auto amount = scan_amount(rest);
    if ((amount || is_balance_word(rest)) && !number_is_part_of_name(name, text)) {
      item.substance = name.substr(0, name.size() - (name.ends_with(',') ? 1 : 0));
      item.amount = amount;
      item.is_balance = !amount;
      return true;
    }
  }
  return false;
}

/// "60 % methane", "balance N2". Without a unit, "2 butanol" is more likely a name.
bool read_leading_amount(std::string_view text, Item& item) {
  for (std::size_t at = text.find_last_of(kBlanks, kMaxAmountBytes); at != kNone && at > 0;
       at = text.find_last_of(kBlanks, at - 1)) {
    const auto amount = scan_amount(text.substr(0, at));
    if ((amount && !amount->unit.empty()) || is_balance_word(text.substr(0, at))) {
      item.substance = trim(text.substr(at));
      item.amount = amount;
      item.is_balance = !amount;
      return true;
    }
  }
  return false;
}

Item read_item(std::string_view text) {
  text = trim(text);
  Item item;
  if (!read_leading_amount(text, item) && !read_trailing_amount(text, item)) {
    item.substance = text;
  }
  item.text = text;
  return item;
}

/// Whether `after`, the text behind a comma, holds decimals ("5; CO2") and not the start of a name
/// ("2-butene", "1,3-butadiene") or of an amount ("40 % CO2").
bool starts_with_decimals(std::string_view after) {
  const std::size_t end = std::min(after.find_first_not_of("0123456789"), after.size());
  const std::size_t locants_end = after.find_first_not_of("0123456789,");
  if (end == 0 || (locants_end != kNone && after[locants_end] == '-')) {
    return false;
  }
  const std::string_view unit = trim(after.substr(end, after.find_first_of(",;\r\n", end) - end));
  const std::string key = unit_key(unit.substr(0, kMaxAmountBytes));
  return key.empty() || share_unit(key) || unit.find(':') < unit.size() - 1;
}

/// As in "methyl 2,2-dimethylpropanoate", but not in "methane 60,2-butene 40".
bool is_among_locants(std::string_view before, std::string_view after) {
  const std::size_t start = before.find_last_not_of("0123456789,'");
  const std::size_t end = after.find_first_not_of("0123456789,'");
  if (start == kNone || start + 1 == before.size() || before[start] != ' ' || end == 0 ||
      end == kNone || after[end] != '-') {
    return false;
  }
  const std::string_view name = trim(before.substr(0, start));
  return !name.empty() && name.find(':') == kNone && !compound_named(name) &&
         !try_parse_formula(name) && !is_digit(name.back());
}

bool comma_ends_item(std::string_view before, std::string_view after) {
  if (!before.empty() && is_digit(before.back()) && starts_with_decimals(after)) {
    return false;
  }
  if (is_among_locants(before, after)) {
    return false;
  }
  before = trim(before);
  const bool is_whole_smiles = is_smiles(before) && before.size() > kSmilesPrefix.size();
  return before.empty() || is_whole_smiles || read_item(before).has_amount();
}

/// As in "CH4:1 O2:2", the way of Cantera.
bool space_ends_item(std::string_view before, std::string_view after) {
  const std::string_view word = after.substr(0, after.find_first_of(" \t,;\r\n"));
  return !before.empty() && (is_digit(before.back()) || before.back() == '%') &&
         word.find(':') != kNone && word.front() != ':' && before.find(':') != kNone &&
         read_item(before).has_amount();
}

bool ends_item(char letter, std::string_view before, std::string_view after) {
  switch (letter) {
    case ',':
      return comma_ends_item(before, after);
    case '&':
      return read_item(before).has_amount();
    case ' ':
    case '\t':
      return space_ends_item(before, after);
    default:
      return letter == ';' || letter == '\n' || letter == '\r';
  }
}

/// The length of an "and" or a "+" between two items, if `after` starts with one.
std::size_t joining_word_length(std::string_view before, std::string_view after) {
  for (const std::string_view word : {" and ", " + "}) {
    if (after.starts_with(word) && (trim(before).empty() || read_item(before).has_amount())) {
      return word.size();
    }
  }
  return 0;
}

Item solvent_item(std::string_view name) {
  return {.text = std::string(name),
          .substance = std::string(name),
          .is_balance = true,
          .is_solvent = true};
}

/// "5 % H2 in N2" is two items, the second the balance.
void add_item(std::vector<Item>& items, std::string_view text) {
  constexpr std::string_view kIn = " in ";
  if (const std::size_t at = text.rfind(kIn); at != kNone) {
    if (Item first = read_item(text.substr(0, at)); first.amount) {
      items.push_back(std::move(first));
      items.push_back(solvent_item(trim(text.substr(at + kIn.size()))));
      return;
    }
  }
  if (!trim(text).empty()) {
    items.push_back(read_item(text));
  }
}

}  // namespace

bool is_balance_word(std::string_view word) {
  return word.size() < kMaxAmountBytes &&
         is_one_of(ascii_lower(trim(word)),
                   {"balance", "bal", "bal.", "rest", "remainder", "by difference", "by diff."});
}

std::vector<Item> split_items(std::string_view text) {
  std::vector<Item> items;
  std::size_t start = 0;
  std::size_t commas = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const std::string_view before = text.substr(start, at - start);
    constexpr std::size_t kMostCommasInName = 50;
    if (before.size() > kMaxSubstanceBytes + kMaxAmountBytes || commas > kMostCommasInName) {
      refuse_text(
          "too_large", "",
          fmt::format("{} is too long for one substance, which may have up to {} characters "
                      "and {} commas.",
                      in_quotes(before), kMaxSubstanceBytes, kMostCommasInName));
    }
    const std::size_t joint = joining_word_length(before, text.substr(at));
    if (at < text.size() && joint == 0 && !ends_item(text[at], before, text.substr(at + 1, 200))) {
      commas += text[at] == ',' ? 1 : 0;
      continue;
    }
    add_item(items, before);
    at += joint == 0 ? 0 : joint - 1;
    start = at + 1;
    commas = 0;
    if (items.size() > static_cast<std::size_t>(kMaxComponents)) {
      break;
    }
  }
  return items;
}

std::vector<Item> split_items_in_carrier(std::string_view text) {
  const std::string lower = ascii_lower(text);
  for (const std::string_view word : {" with ", " containing "}) {
    const std::size_t at = lower.find(word);
    if (at == kNone) {
      continue;
    }
    std::string_view name = trim(text.substr(0, at));
    name.remove_suffix(name.ends_with(',') ? 1 : 0);
    const std::vector<Item> carrier = split_items(name);
    // "Formaldehyde, stabilized with 10 % methanol" is a solution that does not name its water.
    const bool names_additive = contains_listed(lower.substr(0, at), "stab|inhibited");
    if (carrier.size() != 1 || carrier.front().has_amount() || names_additive) {
      continue;
    }
    std::vector<Item> items = split_items(text.substr(at + word.size()));
    if (std::any_of(items.begin(), items.end(),
                    [](const Item& item) { return item.amount.has_value(); })) {
      items.push_back(solvent_item(name));
      return items;
    }
  }
  return split_items(text);
}

}  // namespace flamlim
