#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "flamlim/catalog/compound.hpp"

// An entry is a place in `identities()`: the rows of compounds.tsv, then those of mixtures.tsv.

namespace flamlim {

/// What a look-up needs of an entry without building its compound.
struct Identity {
  std::string_view key;  ///< In the tables: the CAS number, or a word where there is none.
  std::string_view cas;
  std::string_view name;
  std::string_view formula;  ///< As `Formula::text` writes it. Empty for a mixture.
  std::string_view smiles;
  std::string_view other_names;  ///< Separated by |.
  bool has_limits = false;
  bool is_mixture = false;
  bool is_usual_isomer = false;     ///< The one that its bare formula means.
  bool has_likely_isomers = false;  ///< That formula may well be meant for another, though.
};

const std::vector<Identity>& identities();

/// Also by one of its further CAS numbers.
std::optional<std::size_t> entry_with_cas(std::string_view cas);

/// Pure compounds only: the usual isomer first, then those with tabulated limits.
std::vector<std::size_t> entries_with_formula(const Formula& formula);

/// Built on first use, then always the same pointer.
const CompoundPtr& compound_of_entry(std::size_t entry);

/// The compound without its enthalpy and heat capacity, which are slow to estimate.
Compound tabulated_facts(std::size_t entry);

/// The compound's own SMILES or, for a mixture, its surrogate's. Empty if there is none.
std::string_view structure_of(const Compound& compound);

}  // namespace flamlim
