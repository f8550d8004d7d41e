#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "catalog/names/reading.hpp"
#include "flamlim/catalog/catalog.hpp"
#include "refusal.hpp"

namespace flamlim {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::IsSupersetOf;
using testing::UnorderedElementsAre;

Problem refusal(const std::string& text) {
  return refusal_of([&] { find_compound(text); });
}

/// Each text, and the name or SMILES of what it must be read as.
void expect_read(std::initializer_list<std::pair<const char*, const char*>> cases) {
  for (const auto& [text, meant] : cases) {
    try {
      EXPECT_EQ(find_compound(text)->name, find_compound(meant)->name) << text;
    } catch (const Error& error) {
      ADD_FAILURE() << text << ": " << error.what();
    }
  }
}

void expect_refused(const char* code, std::initializer_list<const char*> texts) {
  for (const char* text : texts) {
    try {
      ADD_FAILURE() << text << " was read as " << find_compound(text)->name;
    } catch (const Error& error) {
      EXPECT_EQ(error.problem().code, code) << text;
      EXPECT_EQ(error.problem().subject, text);
    }
  }
}

TEST(LookUp, TakesNamesAsEngineersWriteThem) {
  expect_read({{"CO", "carbon monoxide"},
               {"smiles:CO", "methanol"},
               {"Ethanol ", "ethanol"},
               {"ETHYL ALCOHOL", "ethanol"},
               {"64-17-5", "ethanol"},
               {"CAS 0064-17-5", "ethanol"},
               {"R600a", "isobutane"},
               {"r-600", "butane"},
               {"R 290", "propane"},
               {"n-Hexane", "hexane"},
               {"NH3", "ammonia"},
               {"H3N", "ammonia"},
               {"smiles:N", "ammonia"},
               {"ch4", "methane"},
               {"Co2", "carbon dioxide"},
               {"CO₂", "carbon dioxide"},
               {"hydrogen sulphide", "hydrogen sulfide"},
               {"chloroethene", "vinyl chloride"}});
}

TEST(LookUp, TakesAbbreviationsAndRefrigerantNumbers) {
  expect_read({{"PGMEA", "108-65-6"},
               {"PGME", "107-98-2"},
               {"CPME", "5614-37-9"},
               {"2-MeTHF", "96-47-9"},
               {"MEK", "78-93-3"},
               {"IPA", "67-63-0"},
               {"NMP", "872-50-4"},
               {"d-limonene", "5989-27-5"},
               {"R-142b", "75-68-3"},
               {"HFO-1234yf", "754-12-1"},
               {"HFC-152a", "75-37-6"},
               {"Freon 22", "75-45-6"},
               {"HC-290", "propane"},
               {"Refrigerant gas R 32", "75-10-5"},
               {"Butyl Cellosolve®", "111-76-2"}});
  // Fluorinert FC-40 is not R-40, chloromethane.
  expect_refused("unknown_substance", {"FC-40"});
}

TEST(LookUp, TakesOtherSpellingsOfAStructure) {
  expect_read({{"t-Butyl chloride", "smiles:CC(C)(C)Cl"},
               {"tertiary butyl alcohol", "smiles:CC(C)(C)O"},
               {"hept-3-yne", "smiles:CCC#CCCC"},
               {"pentane-2,4-diol", "smiles:CC(O)CC(C)O"},
               {"ortho-chlorotoluene", "smiles:Cc1ccccc1Cl"},
               {"paraxylene", "smiles:Cc1ccc(C)cc1"},
               {"n-hexene", "smiles:C=CCCCC"},
               {"13-Butadiene", "smiles:C=CC=C"},
               {"tetrafluorethylene", "116-14-3"},
               {"propyl butyrate", "smiles:CCCOC(=O)CCC"},
               {"methyl propionate", "554-12-1"},
               {"vinyl methyl ether", "smiles:C=COC"},
               {"Formic acid, butyl ester", "smiles:CCCCOC=O"},
               {"(R)-2-butanol", "2-butanol"},
               {"carbon bisulphide", "carbon disulfide"}});
}

// Without the N, or with a 1 in its place, each of these is an isomer that the catalog has.
TEST(LookUp, KeepsTheNOfAnAmine) {
  for (const auto& [name, isomer] : {std::pair("N-methylpropylamine", "sec-butylamine"),
                                     std::pair("N-chloroacetic acid", "chloroacetic acid")}) {
    EXPECT_NE(compound_named(name), find_compound(isomer)) << name;
  }
}

TEST(LookUp, TellsMetaEthylFromMethyl) {
  expect_read({{"m-ethylphenol", "3-ethylphenol"}, {"methylphenol", "cresols"}});
  EXPECT_EQ(compound_named("methyltoluene"), nullptr);
}

TEST(LookUp, LeavesOutGradesAndPurities) {
  expect_read(
      {{"Isopropyl alcohol, 99.5%", "isopropanol"},
       {"ACETIC ACID 99+%", "acetic acid"},
       {"Ethanol anhydrous", "ethanol"},
       {"Acetonitrile HPLC grade", "acetonitrile"},
       {"Acetic acid (glacial)", "acetic acid"},
       {"Acrolein, inhibited", "acrolein"},
       {"Acetone, ACS reagent, ≥99.5%", "acetone"},
       {"Aceton ≥ 99,8 %, p.a.", "acetone"},
       {"anhydrous 1,4-dioxane", "1,4-dioxane"},
       {"Petroleum ether 40-60 °C", "petroleum ether"},
       {"Ethanol, 200 proof", "ethanol"},
       {"Hydrogen, refrigerated liquid", "hydrogen"},
       {"Nitrogen grade 5.0", "nitrogen"},
       {"Tetrahydrofuran (THF), anhydrous, contains 250 ppm BHT as inhibitor", "tetrahydrofuran"},
       {"Methanol, HPLC, 4 L", "methanol"},
       {"Cresol (o-, m-, p-)", "cresols"},
       {"xylenes, mixed", "xylenes"},
       {"Hexane, mixture of isomers", "hexanes"}});
}

TEST(LookUp, NeverTakesASolutionForAGrade) {
  expect_refused(
      "solution_not_grade",
      {"Ethanol 50 %", "70% isopropanol", "Ammonia solution", "aqueous ammonia",
       "Ethanol, 140 proof", "Formaldehyde, stabilized with 10% methanol", "nitrogen 95%"});
  expect_refused("unknown_substance",
                 {"hydrogen, Ar", "crude benzene", "Styrene polymer", "xylenes 40-60",
                  "naphthalene dust", "toluene, mixed isomers"});
  expect_refused("not_one_compound", {"water gas", "Ethanol, denatured"});
}

TEST(LookUp, TakesInvertedNames) {
  expect_read({{"Hexane, n-", "hexane"},
               {"Butanol, 1-", "1-butanol"},
               {"Butyl alcohol, tert-", "tert-butanol"},
               {"Benzene, 1,2-dimethyl-", "o-xylene"},
               {"Xylene (p-)", "p-xylene"},
               {"Butene-1", "1-butene"},
               {"Dichloroethane,1,2-", "1,2-dichloroethane"},
               {"Dioxane, 1, 4-", "1,4-dioxane"},
               {"Oil, diesel", "diesel"},
               {"Ether, diethyl", "diethyl ether"},
               {"Propanoic acid, 2-methyl-, ethyl ester", "ethyl isobutyrate"},
               {"2-Butene, (Z)-", "cis-2-butene"}});
  EXPECT_EQ(compound_named("butanol, 2"), nullptr) << "The 2 is an amount.";
}

TEST(LookUp, TakesANameSaidTwiceOnlyIfBothAgree) {
  expect_read({{"Methane (CH4)", "methane"},
               {"CO2 (carbon dioxide)", "carbon dioxide"},
               {"Ethylene [Ethene]", "ethylene"},
               {"Acetylene C2H2", "acetylene"},
               {"n-Butane, C4H10", "butane"},
               {"Toluene (108-88-3)", "toluene"},
               {"DME (dimethyl ether)", "dimethyl ether"},
               {"C7H8 (1,3,5-cycloheptatriene)", "smiles:C1=CC=CCC=C1"}});
  expect_refused("unknown_substance",
                 {"methane (C2H6)", "ethanol (dimethyl ether)", "methane, ethane"});
}

TEST(LookUp, TakesTheShorthandOfChromatographsAndSimulators) {
  expect_read({{"t-2-Butene", "trans-2-butene"},
               {"c-2-Butene", "cis-2-butene"},
               {"i-Butene", "isobutylene"},
               {"C2=", "ethylene"},
               {"C3=", "propylene"},
               {"ISOBUTAN", "isobutane"},
               {"PROPYLEN", "propylene"},
               {"IC8H18", "isooctane"},
               {"NC12H26", "dodecane"},
               {"nC11", "undecane"},
               {"c-hexane", "cyclohexane"},
               {"2-m-C5", "2-methylpentane"},
               {"22-dim-C3", "neopentane"},
               {"O2/Ar", "oxygen"},
               {"iC4=", "isobutylene"},
               {"1-C4=", "1-butene"},
               {"cyC5", "cyclopentane"},
               {"22-Mpropane", "neopentane"},
               {"Mcyclopentan", "methylcyclopentane"},
               {"E-Benzene", "ethylbenzene"},
               {"124-MBenzene", "1,2,4-trimethylbenzene"},
               {"C7", "heptane"},
               {"C6+", "hexane"},
               {"Heptanes plus", "heptane"}});
  expect_refused("bad_formula", {"C02"});
}

TEST(LookUp, ReadsACondensedFormulaAsTheStructureWritten) {
  expect_read({{"CH3ONO", "smiles:CON=O"},
               {"CH3CH2CH2OH", "smiles:CCCO"},
               {"CH3CHOHCH3", "smiles:CC(O)C"},
               {"CH3OC2H5", "smiles:COCC"},
               {"CHCl2CHO", "smiles:ClC(Cl)C=O"},
               {"CH2ClCOCl", "smiles:ClCC(=O)Cl"},
               {"C6H5CH2CN", "smiles:N#CCc1ccccc1"},
               {"CH3(CH2)4CH3", "hexane"},
               {"(CH3)3CH", "isobutane"},
               {"(C2H5)2O", "diethyl ether"},
               {"(CH3CO)2O", "acetic anhydride"},
               {"CH₂=CHCl", "vinyl chloride"},
               {"HCOOCH3", "methyl formate"},
               {"CH3COOC2H5", "ethyl acetate"},
               {"C2H5COOCH3", "smiles:CCC(=O)OC"},
               {"HOCH2CH2OH", "ethylene glycol"},
               {"CF3CH2F", "R-134a"},
               {"CHF2CHF2", "R-134"},
               {"Cl2CHCH3", "1,1-dichloroethane"},
               {"ch3ch(ch3)ch2oh", "isobutanol"},
               {"CH2=CH-CH=CH2", "1,3-butadiene"},
               {"i-C3H7OH", "isopropanol"},
               {"n-C4H9OH", "1-butanol"},
               {"HC≡CH", "acetylene"},
               {"CH3NCO", "methyl isocyanate"}});
  EXPECT_THAT(refusal("C3H7OH").candidates, UnorderedElementsAre("1-propanol", "isopropanol"));
  EXPECT_THAT(refusal("C6H4(CH3)2").candidates, IsSupersetOf({"o-xylene", "m-xylene", "p-xylene"}));
  // An isomer of acetic acid, and three texts that differ from CO, NO and COCl2 only in case.
  expect_refused("unknown_substance", {"CH2=C(OH)OH", "Co", "No"});
  expect_refused("bad_formula", {"CoCl2"});
}

TEST(LookUp, TakesTheOrderOfSingleAtomsForTheStructure) {
  expect_read({{"HOCN", "cyanic acid"}, {"CHNO", "cyanic acid"}, {"hcn", "hydrogen cyanide"}});
  expect_refused("unknown_substance", {"HCNO", "hcno", "HNC"});
}

// As atoms, these prefixes would make water, ammonia and dichlorophenol.
TEST(LookUp, NeverTakesAPrefixForAnAtom) {
  expect_refused("unknown_substance", {"o-h2", "O-H2", "n-h3", "o-c6h4cl2"});
  expect_read({{"n-c4h9oh", "1-butanol"}, {"c-c3h6", "cyclopropane"}, {"I-CH3", "iodomethane"}});
}

TEST(LookUp, LetsASecondNameChooseAmongMeanings) {
  expect_read({{"TBA", "tert-butanol"},
               {"TBA (tributylamine)", "tributylamine"},
               {"TBA (C4H10O)", "tert-butanol"},
               {"CHF2CHF2 (C2H2F4)", "R-134"}});
  expect_refused("unknown_substance", {"TBA (acetone)"});
  EXPECT_TRUE(is_other_meaning_of("TBA", *find_compound("102-82-9")));
  EXPECT_FALSE(is_other_meaning_of("TBA", *find_compound("acetone")));
}

TEST(LookUp, TakesUnNumbersThatNameOneSubstance) {
  expect_read({{"UN 1090", "acetone"},
               {"un1049", "hydrogen"},
               {"UN No. 1203", "gasoline"},
               {"UN1170 Ethanol", "ethanol"}});
  EXPECT_THAT(refusal("UN 1120").candidates, IsSupersetOf({"1-butanol", "tert-butanol"}));
  expect_refused("unknown_substance", {"UN 1993", "UN1090 Ethanol"});
}

TEST(LookUp, TakesFourMoreLanguagesButNoFalseFriend) {
  expect_read({{"Wasserstoff", "hydrogen"},
               {"ESSIGSÄURE", "acetic acid"},
               {"Benzol", "benzene"},
               {"acétate d’éthyle", "ethyl acetate"},
               {"méthane", "methane"},
               {"oxido de etileno", "ethylene oxide"},
               {"甲醇", "methanol"},
               {"苯", "benzene"}});
  expect_refused("not_one_compound", {"Benzin", "bencina", "ammoniaque", "Petroleum"});
}

TEST(LookUp, OffersAChoiceAmongIsomers) {
  const Problem problem = refusal("C2H6O");
  EXPECT_EQ(problem.code, "ambiguous_formula");
  EXPECT_THAT(problem.candidates, UnorderedElementsAre("ethanol", "dimethyl ether"));
  EXPECT_THAT(refusal("butylene oxide").candidates, Contains("1,2-epoxybutane"));
  EXPECT_THAT(refusal("dimethylhexane").candidates,
              IsSupersetOf({"2,2-dimethylhexane", "2,5-dimethylhexane"}));
  expect_refused("not_one_compound", {"dimethylhexane", "butanol", "Butanol, 99%", "chlorotoluene",
                                      "chlorophenols", "trichloroethane", "TEA", "natural gas"});
}

TEST(LookUp, RefusesWhatItCannotBeSureOf) {
  EXPECT_THAT(refusal("71-63-3").message, HasSubstr("check digit"));
  EXPECT_THAT(refusal("CCCCO").candidates, Contains("smiles:CCCCO"));
  EXPECT_EQ(refusal("").code, "missing_substance");
  EXPECT_EQ(refusal(std::string(kMaxSubstanceBytes + 1, 'a')).code, "too_large");
}

// Each word multiplies the ways to read such a text, so this ends only if the search is bounded.
TEST(LookUp, GivesUpOnATextThatCanBeCutAnywhere) {
  for (const char* word : {"dry ", "dry CO ", "gas n-amyl ", "(CH2)"}) {
    std::string text;
    while (text.size() < 185) {
      text += word;
    }
    EXPECT_EQ(compound_named(text + "x"), nullptr) << word;
  }
}

TEST(LookUp, SuggestsOnlyNearSpellings) {
  EXPECT_THAT(refusal("tolune").candidates, Contains("toluene"));
  EXPECT_THAT(refusal("ethyl acetaet").candidates, Contains("ethyl acetate"));
  for (const char* text : {"Date", "R-104a", "ethyl borate", "spray can", "sodium sulfate"}) {
    EXPECT_THAT(refusal(text).candidates, IsEmpty()) << text;
  }
}

TEST(LookUp, SuggestsFirstANameThatHasAllTheTypedLetters) {
  for (const auto& [text, name] : {std::pair("ethanl", "ethanol"), std::pair("methanl", "methanol"),
                                   std::pair("ethanee", "ethane")}) {
    EXPECT_EQ(refusal(text).candidates.at(0), name);
  }
}

TEST(Suggestions, PutTheExactNameFirst) {
  for (const auto& [text, name] :
       {std::pair("ethanol", "ethanol"), std::pair("C6H6", "benzene"), std::pair("r454b", "R-454B"),
        std::pair("Hexane, n-", "hexane"), std::pair("Wassersto", "hydrogen")}) {
    EXPECT_EQ(suggest_compounds(text, 5).at(0).name, name);
  }
  EXPECT_EQ(suggest_compounds("meth", 3).size(), 3);
  EXPECT_TRUE(suggest_compounds("zzzzqq", 3).empty());
}

TEST(Presets, SumTo100AndSayThatTheyAreTypical) {
  EXPECT_EQ(all_presets().size(), 6);
  for (const Preset& preset : all_presets()) {
    double sum = 0;
    for (const Preset::Part& part : preset.parts) {
      sum += part.mol_pct;
    }
    EXPECT_NEAR(sum, 100, 1e-9) << preset.name;
    EXPECT_THAT(preset.note, HasSubstr("ypical"));
  }
}

}  // namespace
}  // namespace flamlim
