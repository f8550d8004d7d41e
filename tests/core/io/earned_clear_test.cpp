// Tables that could pass for harmless. Methane's LFL is 4.4 vol % and hydrogen's 4 vol %, by
// IEC 60079-20-1.

#include <gmock/gmock.h>

#include "io/options/option_table.hpp"
#include "io/table_cases.hpp"
#include "refusal.hpp"

namespace flamlim {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

std::vector<std::string> verdicts_in_file(const std::string& name, Options options = {}) {
  return verdicts_in(table_fixture(name), std::move(options));
}

AsItStands first_sample_in(const std::string& name) {
  return answered(table_fixture(name)).rows.at(0).report.as_it_stands.value_or(AsItStands{});
}

TEST(EarnedClear, CountsAFuelWhateverStandsBesideItsName) {
  EXPECT_THAT(verdicts_in_file("place-before-gas.csv"), ElementsAre(kBurns));
  EXPECT_THAT(verdicts_in_file("label-total-ch4.csv"), ElementsAre(kBurns));
  EXPECT_NEAR(first_sample_in("label-lel-max.csv").percent_of_lfl, 85, 0.1);
  EXPECT_THAT(verdicts_in_file("title-unit-for-some-gases.csv"), ElementsAre(kBurns));
}

TEST(EarnedClear, TriesAnUnknownColumnAsAFuelAndAsACondition) {
  EXPECT_THAT(verdicts_in_file("place-before-temperature.csv"), ElementsAre(kLeanInDoubt));
  EXPECT_THAT(verdicts_in("CH4 (%),O2 (%),Xq (%)\n0.1,20,6\n0.1,20.9,0\n"),
              ElementsAre(kLeanInDoubt, kClear));
  EXPECT_THAT(verdicts_in("CH4 (%),O2 (%),Xq (bar)\n1,20,60\n"), ElementsAre(Not(kClear)));
}

TEST(EarnedClear, DropsNoPartOfAHeading) {
  for (const char* column : {"CH4 (-)\n1,19,0.07", "CH4 (kPa)\n1,19,7", "Gas (%)\n1,19,7",
                             "Tank A/%\n1,19,7", "Battery limit CH4 (%)\n1,19,7"}) {
    EXPECT_THAT(verdicts_in(std::string("CO (ppm),O2 (%),") + column + "\n"),
                ElementsAre(Not(kClear)))
        << column;
  }
}

TEST(EarnedClear, StaysClearWhereTheWorstChangesNothing) {
  const AnsweredTable traces = answered(table_fixture("ppb-do-not-rely.csv"));
  EXPECT_THAT(verdicts_of(traces), ElementsAre(kClear));
  EXPECT_THAT(verdicts_in("Probe,CH4 (%),O2 (%),Xq (mbar),Xr (l/h),Xs (V),Xt (ppb)\n"
                          "7,0.1,20.9,1009,0.4,12.6,0.1\n"),
              ElementsAre(kClear));
}

TEST(EarnedClear, KeepsWhatThePartsOfATotalDoNotExplain) {
  EXPECT_THAT(verdicts_in_file("lel-beside-two-hydrocarbons.csv"), ElementsAre(kBurns));
  const Report report =
      calculate(read_case({{"fuel", fuel_in(table_fixture("thc-beside-btex.csv"))}}));
  EXPECT_EQ(report.as_it_stands.value_or(AsItStands{}).state, MixtureState::flammable);
  // 0.88 vol % of methane is 20 % of its LFL, so it explains the whole of the LEL reading.
  const AnsweredTable explained = answered("CH4 (%),LEL (%),O2 (%)\n0.88,20,20.7\n");
  EXPECT_NEAR(explained.rows.at(0).report.as_it_stands.value_or(AsItStands{}).percent_of_lfl, 20,
              0.1);
}

TEST(EarnedClear, TakesNoReassuranceFromAReadingThatIsMissingOrVoid) {
  EXPECT_THAT(verdicts_in_file("missing-reading.csv"), ElementsAre(kClear, "error", "error"));
  EXPECT_THAT(verdicts_in_file("status-says-fault.csv"), ElementsAre(kLeanInDoubt, kLeanInDoubt));
  EXPECT_THAT(verdicts_in("CH4 (%),O2 (%),Status\n0,20.9,OK\n0,20.9,E17\n"),
              ElementsAre(kClear, kLeanInDoubt));
  EXPECT_THAT(verdicts_in_file("lel-in-low-oxygen.csv"), testing::Each(HasSubstr("in doubt")));
  EXPECT_THAT(verdicts_in_file("dissolved-in-oil.csv"), ElementsAre(HasSubstr("in doubt")));
}

TEST(EarnedClear, HeedsWhatStandsBesideAReading) {
  for (const char* table :
       {"Operator,CH4 (ppm),O2 (%)\n>,10000,19\n", "CH4 (%),O2 (%),Suspect\n0,20.9,True\n",
        "CH4 (%),O2 (%),Online\n0,20.9,0\n", "CH4 (%),O2 (%),Event\n0,20.9,Maintenance\n",
        "CH4 (%LEL),O2 (%)\n8*,19.2\n", "CH4 (%),O2 (%),Notes\n0.1,20.8,LEL 100 at the manway\n",
        "CH4 (%),O2 (%),Notes\n0.1,20.8,CH4=7.2 at the sump\n",
        "Diluted with zero air\nCH4 (ppm),O2 (%)\n700,20.9\n",
        "CH4 (%),O2 (%),Quality\n0,20.9,0\n0,20.9,192\n",
        "CH4 (%LEL),O2 (%),Note\n6,19.6,vol%\n1,20.9,a\n1,20.9,b\n",
        "LEL sensor failed\nLEL (%),O2 (%)\n0,20.5\n", "CO (ppm),O2 (%),pCH4 (kPa)\n2,19.6,6\n",
        "Balance: methane\nComponent,vol %\nO2,19\nCO,0.01\n",
        "Component,vol %\nO2,19\nCH4,0.1\nNote: hydrogen was found at 8 % as well\n",
        "Sample,Analyte,Result (%),Text\nA,CH4,0,Over range\nA,O2,19,\nB,CH4,0,\nB,O2,20.9,\n"}) {
    EXPECT_EQ(verdicts_in(table).at(0), kLeanInDoubt) << table;
  }
}

TEST(EarnedClear, FollowsAChangeOfRange) {
  EXPECT_THAT(verdicts_in("CH4 (%LEL),Range,O2 (%)\n4,LEL,20.9\n6,VOL,19.6\n"),
              ElementsAre(kClear, kBurns));
  EXPECT_THAT(verdicts_in("CH4 (%LEL),O2 (%)\n4,20.9\nSwitched to the %vol range\n6,19.6\n"),
              ElementsAre(kClear, "error", kLeanInDoubt));
}

TEST(EarnedClear, DoubtsRichAndInertWhereAnotherReadingIsPossible) {
  EXPECT_THAT(verdicts_in("CH4 (%),Peak CH4 (%),O2 (%)\n8,45,17\n45,55,1\n0.1,0.2,20.9\n"),
              ElementsAre("rich danger in doubt", "inert warning", kClear));
  const char* depleted = "CH4 (%),O2 depletion (%)\n7,1.5\n";
  EXPECT_THAT(verdicts_in(depleted), ElementsAre("inert warning in doubt"));
  EXPECT_THAT(verdicts_in(depleted, {{"column", "O2 depletion (%)=O2 %"}}),
              ElementsAre("inert warning"));
}

TEST(EarnedClear, CountsAFuelThatIsNamedAsTheBalance) {
  EXPECT_THAT(verdicts_in("O2 (%),CO (ppm),Balance gas\n10,100,Hydrogen\n18,100,Nitrogen\n"),
              ElementsAre(kBurns, kClear));
}

TEST(EarnedClear, TakesTheRestFromAHeadingThatNamesIt) {
  EXPECT_THAT(verdicts_in("Time,O2 in H2 (%)\n8:00,0.2\n8:10,12\n"),
              ElementsAre("rich warning", kBurns));
  EXPECT_THAT(verdicts_in("O2 in H2 (%),CO (ppm),Balance (%)\n12,1,88\n"), ElementsAre(kBurns));
  const char* both = "Time,H2 in O2 (%),O2 in H2 (%)\n8:00,0.4,0.1\n8:10,4.8,0.2\n";
  EXPECT_THAT(verdicts_in(both), ElementsAre("error", "error"));
  EXPECT_THAT(verdicts_in(both, {{"column", "O2 in H2 (%)=label"}}), ElementsAre(kClear, kBurns));
}

TEST(EarnedClear, NamesAPeakOrASampleThatNoRowHolds) {
  EXPECT_THAT(message_of(answered("Peak CH4: 7.2 vol%\nCH4 (%),O2 (%)\n0.1,20.9\n").warnings,
                         "gas_not_counted"),
              HasSubstr("peak reading"));
  EXPECT_THAT(verdicts_in("Time,CH4 %,O2 %\n8:00,9,19\n8:10,0.1,20.9\n", {{"header-row", "2"}}),
              ElementsAre(kLeanInDoubt));
}

TEST(EarnedClear, TakesABasisFromWhereverItIsStated) {
  const std::string rows = "H2,0.6\nO2,23\nN2,76.4\n";
  for (const std::string& table :
       {"Composition by weight\nComponent,%\n" + rows, "Component,%\nBasis,Mass\n" + rows,
        "Component,%\n" + rows + "Results are by weight\n"}) {
    EXPECT_THAT(verdicts_in(table), ElementsAre(kBurns)) << table;
  }
}

TEST(EarnedClear, TreatsAReadingOverTheRangeAsFlammable) {
  const AnsweredTable table = answered(table_fixture("analyser-codes.csv"));
  EXPECT_TRUE(table.rows.at(1).is_over_range);
  EXPECT_THAT(error_of(table.rows[1]), HasSubstr("Treat it as flammable"));
}

TEST(EarnedClear, JudgesARowWithoutOxygenLikeOneWithATrace) {
  EXPECT_THAT(verdicts_in_file("oxygen-zero.csv"), ElementsAre("inert warning", "inert warning"));
}

TEST(EarnedClear, ReadsMassFractionsByMass) {
  // 0.6 g of hydrogen are 0.298 mol, beside 0.713 mol of oxygen and 2.734 mol of nitrogen.
  EXPECT_NEAR(first_sample_in("cantera-mass-fractions.csv").fuel_vol_pct, 7.9, 0.1);
}

TEST(EarnedClear, NamesARowOfAnAnalysisThatIsNoGas) {
  const Problem problem = refusal_of([] {
    const Report report =
        calculate(read_case({{"fuel", fuel_in(table_fixture("unknown-row.csv"))}}));
    throw Error(report.error.value_or(Problem{.code = "none"}));
  });
  EXPECT_THAT(problem.message, HasSubstr("Flash gas"));
}

TEST(EarnedClear, DoesNotTakeADataSheetForAnAtmosphere) {
  EXPECT_EQ(refusal_of([] { analysis_in(table_fixture("sds-without-phase.tsv")); }).code,
            "missing_phase");
  const Analysis sheet = analysis_in(table_fixture("sds-minor-solvent.tsv"), {{"phase", "liquid"}});
  Request request = read_case({{"phase", "liquid"}}, sheet.composition);
  request.assumptions = sheet.warnings;
  const Report report = calculate(request);
  ASSERT_TRUE(report.liquid.has_value());
  EXPECT_NE(report.liquid.value_or(Liquid{}).headspace.state, MixtureState::rich);
}

TEST(EarnedClear, PutsTheDoubtOfATypedGasIntoItsHeadline) {
  for (const char* fuel :
       {"methane:10, SF6:40, O2:10, N2:40", "smiles:CCOP(=S)(OCC)SCC:0.05, air:99.95"}) {
    const AsItStands gas =
        calculate(read_case({{"fuel", fuel}})).as_it_stands.value_or(AsItStands{});
    EXPECT_THAT(gas.headline, HasSubstr("Do not rely on this")) << fuel;
    EXPECT_NE(gas.alarm, Alarm::clear) << fuel;
    EXPECT_THAT(gas.advice, testing::Each(Not(HasSubstr("No amount of air")))) << fuel;
  }
}

TEST(EarnedClear, SaysOnceWhatConcernsTheWholeTable) {
  const AnsweredTable table = answered(table_fixture("top-gas-noise.csv"));
  EXPECT_THAT(message_of(table.warnings, "column_not_used"), HasSubstr("TOP_PRESS"));
  const std::vector<Warning>& of_row = table.rows.at(0).report.warnings;
  EXPECT_EQ(message_of(of_row, "column_not_used"), "");
  EXPECT_THAT(of_row.at(0).message, HasSubstr("53 %"));
}

}  // namespace
}  // namespace flamlim
