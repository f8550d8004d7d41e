#include "io/vague_units.hpp"

#include <fmt/core.h>

#include <vector>

#include "io/unit_tables.hpp"

namespace flamlim {

void refuse_if_vague_unit(std::string_view text, const Quantity& quantity, std::string_view what,
                          const std::function<bool(const std::string&)>& can_read) {
  std::vector<std::string> candidates;
  std::string choices;
  for (const std::string& unit : exact_spellings(quantity.unit)) {
    if (can_read(unit_key(unit))) {
      candidates.push_back(fmt::format("{} {}", quantity.value, unit));
      choices += (choices.empty() ? "" : " or ") + unit;
    }
  }
  if (!candidates.empty()) {
    refuse_text("unknown_unit", text,
                fmt::format("The unit of the {} {} differs between countries. Write {}.", what,
                            in_quotes(plain_text(text)), choices),
                candidates);
  }
}

}  // namespace flamlim
