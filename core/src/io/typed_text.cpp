#include "io/typed_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "flamlim/chem/error.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

using Replacement = std::pair<std::string_view, std::string_view>;

constexpr Replacement kPlainSigns[] = {
    {"\u00a0", " "}, {"\u202f", " "}, {"\u2009", " "}, {"\u2007", " "}, {"\u3000", " "},
    {"\u200b", ""},  {"\ufeff", ""},  {"−", "-"},      {"–", "-"},      {"‑", "-"},
    {"：", ":"},     {"，", ","},     {"；", ";"},     {"％", "%"},     {"（", "("},
    {"）", ")"},     {"．", "."},     {"－", "-"},     {"０", "0"},     {"１", "1"},
    {"２", "2"},     {"３", "3"},     {"４", "4"},     {"５", "5"},     {"６", "6"},
    {"７", "7"},     {"８", "8"},     {"９", "9"}};

// The first four are ° and ℃ of UTF-8, Shift JIS, GBK and EUC-KR, read as Windows-1252.
constexpr Replacement kUnitSigns[] = {
    {"Â°", ""}, {"\uFFFDŽ", "c"}, {"¡æ", "c"},  {"¡É", "c"},  {"°", ""},   {"º", ""},
    {"˚", ""},  {"℃", "c"},       {"℉", "f"},   {"³", "3"},   {"²", "2"},  {"₂", "2"},
    {"µ", "u"}, {"μ", "u"},       {"мг", "mg"}, {"м3", "m3"}, {"м³", "m3"}};

bool is_ascii(char letter) {
  return static_cast<unsigned char>(letter) < 0x80;
}

std::string replaced(std::string_view text, std::span<const Replacement> replacements) {
  std::string result;
  while (!text.empty()) {
    const auto found =
        is_ascii(text.front())
            ? replacements.end()
            : std::find_if(replacements.begin(), replacements.end(), [&](const Replacement& pair) {
                return pair.first[0] == text[0] && text.starts_with(pair.first);
              });
    const bool is_kept = found == replacements.end();
    result += is_kept ? text.substr(0, 1) : found->second;
    text.remove_prefix(is_kept ? 1 : found->first.size());
  }
  return result;
}

/// The units that only their letter case tells from another, and the keys that keep them apart.
constexpr Replacement kCasedUnits[] = {
    {"Mg", "megagram"},   {"ML", "megalitre"}, {"Ml", "megalitre"},  {"Mmol", "megamol"},
    {"Mmole", "megamol"}, {"mPa", "millipa"},  {"mPaa", "millipaa"}, {"mPag", "millipag"}};

/// Whether a unit that `rest` follows can have the prefix mega. In a concentration, as in "Mg/m3",
/// and in "ML/MIN", the capital is only a habit of typing.
bool may_be_mega(std::string_view rest) {
  rest = trim(rest);
  if (!rest.starts_with('/')) {
    return true;
  }
  rest = trim(rest.substr(1));
  const auto letters = std::find_if_not(rest.begin(), rest.end(), is_letter) - rest.begin();
  const std::string_view divisor = rest.substr(0, static_cast<std::size_t>(letters));
  return is_one_of(divisor, {"s", "sec", "min"}) ||
         is_one_of(ascii_lower(divisor), {"h", "hr", "hour", "d", "day", "a", "yr"});
}

/// With each of `kCasedUnits` spelt out, so that it keeps its meaning in small letters.
std::string with_prefixes_spelt_out(std::string text) {
  for (const auto& [symbol, word] : kCasedUnits) {
    const std::size_t at = text.find(symbol);
    if (at == std::string::npos || (at > 0 && (is_letter(text[at - 1]) || text[at - 1] == '/'))) {
      continue;
    }
    const std::string_view rest = std::string_view(text).substr(at + symbol.size());
    const bool is_whole_word = rest.empty() || !is_letter(rest.front());
    if (is_whole_word && (!word.starts_with("mega") || may_be_mega(rest))) {
      text.replace(at, symbol.size(), word);
    }
  }
  return text;
}

std::size_t digits_at(std::string_view text, std::size_t at) {
  std::size_t end = at;
  while (end < text.size() && is_digit(text[end])) {
    ++end;
  }
  return end - at;
}

/// The length of a run of digits with their marks: "1,234.5", "101 325", ".5".
std::size_t mantissa_length(std::string_view text) {
  std::size_t end = digits_at(text, 0);
  while (end < text.size()) {
    const std::size_t digits = digits_at(text, end + 1);
    const bool is_mark = (text[end] == '.' || text[end] == ',') && digits > 0;
    const bool is_gap = (text[end] == ' ' || text[end] == '\'') && digits == 3 && end > 0;
    if (!is_mark && !is_gap) {
      const bool ends_in_point = text[end] == '.' && end > 0 && end == digits_at(text, 0);
      return ends_in_point ? end + 1 : end;
    }
    end += 1 + digits;
  }
  return end;
}

std::size_t exponent_length(std::string_view text) {
  if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E')) {
    return 0;
  }
  const std::size_t start = text[1] == '+' || text[1] == '-' ? 2 : 1;
  const std::size_t digits = digits_at(text, start);
  return digits == 0 ? 0 : start + digits;
}

bool may_lead_thousands(std::string_view digits) {
  return !digits.empty() && digits.size() <= 3 && digits.front() != '0';
}

/// The digits of "1,234,567"; nothing unless one mark parts them in threes.
std::optional<std::string> without_grouping(std::string_view whole) {
  const std::size_t first_mark = digits_at(whole, 0);
  if (first_mark == whole.size()) {
    return std::string(whole);
  }
  const std::vector<std::string_view> groups = split(whole, whole[first_mark]);
  std::string digits(groups.front());
  for (std::size_t index = 1; index < groups.size(); ++index) {
    if (groups[index].size() != 3 || digits_at(groups[index], 0) != 3) {
      return std::nullopt;
    }
    digits += groups[index];
  }
  return may_lead_thousands(groups.front()) ? std::optional(digits) : std::nullopt;
}

}  // namespace

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices) {
  return std::find(choices.begin(), choices.end(), text) != choices.end();
}

std::string plain_text(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), is_ascii)) {
    return std::string(trim(text));
  }
  return std::string(trim(replaced(text, kPlainSigns)));
}

std::string in_quotes(std::string_view text) {
  std::size_t length = 60;
  if (text.size() <= length) {
    return fmt::format("\"{}\"", text);
  }
  while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80) {
    --length;
  }
  return fmt::format("\"{}…\"", text.substr(0, length));
}

std::string quoted_list(const std::vector<std::string>& texts) {
  constexpr std::size_t kMostNamed = 12;
  std::vector<std::string> named;
  for (std::size_t index = 0; index < std::min(texts.size(), kMostNamed); ++index) {
    named.push_back(in_quotes(texts[index]));
  }
  if (texts.size() > kMostNamed) {
    named.push_back(fmt::format("{} more", texts.size() - kMostNamed));
  }
  return join_words(named);
}

void refuse_text(std::string code, std::string_view subject, std::string message,
                 std::vector<std::string> candidates) {
  throw Error(Problem{.code = std::move(code),
                      .message = std::move(message),
                      .candidates = std::move(candidates),
                      .subject = std::string(subject)});
}

std::string unit_key(std::string_view unit) {
  if (unit.empty()) {
    return {};
  }
  std::string key = ascii_lower(with_prefixes_spelt_out(replaced(unit, kUnitSigns)));
  std::erase_if(key, [](char letter) {
    return std::string_view(" \t()[]._^-").find(letter) != std::string_view::npos;
  });
  for (const std::string_view word : {"degrees", "degree", "deg"}) {
    if (key.starts_with(word) && key != word) {
      return key.substr(word.size());
    }
  }
  return key;
}

std::optional<Quantity> scan_quantity(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) {
    text.remove_prefix(1);
  }
  const std::string_view mantissa = text.substr(0, mantissa_length(text));
  const std::string_view exponent =
      text.substr(mantissa.size(), exponent_length(text.substr(mantissa.size())));
  const std::string_view unit = trim(text.substr(mantissa.size() + exponent.size()));
  const bool is_unit = unit.empty() || unit.find_first_of(".,-0123456789") != 0;
  if (mantissa.empty() || !is_unit) {
    return std::nullopt;
  }

  // The last mark is the decimal one, unless it comes more than once.
  std::size_t point = mantissa.find_last_of(".,");
  if (point != std::string_view::npos && mantissa.find(mantissa[point]) != point) {
    point = std::string_view::npos;
  }
  const bool has_point = point != std::string_view::npos;
  const std::string_view whole = mantissa.substr(0, point);
  const std::string_view fraction = has_point ? mantissa.substr(point + 1) : "";
  const std::optional<std::string> digits = without_grouping(whole);
  const std::optional<double> value =
      digits ? to_number("0" + *digits + "." + std::string(fraction) + std::string(exponent))
             : std::nullopt;
  if (!value) {
    return std::nullopt;
  }
  return Quantity{.value = is_negative ? -*value : *value,
                  .unit = unit_key(unit),
                  .may_be_thousands = has_point && mantissa[point] == ',' && exponent.empty() &&
                                      may_lead_thousands(whole) && fraction.size() == 3};
}

void refuse_ambiguous_number(std::string_view text, char mark) {
  std::string as_decimal(text);
  std::string as_thousands(text);
  const std::size_t at = text.rfind(mark);
  if (at != std::string_view::npos) {
    // With a fourth decimal, or none, the mark can only be read in one way.
    as_decimal[at] = '.';
    as_decimal.insert(at + 1 + digits_at(text, at + 1), mark == '.' ? "0" : "");
    as_thousands.erase(at, 1);
  }
  refuse_text(
      "ambiguous_number", text,
      fmt::format("In {} the {} may mark decimals or thousands. Write {} or {}.", in_quotes(text),
                  mark == ',' ? "comma" : "point", in_quotes(as_decimal), in_quotes(as_thousands)),
      {as_decimal, as_thousands});
}

Quantity read_quantity(std::string_view text, std::string_view what, std::string_view example) {
  const std::string plain = plain_text(text);
  const std::optional<Quantity> quantity = scan_quantity(plain);
  constexpr double kLargest = 1e30;
  if (!quantity || std::abs(quantity->value) > kLargest) {
    refuse_text("bad_number", text,
                fmt::format("{} cannot be read as the {}. Write it like {}.", in_quotes(plain),
                            what, example));
  }
  if (quantity->may_be_thousands) {
    refuse_ambiguous_number(plain, ',');
  }
  return *quantity;
}

}  // namespace flamlim
