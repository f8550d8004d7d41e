#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/io/composition.hpp"
#include "io/typed_text.hpp"

namespace flamlim {

/// One substance of a composition, with its amount as it was written.
struct Item {
  std::string text;  ///< All of it, for messages.
  std::string substance;
  std::optional<Quantity> amount;  ///< Without a unit, or with a `share_unit`.
  bool is_balance = false;
  bool is_solvent = false;  ///< A balance that follows the word "in", or comes before "with".

  bool has_amount() const { return amount || is_balance; }
};

bool is_balance_word(std::string_view word);

/// Parts a plain text at those commas, semicolons and line ends that end an item.
std::vector<Item> split_items(std::string_view text);

/// The same, but "water with 10 % acetone" is read as "10 % acetone in water".
std::vector<Item> split_items_in_carrier(std::string_view text);

/// Brings the amounts to one scale and works out the balance. Throws Error.
Composition compose(const std::vector<Item>& items);

}  // namespace flamlim
