#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The words of tables, from core/data/vocabulary.tsv.

namespace flamlim {

// clang-format off
#define FLAMLIM_MEANINGS(X)                                                                       \
  X(filler) X(qualifier) X(process) X(amount) X(flow) X(basis) X(lel) X(lowest) X(highest)        \
  X(other_measure) X(phase) X(about) X(dissolved) X(gas) X(fuel_total) X(rest) X(unnamed) X(sum)  \
  X(substance) X(component) X(option) X(room_option) X(time) X(status) X(validity) X(unit)        \
  X(remark) X(identifier) X(label) X(property) X(percent_label) X(other_unit) X(no_value)         \
  X(not_detected) X(trace) X(under_range) X(over_range) X(fine) X(yes) X(fault)
// clang-format on

enum class Meaning {
#define FLAMLIM_MEANING(name) name,
  FLAMLIM_MEANINGS(FLAMLIM_MEANING)
#undef FLAMLIM_MEANING
};

using Meanings = std::initializer_list<Meaning>;

/// A phrase of the vocabulary. It may have several meanings, each with a value.
struct Term {
  std::vector<std::pair<Meaning, std::string_view>> senses;

  bool means(Meanings any) const;
  std::string_view value_of(Meaning meaning) const;
};

/// A word's place in its text, in bytes.
struct Word {
  std::size_t start;
  std::size_t end;
  std::size_t bracket;  ///< Counts the text's brackets from 1; 0 outside them.
};

/// Parted at spaces, brackets and punctuation, and where a unit or a symbol is glued on: "O2%",
/// "COppm", "xCH4".
std::vector<Word> words_of_phrase(std::string_view text);

/// Null unless the whole text is a phrase.
const Term* term_of(std::string_view text);

bool is_phrase(std::string_view text, Meaning meaning);

/// Whether such a phrase stands anywhere in the text. Only a doubt may rest on this.
bool holds_phrase(std::string_view text, Meaning meaning);

enum class UnitKind { none, unknown, share, density, extent, temperature, pressure, other };

/// Takes a `unit_key`. An extent is a mass, a volume or a number of moles, or a flow of one.
UnitKind kind_of_unit(std::string_view key);

bool is_amount_unit(std::string_view key);

}  // namespace flamlim
