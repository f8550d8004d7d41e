// The tables of names must agree with each other and with the catalog.
#include <gtest/gtest.h>

#include <regex>
#include <string>
#include <utility>

#include "catalog/entries.hpp"
#include "catalog/names.hpp"
#include "catalog/names/index.hpp"
#include "catalog/names/lists.hpp"
#include "catalog/names/spellings.hpp"
#include "flamlim/chem/data_table.hpp"
#include "flamlim/chem/embedded.hpp"
#include "flamlim/chem/smiles.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

bool is_listed_name(std::string_view name) {
  return entry_named(name) || find_preset(name) != nullptr;
}

TEST(NameTables, GiveNoNameToTwoSubstances) {
  ASSERT_GT(indexed_names().size(), 9000);
  for (const IndexedName& name : indexed_names()) {
    EXPECT_EQ(entry_named(name.text), name.entry) << name.text;
    EXPECT_EQ(find_preset(name.text), nullptr) << name.text;
  }
}

TEST(NameTables, KeyOtherNamesByACasNumberOfTheCatalog) {
  const DataTable table(embedded_table("other_names"));
  for (const DataTable::Row& row : table.rows()) {
    const auto entry = entry_with_cas(row.text("cas"));
    EXPECT_EQ(entry ? identities()[*entry].other_names : "", row.text("other_names"))
        << row.text("name");
  }
}

// The rules of spelling must keep the structure. Some 9,000 known names put them to the test.
TEST(NameTables, AreNeverRespeltIntoAnotherStructure) {
  int respelt = 0;
  for (const IndexedName& name : indexed_names()) {
    for (const std::string& spelling : other_spellings(folded_name(name.text))) {
      const auto entry = entry_named(spelling);
      respelt += entry ? 1 : 0;
      if (entry && entry != name.entry) {
        // A name without its (R) or (S) may be an entry of its own.
        const auto flat = [](std::size_t of) {
          return structure_key(parse_smiles(identities()[of].smiles));
        };
        EXPECT_TRUE(!identities()[*entry].is_mixture && flat(*entry) == flat(name.entry))
            << name.text << " became " << spelling;
      }
    }
  }
  EXPECT_GT(respelt, 1000);
}

TEST(NameTables, OfferOnlyKnownSubstancesForAVagueName) {
  const DataTable table(embedded_table("vague_names"));
  for (const DataTable::Row& row : table.rows()) {
    for (const std::string_view name : split(row.text("names"), '|')) {
      EXPECT_FALSE(is_listed_name(name)) << name;
    }
    const std::string_view meant = row.text("read_as");
    EXPECT_TRUE(meant.empty() || is_listed_name(meant)) << meant;
    for (const std::string_view candidate : split(row.text("candidates"), '|')) {
      // A caution may describe a meaning that the catalog lacks: "a solvent blend of…".
      const bool is_described = !meant.empty() && candidate.starts_with("a ");
      EXPECT_TRUE(is_described || is_listed_name(candidate)) << candidate;
    }
  }
}

TEST(NameTables, ReadEachForeignNameAsItsRow) {
  ASSERT_GT(foreign_names().size(), 300);
  for (const ForeignName& name : foreign_names()) {
    const NameReading reading = read_name(name.text).value_or(NameReading{});
    EXPECT_TRUE(is_listed_name(name.english)) << name.english;
    EXPECT_EQ(reading.entry, entry_named(name.english)) << name.text;
    EXPECT_EQ(reading.preset, find_preset(name.english)) << name.text;
  }
}

TEST(NameTables, GiveEachUnNumberOnceAndToKnownSubstances) {
  const DataTable table(embedded_table("un_numbers"));
  std::string_view before;
  for (const DataTable::Row& row : table.rows()) {
    EXPECT_LT(std::exchange(before, row.text("un")), row.text("un"));
    for (const std::string_view name : split(row.text("substances"), '|')) {
      EXPECT_TRUE(is_listed_name(name)) << name;
    }
  }
}

// ASHRAE 34: the digits are the carbons less one, the hydrogens plus one, and the fluorines.
TEST(NameTables, HaveRefrigerantNumbersThatSpellTheFormula) {
  const std::regex halocarbon(R"(R-C?1?([0-3]?)(\d)(\d)([a-z]*|[BI]\d)(\([EZ]\))?)");
  int checked = 0;
  for (const IndexedName& name : indexed_names()) {
    const std::string text(name.text);
    std::smatch digits;
    if (!text.starts_with("R-") || !std::regex_match(text, digits, halocarbon)) {
      continue;
    }
    ++checked;
    const Formula formula = parse_formula(identities()[name.entry].formula);
    EXPECT_EQ(formula[Element::H] + 1, std::stoi(digits[2])) << text;
    EXPECT_EQ(formula[Element::F], std::stoi(digits[3])) << text;
  }
  EXPECT_GT(checked, 60);
}

}  // namespace
}  // namespace flamlim
