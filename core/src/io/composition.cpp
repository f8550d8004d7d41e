#include "flamlim/io/composition.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "flamlim/catalog/catalog.hpp"
#include "flamlim/chem/text.hpp"
#include "io/composition_items.hpp"
#include "io/numbered_names.hpp"
#include "io/solution_wording.hpp"
#include "io/unit_tables.hpp"
#include "report/sample/sample.hpp"

namespace flamlim {
namespace {

constexpr double kSlack = 1e-9;

[[noreturn]] void refuse_missing_amount(std::string_view substance) {
  refuse_text("missing_amount", substance,
              fmt::format("{} has no amount. In a mixture each substance needs one, as in "
                          "methane:60, CO2:40.",
                          in_quotes(substance)));
}

/// A substance's text that still holds a colon or a list has swallowed a faulty amount.
void check_substance(const Item& item) {
  const std::string_view name = item.substance;
  if (name.empty()) {
    refuse_text("missing_substance", item.text,
                fmt::format("{} names no substance.", in_quotes(item.text)));
  }
  const std::size_t mark = name.find_first_of(":,");
  if (mark == std::string_view::npos ||
      is_one_of(ascii_lower(name.substr(0, mark)), {"smiles", "cas"})) {
    return;
  }
  if (const std::size_t colon = name.find(':'); colon != std::string_view::npos) {
    refuse_text("bad_amount", item.text,
                fmt::format("In {} the amount cannot be read. Write a number, with % or ppm if you "
                            "like, and a comma before the next substance.",
                            in_quotes(item.text)));
  }
  const bool is_locant = mark + 1 < name.size() && name[mark + 1] != ' ' && mark < 2;
  if (!is_locant && !compound_named(name) && compound_named(name.substr(0, mark))) {
    refuse_missing_amount(name.substr(0, mark));
  }
}

void check_amount(const Item& item, bool is_alone) {
  if (!item.has_amount() && !is_alone) {
    refuse_missing_amount(item.text);
  }
  if (item.amount && item.amount->value < 0) {
    refuse_text("negative_amount", item.text,
                fmt::format("The amount of {} is negative.", in_quotes(item.substance)));
  }
  constexpr double kLargest = 1e30;
  if (item.amount && item.amount->value > kLargest) {
    refuse_text("bad_amount", item.text,
                fmt::format("The amount of {} is too large.", in_quotes(item.substance)));
  }
}

/// The amounts that a composition gives, added up.
struct Sums {
  double bare = 0;
  double percent = 0;
  bool has_units = false;
  std::size_t balances = 0;

  double total() const { return bare + percent; }
  bool is_near_100() const { return std::abs(total() - 100) <= 5; }
};

/// Bare numbers that sum to about 1 may be fractions, and then cannot be added to percentages.
void check_scale(const std::vector<Item>& items, const Sums& sums) {
  const bool needs_percent = sums.has_units || sums.balances > 0;
  if (needs_percent && sums.bare > 0 && sums.bare <= kLargestSumOfFractions &&
      !sums.is_near_100()) {
    refuse_text("missing_unit", "",
                "The amounts without a unit may be fractions or percentages. Write % after them.");
  }
  for (const Item& item : items) {
    if (!item.amount || !item.amount->may_be_thousands) {
      continue;
    }
    const auto unit = share_unit(item.amount->unit);
    const bool is_percent = unit ? unit->percent >= 1 : sums.is_near_100() || sums.balances > 0;
    if (!is_percent) {
      refuse_ambiguous_number(item.text, ',');
    }
  }
}

void check_balance(const Sums& sums) {
  if (sums.balances > 1) {
    refuse_text("bad_amount", "", "Only one substance can be the balance.");
  }
  if (sums.balances == 1 && sums.total() > 100 + kSlack) {
    refuse_text("bad_amount", "",
                fmt::format("The amounts sum to {} %, which leaves no balance.",
                            display_number(sums.total(), Rounding::up, 6)));
  }
}

/// Python's and JSON's way: {'CH4': 0.9, 'C2H6': 0.1}.
std::string without_dictionary_marks(std::string text) {
  if (text.size() < 2 || !text.starts_with('{') || !text.ends_with('}')) {
    return text;
  }
  const std::size_t quote = text.find_first_of("\"'");
  if (quote != std::string::npos) {
    const char mark = text[quote];
    std::erase(text, mark);
  }
  return text.substr(1, text.size() - 2);
}

std::string_view percent_sign_of(const Composition& composition) {
  if (!composition.basis) {
    return "%";
  }
  if (composition.basis == Basis::mass) {
    return "wt%";
  }
  return composition.by_volume || composition.basis == Basis::volume ? "vol%" : "mol%";
}

}  // namespace

Composition compose(const std::vector<Item>& items) {
  if (items.empty()) {
    refuse_text("missing_substance", "", "Name a substance, such as ethanol.");
  }
  if (items.size() > static_cast<std::size_t>(kMaxComponents)) {
    refuse_text("too_large", "",
                fmt::format("A composition may have up to {} components.", kMaxComponents));
  }
  Composition composition;
  Sums sums;
  for (const Item& item : items) {
    check_substance(item);
    check_amount(item, items.size() == 1);
    const auto unit = item.amount ? share_unit(item.amount->unit) : std::nullopt;
    if (unit && unit->basis) {
      if (composition.basis && composition.basis != unit->basis) {
        refuse_text("mixed_basis", item.text,
                    "Some amounts are by mass and others by mole or volume. Give all in one way.");
      }
      composition.by_volume = unit->by_volume && (composition.by_volume || !composition.basis);
      composition.basis = unit->basis;
    }
    const double amount = item.amount ? item.amount->value * (unit ? unit->percent : 1) : 1;
    composition.parts.push_back({item.substance, amount, unit && unit->of_lfl, item.is_balance});
    sums.has_units = sums.has_units || unit;
    sums.balances += item.is_balance ? 1 : 0;
    if (item.amount && !composition.parts.back().is_percent_of_lfl) {
      (unit ? sums.percent : sums.bare) += amount;
    }
  }
  composition.has_units = sums.has_units || sums.balances > 0;
  check_scale(items, sums);
  check_balance(sums);
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (items[index].is_balance) {
      composition.parts[index].amount = std::max(0.0, 100 - sums.total());
    }
  }
  return composition;
}

Composition parse_composition(std::string_view text) {
  return parse_composition(text, {});
}

Composition parse_composition(std::string_view text, const StatedForm& stated) {
  if (text.size() > kMaxCompositionBytes) {
    refuse_text("too_large", "",
                fmt::format("A composition may have up to {} characters, but this one has {}.",
                            kMaxCompositionBytes, text.size()));
  }
  std::string plain = without_dictionary_marks(plain_text(text));
  if (plain.find(':') == std::string::npos && is_one_name(plain)) {
    return {.parts = {{std::move(plain)}}};
  }
  const bool is_called_solution = take_solution_word(plain);
  // In "aqueous ammonia with 5 % methanol" the ammonia is not the rest.
  std::vector<Item> items = is_called_solution ? split_items(plain) : split_items_in_carrier(plain);
  check_numbers_are_amounts(items);
  return compose_wording(std::move(items), is_called_solution, stated);
}

std::string composition_text(const std::vector<Part>& parts) {
  if (parts.size() == 1 && parts.front().amount == 1) {
    return parts.front().substance;
  }
  std::string text;
  for (const Part& part : parts) {
    text += fmt::format("{}{}:{:.12g}", text.empty() ? "" : ", ", part.substance, part.amount);
  }
  return text;
}

std::string amount_text(const Part& part, const Composition& composition) {
  if (!composition.has_units) {
    return fmt::format("{:.12g}", part.amount);
  }
  return part.is_balance
             ? "balance"
             : fmt::format("{:.12g} {}", part.amount,
                           part.is_percent_of_lfl ? "%LEL" : percent_sign_of(composition));
}

std::string text_with_units(const Composition& composition) {
  if (!composition.has_units) {
    return composition_text(composition.parts);
  }
  std::string text;
  for (const Part& part : composition.parts) {
    const bool is_last_of_liquid =
        composition.phase == Phase::liquid && !text.empty() && &part == &composition.parts.back();
    if (part.is_balance && is_last_of_liquid) {
      text += " in " + part.substance;
      continue;
    }
    text += fmt::format("{}{}:{}", text.empty() ? "" : ", ", part.substance,
                        amount_text(part, composition));
  }
  return text;
}

}  // namespace flamlim
