#include "io/reading/vocabulary.hpp"

#include <algorithm>
#include <unordered_map>

#include "flamlim/chem/data_table.hpp"
#include "flamlim/chem/embedded.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/io/options.hpp"
#include "flamlim/io/room.hpp"
#include "io/typed_text.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

using Vocabulary = std::unordered_map<std::string, Term>;

bool is_word_gap(char letter) {
  return std::string_view(" \t\r\n()[]{},:;._-*#/'\"").find(letter) != std::string_view::npos;
}

/// Chinese, Japanese and Korean stand beside a formula without a space.
bool starts_ideograph(char byte) {
  return static_cast<unsigned char>(byte) >= 0xE3;
}

bool starts_new_word(std::string_view text, std::size_t start, std::size_t at) {
  const std::string_view rest = text.substr(at);
  const bool follows_symbol = at == 1 &&
                              std::string_view("pxyzw").find(text[0]) != std::string_view::npos &&
                              text[1] >= 'A' && text[1] <= 'Z';
  return follows_symbol || text[at - 1] == '%' || rest.starts_with('%') || rest.starts_with("°") ||
         rest.starts_with("℃") || rest.starts_with("ppm") || rest.starts_with("ppb") ||
         (starts_ideograph(text[start]) ? is_letter(text[at]) : starts_ideograph(text[at]));
}

std::string phrase_key(std::string_view text) {
  std::string key = ascii_lower(text);
  std::erase_if(key, is_word_gap);
  return key;
}

Meaning meaning_named(std::string_view name) {
  static const std::unordered_map<std::string_view, Meaning> meanings{
#define FLAMLIM_MEANING(name) {#name, Meaning::name},
      FLAMLIM_MEANINGS(FLAMLIM_MEANING)
#undef FLAMLIM_MEANING
  };
  return meanings.at(name);
}

Vocabulary load_vocabulary() {
  Vocabulary all;
  const DataTable table(embedded_table("vocabulary"));
  for (const DataTable::Row& row : table.rows()) {
    for (const std::string_view phrase : split(row.text("phrases"), ',')) {
      all[phrase_key(phrase)].senses.emplace_back(meaning_named(row.text("meaning")),
                                                  row.text("value"));
    }
  }
  for (const OptionInfo& option : case_options().subspan(1)) {
    all[phrase_key(option.name)].senses.emplace_back(Meaning::option, option.name);
  }
  for (const OptionInfo& option : room_options()) {
    all[phrase_key(option.name)].senses.emplace_back(Meaning::room_option, option.name);
    all["room" + phrase_key(option.name)].senses.emplace_back(Meaning::option, option.name);
  }
  return all;
}

}  // namespace

bool Term::means(Meanings any) const {
  return std::any_of(senses.begin(), senses.end(), [any](const auto& sense) {
    return std::find(any.begin(), any.end(), sense.first) != any.end();
  });
}

std::string_view Term::value_of(Meaning meaning) const {
  const auto found = std::find_if(senses.begin(), senses.end(),
                                  [meaning](const auto& sense) { return sense.first == meaning; });
  return found == senses.end() ? "" : found->second;
}

std::vector<Word> words_of_phrase(std::string_view text) {
  std::vector<Word> words;
  std::size_t brackets = 0;
  bool is_in_bracket = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '(' || text[at] == '[') {
      ++brackets;
      is_in_bracket = true;
    } else if (is_word_gap(text[at])) {
      is_in_bracket = is_in_bracket && text[at] != ')' && text[at] != ']';
    } else if (words.empty() || words.back().end != at ||
               starts_new_word(text, words.back().start, at)) {
      words.push_back({at, at + 1, is_in_bracket ? brackets : 0});
    } else {
      ++words.back().end;
    }
  }
  return words;
}

const Term* term_of(std::string_view text) {
  constexpr std::size_t kLongestBytes = 48;
  static const Vocabulary vocabulary = load_vocabulary();
  const auto found =
      text.size() > kLongestBytes ? vocabulary.end() : vocabulary.find(phrase_key(text));
  return found == vocabulary.end() ? nullptr : &found->second;
}

bool is_phrase(std::string_view text, Meaning meaning) {
  const Term* term = term_of(text);
  return term != nullptr && term->means({meaning});
}

bool holds_phrase(std::string_view text, Meaning meaning) {
  constexpr std::size_t kMostWords = 3;
  const std::vector<Word> words = words_of_phrase(text);
  for (std::size_t first = 0; first < words.size(); ++first) {
    const std::size_t start = words[first].start;
    for (std::size_t last = first; last < std::min(first + kMostWords, words.size()); ++last) {
      if (is_phrase(text.substr(start, words[last].end - start), meaning)) {
        return true;
      }
    }
  }
  return false;
}

UnitKind kind_of_unit(std::string_view key) {
  if (key.empty() || share_unit(key)) {
    return key.empty() ? UnitKind::none : UnitKind::share;
  }
  if (density_unit(key) || extent_basis(key)) {
    return density_unit(key) ? UnitKind::density : UnitKind::extent;
  }
  if (temperature_scale(key) || pressure_scale(key)) {
    return temperature_scale(key) ? UnitKind::temperature : UnitKind::pressure;
  }
  // A length or an energy stays harmless when it is divided. But v/v is a share, and in
  // "Tank A/%" the stroke only sets off the unit.
  const std::size_t stroke = std::min(key.find('/'), key.size());
  const UnitKind divisor = kind_of_unit(key.substr(std::min(stroke + 1, key.size())));
  const bool may_divide =
      divisor <= UnitKind::unknown || divisor == UnitKind::extent || divisor == UnitKind::other;
  const bool is_other = is_phrase(key, Meaning::other_unit) || key == "ach" ||
                        (may_divide && is_phrase(key.substr(0, stroke), Meaning::other_unit));
  return is_other && (key.size() == 1 || !is_phrase(key, Meaning::basis)) ? UnitKind::other
                                                                          : UnitKind::unknown;
}

bool is_amount_unit(std::string_view key) {
  const UnitKind kind = kind_of_unit(key);
  return kind == UnitKind::share || kind == UnitKind::density || kind == UnitKind::extent;
}

}  // namespace flamlim
