#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "flamlim/catalog/compound.hpp"
#include "flamlim/report/request.hpp"
#include "io/reading/vocabulary.hpp"

namespace flamlim {

struct NamedGas {
  std::string substance;    ///< As a composition takes it.
  CompoundPtr compound;     ///< Null for air and for a preset.
  bool is_assumed = false;  ///< It is what a gas analysis usually means by the name.

  bool is_oxygen() const { return compound && compound->role == Role::oxygen; }
  bool may_burn() const;
};

/// Nothing, and quickly, for a text that names no gas.
std::optional<NamedGas> gas_named(std::string_view text);

/// A heading taken apart. Each of its words is in one of these members, so none is dropped unseen.
struct Heading {
  std::vector<NamedGas> gases;
  std::optional<NamedGas> carrier;  ///< The oxygen of "H2 in O2".
  std::vector<const Term*> terms;
  std::vector<std::string> tags;  ///< Numbers, single letters and codes such as AT-101.
  std::vector<std::string> unknown_words;
  std::string unit;              ///< Its `unit_key`, with the basis where that can be part of it.
  std::optional<Basis> basis;    ///< By the unit, or by words such as "mass flow".
  bool is_unit_unclear = false;  ///< Two units, a factor, or unknown words in the unit's bracket.
  bool has_symbol = false;       ///< As in x_CH4 and Y_H2.
  bool is_ratio = false;         ///< It has "(-)" for a unit.
  std::string name;              ///< The words that tell it from a heading of mere amounts.

  bool has(Meanings any) const;
  std::string_view value_of(Meaning meaning) const;

  /// Whether every word is understood, and every term has one of these meanings.
  bool has_only(Meanings allowed) const;

  bool is_one_term() const { return terms.size() == 1 && unknown_words.empty(); }

  /// Whether it has such a term, and otherwise only words that go with a gas: "CH4 alarm limit".
  bool is_gas_with(Meaning meaning) const;

  /// In English, the last word says what a thing is: "Rig ID", "Cell temperature".
  bool ends_in(Meaning meaning) const;

  /// A line of a simulator's table, such as "Mole fractions".
  bool is_section() const { return basis && names_amount() && name.empty(); }

  /// "Mass flow", "Result (ppm)" or "%", with or without a name beside it.
  bool names_amount() const;
};

/// Takes each heading apart once, however often it is asked for.
class Headings {
 public:
  const Heading& operator()(const std::string& text);

 private:
  std::unordered_map<std::string, Heading> known_;
};

}  // namespace flamlim
