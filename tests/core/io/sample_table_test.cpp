// Batches with a column for each gas or for each stream, and the columns that a batch must not
// miss.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "flamlim/catalog/catalog.hpp"
#include "io/table_cases.hpp"
#include "refusal.hpp"

namespace flamlim {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

BatchRow first_row(const std::string& bytes, Options defaults = {}) {
  return answered(bytes, std::move(defaults)).rows.at(0);
}

std::string row_warning(const std::string& bytes, const std::string& code) {
  return message_of(first_row(bytes).report.warnings, code);
}

TEST(SampleLog, GetsAVerdictForEachRow) {
  std::vector<std::string> states;
  std::vector<bool> burns;
  const AnsweredTable log = answered(table_fixture("sample-log.csv"));
  for (const BatchRow& row : log.rows) {
    const AsItStands verdict = row.report.as_it_stands.value_or(AsItStands{});
    states.emplace_back(name_of(verdict.state));
    burns.push_back(verdict.burns_with_air);
  }
  EXPECT_THAT(states,
              ElementsAre("lean", "lean", "flammable", "rich", testing::AnyOf("rich", "inert")));
  EXPECT_THAT(burns, ElementsAre(false, false, true, true, true));
  EXPECT_EQ(log.rows[1].fuel, "CH4:3.1 %, CO:0.04 %, H2:0.1 %, CO2:1.5 %, O2:18.6 %");
  EXPECT_EQ(log.rows[1].label, "Seal 1");
  EXPECT_EQ(log.rows[1].time_s, 10 * 3600);
}

TEST(SampleLog, IsTheSameUnderEveryKindOfHeading) {
  for (const char* text :
       {"Time,CH4 (%),CO [ppm],O2 %\n8:00,2,400,18", "%CH4,ppm CO,% O2\n2,400,18",
        "CH4_pct,CO_ppm,O2_pct\n2,400,18", "Time;CH4;CO;O2\nhh:mm;%;ppm;%\n08:00;2,0;400;18,0",
        "CH4,CO,O2\n2 %,400 ppm,18 %", "No,CH4/%,CO/ppm,O2/%,Humidity (%)\n1,2,400,18,55",
        "CH4 conc. (% dry),CO reading (ppm),O2 level (%)\n2,400,18",
        "All values in ppm\nCH4,CO,O2\n20000,400,180000",
        "Time   CH4 (%)  H2 (%)  CO (ppm)  O2 (%)\n08:00      2.0               400    18.0",
        "Time CH4 (%) CO (ppm) O2 (%)\n08:00 2 400 18",
        "CH4 (%),CH4 (%LEL),CO (ppm),O2 (%)\n2,40,400,18"}) {
    EXPECT_EQ(first_row(text).fuel, "CH4:2 %, CO:0.04 %, O2:18 %") << text;
  }
}

TEST(SampleLog, ReadsWhatDetectorsAndLandfillMetersExport) {
  const std::string detector =
      "Date,Time,LEL (%),O2 (%vol),H2S (ppm),Temp (°C),Battery (%)\n13/01/2026,11:59 "
      "PM,50,20.9,-0.2,35,80\n14/01/2026,12:01 AM,OL,20.9,0,35,80\n14/01/2026,12:02 "
      "AM,>100,20,0,35,80";
  const AnsweredTable log = answered(detector);
  EXPECT_NEAR(log.rows.at(0).report.as_it_stands.value_or(AsItStands{}).fuel_vol_pct, 4.4 / 2,
              1e-6);
  EXPECT_NEAR(log.rows[0].report.conditions.temperature_k, 308.15, 1e-9);
  EXPECT_THAT(message_of(log.warnings, "lumped_reading"), HasSubstr("methane"));
  EXPECT_EQ(log.rows.at(1).time_s.value_or(0) - log.rows[0].time_s.value_or(0), 120);
  EXPECT_THAT(error_of(log.rows[1]), AllOf(HasSubstr("Row 3"), HasSubstr("OL")));
  EXPECT_THAT(error_of(log.rows.at(2)), HasSubstr("above the instrument's range"));
  EXPECT_EQ(first_row("Well,Point,CH4 %,CO2 %,O2 %,Balance %\nW1,3,50,35,1,14").fuel,
            "CH4:50 %, CO2:35 %, O2:1 %, nitrogen:14 %");
  EXPECT_EQ(first_row("AT-101 CH4 (%),AT-102 O2 (%)\n2,18").fuel, "CH4:2 %, O2:18 %");
}

TEST(SampleLog, NeverDropsAFuelInSilence) {
  EXPECT_THAT(row_warning("CH4 (%),Ethlyene (%),O2 (%)\n1,3,20", "gas_not_counted"),
              HasSubstr("Ethlyene"));
  EXPECT_THAT(row_warning("id,CH4,Ethlyene,N2\na,1,9,90", "gas_not_counted"),
              HasSubstr("Ethlyene"));
  EXPECT_THAT(row_warning("CH4 (%),H2 (ppt),O2 (%)\n1,3,20", "gas_not_counted"),
              HasSubstr("H2 (ppt)"));
  EXPECT_THAT(row_warning("CH4 (%),CO (ppm),O2 (%)\n,3,20\n1,3,20", "row_left_out"),
              HasSubstr("CH4"));
  EXPECT_THAT(message_of(answered("CH4,CO2,O2\n2,1,18").warnings, "unit_assumed"),
              HasSubstr("vol %"));
  EXPECT_THAT(error_of(first_row("CH4 (%),O2 (%)\n-999,20")), HasSubstr("negative"));
  EXPECT_THAT(error_of(answered("t CH4 H2 O2\n1 1 0 20\n2 5 20").rows.at(1)),
              HasSubstr("single spaces"));
}

TEST(SampleLog, TakesNoTotalForASample) {
  const AnsweredTable log = answered("Time,CH4 (%),O2 (%)\n8:00,３,20\n9:00,3,20\nTotal,6,40");
  EXPECT_EQ(log.rows.size(), 2);
  EXPECT_EQ(log.rows.at(0).fuel, "CH4:3 %, O2:20 %");
  EXPECT_THAT(message_of(log.warnings, "total_row_skipped"), HasSubstr("totals"));
}

TEST(StreamColumns, LoseNoneToAnUnknownUnit) {
  const AnsweredTable streams =
      answered("Component,Feed,Vent,Purge\nH2,6 mV,0.9,0.5\nN2,4 mV,0.1,0.5");
  ASSERT_EQ(streams.rows.size(), 3);
  EXPECT_THAT(error_of(streams.rows[0]), HasSubstr("mV"));
}

TEST(GasColumns, CountBeforeALabelThatIsAPreset) {
  EXPECT_EQ(first_row(table_fixture("gas-columns-preset-label.csv")).fuel,
            "CH4:0, H2:70, CO:30, CO2:0, N2:0");
  EXPECT_EQ(answered(table_fixture("gas-columns.csv")).rows.at(2).fuel,
            "methane:60, ethane:0, propane:0, CO2:38, nitrogen:2");
  const std::string solvents = "name,water (%),methanol (ppm)\nethanol,0.2,100";
  EXPECT_EQ(first_row(solvents).report.title, "ethanol");
  EXPECT_THAT(row_warning(solvents, "column_not_used"), HasSubstr("water"));
  EXPECT_EQ(first_row("fuel,O2 (%)\nmethane,30").report.title, "methane");
}

TEST(StreamColumns, GiveOneAnswerEach) {
  const AnsweredTable streams = answered(table_fixture("stream-columns.csv"));
  ASSERT_EQ(streams.rows.size(), 3);
  EXPECT_EQ(streams.rows[1].label, "Vent");
  EXPECT_EQ(streams.rows[1].fuel, "hydrogen:0.9, methane:0.1");

  const AnsweredTable balance = answered(
      "Stream,Units,101,102,103\nTemperature,°C,80,120,25\nDensity,kg/m3,1,2,3\nH2,kg/"
      "h,2,x,1\nN2,kg/h,98,1,1");
  ASSERT_EQ(balance.rows.size(), 3);
  EXPECT_NEAR(balance.rows[0].report.conditions.temperature_k, 353.15, 1e-9);
  // 2 kg of hydrogen are 0.992 kmol, and 98 kg of nitrogen 3.498 kmol.
  EXPECT_NEAR(balance.rows[0].report.components.at(0).mole_fraction, 0.221, 1e-3);
  EXPECT_THAT(error_of(balance.rows[1]), HasSubstr("Column D (102)"));
  EXPECT_EQ(balance.rows[2].report.status, Status::flammable);
}

TEST(StreamColumns, AreNotSeenInAListOfProperties) {
  EXPECT_EQ(answered("name,stock,price\nmethane,16,7\nnitrogen,28,3\nethanol,4,1").rows.size(), 3);
  EXPECT_EQ(answered("Component,MW,Boiling point (°C)\nmethane,16,-161\nethane,30,-89\nCO,28,-191")
                .rows.size(),
            3);
}

TEST(Workbook, IsReadAsItIsShown) {
  for (const BatchRow& row : answered(table_fixture("merged-cells.xlsx")).rows) {
    EXPECT_EQ(row.report.conditions.oxidizer, "oxygen");
    EXPECT_NEAR(row.report.conditions.temperature_k, 573.15, 1e-9);
  }
  EXPECT_NEAR(first_row(table_fixture("inline-string.xlsx")).report.conditions.pressure_kpa, 500,
              1e-9);
  EXPECT_NEAR(first_row(table_fixture("numeric-cell.xlsx")).report.conditions.pressure_kpa, 101.3,
              1e-9);
  EXPECT_EQ(first_row(table_fixture("dates-1904.xlsx")).input.cell(1), "2026-01-01");
  EXPECT_EQ(first_row(table_fixture("cover-sheet.xlsx")).report.title, "ethanol");
  const AnsweredTable formulas = answered(table_fixture("formula-without-result.xlsx"));
  EXPECT_THAT(error_of(formulas.rows.at(0)), HasSubstr("Cell D2"));
  EXPECT_EQ(error_of(formulas.rows.at(1)), "");
}

TEST(Conditions, AreUsedOrNamed) {
  const Conditions operating = first_row(table_fixture("operating-columns.csv")).report.conditions;
  EXPECT_NEAR(operating.temperature_k, 573.15, 1e-9);
  EXPECT_NEAR(operating.pressure_kpa, 2101.325, 1e-9);
  EXPECT_NEAR(first_row(table_fixture("german-headings.csv")).report.conditions.pressure_kpa, 2000,
              1e-9);
  EXPECT_NEAR(first_row(table_fixture("shift-jis.csv")).report.conditions.temperature_k, 573.15,
              1e-9);
  for (const std::string heading :
       {"Sıcaklık (°C)", "Ciśnienie [bar]", "T design", "Inlet (psig)", "°F"}) {
    EXPECT_THAT(row_warning("fuel," + heading + "\nmethane,180", "column_not_used"),
                HasSubstr(heading));
  }
  EXPECT_THAT(row_warning("fuel,remark\nmethane,runs at 80 °C", "column_not_used"),
              HasSubstr("remark"));
  EXPECT_EQ(row_warning("fuel,Flash point (°C),Tank C\nethanol,12,x", "column_not_used"), "");
  EXPECT_THAT(message_of(answered("All at 200 °C\nfuel,tag\nCO,a").warnings, "condition_not_used"),
              HasSubstr("200"));
}

TEST(OptionColumns, FollowTheTableOfOptions) {
  const BatchRow row =
      first_row("fuel,lfl,loc (%),Measured at,balance,phase\nmethane 2 %,4,9,80C,N2,gas");
  EXPECT_EQ(error_of(row), "");
  for (const char* option : {"loc", "measured-at", "balance", "phase"}) {
    EXPECT_EQ(row.options.count(option), 1) << option;
  }
  EXPECT_EQ(error_of(first_row("fuel,Phase,Loc\nmethane,Phase 2,Building 4")), "");
}

TEST(OptionColumns, DescribeARoomOnlyWhereTheirUnitsShowIt) {
  // 2 kg of propane are 1.11 m³ at 25 °C: 1.85 % of the room, against an LFL of 1.7 %.
  for (const char* text : {"fuel,amount (kg),volume (m3)\npropane,2,60",
                           "fuel,room-amount,Room volume\npropane,2 kg,60 m3"}) {
    EXPECT_NEAR(first_row(text).room.value_or(Room{}).percent_of_lfl.value_or(0), 108, 2) << text;
  }
  const BatchRow stock = first_row("fuel,amount,volume\nethanol,3,2.5 L");
  EXPECT_EQ(error_of(stock), "");
  EXPECT_FALSE(stock.room);
}

TEST(OptionColumns, CanBeIgnoredAsTheirErrorSays) {
  const std::string foreign = table_fixture("foreign-columns.csv");
  EXPECT_THAT(error_of(first_row(foreign)), HasSubstr("--ignore \"HF\""));
  for (const BatchRow& row : answered(foreign, {{"ignore", "Source, HF"}}).rows) {
    EXPECT_EQ(row.report.status, Status::flammable);
  }
}

TEST(OptionColumns, TakeADashAsEmptyAndTheWiderEndOfARange) {
  const AnsweredTable table = answered(table_fixture("dash-and-range.tsv"));
  EXPECT_EQ(table.rows.at(0).report.ufl.value_or(LimitValue{}).kind, Kind::tabulated);
  EXPECT_EQ(table.rows.at(1).report.lfl.value_or(LimitValue{}).vol_pct, 3);
  EXPECT_NEAR(first_row("fuel,T (°C)\nCO,-40 to 60").report.conditions.temperature_k, 333.15, 1e-9);
}

TEST(NamingColumns, SayWhatWasNotChecked) {
  for (const BatchRow& row : answered(table_fixture("unknown-name-beside-cas.csv")).rows) {
    EXPECT_THAT(error_of(row) + message_of(row.report.warnings, "name_not_checked"),
                HasSubstr(row.input.cell(0)));
  }
  for (const char* file : {"smiles-with-titles.csv", "names-like-dates.csv", "notations.csv",
                           "chromatograph-names.csv", "common-substances.csv", "label-names.csv",
                           "trade-mixtures.csv"}) {
    for (const BatchRow& row : answered(table_fixture(file)).rows) {
      EXPECT_EQ(error_of(row), "") << file;
    }
  }
}

TEST(NamingColumns, GiveBackEveryNameOfTheCatalog) {
  std::string table = "name\n";
  for (const CompoundPtr& compound : all_compounds()) {
    table += compound->name + "\n";
  }
  const AnsweredTable names = answered(table);
  ASSERT_EQ(names.rows.size(), all_compounds().size());
  for (std::size_t index = 0; index < names.rows.size(); ++index) {
    const Report& report = names.rows[index].report;
    if (report.error) {
      EXPECT_THAT(report.error->code,
                  testing::AnyOf("unsupported_oxidizer", "no_estimate", "no_method"))
          << report.error->message;
    } else {
      EXPECT_EQ(report.components.at(0).compound, all_compounds()[index]) << report.title;
    }
  }
}

TEST(Analysis, KeepsTheReasonOfItsRowWhenARemarkFollows) {
  EXPECT_EQ(refusal_of([] { analysis_in("CH4 (%),O2 (%)\n1,much\nSigned\n"); }).code, "bad_amount");
}

}  // namespace
}  // namespace flamlim
