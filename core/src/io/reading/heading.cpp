#include "io/reading/heading.hpp"

#include <algorithm>

#include "catalog/entries.hpp"
#include "catalog/names.hpp"
#include "catalog/names/reading.hpp"
#include "catalog/shorthand.hpp"
#include "flamlim/chem/text.hpp"
#include "io/typed_text.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

constexpr std::size_t kLongestHeadingBytes = 150;
constexpr std::size_t kMostHeadingWords = 20;
constexpr std::size_t kMostPhraseWords = 5;

bool has_digit(std::string_view text) {
  return std::any_of(text.begin(), text.end(), is_digit);
}

bool is_lone_letter(std::string_view word) {
  return word.size() == 1 && is_letter(word.front());
}

/// "MEK" and "C2" are gases by themselves, but beside other words as likely part of a tag.
bool is_mere_abbreviation(std::string_view name) {
  const std::string lower = ascii_lower(name);
  const bool is_carbon_number = lower.starts_with('c') && to_number(lower.substr(1));
  const bool is_refrigerant = lower.starts_with('r') && has_digit(lower);
  return is_carbon_number || is_refrigerant ||
         (name.size() <= 3 && !has_digit(name) && name != "CO" && !names_air(name));
}

/// Null for a phrase that is only a unit, or a word of cells.
const Term* heading_term_of(std::string_view text) {
  const Term* term = term_of(text);
  const auto is_for_headings = [](const auto& sense) { return sense.first < Meaning::other_unit; };
  return term != nullptr && std::any_of(term->senses.begin(), term->senses.end(), is_for_headings)
             ? term
             : nullptr;
}

/// Covers a heading from the left with the longest phrase, unit or gas that fits.
class HeadingParser {
 public:
  explicit HeadingParser(std::string_view text)
      : text_(plain_text(text)), words_(words_of_phrase(text_)) {}

  Heading parse() {
    if (text_.size() > kLongestHeadingBytes || words_.size() > kMostHeadingWords) {
      return {.unknown_words = {text_}, .name = text_};
    }
    for (std::size_t first = 0; first < words_.size();) {
      first = take_longest(first);
    }
    settle_gases();
    settle_units();
    heading_.is_ratio = text_.ends_with("(-)") || text_.ends_with("[-]");
    return std::move(heading_);
  }

 private:
  struct FoundUnit {
    std::string key;
    std::size_t first;
    std::size_t end;
  };

  std::string_view span(std::size_t first, std::size_t end) const {
    const std::size_t start = words_[first].start;
    return std::string_view(text_).substr(start, words_[end - 1].end - start);
  }

  std::string_view word(std::size_t index) const { return span(index, index + 1); }
  char mark_before(std::size_t index) const {
    return words_[index].start == 0 ? ' ' : text_[words_[index].start - 1];
  }

  std::size_t take_longest(std::size_t first) {
    // A chemical's name can be long, but then it leads the heading.
    const std::size_t most = first == 0 ? words_.size() : first + kMostPhraseWords;
    for (std::size_t end = std::min(most, words_.size()); end > first; --end) {
      if (take_term(first, end) || take_unit(first, end) || take_gas(first, end)) {
        return end;
      }
    }
    take_leftover(first);
    return first + 1;
  }

  void add_to_name(std::string_view text) {
    heading_.name.append(heading_.name.empty() ? "" : " ").append(text);
  }

  bool is_about_time() const {
    return heading_.has({Meaning::time, Meaning::about}) || word(0) == "t";
  }

  /// "mole frac. X".
  bool follows_basis(std::size_t index) const {
    return is_one_of(word(index), {"X", "Y"}) && heading_.name.empty() &&
           (heading_.basis || !units_.empty());
  }

  bool take_term(std::size_t first, std::size_t end) {
    using enum Meaning;
    const std::string_view text = span(first, end);
    const Term* term = heading_term_of(text);
    const bool is_nitric_oxide = text == "NO" && (first == 0 || heading_.has_symbol);
    // "Tank S g/m3" holds no specific gravity.
    const bool cuts_unit = end > first + 1 && end < words_.size() && mark_before(end) == '/' &&
                           word(end - 1).size() <= 2;
    if (term == nullptr || is_nitric_oxide || cuts_unit ||
        (is_lone_letter(text) && first > 0 && !follows_basis(first))) {
      return false;
    }
    const bool is_unit_too = first > 0 && mark_before(first) != ' ' && term->means({other_unit});
    if (is_unit_too && !(term->means({lowest}) && !is_about_time())) {
      return false;
    }
    heading_.terms.push_back(term);
    if (term->means({gas})) {
      heading_.gases.push_back(gas_named(term->value_of(gas)).value_or(NamedGas{}));
      heading_.gases.back().is_assumed = true;
      gas_texts_.emplace_back(term->value_of(gas));
    } else if (term->means({basis})) {
      // As in Cantera and CHEMKIN, Y is a mass fraction. A small y is a vapour's mole fraction.
      heading_.has_symbol = heading_.has_symbol || is_lone_letter(text);
      heading_.basis = term->value_of(basis) == "mass" || text == "Y" ? Basis::mass : Basis::mole;
    }
    if (!term->means({filler, amount, flow, basis, other_measure, lowest, highest, unit})) {
      add_to_name(text);
    }
    return true;
  }

  /// A letter is part of a unit in "Length (m)", "T/K", "Temp C" and "g/m3", but not in "Tank C",
  /// "X_H" or "Probe M g/m3".
  bool starts_with_stray_letter(std::size_t first, std::size_t end) const {
    if (!is_lone_letter(word(first))) {
      return false;
    }
    if (end > first + 1) {
      const bool opens_bracket = mark_before(first) == '(' || mark_before(first) == '[';
      return !opens_bracket && mark_before(first + 1) != '/' && word(first + 1) != "%";
    }
    const bool is_set_off = std::string_view("([/_").find(mark_before(first)) != std::string::npos;
    return text_ != "g" && !heading_.has({Meaning::option}) && (!is_set_off || heading_.has_symbol);
  }

  /// Such a unit makes its column harmless, so it must be beyond doubt. "CH4 Min / %" is not in
  /// minutes, and "Probe_M" and "Sensor (A)" are each one of several.
  bool is_plainly_other_unit(std::size_t first, std::size_t end) const {
    const std::string_view text = span(first, end);
    if (is_lone_letter(text)) {
      return end == words_.size() && (is_one_of(text, {"m", "s", "h", "d", "V", "W", "J"}) ||
                                      (text == "A" && heading_.has({Meaning::property})));
    }
    return words_[first].bracket == words_[end - 1].bracket &&
           (words_[first].bracket > 0 ||
            (end == words_.size() && text.find(" /") == std::string_view::npos));
  }

  bool take_unit(std::size_t first, std::size_t end) {
    if (end - first > kMostPhraseWords || starts_with_stray_letter(first, end) ||
        is_phrase(word(first), Meaning::lel)) {
      return false;
    }
    std::string key = unit_key(span(first, end));
    const UnitKind kind = kind_of_unit(key);
    if (kind <= UnitKind::unknown ||
        (kind == UnitKind::other && !is_plainly_other_unit(first, end))) {
      return false;
    }
    units_.push_back({std::move(key), first, end});
    return true;
  }

  bool take_gas(std::size_t first, std::size_t end) {
    // "AT.S1(CO)" ends in carbon monoxide, not in a formula with sulfur.
    if (first > 0 && words_[first].bracket != words_[end - 1].bracket) {
      return false;
    }
    const bool is_all = first == 0 && end == words_.size() && !text_.ends_with('.');
    std::string name(is_all ? std::string_view(text_) : span(first, end));
    if (std::count(name.begin(), name.end(), '(') > std::count(name.begin(), name.end(), ')')) {
      name += ')';
    }
    // The catalog would pass over a last word such as "gas", "1" or "99 %" as a grade.
    const std::string_view last = word(end - 1);
    const bool ends_in_aside = end - first > 1 && !is_lone_letter(last) &&
                               (heading_term_of(last) != nullptr || is_amount_unit(unit_key(last)));
    if (name.size() < 2 || ends_in_aside || name.find('%') != std::string::npos) {
      return false;
    }
    const std::optional<NamedGas> gas = gas_named(name);
    // What is in water is dissolved.
    const bool is_carrier = gas && heading_.gases.size() == 1 &&
                            ascii_lower(word(first - 1)) == "in" &&
                            !(gas->compound && gas->compound->gas.formula.text() == "H2O");
    if (is_carrier && !heading_.carrier) {
      heading_.carrier = gas;
      add_to_name(name);
    } else if (gas) {
      heading_.gases.push_back(*gas);
      gas_texts_.push_back(name);
      add_to_name(name);
    }
    return gas.has_value();
  }

  void take_leftover(std::size_t index) {
    const std::string_view text = word(index);
    const bool leads_number = text.size() <= 3 && index + 1 < words_.size() &&
                              is_digit(word(index + 1).front()) && mark_before(index + 1) != ' ';
    const bool is_tag = has_digit(text) || is_lone_letter(text) || leads_number;
    (is_tag ? heading_.tags : heading_.unknown_words).emplace_back(text);
    add_to_name(text);
    leftovers_.push_back(index);
  }

  /// "x10", "10^3", "/100".
  bool is_factor(std::size_t index) const {
    const std::string text = ascii_lower(word(index));
    const bool follows_sign = mark_before(index) == '*' || mark_before(index) == '/' ||
                              (index > 0 && is_one_of(word(index - 1), {"x", "X", "×"}));
    return text.find('^') != std::string::npos || text.starts_with("x10") ||
           text.starts_with("×1") || text.ends_with("0x") ||
           (follows_sign && text.starts_with("10"));
  }

  void settle_gases() {
    const bool is_crowded = !leftovers_.empty() || heading_.gases.size() > 1;
    std::vector<NamedGas> gases;
    for (std::size_t index = 0; index < heading_.gases.size(); ++index) {
      const NamedGas& gas = heading_.gases[index];
      const auto is_same = [&gas](const NamedGas& other) {
        return gas.compound && other.compound &&
               gas.compound->gas.formula == other.compound->gas.formula;
      };
      if (std::any_of(gases.begin(), gases.end(), is_same)) {
        continue;
      }
      const bool is_confirmed =
          std::count_if(heading_.gases.begin(), heading_.gases.end(), is_same) > 1;
      if (is_crowded && !is_confirmed && is_mere_abbreviation(gas_texts_[index])) {
        heading_.unknown_words.push_back(gas_texts_[index]);
      } else {
        gases.push_back(gas);
      }
    }
    heading_.gases = std::move(gases);
  }

  void settle_units() {
    bool& is_unclear = heading_.is_unit_unclear;
    is_unclear = std::any_of(leftovers_.begin(), leftovers_.end(),
                             [this](std::size_t index) { return is_factor(index); });
    for (const FoundUnit& found : units_) {
      const std::size_t bracket = words_[found.first].bracket;
      const bool is_share = kind_of_unit(found.key) == UnitKind::share;
      // In "H2 at 25 °C" and "15 min mean", the unit belongs to its number.
      const bool follows_number = found.first > 0 && to_number(word(found.first - 1)) &&
                                  words_[found.first - 1].bracket == bracket;
      if (follows_number && !(is_share && found.end == words_.size() && units_.size() == 1)) {
        heading_.unknown_words.emplace_back(span(found.first, found.end));
        continue;
      }
      is_unclear = is_unclear || !merge_unit(found.key) ||
                   std::any_of(leftovers_.begin(), leftovers_.end(), [&](std::size_t index) {
                     const bool divides_it = index == found.end && mark_before(index) == '/';
                     return divides_it || (bracket > 0 && words_[index].bracket == bracket);
                   });
    }
    if (heading_.has({Meaning::lel}) && is_one_of(heading_.unit, {"", "%"})) {
      heading_.unit = "%lel";
    }
    settle_basis();
  }

  /// Returns whether it agrees with the unit found so far. A plain % says less than "wt %".
  bool merge_unit(const std::string& key) {
    std::string& unit = heading_.unit;
    if (unit.empty() || (unit == "%" && is_percent_unit(key))) {
      unit = key;
    }
    return unit == key || (key == "%" && is_percent_unit(unit));
  }

  void settle_basis() {
    std::string& unit = heading_.unit;
    const std::optional<ShareUnit> share = share_unit(unit);
    const std::optional<Basis> of_unit = share ? share->basis : extent_basis(unit);
    if (share && !of_unit && !share->of_lfl && heading_.basis) {
      unit.insert(0, heading_.basis == Basis::mass ? "wt" : "mol");
    }
    heading_.is_unit_unclear |= share && of_unit && heading_.basis && heading_.basis != of_unit;
    heading_.basis = of_unit ? of_unit : heading_.basis;
  }

  std::string text_;
  std::vector<Word> words_;
  Heading heading_;
  std::vector<std::string> gas_texts_;  ///< Beside the heading's gases.
  std::vector<FoundUnit> units_;
  std::vector<std::size_t> leftovers_;
};

}  // namespace

bool NamedGas::may_burn() const {
  return compound ? compound->role == Role::fuel : !names_air(substance);
}

std::optional<NamedGas> gas_named(std::string_view text) {
  if (const std::optional<std::string> isomer = isomer_in_gas_analysis(text)) {
    return NamedGas{*isomer, compound_named(*isomer), true};
  }
  if (text.starts_with("smiles:")) {
    try {
      return NamedGas{std::string(text), find_compound(text)};
    } catch (const Error&) {
      return std::nullopt;
    }
  }
  const std::optional<NameReading> found = names_air(text) ? NameReading{} : read_name(text);
  if (!found || found->problem) {
    return std::nullopt;
  }
  return NamedGas{std::string(text), found->entry ? compound_of_entry(*found->entry) : nullptr};
}

bool Heading::has(Meanings any) const {
  return std::any_of(terms.begin(), terms.end(),
                     [any](const Term* term) { return term->means(any); });
}

std::string_view Heading::value_of(Meaning meaning) const {
  const auto found = std::find_if(terms.begin(), terms.end(),
                                  [meaning](const Term* term) { return term->means({meaning}); });
  return found == terms.end() ? "" : (*found)->value_of(meaning);
}

bool Heading::has_only(Meanings allowed) const {
  return unknown_words.empty() && !is_unit_unclear &&
         std::all_of(terms.begin(), terms.end(),
                     [allowed](const Term* term) { return term->means(allowed); });
}

bool Heading::is_gas_with(Meaning meaning) const {
  using enum Meaning;
  return has({meaning}) &&
         has_only({meaning, filler, qualifier, amount, basis, lel, gas, fuel_total, sum});
}

bool Heading::ends_in(Meaning meaning) const {
  return is_phrase(name.substr(name.rfind(' ') + 1), meaning);
}

bool Heading::names_amount() const {
  return is_amount_unit(unit) || has({Meaning::amount, Meaning::flow, Meaning::basis});
}

const Heading& Headings::operator()(const std::string& text) {
  const auto found = known_.find(text);
  return found != known_.end() ? found->second
                               : known_.emplace(text, HeadingParser(text).parse()).first->second;
}

}  // namespace flamlim
