#include "catalog/names/suggestions.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "catalog/entries.hpp"
#include "catalog/names.hpp"
#include "catalog/names/edit_distance.hpp"
#include "catalog/names/index.hpp"
#include "catalog/names/lists.hpp"
#include "catalog/names/positions.hpp"
#include "catalog/names/reading.hpp"
#include "catalog/names/words.hpp"
#include "catalog/refrigerants.hpp"
#include "flamlim/catalog/catalog.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

constexpr std::size_t kMostNearNames = 5;
constexpr std::size_t kMostIsomers = 12;

/// How well a text matched an entry; the least is the best.
struct Match {
  std::size_t closeness;
  std::size_t entry;
  std::string_view text;
  bool is_main;

  auto rank() const {
    return std::tuple(closeness, !identities()[entry].has_limits, !is_main, text.size(), entry);
  }
};

/// The best match of each entry, the best first.
std::vector<Match> best_matches(std::vector<Match> matches, std::size_t most) {
  std::stable_sort(matches.begin(), matches.end(), [](const Match& left, const Match& right) {
    return left.rank() < right.rank();
  });
  std::vector<bool> taken(identities().size());
  std::vector<Match> best;
  for (const Match& match : matches) {
    if (best.size() < most && !taken[match.entry]) {
      taken[match.entry] = true;
      best.push_back(match);
    }
  }
  return best;
}

/// Names differ by little: two slips turn diborane into dioxane, and ethyl borate into the formate.
std::size_t tolerated_edits(std::string_view key) {
  return key.size() < 5 ? 0 : key.size() < 16 ? 1 : 2;
}

/// One bit for each letter that occurs. An edit changes at most two bits, which rules out most
/// names at little cost.
std::uint32_t letters_in(std::string_view key) {
  std::uint32_t letters = 0;
  for (const char letter : key) {
    letters |= is_ascii_lower(letter) ? std::uint32_t{1} << (letter - 'a') : 0;
  }
  return letters;
}

std::string digits_in(std::string_view key) {
  std::string digits;
  std::copy_if(key.begin(), key.end(), std::back_inserter(digits), is_ascii_digit);
  return digits;
}

std::vector<Match> misspellings(std::string_view key) {
  const std::vector<IndexedName>& names = indexed_names();
  static const std::vector<std::uint32_t> letters = [&names] {
    std::vector<std::uint32_t> all(names.size());
    std::transform(names.begin(), names.end(), all.begin(),
                   [](const IndexedName& name) { return letters_in(name.key); });
    return all;
  }();
  const std::size_t most = tolerated_edits(key);
  const std::uint32_t typed = letters_in(key);
  std::size_t fewest = most;
  std::vector<Match> matches;
  for (std::size_t index = 0; index < names.size(); ++index) {
    const IndexedName& name = names[index];
    if (static_cast<std::size_t>(std::popcount(letters[index] ^ typed)) > 2 * most) {
      continue;
    }
    // Other digits make another substance, not a misspelling: R-410A is not R-140a.
    const std::size_t edits = edit_distance(key, name.key, most);
    if (edits <= most && digits_in(key) == digits_in(name.key)) {
      matches.push_back({edits, name.entry, name.text, name.is_main});
      fewest = std::min(fewest, edits);
    }
  }
  std::erase_if(matches, [fewest](const Match& match) { return match.closeness > fewest; });
  // People leave out, double or swap letters more often than they type a foreign one: "ethanl" is
  // nearer to ethanol than to ethane.
  for (Match& match : matches) {
    match.closeness += (typed & ~letters_in(name_key(match.text))) != 0 ? 1 : 0;
  }
  return matches;
}

enum Closeness : std::size_t { kWhole, kStartOfMain, kStartOfOther, kStartOfForeign, kInside };

void add_name_completions(const std::string& key, std::vector<Match>& matches) {
  for (const IndexedName& name : indexed_names()) {
    const std::size_t at = name.key.find(key);
    if (at == 0) {
      const Closeness start = name.is_main ? kStartOfMain : kStartOfOther;
      matches.push_back({name.key == key ? kWhole : start, name.entry, name.text, name.is_main});
    } else if (key.size() >= 3 && at != std::string::npos) {
      matches.push_back({kInside, name.entry, name.text, name.is_main});
    }
  }
  for (const ForeignName& name : foreign_names()) {
    if (key.size() >= 3 && name.key.starts_with(key)) {
      if (const auto entry = entry_named(name.english)) {
        matches.push_back({kStartOfForeign, *entry, name.text, false});
      }
    }
  }
}

std::vector<Match> completions(std::string_view text) {
  const std::string key = name_key(text);
  std::vector<Match> matches;
  if (key.empty()) {
    return matches;
  }
  add_name_completions(key, matches);
  const std::optional<Formula> formula = try_parse_formula(text);
  const std::string hill_key = formula ? ascii_lower(formula->text()) : key;
  const std::optional<NameReading> reading = read_name(text);
  // A condensed formula names one of the isomers.
  const bool offers_isomers = !reading || !reading->entry || reading->clue != Clue::spelling;
  for (std::size_t entry = 0; entry < identities().size(); ++entry) {
    const Identity& identity = identities()[entry];
    if (offers_isomers && identity.formula.size() == hill_key.size() &&
        ascii_lower(identity.formula) == hill_key) {
      matches.push_back({kWhole, entry, identity.formula, identity.is_usual_isomer});
    } else if (text.size() >= 3 && identity.cas.starts_with(text)) {
      matches.push_back(
          {identity.cas == text ? kWhole : kStartOfOther, entry, identity.cas, false});
    } else if (reading && reading->entry == entry && reading->clue != Clue::name) {
      matches.push_back({kWhole, entry, text, false});
    }
  }
  return matches;
}

void add_blend_completions(const std::string& key, std::size_t most,
                           std::vector<Suggestion>& suggestions) {
  if (!starts_with_listed(key, "r4|r5")) {
    return;
  }
  for (const RefrigerantBlend& blend : refrigerant_blends()) {
    if (suggestions.size() < most && name_key(blend.preset.name).starts_with(key)) {
      suggestions.push_back({.name = blend.preset.name, .matched = blend.preset.name});
    }
  }
}

std::vector<std::string> names_of_matches(const std::vector<Match>& matches) {
  std::vector<std::string> names;
  names.reserve(matches.size());
  for (const Match& match : matches) {
    names.emplace_back(identities()[match.entry].name);
  }
  return names;
}

}  // namespace

std::vector<std::string> names_near(std::string_view name) {
  const std::string key = name_key(name);
  std::vector<std::string> names =
      names_of_matches(best_matches(misspellings(key), kMostNearNames));
  for (const Preset& preset : all_presets()) {
    if (edit_distance(key, name_key(preset.name), tolerated_edits(key)) <= tolerated_edits(key)) {
      names.insert(names.begin(), preset.name);
    }
  }
  return names;
}

std::vector<std::string> isomers_named(std::string_view name) {
  static const auto by_rest = [] {
    std::unordered_multimap<std::string, const IndexedName*> all;
    for (const IndexedName& known : indexed_names()) {
      if (Positions positions = positions_in(known.text); !positions.marks.empty()) {
        all.emplace(std::move(positions.rest), &known);
      }
    }
    return all;
  }();
  Positions typed = positions_in(name);
  if (typed.rest.ends_with('s')) {
    typed.rest.pop_back();  // "chlorophenols"
  }
  std::vector<Match> matches;
  for (auto [found, end] = by_rest.equal_range(typed.rest); found != end; ++found) {
    const IndexedName& known = *found->second;
    const std::vector<std::string> marks = positions_in(known.text).marks;
    // In "R-22" the r is no position.
    if (typed.rest.size() >= 5 &&
        std::includes(marks.begin(), marks.end(), typed.marks.begin(), typed.marks.end())) {
      matches.push_back({0, known.entry, known.text, known.is_main});
    }
  }
  return names_of_matches(best_matches(std::move(matches), kMostIsomers));
}

std::vector<Suggestion> suggest_compounds(std::string_view text, std::size_t most) {
  std::vector<Match> matches = completions(trim(text));
  if (matches.empty()) {
    matches = misspellings(name_key(text));
  }
  std::vector<Suggestion> suggestions;
  for (const Match& match : best_matches(std::move(matches), most)) {
    const Identity& identity = identities()[match.entry];
    suggestions.push_back({.name = std::string(identity.name),
                           .matched = std::string(match.text),
                           .cas = std::string(identity.cas),
                           .formula = std::string(identity.formula),
                           .has_limits = identity.has_limits});
  }
  add_blend_completions(name_key(text), most, suggestions);
  return suggestions;
}

}  // namespace flamlim
