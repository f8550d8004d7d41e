#pragma once

#include <string_view>
#include <vector>

#include "io/composition_items.hpp"

// Tells a number that belongs to a name from an amount.

namespace flamlim {

/// "Acetic acid 99 %", "Hexane, n-" and "UN 1075" are names, for all their commas and numbers.
bool is_one_name(std::string_view text);

/// Throws Error for "C18:2" and "butadiene 1,2", where the number makes another substance.
void check_numbers_are_amounts(const std::vector<Item>& items);

}  // namespace flamlim
