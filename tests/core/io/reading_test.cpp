// The layouts that are read without help, and the user's corrections.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "io/table_cases.hpp"
#include "refusal.hpp"

namespace flamlim {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

nlohmann::json reading_of(std::string bytes, Options options = {}) {
  return nlohmann::json::parse(
      reading_json(bytes_in_memory(std::move(bytes)), std::move(options), false));
}

std::vector<std::string> roles_in(std::string bytes, Options options = {}) {
  std::vector<std::string> roles;
  const nlohmann::json reading = reading_of(std::move(bytes), std::move(options));
  for (const nlohmann::json& column : reading.at("columns")) {
    roles.push_back(column.at("role"));
  }
  return roles;
}

AsItStands gas_of(const AnsweredTable& table, std::size_t row) {
  return table.rows.at(row).report.as_it_stands.value_or(AsItStands{});
}

TEST(Layouts, ReadsARowForEachSampleAndComponent) {
  const AnsweredTable table = answered(table_fixture("long-format.csv"));
  EXPECT_THAT(verdicts_of(table), ElementsAre(kBurns, kClear));
  EXPECT_EQ(table.rows[0].label, "S1");
  EXPECT_THAT(verdicts_in("Sample,Gas,Value,Unit\nA,CH4,500,ppm\nA,O2,20.9,%\nB,CH4,500,ppm\n"
                          "B,O2,20.9,%\nSample,Gas,Unit,Value\nC,CH4,%,7\nC,O2,%,19\n"),
              ElementsAre(kClear, kClear, kBurns));
}

TEST(Layouts, TakesASampleThatIsNamedOnlyInItsFirstRow) {
  EXPECT_THAT(
      verdicts_in("Sample,Analyte,Result (%)\n,,-\nS1,CH4,7.5\n,O2,19\nS2,CH4,0.1\n,O2,20.9\n"),
      ElementsAre(kBurns, kClear));
}

TEST(Layouts, TakesHeadingsApartWhereNoSpaceDoes) {
  EXPECT_THAT(verdicts_in("xCH4,xO2\n0.07,0.19\n"), ElementsAre(kBurns));
  EXPECT_THAT(roles_in("AT.S1(CO) %,Methane.,CH4_A (%)\n1,2,3\n"),
              ElementsAre("CO %", "Methane %", "CH4 %"));
}

TEST(Layouts, ReadsAHeaderOfTwoRows) {
  EXPECT_THAT(verdicts_in(table_fixture("steady-peak-merged.xlsx")), ElementsAre(kBurns));
  EXPECT_NEAR(gas_of(answered(table_fixture("rae-min-avg-max.tsv")), 0).oxygen_vol_pct, 35, 1e-9);
  EXPECT_NEAR(gas_of(answered(table_fixture("gc-blocks.csv")), 0).fuel_vol_pct, 0.09, 1e-9);
}

TEST(Layouts, FollowsAHeaderThatChanges) {
  EXPECT_THAT(verdicts_in(table_fixture("second-header-new-order.csv")),
              ElementsAre(kClear, kBurns));
}

TEST(Layouts, TakesAUnitFromTheColumnAfterEachGas) {
  EXPECT_THAT(verdicts_in("Time,CH4,Unit,O2,Unit\n10:00,7,ppm,20.9,%\n10:05,7,%,19,%\n"),
              ElementsAre(kClear, kBurns));
}

TEST(Layouts, ReadsTheStreamsOfSimulators) {
  EXPECT_THAT(verdicts_in(table_fixture("one-stream.csv")), ElementsAre(kBurns));
  EXPECT_THAT(verdicts_in(table_fixture("aspen-stream-name.csv")),
              ElementsAre("inert warning", kBurns));
  EXPECT_THAT(verdicts_in(table_fixture("aspen-exponent.csv")),
              ElementsAre("inert warning", kClear));
  EXPECT_THAT(verdicts_in(table_fixture("dwsim.csv")), ElementsAre("inert warning", kBurns));
  const AnsweredTable hysys = answered(table_fixture("hysys.csv"));
  EXPECT_THAT(verdicts_of(hysys), ElementsAre("inert warning", kBurns));
  EXPECT_NEAR(hysys.rows[1].report.conditions.temperature_k, 333.15, 1e-9);
}

TEST(Layouts, ReadsWhatCanteraWrites) {
  EXPECT_THAT(verdicts_in(table_fixture("cantera-reactor.csv")), ElementsAre(kBurns, kClear));
  const AnsweredTable report = answered(table_fixture("cantera-report.txt"));
  EXPECT_THAT(verdicts_of(report), ElementsAre(kBurns));
  EXPECT_NEAR(gas_of(report, 0).fuel_vol_pct, 9.5057, 1e-3);
  EXPECT_NEAR(report.rows[0].report.conditions.temperature_k, 300, 1e-9);
}

TEST(Layouts, JoinsStreamsThatStandBeneathEachOther) {
  const AnsweredTable table = answered(
      "Name,Feed,Purge\nComp Mole Frac (Methane),0.9,0.001\nComp Mole Frac (Oxygen),0,0.209\n"
      "Comp Mole Frac (Nitrogen),0.1,0.79\nName,Vent\nComp Mole Frac (Methane),0.08\n"
      "Comp Mole Frac (Oxygen),0.19\nComp Mole Frac (Nitrogen),0.73\n");
  EXPECT_THAT(verdicts_of(table), ElementsAre("inert warning", kClear, kBurns));
  EXPECT_EQ(table.rows[2].label, "Vent");
}

TEST(Layouts, KeepsReportsApartThatStandBeneathEachOther) {
  EXPECT_THAT(verdicts_in("Tank A\nComponent,mol %\nCH4,0.1\nO2,20.8\nN2,79.1\n"
                          "Tank B\nComponent,mol %\nCH4,7\nO2,19.4\nN2,73.6\n"),
              ElementsAre(kClear, kBurns));
}

TEST(Layouts, FillsTheBlanksOfASampleFromItsColumnOfTraces) {
  EXPECT_EQ(fuel_in("Component,mol %,ppm\nmethane,99.9,\nhydrogen,,1000\n"),
            "methane:99.9 mol%, hydrogen:0.1 mol%");
}

TEST(Layouts, SaysWhatItTookALumpOfHydrocarbonsFor) {
  const AnsweredTable table = answered(table_fixture("c2hn.csv"));
  EXPECT_THAT(table.rows.at(0).fuel, HasSubstr("ethylene"));
  EXPECT_THAT(message_of(table.warnings, "label_read_as"), HasSubstr("\"C2Hn\" as ethylene"));
}

TEST(Layouts, QuotesTheCellThatIsAmbiguous) {
  EXPECT_THAT(error_of(answered(table_fixture("thousands-message.tsv")).rows.at(0)),
              HasSubstr("\"65,000\""));
}

constexpr const char* kHistorianRoles =
    "AI-2041.PV=CH4 %\nAI-2042.PV=O2 %\nTI-2040.PV=temperature C";

TEST(Corrections, OpensATableThatIsNotUnderstoodAndShowsTheWayOn) {
  for (const char* name : {"historian-tags.csv", "flare-tag.csv"}) {
    EXPECT_EQ(reading_of(table_fixture(name)).at("problem").at("code"), "missing_column");
    EXPECT_THAT(refusal_of([&] { answered(table_fixture(name)); }).message, HasSubstr("--column"));
  }
}

TEST(Corrections, GivesColumnsTheirRoles) {
  const AnsweredTable table =
      answered(table_fixture("historian-tags.csv"), {{"column", kHistorianRoles}});
  EXPECT_THAT(verdicts_of(table), ElementsAre(kClear, kBurns));
  EXPECT_NEAR(table.rows[1].report.conditions.temperature_k, 306.15, 1e-9);
  EXPECT_THAT(verdicts_in("CH4 (%),O2 (%),Rig\n0.1,20.9,4\n"), ElementsAre(kLeanInDoubt));
  EXPECT_THAT(verdicts_in("CH4 (%),O2 (%),Rig\n0.1,20.9,4\n", {{"column", "Rig=label"}}),
              ElementsAre(kClear));
}

TEST(Corrections, LetsACasNumberSettleAnAmbiguousName) {
  const AnsweredTable table = answered("name,CAS\nTBA,102-82-9\n");
  EXPECT_THAT(table.rows.at(0).report.title, HasSubstr("tributylamine"));
}

TEST(Corrections, GivesRowsTheirRoles) {
  EXPECT_THAT(verdicts_in("Component,Vent (mol %)\nFuel-A,8\nO2,19\nN2,73\n",
                          {{"column", "Fuel-A=propane"}}),
              ElementsAre(kBurns));
}

TEST(Corrections, AsksWhatASimulatorsShortNamesMean) {
  const std::string bytes = table_fixture("aspen-short-names.csv");
  EXPECT_THAT(error_of(answered(bytes).rows.at(0)), HasSubstr("--column \"METHA-01="));
  for (const char* roles : {"METHA-01=methane\nNITRO-01=N2\nOXYGE-01=O2",
                            "METHA-01 #1=methane\nNITRO-01 #1=N2\nOXYGE-01 #1=O2"}) {
    EXPECT_THAT(verdicts_in(bytes, {{"column", roles}}), ElementsAre(kClear, kBurns)) << roles;
  }
}

TEST(Corrections, FindsTheLongLayoutByTheRolesOfItsTags) {
  EXPECT_THAT(
      verdicts_in("Tag,Time,Value\nAI1,08:00,0.1\nAI2,08:00,20.8\nAI1,08:01,5.5\nAI2,08:01,19.6\n",
                  {{"column", "AI1=CH4 %\nAI2=O2 %"}}),
      ElementsAre(kClear, kBurns));
}

TEST(Corrections, ReadsATableWithoutAHeader) {
  EXPECT_THAT(verdicts_in("0.1,20.9\n7,19\n",
                          {{"header-row", "0"}, {"column", "column A=CH4 %\ncolumn B=O2 %"}}),
              ElementsAre(kClear, kBurns));
}

TEST(Corrections, TakesTheLayoutAndTheHeaderRow) {
  EXPECT_THAT(verdicts_in(table_fixture("one-stream.csv"), {{"layout", "list"}}),
              testing::SizeIs(3));
  EXPECT_THAT(verdicts_in("CH4 (ppm),O2 (%)\n2,20.9\nH2 (%),O2 (%)\n8,19\n", {{"header-row", "3"}}),
              ElementsAre(kBurns));
}

TEST(Corrections, ReadsAlikeByItsOwnSavedReading) {
  for (const char* name :
       {"aspen-stream-name.csv", "cantera-mass-fractions.csv", "gc-blocks.csv", "hysys.csv",
        "long-format.csv", "oxygen-zero.csv", "place-before-temperature.csv", "rae-min-avg-max.tsv",
        "second-header-new-order.csv", "status-says-fault.csv", "steady-peak-merged.xlsx",
        "dissolved-in-oil.csv", "lel-in-low-oxygen.csv", "operating-columns.csv"}) {
    const std::string bytes = table_fixture(name);
    EXPECT_EQ(verdicts_in(bytes, {{"columns", reading_of(bytes).dump()}}), verdicts_in(bytes))
        << name;
  }
}

TEST(Corrections, AppliesASavedReadingByHeadingAndNotByPosition) {
  const std::string saved =
      reading_of(table_fixture("historian-tags.csv"), {{"column", kHistorianRoles}}).dump();
  EXPECT_THAT(roles_in("AI-2042.PV,AI-2041.PV,AI-9.PV\n20.9,0.1,7\n", {{"columns", saved}}),
              ElementsAre("O2 %", "CH4 %", "unknown"));
  EXPECT_THAT(verdicts_in("AI-2042.PV,CO (ppm)\n20.9,1\n", {{"columns", saved}}),
              ElementsAre(kLeanInDoubt));
}

TEST(Corrections, ProposesAnewWhatASavedReadingOnlyProposed) {
  const std::string saved = reading_of("All in ppm\nCH4,O2 (%)\n7,20.9\n").dump();
  EXPECT_THAT(verdicts_in("All in vol %\nCH4,O2 (%)\n7,19\n", {{"columns", saved}}),
              ElementsAre(kBurns));
  nlohmann::json edited = reading_of("CH4 (%),O2 (%)\n7,19\n");
  edited["columns"][0]["role"] = "CH4 ppm";
  EXPECT_THAT(verdicts_in("CH4 (%),O2 (%)\n7,19\n", {{"columns", edited.dump()}}),
              ElementsAre(kClear));
}

TEST(Corrections, DoubtsASavedUnitUnderATitleWithAnother) {
  const std::string rows = "\nTime,AI,O2 (%)\n8:00,6,19.6\n";
  const std::string saved = reading_of("Monday, in ppm" + rows, {{"column", "AI=CH4 ppm"}}).dump();
  EXPECT_THAT(verdicts_in("Tuesday, in ppm" + rows, {{"columns", saved}}), ElementsAre(kClear));
  EXPECT_THAT(verdicts_in("Tuesday, in vol %" + rows, {{"columns", saved}}),
              ElementsAre(kLeanInDoubt));
}

TEST(Corrections, TellsRepeatedHeadingsApartByTheirCount) {
  EXPECT_THAT(roles_in("AI,AI\n0.1,20.9\n", {{"column", "AI #1=CH4 %\nAI #2=O2 %"}}),
              ElementsAre("CH4 %", "O2 %"));
  EXPECT_THAT(verdicts_in("Component,Vent (%)\nPeak,8\nPeak,19\nN2,73\n",
                          {{"column", "Peak #1=H2\nPeak #2=O2"}}),
              ElementsAre(kBurns));
}

TEST(Corrections, LeavesEachRowOfOneNameItsOwnUnit) {
  const char* table =
      "Sample,Analyte,Result,Unit\nA,FG,7.5,%\nA,O2,19,%\nB,FG,100,ppm\nB,O2,20.9,%\n";
  for (const char* roles : {"FG=CH4 ppm", "FG #1=CH4\nFG #2=CH4 ppm"}) {
    EXPECT_THAT(verdicts_in(table, {{"column", roles}}), ElementsAre(kBurns, kClear)) << roles;
  }
}

TEST(Corrections, SavesThatATableHasNoHeader) {
  const char* table = "first,0.1,20.9\nsecond,7,19\n";
  const std::string saved =
      reading_of(table, {{"header-row", "0"}, {"column", "column B=CH4 %\ncolumn C=O2 %"}}).dump();
  EXPECT_THAT(verdicts_in("a,n.d.,n.d.\n" + std::string(table), {{"columns", saved}}),
              testing::SizeIs(3));
}

TEST(Corrections, RefusesAChoiceThatDoesNotFit) {
  const auto code_for = [](const char* option, const char* text) {
    return refusal_of([&] { answered("CH4 (%),O2 (%)\n1,20\n", {{option, text}}); }).code;
  };
  EXPECT_EQ(code_for("column", "H2 (%)=label"), "unknown_column");
  EXPECT_EQ(code_for("column", "CH4 (%)=banana"), "bad_role");
  EXPECT_EQ(code_for("column", "label"), "bad_role");
  EXPECT_EQ(code_for("header-row", "9"), "bad_header_row");
  EXPECT_EQ(code_for("columns", "[1]"), "bad_reading");
}

}  // namespace
}  // namespace flamlim
