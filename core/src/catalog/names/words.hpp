#pragma once

#include <algorithm>
#include <string_view>

// Small tests on ASCII text, whatever the locale.

namespace flamlim {

constexpr bool is_ascii_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

constexpr bool is_ascii_upper(char letter) {
  return letter >= 'A' && letter <= 'Z';
}

constexpr bool is_ascii_lower(char letter) {
  return letter >= 'a' && letter <= 'z';
}

constexpr bool is_ascii_letter(char letter) {
  return is_ascii_upper(letter) || is_ascii_lower(letter);
}

constexpr char to_lower(char letter) {
  return is_ascii_upper(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Whether any word of a list that is separated by | passes the test.
template <typename Test>
bool any_listed(std::string_view list, const Test& test) {
  while (!list.empty()) {
    const std::size_t end = std::min(list.find('|'), list.size());
    if (test(list.substr(0, end))) {
      return true;
    }
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return false;
}

inline bool is_listed(std::string_view word, std::string_view list) {
  // Most words are not in a long list, and one search shows that.
  return list.find(word) != std::string_view::npos &&
         any_listed(list, [word](std::string_view listed) { return listed == word; });
}

inline bool starts_with_listed(std::string_view text, std::string_view list) {
  return any_listed(list, [text](std::string_view listed) { return text.starts_with(listed); });
}

inline bool ends_with_listed(std::string_view text, std::string_view list) {
  return any_listed(list, [text](std::string_view listed) { return text.ends_with(listed); });
}

inline bool contains_listed(std::string_view text, std::string_view list) {
  return any_listed(list, [text](std::string_view listed) {
    return text.find(listed) != std::string_view::npos;
  });
}

/// Takes `prefix` off the front of `text`, if it is there.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) {
    return false;
  }
  text.remove_prefix(prefix.size());
  return true;
}

/// Takes the first of the listed prefixes that is there.
inline bool take_listed(std::string_view& text, std::string_view list) {
  return any_listed(list, [&text](std::string_view listed) { return take_prefix(text, listed); });
}

/// Takes the longest run of `letters` off the front of `text`, and returns it.
inline std::string_view take_run(std::string_view& text, std::string_view letters) {
  const std::string_view run = text.substr(0, text.find_first_not_of(letters));
  text.remove_prefix(run.size());
  return run;
}

inline constexpr std::size_t kNowhere = std::string_view::npos;
inline constexpr std::string_view kAsciiDigits = "0123456789";
inline constexpr std::string_view kSmallLetters = "abcdefghijklmnopqrstuvwxyz";

}  // namespace flamlim
