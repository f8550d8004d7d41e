// The list of the catalog's entries, and the ways into it.

#include "catalog/entries.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "catalog/tables.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

std::optional<std::size_t> entry_with_key(std::span<const Identity> all, std::string_view key) {
  const auto mixtures = std::partition_point(
      all.begin(), all.end(), [](const Identity& entry) { return !entry.is_mixture; });
  for (const auto& [first, last] : {std::pair(all.begin(), mixtures), {mixtures, all.end()}}) {
    const auto found = std::partition_point(
        first, last, [key](const Identity& entry) { return key_less(entry.key, key); });
    if (found != last && found->key == key) {
      return static_cast<std::size_t>(found - all.begin());
    }
  }
  return std::nullopt;
}

/// Calls `visit` with each row of `table` and its entry. Both are in order, so one pass will do.
template <typename Visit>
void visit_rows(std::vector<Identity>& compounds, const KeyedTable& table, Visit visit) {
  auto entry = compounds.begin();
  for (const KeyedTable::Row& row : table.rows()) {
    const std::string_view key = row.key();
    while (entry != compounds.end() && key_less(entry->key, key)) {
      ++entry;
    }
    if (entry != compounds.end() && entry->key == key) {
      visit(*entry, row);
    }
  }
}

void mark_limits(std::vector<Identity>& entries) {
  const KeyedTable& table = catalog_tables().limits_in_air;
  const std::size_t lfl = table.column("lfl_vol_pct");
  const std::size_t ufl = table.column("ufl_vol_pct");
  visit_rows(entries, table, [&](Identity& entry, const KeyedTable::Row& row) {
    entry.has_limits = entry.has_limits || !row.text(lfl).empty() || !row.text(ufl).empty();
  });
}

std::vector<Identity> read_compounds() {
  const KeyedTable& table = catalog_tables().compounds;
  const std::size_t name = table.column("name");
  const std::size_t formula = table.column("formula");
  const std::size_t smiles = table.column("smiles");
  const std::size_t usual_isomer = table.column("usual_isomer");
  const std::vector<KeyedTable::Row> rows = table.rows();
  std::vector<Identity> compounds;
  compounds.reserve(rows.size() + catalog_tables().mixtures.rows().size());
  for (const KeyedTable::Row& row : rows) {
    compounds.push_back({.key = row.key(),
                         .cas = row.key(),
                         .name = row.text(name),
                         .formula = row.text(formula),
                         .smiles = row.text(smiles),
                         .is_usual_isomer = !row.text(usual_isomer).empty(),
                         .has_likely_isomers = row.text(usual_isomer) == "assumed"});
  }
  const std::size_t other_names = catalog_tables().other_names.column("other_names");
  visit_rows(compounds, catalog_tables().other_names,
             [&](Identity& entry, const auto& row) { entry.other_names = row.text(other_names); });
  mark_limits(compounds);
  return compounds;
}

std::vector<Identity> read_mixtures() {
  std::vector<Identity> mixtures;
  for (const KeyedTable::Row& row : catalog_tables().mixtures.rows()) {
    const bool is_cas = row.key().front() <= '9';
    mixtures.push_back({.key = row.key(),
                        .cas = is_cas ? row.key() : "",
                        .name = row.text("name"),
                        .other_names = row.text("other_names"),
                        .is_mixture = true});
  }
  mark_limits(mixtures);
  return mixtures;
}

std::vector<Identity> read_identities() {
  std::vector<Identity> all = read_compounds();
  const std::vector<Identity> mixtures = read_mixtures();
  all.insert(all.end(), mixtures.begin(), mixtures.end());
  for (const KeyedTable::Row& row : catalog_tables().isomer_limits.rows()) {
    Identity& taker = all[entry_with_key(all, row.key()).value()];
    for (const std::string_view key : split(row.text("takes_from"), '|')) {
      taker.has_limits = taker.has_limits || all[entry_with_key(all, key).value()].has_limits;
    }
  }
  return all;
}

}  // namespace

const std::vector<Identity>& identities() {
  static const std::vector<Identity> all = read_identities();
  return all;
}

std::optional<std::size_t> entry_with_cas(std::string_view cas) {
  if (const auto entry = entry_with_key(identities(), cas)) {
    return entry;
  }
  const auto rows = catalog_tables().other_cas.rows_of(cas);
  return rows.empty() ? std::nullopt : entry_with_key(identities(), rows.front().text("entry"));
}

std::vector<std::size_t> entries_with_formula(const Formula& formula) {
  const std::vector<Identity>& all = identities();
  const std::string text = formula.text();
  std::vector<std::size_t> entries;
  for (std::size_t entry = 0; entry < all.size(); ++entry) {
    if (all[entry].formula == text && !all[entry].is_mixture) {
      entries.push_back(entry);
    }
  }
  std::stable_sort(entries.begin(), entries.end(), [&all](std::size_t left, std::size_t right) {
    return std::pair(all[left].is_usual_isomer, all[left].has_limits) >
           std::pair(all[right].is_usual_isomer, all[right].has_limits);
  });
  return entries;
}

std::string_view structure_of(const Compound& compound) {
  if (compound.surrogate.empty()) {
    return compound.smiles;
  }
  for (const KeyedTable::Row& row : catalog_tables().mixtures.rows()) {
    if (row.text("name") == compound.name) {
      return identities()[entry_with_cas(row.text("surrogate")).value()].smiles;
    }
  }
  return {};
}

}  // namespace flamlim
