#include "flamlim/catalog/catalog.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <functional>
#include <utility>

#include "catalog/cas.hpp"
#include "catalog/entries.hpp"
#include "catalog/names.hpp"
#include "catalog/names/reading.hpp"
#include "catalog/names/suggestions.hpp"
#include "catalog/structures.hpp"
#include "flamlim/chem/error.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

constexpr std::string_view kSmilesPrefix = "smiles:";

[[noreturn]] void refuse(std::string code, std::string_view text, std::string message,
                         std::vector<std::string> candidates = {}) {
  throw Error(Problem{.code = std::move(code),
                      .message = std::move(message),
                      .candidates = std::move(candidates),
                      .subject = std::string(text)});
}

std::string name_of(std::size_t entry) {
  return std::string(identities()[entry].name);
}

/// The entries whose CAS number differs from `cas` in one digit.
std::vector<std::string> names_one_digit_from(const std::string& cas) {
  std::vector<std::string> names;
  for (std::size_t place = 0; place < cas.size(); ++place) {
    std::string changed = cas;
    for (char digit = '0'; digit <= '9'; ++digit) {
      changed[place] = digit;
      if (const auto entry = entry_with_cas(changed)) {
        names.push_back(name_of(*entry));
      }
    }
  }
  return names;
}

std::size_t entry_by_cas(std::string_view text, const std::string& cas) {
  if (!has_right_check_digit(cas)) {
    refuse("bad_cas", text,
           fmt::format("The CAS number {} has a wrong check digit, so one of its digits is wrong.",
                       cas),
           names_one_digit_from(cas));
  }
  const auto entry = entry_with_cas(cas);
  if (!entry) {
    refuse("unknown_substance", text,
           fmt::format("The catalog has no compound with the CAS number {}. Give its structure, "
                       "as in smiles:CCO.",
                       cas));
  }
  return *entry;
}

/// Symbols, counts and brackets only.
bool looks_like_formula(std::string_view text) {
  const auto is_word = [](unsigned char first, unsigned char second) {
    return std::islower(first) != 0 && std::islower(second) != 0;
  };
  return text.find_first_of("(CH") == 0 && text.find_first_of("0123456789") != std::string::npos &&
         text.find_first_of(" ,-") == std::string::npos &&
         std::adjacent_find(text.begin(), text.end(), is_word) == text.end();
}

[[noreturn]] void refuse_unknown(std::string_view text) {
  if (formula_as_smiles(text)) {
    const std::string marked = std::string(kSmilesPrefix) + std::string(text);
    refuse(
        "unknown_substance", text,
        fmt::format("\"{}\" is no name in the catalog. If it is a SMILES, write {}", text, marked),
        {marked});
  }
  if (const auto formula = try_parse_formula(text); formula && formula->atom_count() > 3) {
    refuse("unknown_substance", text,
           fmt::format("The catalog has no compound with the formula {}. Give its structure, as in "
                       "smiles:CCO, or its enthalpy of formation (hf).",
                       text));
  }
  if (looks_like_formula(text)) {
    parse_formula(text);  // It names the fault, if there is one.
  }
  std::vector<std::string> near = isomers_named(text);
  if (near.size() > 1) {
    refuse("not_one_compound", text,
           fmt::format("\"{}\" can mean several isomers, such as {} and {}. Choose one.", text,
                       near[0], near[1]),
           near);
  }
  if (near.empty()) {
    near = names_near(text);
  }
  const std::string advice = near.empty() ? "Try its CAS number, or its structure as in smiles:CCO."
                                          : fmt::format("Did you mean {}?", near.front());
  refuse("unknown_substance", text,
         fmt::format("The catalog has no compound named \"{}\". {}", text, advice), near);
}

std::string_view checked_substance(std::string_view text) {
  text = trim(text);
  if (text.empty()) {
    refuse("missing_substance", text, "Name a substance, such as ethanol.");
  }
  if (text.size() > kMaxSubstanceBytes) {
    throw Error("too_large", fmt::format("A substance's name or SMILES may have up to {} "
                                         "characters, but one has {}.",
                                         kMaxSubstanceBytes, text.size()));
  }
  return text;
}

FoundSubstance find_by_name(std::string_view text) {
  std::optional<NameReading> reading = read_name(text);
  if (!reading) {
    refuse_unknown(text);
  }
  if (reading->problem) {
    throw Error(std::move(*reading->problem));
  }
  return {reading->entry ? compound_of_entry(*reading->entry) : nullptr, std::move(*reading)};
}

}  // namespace

const std::vector<CompoundPtr>& all_compounds() {
  static const std::vector<CompoundPtr> all = [] {
    std::vector<CompoundPtr> compounds;
    compounds.reserve(identities().size());
    for (std::size_t entry = 0; entry < identities().size(); ++entry) {
      compounds.push_back(compound_of_entry(entry));
    }
    return compounds;
  }();
  return all;
}

FoundSubstance find_substance(std::string_view text) {
  text = checked_substance(text);
  if (ascii_lower(text.substr(0, kSmilesPrefix.size())) == kSmilesPrefix) {
    return {compound_with_structure(trim(text.substr(kSmilesPrefix.size())))};
  }
  if (const auto cas = plain_cas(text)) {
    return {compound_of_entry(entry_by_cas(text, *cas))};
  }
  return find_by_name(text);
}

CompoundPtr find_compound(std::string_view text) {
  FoundSubstance substance = find_substance(text);
  if (const Preset* preset = substance.reading.preset) {
    refuse("not_one_compound", trim(text),
           fmt::format("{} is a mixture, not one compound.", preset->name));
  }
  return std::move(substance.compound);
}

CompoundPtr compound_named(std::string_view name) {
  if (const auto entry = entry_named(name)) {
    return compound_of_entry(*entry);
  }
  const bool is_number_or_formula = plain_cas(name) || try_parse_formula(name);
  const std::optional<NameReading> reading = is_number_or_formula ? std::nullopt : read_name(name);
  return reading && reading->entry ? compound_of_entry(*reading->entry) : nullptr;
}

CompoundPtr own_compound(std::string_view text, double hf_kj_mol) {
  text = checked_substance(text);
  if (!std::isfinite(hf_kj_mol)) {
    throw Error(Problem{.code = "bad_number",
                        .message = "The enthalpy of formation must be a finite number.",
                        .field = "hf"});
  }
  Compound compound;
  if (const auto formula = try_parse_formula(text)) {
    compound.name = text;
    compound.gas.formula = *formula;
    estimate_heat_capacity(compound);
  } else {
    compound = *find_compound(text);
  }
  compound.gas.hf_kj_mol = hf_kj_mol;
  compound.hf_source = "given";
  compound.hf_estimated = false;
  return std::make_shared<const Compound>(std::move(compound));
}

}  // namespace flamlim
