// Design values away from 25 °C, 1 atm and air.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "mixture/streams.hpp"
#include "report/design/design.hpp"

namespace flamlim {
namespace {

using testing::HasSubstr;

Range design_of(const Request& request) {
  const Report report = answered(request);
  return {report.lfl.value().design_vol_pct(Limit::lower),
          report.ufl.value().design_vol_pct(Limit::upper)};
}

Request in_oxygen(Request request, double vol_pct) {
  request.oxidizer = {{"O2", vol_pct}, {"N2", 100 - vol_pct}};
  return request;
}

TEST(DesignValue, IsTheTabulatedValueAtRoomConditions) {
  const Report methane = answered(pure("methane"));
  EXPECT_FALSE(methane.lfl.value().interval || methane.ufl.value().interval ||
               methane.loc.value().interval);
  const Range near = design_of(at_bar(at_celsius(pure("methane"), 25.01), 1.0133));
  EXPECT_NEAR(near.low_vol_pct, 4.4, 0.001);
  EXPECT_NEAR(near.high_vol_pct, 17, 0.005);
}

// Van den Schoor 2007, in Mendiburu et al. 2016.
TEST(DesignValue, TakesInHotPropylene) {
  EXPECT_GE(design_of(at_celsius(pure("propylene"), 100)).high_vol_pct, 14.5);
  EXPECT_GE(design_of(at_celsius(pure("propylene"), 200)).high_vol_pct, 15.5);
  EXPECT_GE(design_of(at_celsius(pure("propylene"), 250)).high_vol_pct, 16.5);
  EXPECT_EQ(verdict_at(at_celsius(pure("propylene"), 100), 14.5).state, MixtureState::flammable);
}

TEST(DesignValue, TakesNoCreditForCold) {
  const Request cold = at_celsius(pure("methane"), -50);
  EXPECT_GT(answered(cold).lfl.value().vol_pct, 4.4);
  EXPECT_EQ(design_of(cold).low_vol_pct, 4.4);
  EXPECT_EQ(design_of(cold).high_vol_pct, 17);
}

// NIOSH lists 0.6 % for biphenyl at 111 °C.
TEST(DesignValue, DoesNotCountTheHeatOfAHotRowTwice) {
  const auto at = [](double celsius) { return answered(at_celsius(pure("biphenyl"), celsius)); };
  EXPECT_EQ(at(25).lfl.value().kind, Kind::tabulated);
  EXPECT_EQ(at(111).lfl.value().vol_pct, 0.6);
  EXPECT_EQ(at(100).lfl.value().vol_pct, 0.6);
  EXPECT_EQ(at(100).lfl.value().kind, Kind::derived);
  EXPECT_LT(at(200).lfl.value().vol_pct, 0.6);
  EXPECT_LT(at(100).loc.value().vol_pct, at(25).loc.value().vol_pct);
}

// Li et al.: from 0.1 to 2 MPa, methane's LFL falls by 15.5 % and its UFL rises by 152 %.
TEST(Pressure, WidensMethaneAtLeastAsMeasured) {
  const Report report = answered(at_bar(pure("methane"), 20));
  EXPECT_LT(report.lfl.value().vol_pct, (1 - 0.155) * 4.4);
  EXPECT_NEAR(report.ufl.value().vol_pct / 17, 2.52, 0.06);
  EXPECT_LT(report.loc.value().vol_pct, 10.5);
}

// KOSHA guide D-22-2012: LFL = 4.5 − 0.71 log10(P/atm).
TEST(Pressure, LowersTheLflAsTheGuideDoesForNaturalGas) {
  Request request = at_bar(pure("methane"), 101.325);
  request.lfl_vol_pct = 4.5;
  EXPECT_NEAR(answered(request).lfl.value().vol_pct, 4.5 - 2 * 0.71, 1e-9);
}

TEST(Pressure, LendsAmmoniaTheHydrocarbonRulesAndSaysSo) {
  const Report report = answered(at_bar(pure("ammonia"), 50));
  for (const SourcedValue& value :
       {SourcedValue(report.lfl.value()), SourcedValue(report.ufl.value()), report.loc.value()}) {
    EXPECT_EQ(value.kind, Kind::derived);
    EXPECT_THAT(value.design_basis, HasSubstr("pressure"));
  }
  EXPECT_THAT(report.ufl.value().source, HasSubstr("hydrocarbon rule"));
  EXPECT_LT(report.lfl.value().design_vol_pct(Limit::lower), 13.3);
  EXPECT_GT(report.ufl.value().design_vol_pct(Limit::upper),
            33.6 + 20.6 * std::log10(50 / 1.01325));
  EXPECT_TRUE(has_warning(report, "pressure_not_modelled"));
}

TEST(Pressure, LeavesHydrogenAnOxygenLevelToInertTo) {
  const Report report = answered(at_bar(pure("hydrogen"), 30));
  EXPECT_GT(report.ufl.value().vol_pct, 77);
  EXPECT_TRUE(report.inerting.value().operating_oxygen_monitored);
}

TEST(DesignValue, WidensSteadilyWithPressure) {
  for (const char* fuel : {"methane", "hydrogen", "ethanol", "biogas", "smiles:CCCC(C)COCC#N"}) {
    const Request request = at_celsius(pure(fuel), 60);
    std::vector<Warning> warnings;
    const std::vector<PressurePoint> chart = pressure_chart(GasCase(request, warnings));
    EXPECT_NEAR(chart.front().design.value().high_vol_pct, design_of(request).high_vol_pct, 1e-9);
    EXPECT_NEAR(chart.back().pressure_kpa, 3000, 1e-6);
    for (std::size_t index = 1; index < chart.size(); ++index) {
      const Range design = chart[index].design.value();
      EXPECT_LT(design.low_vol_pct, chart[index - 1].design.value().low_vol_pct) << fuel;
      EXPECT_GT(design.high_vol_pct, chart[index - 1].design.value().high_vol_pct) << fuel;
      EXPECT_GT(design.high_vol_pct, chart[index].limits.value().high_vol_pct) << fuel;
    }
  }
}

TEST(Kind, IsTabulatedOnlyAtTheTablesConditions) {
  for (const Request& fuel : {pure("methane"), pure("hydrogen"), in_oxygen(pure("methane"), 100)}) {
    for (const Request& request :
         {at_bar(fuel, 0.5), at_bar(fuel, 2), at_celsius(fuel, 0), at_celsius(fuel, 60)}) {
      const Report report = answered(request);
      EXPECT_EQ(report.lfl.value().kind, Kind::derived);
      EXPECT_EQ(report.ufl.value().kind, Kind::derived);
      EXPECT_EQ(report.loc.value().kind, Kind::derived);
    }
    EXPECT_EQ(answered(at_bar(fuel, 1)).ufl.value().kind, Kind::tabulated);
  }
}

TEST(DesignValue, HasAMarginInAddedOxygen) {
  for (const char* fuel : {"methane", "acetone"}) {
    const Report report = answered(in_oxygen(pure(fuel), 35));
    EXPECT_GT(report.ufl.value().design_vol_pct(Limit::upper), 1.03 * report.ufl.value().vol_pct);
    EXPECT_LE(report.lfl.value().design_vol_pct(Limit::lower),
              design_of(pure(fuel)).low_vol_pct + 1e-9);
  }
  EXPECT_EQ(design_of(in_oxygen(pure("methane"), 100)).high_vol_pct, 61);
}

TEST(DesignValue, DecidesWhetherAStreamBurns) {
  const Request thinned = stream_of({{"methane", 7.3}, {"N2", 92.7}});
  EXPECT_FALSE(burns(thinned));
  const Report hot = answered(at_celsius(thinned, 80));
  EXPECT_EQ(hot.status, Status::flammable);
  EXPECT_TRUE(has_warning(hot, "flammable_at_safe_ends"));
}

TEST(DesignValue, SetsThePurgeTargets) {
  const Report report = answered(at_celsius(pure("propane"), 100));
  const SourcedValue& loc = report.loc.value();
  EXPECT_LT(loc.design_vol_pct(Limit::lower), loc.vol_pct);
  EXPECT_DOUBLE_EQ(report.inerting.value().operating_oxygen_monitored.value().vol_pct,
                   loc.design_vol_pct(Limit::lower) - 2);
}

TEST(Digits, AreTwoWhereTheIntervalIsWide) {
  const SourcedValue wide{11.79, Kind::derived, "", Range{9.5, 14.57}};
  EXPECT_EQ(wide.display(wide.vol_pct, Limit::upper), "12");
  const SourcedValue tight{4.417, Kind::derived, "", Range{4.4, 4.417}};
  EXPECT_EQ(tight.display(tight.vol_pct, Limit::lower), "4.41");
  const SourcedValue listed{33.6, Kind::tabulated, "", Range{33.6, 50}};
  EXPECT_EQ(listed.display(listed.vol_pct, Limit::upper), "33.6");
}

// Schröder 2016: 13.3 % by ASTM E681, and 39.4 % in the bomb of EN 1839.
TEST(WiderTests, AreShownBesideTheStandards) {
  const Request request = pure("ammonia");
  const Report report = answered(request);
  EXPECT_EQ(report.ufl.value().vol_pct, 33.6);
  ASSERT_EQ(report.warnings.size(), 1U);
  EXPECT_EQ(report.warnings[0].code, "wider_range_published");
  EXPECT_THAT(report.warnings[0].message, testing::AllOf(HasSubstr("13.3"), HasSubstr("39.4")));
  std::vector<Warning> warnings;
  EXPECT_THAT(wider_tests(GasCase(request, warnings)),
              testing::Contains(testing::Field(&WiderTest::vol_pct, 39.4)));
}

TEST(Messages, NameWhatIsUntested) {
  EXPECT_TRUE(warns(stream_of({{"R152a", 30}, {"R1234yf", 70}}), "fluorinated_blend"));
  EXPECT_FALSE(warns(pure("R152a"), "fluorinated_blend"));
  EXPECT_TRUE(warns(at_bar(pure("R134a"), 10), "not_burning_untested"));
  EXPECT_FALSE(warns(pure("R134a"), "not_burning_untested"));
  EXPECT_FALSE(warns(at_bar(pure("CO2"), 10), "not_burning_untested"));
}

TEST(Messages, AreAtMostTwoInAnOrdinaryCase) {
  for (const char* fuel : {"methane", "hydrogen", "ammonia", "ethanol", "toluene", "acetone",
                           "propylene", "natural gas", "biogas", "LPG"}) {
    const Request room = pure(fuel);
    for (const Request& request :
         {room, at_celsius(room, 20), at_celsius(room, 120), at_bar(room, 1),
          at_bar(at_celsius(room, 80), 10), pure(fuel, "CO2")}) {
      EXPECT_LE(answered(request).warnings.size(), 2U) << fuel;
    }
  }
}

TEST(GeneralTemperatureRule, IsNotedOnceAndOnlyAwayFromRoomTemperature) {
  const auto notes_at = [](const std::string& fuel, double celsius) {
    Request request = request_for(fuel);
    request.temperature_k = to_kelvin(celsius);
    const std::vector<Warning> warnings = answered(request).warnings;
    return std::count_if(warnings.begin(), warnings.end(), [](const Warning& warning) {
      return warning.code == "general_temperature_rule";
    });
  };
  EXPECT_EQ(notes_at("hydrogen sulfide", 100), 1);
  EXPECT_EQ(notes_at("hydrogen", -20), 1);
  EXPECT_EQ(notes_at("hydrogen", 20), 0);
  EXPECT_EQ(notes_at("methane", 100), 0);
}

}  // namespace
}  // namespace flamlim
