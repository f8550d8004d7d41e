#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/catalog/catalog.hpp"
#include "flamlim/chem/error.hpp"

namespace flamlim {

/// What a text was recognised by. All but `name` call for a note to the user.
enum class Clue {
  name,      ///< A listed name or number, or a formula that allows one structure.
  spelling,  ///< Respelt, inverted, said twice, in shorthand, or a UN number.
  foreign_name,
  plus_fraction,      ///< "C6+", read as its lightest alkane.
  oxygen_with_argon,  ///< "O2/Ar", read as oxygen.
  only_isomer,        ///< A formula that fits one compound of the catalog, and perhaps others.
  usual_isomer,       ///< A formula that fits several, of which one is nearly always meant.
  one_of_several,     ///< A name or formula that may as well mean one of `other_meanings`.
};

/// What a text stands for: one entry, a preset, or a problem, such as a name of several isomers.
struct NameReading {
  std::optional<std::size_t> entry;
  const Preset* preset = nullptr;
  std::optional<Problem> problem;
  Clue clue = Clue::name;
  bool had_grade = false;     ///< A grade, purity or state was left out.
  std::string_view language;  ///< Of a foreign name.
  std::vector<std::string> other_meanings;
};

/// Any name, number or formula, as a label or a program writes it. Nothing if it is unknown.
std::optional<NameReading> read_name(std::string_view text);

/// Whether the text is read as one of several substances, and the compound is one of the others.
/// A CAS number beside "TBA" may so choose tributylamine.
bool is_other_meaning_of(std::string_view text, const Compound& compound);

/// A compound or a preset, and how its text was read.
struct FoundSubstance {
  CompoundPtr compound;  ///< Null for a preset.
  NameReading reading;
};

/// Whatever `find_compound` takes, and presets too. Throws Error.
FoundSubstance find_substance(std::string_view text);

}  // namespace flamlim
