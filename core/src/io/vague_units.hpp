#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "io/typed_text.hpp"

namespace flamlim {

/// Throws Error if the quantity's unit has several sizes, as the gallon has, and names those of its
/// exact spellings whose `unit_key` the caller `can_read`.
void refuse_if_vague_unit(std::string_view text, const Quantity& quantity, std::string_view what,
                          const std::function<bool(const std::string&)>& can_read);

}  // namespace flamlim
