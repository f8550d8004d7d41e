#include "catalog/names.hpp"

#include <algorithm>
#include <atomic>
#include <unordered_map>
#include <utility>

#include "catalog/entries.hpp"
#include "catalog/names/index.hpp"
#include "catalog/names/words.hpp"

namespace flamlim {
namespace {

constexpr std::pair<std::string_view, std::string_view> kPlainForms[] = {
    {"α", "alpha"},  {"β", "beta"},   {"γ", "gamma"}, {"δ", "delta"}, {"ε", "epsilon"},
    {"ω", "omega"},  {"′", "'"},      {"’", "'"},     {"‐", "-"},     {"‑", "-"},
    {"‒", "-"},      {"–", "-"},      {"—", "-"},     {"−", "-"},     {"\u00a0", " "},
    {"\u202f", " "}, {"\u3000", " "}, {"\u00ad", ""}, {"®", ""},      {"™", ""},
    {"（", "("},     {"）", ")"},     {"，", ","},    {"％", "%"},    {"≥", ">"},
    {"±", "+-"},     {"₀", "0"},      {"₁", "1"},     {"₂", "2"},     {"₃", "3"},
    {"₄", "4"},      {"₅", "5"},      {"₆", "6"},     {"₇", "7"},     {"₈", "8"},
    {"₉", "9"},      {"ä", "ae"},     {"Ä", "ae"},    {"ö", "oe"},    {"Ö", "oe"},
    {"ü", "ue"},     {"Ü", "ue"},     {"ß", "ss"},    {"á", "a"},     {"Á", "a"},
    {"à", "a"},      {"é", "e"},      {"É", "e"},     {"è", "e"},     {"È", "e"},
    {"í", "i"},      {"Í", "i"},      {"ó", "o"},     {"Ó", "o"},     {"ô", "o"},
    {"ú", "u"},      {"Ú", "u"},      {"ñ", "n"},     {"Ñ", "n"}};

/// Rules most names out by their first and last character, before a key is made.
bool has_key(std::string_view name, std::string_view key) {
  const auto differs = [](char written, char of_key) {
    return (is_ascii_letter(written) || is_ascii_digit(written)) && to_lower(written) != of_key;
  };
  if (name.empty() || differs(name.front(), key.front()) || differs(name.back(), key.back())) {
    return false;
  }
  return name_key(name) == key;
}

std::optional<std::size_t> scan_for_key(std::string_view key) {
  const std::vector<Identity>& entries = identities();
  for (std::size_t entry = 0; entry < entries.size(); ++entry) {
    if (has_key(entries[entry].name, key)) {
      return entry;
    }
  }
  for (std::size_t entry = 0; entry < entries.size(); ++entry) {
    if (any_listed(entries[entry].other_names,
                   [key](std::string_view name) { return has_key(name, key); })) {
      return entry;
    }
  }
  return std::nullopt;
}

}  // namespace

std::string folded_name(std::string_view name) {
  // By their first bytes in UTF-8, the forms are characters of two bytes and of three.
  constexpr unsigned char kFirstOfTwo = 0xC2;
  constexpr unsigned char kFirstOfThree = 0xE0;
  static const std::unordered_map<std::string_view, std::string_view> plain_forms(
      std::begin(kPlainForms), std::end(kPlainForms));
  std::string folded;
  folded.reserve(name.size());
  while (!name.empty()) {
    const char letter = name.front();
    const auto byte = static_cast<unsigned char>(letter);
    const auto form = byte < kFirstOfTwo
                          ? plain_forms.end()
                          : plain_forms.find(name.substr(0, byte < kFirstOfThree ? 2 : 3));
    if (form != plain_forms.end()) {
      folded += form->second;
      name.remove_prefix(form->first.size());
      continue;
    }
    folded += letter == '_' || letter == '\t' ? ' ' : to_lower(letter);
    if (folded.back() == 'h' && folded.ends_with("sulph")) {
      folded.replace(folded.size() - 2, 2, "f");
    }
    name.remove_prefix(1);
  }
  return folded;
}

std::string name_key(std::string_view name) {
  std::string key = folded_name(name);
  // "m-ethylphenol" is not "methylphenol".
  if (key.starts_with("m-eth") || key.starts_with("m eth")) {
    key[1] = '.';
  }
  std::erase_if(key, [](char letter) { return letter == ' ' || letter == '-'; });
  return key;
}

bool names_air(std::string_view name) {
  return is_listed(name_key(name), "air|dryair|compressedair|syntheticair|luft|aire|空气");
}

std::optional<std::size_t> entry_named(std::string_view name) {
  // One case needs a few names, and scanning for them is quicker than indexing all. A batch needs
  // many, so the index takes over once the scans have cost about as much as building it.
  constexpr int kMostScans = 24;
  static std::atomic<int> scans = 0;
  const std::string key = name_key(name);
  if (key.empty()) {
    return std::nullopt;
  }
  if (scans < kMostScans) {
    ++scans;
    return scan_for_key(key);
  }
  return indexed_entry(key);
}

}  // namespace flamlim
