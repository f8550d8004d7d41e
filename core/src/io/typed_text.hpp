#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What every reader of a user's text shares.

namespace flamlim {

constexpr bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

constexpr bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices);

/// Trimmed, with plain spaces and signs for those that word processors and spreadsheets put in.
std::string plain_text(std::string_view text);

/// In quotes for a message, and cut short if it is long.
std::string in_quotes(std::string_view text);

/// "a", "b" and "c", each in quotes; of a long list, the first few and the count of the rest.
std::string quoted_list(const std::vector<std::string>& texts);

/// Throws Error, with `subject` as the text at fault.
[[noreturn]] void refuse_text(std::string code, std::string_view subject, std::string message,
                              std::vector<std::string> candidates = {});

/// A unit without letter case, spaces, brackets and degree signs: "deg. C" is "c", "m³" is "m3".
/// Where the case makes another unit, the prefix is spelt out: "Mg" is "megagram".
std::string unit_key(std::string_view unit);

struct Quantity {
  double value = 0;
  std::string unit;  ///< Its `unit_key`.
  /// "1,500" is read as 1.5, but its comma may as well separate thousands.
  bool may_be_thousands = false;
};

/// A finite number at the start of a plain text, and the rest as its unit.
std::optional<Quantity> scan_quantity(std::string_view text);

/// The same from a text as typed. Throws Error, which names `what` it was to be and an example.
Quantity read_quantity(std::string_view text, std::string_view what, std::string_view example);

[[noreturn]] void refuse_ambiguous_number(std::string_view text, char mark);

}  // namespace flamlim
