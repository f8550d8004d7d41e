// The verdict on a gas as it stands. Methane's limits are IEC 60079-20-1's 4.4 and 17 vol %, and
// its LOC in nitrogen is Schröder's 10.5 vol %.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "flamlim/io/options.hpp"
#include "report/cases.hpp"

namespace flamlim {
namespace {

using testing::HasSubstr;

Report sample_report(const std::string& gas, Options options = {}) {
  options["fuel"] = gas;
  options["sections"] = "diagram";
  return calculate(parse_request(options));
}

AsItStands verdict_on(const std::string& gas, Options options = {}) {
  const Report report = sample_report(gas, std::move(options));
  if (report.error) {
    throw std::runtime_error(report.error->message);
  }
  return report.as_it_stands.value();
}

/// The parts, in %, with `volumes` of `gas` added to one volume.
AsItStands after_adding(std::vector<Part> parts, const char* gas, double volumes) {
  parts.push_back({gas, 100 * volumes});
  return answered({.fuel = parts, .sections = {.methods = false}}).as_it_stands.value();
}

TEST(AsItStands, IsGivenOnlyForAMixtureWithOxygen) {
  EXPECT_FALSE(sample_report("methane:60, CO2:40").as_it_stands);
  EXPECT_EQ(verdict_on("air").state, MixtureState::lean);
  EXPECT_EQ(verdict_on("air").alarm, Alarm::clear);
}

TEST(AsItStands, ShowsAGasJustBelowItsLflAsDangerous) {
  const Report report = sample_report("CH4:4.3, balance air");
  const AsItStands verdict = report.as_it_stands.value();
  EXPECT_EQ(verdict.state, MixtureState::lean);
  EXPECT_EQ(verdict.alarm, Alarm::danger);
  EXPECT_NEAR(verdict.percent_of_lfl, 100 * 4.3 / 4.4, 1e-6);
  EXPECT_NEAR(verdict.oxygen_vol_pct, 95.7 / 4.76, 1e-9);
  EXPECT_NEAR(verdict.loc_vol_pct.value(), 10.5, 1e-6);
  EXPECT_FALSE(verdict.burns_with_air);
  EXPECT_EQ(report.status, Status::not_flammable);
  EXPECT_THAT(report.summary, HasSubstr("dangerously close"));
}

TEST(AsItStands, FollowsTheLimitsInAirAndTheAlarmSteps) {
  const std::tuple<const char*, MixtureState, Alarm> steps[] = {
      {"1", MixtureState::lean, Alarm::clear},
      {"1.1", MixtureState::lean, Alarm::warning},
      {"2.2", MixtureState::lean, Alarm::danger},
      {"4.4", MixtureState::flammable, Alarm::danger},
      {"17", MixtureState::flammable, Alarm::danger},
      {"17.1", MixtureState::rich, Alarm::danger},
      {"80", MixtureState::rich, Alarm::warning}};
  for (const auto& [vol_pct, state, alarm] : steps) {
    const AsItStands verdict = verdict_on(std::string("methane ") + vol_pct + " %, balance air");
    EXPECT_EQ(verdict.state, state) << vol_pct;
    EXPECT_EQ(verdict.alarm, alarm) << vol_pct;
  }
}

TEST(AsItStands, SaysHowMuchAirMakesARichGasBurn) {
  const AsItStands verdict = verdict_on("methane:34, air:66");
  EXPECT_NEAR(verdict.burning_air_volumes.value().least, 34 / 17.0 - 1, 1e-6);
  EXPECT_NEAR(verdict.burning_air_volumes.value().most, 34 / 4.4 - 1, 1e-6);
  EXPECT_NEAR(verdict.air_volumes_to_25_percent.value(), 34 / 1.1 - 1, 1e-6);
  EXPECT_NEAR(verdict.diluent_volumes_to_operate.value(), 66 / 4.76 / 8.5 - 1, 1e-6);
  ASSERT_EQ(verdict.burning_path.size(), 2U);
  EXPECT_NEAR(verdict.burning_path[0].fuel_vol_pct, 17, 1e-6);
  EXPECT_NEAR(verdict.burning_path[1].fuel_vol_pct, 4.4, 1e-6);
  EXPECT_EQ(verdict.diagram.value().fuel_label, "combustibles");
}

TEST(AsItStands, WarnsOfOxygenWithinTheOperatingMargin) {
  const AsItStands close = verdict_on("CH4:0.5, O2:10, N2:89.5");
  EXPECT_EQ(close.state, MixtureState::inert);
  EXPECT_EQ(close.alarm, Alarm::warning);
  EXPECT_EQ(verdict_on("CH4:0.5, O2:8, N2:91.5").alarm, Alarm::clear);
}

// Hydrogen's LOC is below 5 vol %.
TEST(AsItStands, CallsAGasThatBurnsWithAirInertOnlyBelowTheLocOfEachFuel) {
  EXPECT_EQ(verdict_on("CH4:15, O2:8, N2:77").state, MixtureState::inert);
  EXPECT_EQ(verdict_on("CH4:14, H2:1, O2:8, N2:77").state, MixtureState::rich);
  EXPECT_EQ(verdict_on("CH4:14, H2:1, O2:3, N2:82").state, MixtureState::inert);
}

TEST(AsItStands, TakesTheLocOfTheGassOwnInerts) {
  EXPECT_GT(verdict_on("CH4:5, O2:5, CO2:90").loc_vol_pct.value(), 12);
  EXPECT_LT(verdict_on("CH4:5, O2:5, Ar:90").loc_vol_pct.value(), 10);
}

TEST(AsItStands, AgreesWithTheMiningTextbookOnAFireGas) {
  const AsItStands verdict = verdict_on("CH4:3, H2:1, CO:3, CO2:12, O2:8, N2:73");
  EXPECT_NE(verdict.state, MixtureState::flammable);
  EXPECT_NEAR(verdict.point.fuel_vol_pct, 7, 1e-9);
  EXPECT_NEAR(verdict.point.inert_vol_pct, 85, 1e-9);
}

TEST(AsItStands, ShowsAHotSolventStreamAtItsRichEdgeAsDangerous) {
  const AsItStands verdict =
      verdict_on("toluene:2, methanol:1, hydrogen:0.5, O2:8, N2:88.5", {{"temperature", "60C"}});
  EXPECT_EQ(verdict.alarm, Alarm::danger);
  EXPECT_GE(verdict.percent_of_lfl, 243);
  EXPECT_GT(verdict.oxygen_vol_pct, verdict.loc_vol_pct.value());
  EXPECT_LT(verdict.burning_air_volumes.value().least, 0.03);
}

TEST(AsItStands, PutsItsDoubtInTheHeadline) {
  const AsItStands hot = verdict_on("heptane 0.05 %, balance air", {{"temperature", "300C"}});
  EXPECT_EQ(hot.state, MixtureState::lean);
  EXPECT_NE(hot.alarm, Alarm::clear);
  EXPECT_THAT(hot.headline, HasSubstr("ignite by itself"));
}

TEST(AsItStands, ItsAdviceHoldsWhenItIsFollowed) {
  std::mt19937 random(1);
  const auto up_to = [&random](double most) {
    return most * static_cast<double>(random() % 1000 + 1) / 1000;
  };
  int burning = 0;
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<Part> parts{{"methane", up_to(15)}, {"hydrogen", up_to(4)}, {"CO", up_to(4)},
                            {"CO2", up_to(25)},     {"Ar", up_to(10)},      {"O2", up_to(21)}};
    double listed = 0;
    for (const Part& part : parts) {
      listed += part.amount;
    }
    parts.push_back({"N2", 100 - listed});
    const AsItStands verdict = after_adding(parts, "air", 0);
    if (const auto air = verdict.burning_air_volumes) {
      ++burning;
      EXPECT_EQ(after_adding(parts, "air", (air->least + air->most) / 2).state,
                MixtureState::flammable);
      EXPECT_NE(after_adding(parts, "air", air->most + 0.001).state, MixtureState::flammable);
      EXPECT_EQ(verdict.state == MixtureState::flammable, air->least < 1e-9);
    }
    if (const auto air = verdict.air_volumes_to_25_percent) {
      // The argon that is left lowers the LFL a little.
      EXPECT_NEAR(after_adding(parts, "air", *air).percent_of_lfl, 25, 1);
    }
    const AsItStands inerted =
        after_adding(parts, "N2", verdict.diluent_volumes_to_operate.value());
    EXPECT_TRUE(inerted.state == MixtureState::inert || inerted.state == MixtureState::rich);
    EXPECT_LE(inerted.oxygen_vol_pct, inerted.operating_oxygen.value().vol_pct + 1e-6);
  }
  EXPECT_GT(burning, 50);
}

TEST(Balance, IsAirForReadingsWithoutOxygen) {
  const Report report = sample_report("CH4 2991 ppm, C3H8 1000 ppm");
  EXPECT_NEAR(report.as_it_stands.value().percent_of_lfl, 29.91 / 4.4 + 10 / 1.7, 1e-6);
  EXPECT_TRUE(has_warning(report, "balance_air"));
}

TEST(Balance, IsNitrogenWhereOxygenIsListed) {
  const Report report = sample_report("CH4 45 %, CO2 35 %, O2 1 %");
  EXPECT_NEAR(report.as_it_stands.value().oxygen_vol_pct, 1, 1e-9);
  EXPECT_TRUE(has_warning(report, "balance_nitrogen"));
  EXPECT_EQ(sample_report("CH4 2 %, O2 0 %").as_it_stands.value().oxygen_vol_pct, 0);
}

TEST(Balance, CanBeSetAndIsNeverAddedToMereRatios) {
  EXPECT_NEAR(verdict_on("CH4:3, H2:1", {{"balance", "air"}}).fuel_vol_pct, 4, 1e-9);
  EXPECT_EQ(sample_report("CH4 2 %", {{"balance", "N2"}}).status, Status::not_flammable);
  EXPECT_EQ(sample_report("CH4 2 %", {{"balance", "none"}}).lfl.value().vol_pct, 4.4);
  EXPECT_FALSE(sample_report("CH4:3, H2:1").as_it_stands);
  EXPECT_EQ(sample_report("methane", {{"balance", "air"}}).error.value().field, "balance");
  EXPECT_EQ(sample_report("CH4:70, H2:70", {{"balance", "air"}}).error.value().field, "balance");
}

TEST(Balance, ReadingsInPercentOfTheLflAddUp) {
  const AsItStands verdict = verdict_on("methane 60 %LEL, propane 40 %LEL");
  EXPECT_NEAR(verdict.percent_of_lfl, 100, 1e-6);
  EXPECT_NEAR(verdict.fuel_vol_pct, 0.6 * 4.4 + 0.4 * 1.7, 1e-9);
  EXPECT_EQ(verdict.state, MixtureState::flammable);
  EXPECT_NEAR(verdict_on("methane 50 %LEL, balance air").fuel_vol_pct, 2.2, 1e-9);
  EXPECT_EQ(sample_report("CO2 10 %LEL").error.value().code, "no_lower_limit");
}

}  // namespace
}  // namespace flamlim
