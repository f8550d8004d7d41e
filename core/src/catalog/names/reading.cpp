#include "catalog/names/reading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "catalog/cas.hpp"
#include "catalog/entries.hpp"
#include "catalog/names.hpp"
#include "catalog/names/by_formula.hpp"
#include "catalog/names/grades.hpp"
#include "catalog/names/inverted.hpp"
#include "catalog/names/lists.hpp"
#include "catalog/names/spellings.hpp"
#include "catalog/names/words.hpp"
#include "catalog/shorthand.hpp"
#include "chem/bounded_cache.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

using MaybeReading = std::optional<NameReading>;
using Reader = MaybeReading (*)(std::string_view);

// No label is longer, and the ways to cut a text grow with its length.
constexpr std::size_t kLongestLabelBytes = 200;
constexpr int kMostCutsInTwo = 8;

// A fuel's impurities hardly move its limits. Those of an inert gas may be all that burns.
constexpr double kLeastPurityOfFuelPct = 95;
constexpr double kLeastPurityOfOtherPct = 99;

MaybeReading with_clue(MaybeReading reading, Clue clue) {
  if (reading && (reading->clue == Clue::name || reading->clue == Clue::spelling)) {
    reading->clue = clue;
  }
  return reading;
}

bool is_found(const MaybeReading& reading) {
  return reading && !reading->problem;
}

MaybeReading read_listed(std::string_view name) {
  if (const auto entry = entry_named(name)) {
    return NameReading{.entry = entry};
  }
  if (const Preset* preset = find_preset(name)) {
    return NameReading{.preset = preset};
  }
  return read_vague_name(name);
}

MaybeReading read_respelt(std::string_view name) {
  for (const std::string& spelling : other_spellings(folded_name(name))) {
    if (auto reading = read_listed(spelling)) {
      return with_clue(std::move(reading), Clue::spelling);
    }
  }
  return std::nullopt;
}

MaybeReading read_in_any_spelling(std::string_view name) {
  auto reading = read_listed(name);
  return reading ? reading : read_respelt(name);
}

MaybeReading read_short_form(std::string_view text) {
  const auto shorthand = read_shorthand(text);
  if (!shorthand) {
    return std::nullopt;
  }
  auto reading = read_in_any_spelling(shorthand->name);
  using enum Shorthand::Kind;
  return with_clue(std::move(reading), shorthand->kind == compound ? Clue::spelling
                                       : shorthand->kind == plus_fraction
                                           ? Clue::plus_fraction
                                           : Clue::oxygen_with_argon);
}

MaybeReading read_cas_number(std::string_view text) {
  const auto cas = plain_cas(text);
  const auto entry = cas ? entry_with_cas(*cas) : std::nullopt;
  return entry ? MaybeReading(NameReading{.entry = entry}) : std::nullopt;
}

MaybeReading read_inverted(std::string_view text) {
  const std::string name = uninverted(folded_name(text));
  return name.empty() ? std::nullopt : with_clue(read_in_any_spelling(name), Clue::spelling);
}

/// One name, number or formula, with nothing beside it.
MaybeReading read_single(std::string_view text) {
  for (const Reader read : {read_listed, read_formula, read_cas_number, read_short_form,
                            read_un_number, read_foreign_name, read_respelt, read_inverted}) {
    if (auto reading = read(text)) {
      return reading;
    }
  }
  return std::nullopt;
}

/// "hexane, mixed isomers" is the mixture "hexanes", and never the one compound.
MaybeReading as_isomer_mixture(const NameReading& reading, std::string_view name) {
  if (reading.entry && identities()[*reading.entry].is_mixture) {
    return reading;
  }
  const MaybeReading plural = read_listed(std::string(name) + "s");
  return plural || !reading.problem ? plural : reading;
}

bool is_pure_enough(const NameReading& reading, const Grade& grade) {
  if (grade.purity_pct >= kLeastPurityOfOtherPct) {
    return true;
  }
  return grade.purity_pct >= kLeastPurityOfFuelPct &&
         (!reading.entry || compound_of_entry(*reading.entry)->role == Role::fuel);
}

NameReading solution_problem(std::string_view text, std::string_view name) {
  return {.problem = Problem{
              .code = "solution_not_grade",
              .message = fmt::format("\"{}\" is a solution or a mixture, not a grade of {}. Give "
                                     "all its components, as in 40 wt% ethanol in water.",
                                     text, name)}};
}

/// A name that `read` knows, alone or with a grade.
MaybeReading read_label(std::string_view text, Reader read) {
  if (auto reading = read(text)) {
    return reading;
  }
  for (const auto& [name, grade] : labels_in(text)) {
    MaybeReading reading = read(name);
    if (reading && grade.is_of_isomers) {
      reading = as_isomer_mixture(*reading, name);
    }
    if (!reading || (grade.has_boiling_range && reading->entry != entry_named("petroleum ether"))) {
      continue;
    }
    if (!reading->problem && (grade.is_solution || !is_pure_enough(*reading, grade))) {
      return solution_problem(text, name);
    }
    reading->had_grade = true;
    return reading;
  }
  return std::nullopt;
}

/// Whether `other` names the same substance, or is a formula or vague name that includes it.
bool confirms(const NameReading& other, const NameReading& found) {
  if (!other.problem && other.entry == found.entry && other.preset == found.preset) {
    return true;
  }
  const std::vector<std::string>& candidates =
      other.problem ? other.problem->candidates : other.other_meanings;
  return found.entry && std::find(candidates.begin(), candidates.end(),
                                  identities()[*found.entry].name) != candidates.end();
}

/// How much a reading leaves open. Of two halves, the lesser decides.
int vagueness(const NameReading& reading) {
  if (reading.problem) {
    return 3;
  }
  if (reading.clue == Clue::only_isomer || reading.clue == Clue::usual_isomer) {
    return 2;
  }
  return reading.clue == Clue::one_of_several ? 1 : 0;
}

MaybeReading read_halves(std::string_view first_text, std::string_view second_text) {
  MaybeReading first = read_label(trim(first_text), read_single);
  MaybeReading second = first ? read_label(trim(second_text), read_single) : std::nullopt;
  if (!first || !second) {
    return std::nullopt;
  }
  if (vagueness(*first) > vagueness(*second)) {
    std::swap(first, second);
  }
  const bool is_its_formula =
      second->clue == Clue::usual_isomer && first->entry && second->entry &&
      identities()[*first->entry].formula == identities()[*second->entry].formula;
  if (!is_found(first) || !(is_its_formula || confirms(*second, *first))) {
    return std::nullopt;
  }
  first->had_grade = first->had_grade || second->had_grade;
  return with_clue(std::move(first), Clue::spelling);
}

/// "Methane (CH4)", "Ethylene [Ethene]", "n-Butane, C4H10" and "Acetylene C2H2", if both agree.
MaybeReading read_said_twice(std::string_view text) {
  int cuts_left = kMostCutsInTwo;
  for (std::size_t at = 1; at + 1 < text.size() && cuts_left > 0; ++at) {
    std::string_view second = text.substr(at);
    if ((text[at] == '(' && text.ends_with(')')) || (text[at] == '[' && text.ends_with(']'))) {
      second = second.substr(1, second.size() - 2);
    } else if (!take_listed(second, ", |; | / | - | ")) {
      continue;
    }
    --cuts_left;
    if (auto reading = read_halves(text.substr(0, at), second)) {
      return reading;
    }
  }
  return std::nullopt;
}

MaybeReading read_once_or_twice(std::string_view text) {
  auto reading = read_single(text);
  return reading ? reading : read_said_twice(text);
}

}  // namespace

std::optional<NameReading> read_name(std::string_view text) {
  text = trim(text);
  // A batch asks for the same names in each row, and a table for the same words that are none.
  thread_local BoundedCache<std::string, MaybeReading, 1024> readings;
  MaybeReading reading =
      text.size() > kLongestLabelBytes
          ? read_listed(text)
          : readings.at(std::string(text), [text] { return read_label(text, read_once_or_twice); });
  if (reading && reading->problem) {
    reading->problem->subject = text;
  }
  return reading;
}

bool is_other_meaning_of(std::string_view text, const Compound& compound) {
  const MaybeReading reading = read_name(text);
  return reading && std::find(reading->other_meanings.begin(), reading->other_meanings.end(),
                              compound.name) != reading->other_meanings.end();
}

}  // namespace flamlim
