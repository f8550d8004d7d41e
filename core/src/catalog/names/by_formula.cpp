#include "catalog/names/by_formula.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <string>
#include <vector>

#include "catalog/entries.hpp"
#include "catalog/names/condensed.hpp"
#include "catalog/names/words.hpp"
#include "catalog/structures.hpp"
#include "flamlim/chem/smiles.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

using Entries = std::vector<std::size_t>;

/// "ch4", "HCL" and "Co2" as they were meant. Capitals that were placed with care stay: "Co" is
/// cobalt, and "CoCl2" is not phosgene.
std::string with_element_case(std::string_view text) {
  // No molecule starts with one of these atoms on one single bond, so this is a prefix: "o-h2" is
  // not water, and "o-c6h4cl2" is no phenol.
  if (text.size() > 2 && starts_with_listed(ascii_lower(text.substr(0, 2)), "c-|n-|o-|p-|s-")) {
    return ascii_lower(text.substr(0, 2)) + with_element_case(text.substr(2));
  }
  const bool has_small = std::any_of(text.begin(), text.end(), is_ascii_lower);
  const bool has_inner_capital = std::any_of(text.begin() + 1, text.end(), is_ascii_upper);
  const bool is_symbol = text.size() == 2 && is_ascii_upper(text[0]);
  if (has_small && (has_inner_capital || is_symbol)) {
    return std::string(text);
  }
  std::string cased = ascii_lower(text);
  for (std::size_t at = 0; at < cased.size(); ++at) {
    cased[at] = static_cast<char>(std::toupper(static_cast<unsigned char>(cased[at])));
    if (at + 1 < cased.size() && element_from_symbol(cased.substr(at, 2))) {
      ++at;
    }
  }
  return cased;
}

/// "NN" is N2 as a formula but hydrazine as SMILES, and nobody writes a formula so.
bool may_be_meant_as_smiles(std::string_view text, const Formula& formula) {
  const bool has_counts = text.find_first_of("0123456789H") != std::string_view::npos;
  const bool in_hill_order = text.size() == formula.text().size() && formula.atom_count() > 1 &&
                             formula.text().find_first_of("0123456789") == std::string::npos;
  if (has_counts || in_hill_order) {
    return false;
  }
  const auto as_smiles = formula_as_smiles(text);
  return as_smiles && *as_smiles != formula;
}

std::vector<std::string> names_of_entries(const Entries& entries) {
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const std::size_t entry : entries) {
    names.emplace_back(identities()[entry].name);
  }
  return names;
}

/// The isomer that the catalog assumes, with the others; or else the problem of choosing one.
NameReading one_of_isomers(std::string_view text, const Entries& entries) {
  const std::vector<std::string> names = names_of_entries(entries);
  if (identities()[entries.front()].has_likely_isomers) {
    return {.entry = entries.front(),
            .clue = Clue::one_of_several,
            .other_meanings = {names.begin() + 1, names.end()}};
  }
  constexpr std::size_t kMostNamed = 4;
  const std::string isomers =
      names.size() <= kMostNamed
          ? join_words(names)
          : fmt::format("{} compounds, among them {} and {}", names.size(), names[0], names[1]);
  return {.problem = Problem{
              .code = "ambiguous_formula",
              .message = fmt::format("{} is the formula of {}. Choose one by name.", text, isomers),
              .candidates = names}};
}

std::optional<NameReading> read_condensed(std::string_view text,
                                          const CondensedFormula& condensed) {
  const Entries isomers = entries_with_formula(condensed.formula());
  Entries fitting;
  std::copy_if(isomers.begin(), isomers.end(), std::back_inserter(fitting), [&](std::size_t entry) {
    const std::string_view smiles = identities()[entry].smiles;
    return formula_as_smiles(smiles) && condensed.describes(parse_smiles(smiles));
  });
  if (isomers.empty()) {
    return std::nullopt;
  }
  if (fitting.empty()) {
    return NameReading{.problem = Problem{.code = "unknown_substance",
                                          .message = fmt::format(
                                              "No compound of the catalog has the structure {}. "
                                              "Give its name, or its SMILES as in smiles:CCO.",
                                              text)}};
  }
  return fitting.size() == 1 ? NameReading{.entry = fitting.front(), .clue = Clue::spelling}
                             : one_of_isomers(text, fitting);
}

}  // namespace

std::optional<NameReading> read_formula(std::string_view text) {
  if (text.empty() || text.find_first_of(" ,.%") != kNowhere) {
    return std::nullopt;
  }
  const std::string cased = with_element_case(text);
  if (const auto condensed = CondensedFormula::read(cased)) {
    return read_condensed(text, *condensed);
  }
  const std::optional<Formula> formula = try_parse_formula(cased);
  const Entries entries = formula ? entries_with_formula(*formula) : Entries();
  if (!formula || entries.empty() || may_be_meant_as_smiles(text, *formula)) {
    return std::nullopt;
  }
  if (entries.size() == 1) {
    // A compound with NASA Glenn data is small enough to have no other stable isomer.
    const bool may_have_isomers =
        (*formula)[Element::C] >= 2 && compound_of_entry(entries.front())->species == nullptr;
    return NameReading{.entry = entries.front(),
                       .clue = may_have_isomers ? Clue::only_isomer : Clue::name};
  }
  if (const Identity& first = identities()[entries.front()];
      first.is_usual_isomer && !first.has_likely_isomers) {
    return NameReading{.entry = entries.front(), .clue = Clue::usual_isomer};
  }
  return one_of_isomers(text, entries);
}

}  // namespace flamlim
