// Quantities, compositions and gas analyses, as people type and paste them.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "flamlim/io/analysis.hpp"
#include "flamlim/io/options.hpp"
#include "flamlim/io/quantity.hpp"
#include "flamlim/io/room.hpp"
#include "flamlim/io/service.hpp"
#include "refusal.hpp"

namespace flamlim {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Cases = std::vector<std::pair<std::string, std::string>>;

TEST(Quantity, IsReadInAnyUsualUnit) {
  for (const char* text : {"100C", "100 °C", "100,0 deg C", "373.15K", "212 °F", "100℃"}) {
    EXPECT_NEAR(parse_temperature_k(text), 373.15, 1e-9) << text;
  }
  EXPECT_NEAR(parse_temperature_k("−40 F"), 233.15, 1e-9);
  for (const char* text : {"1atm", "101 325 Pa", "760 mmHg", "0 barg", "14.69595 psia"}) {
    EXPECT_NEAR(parse_pressure_kpa(text), 101.325, 1e-4) << text;
  }
  EXPECT_NEAR(parse_vol_pct("5000 ppm"), 0.5, 1e-12);
  EXPECT_NEAR(parse_enthalpy_kj_mol("-10 kcal/mol"), -41.84, 1e-12);
}

TEST(Quantity, IsRefusedWhereAGuessCouldBeWrong) {
  for (const auto& [text, code] : Cases{{"100", "missing_unit"},
                                        {"100 X", "unknown_unit"},
                                        {"1,500 K", "ambiguous_number"},
                                        {"-300C", "impossible_temperature"},
                                        {"nan K", "bad_number"},
                                        {"1e999 K", "bad_number"},
                                        {"20-30 C", "bad_number"}}) {
    EXPECT_EQ(refusal_of([&text = text] { parse_temperature_k(text); }).code, code) << text;
  }
  EXPECT_EQ(refusal_of([] { parse_reading("20 %"); }).code, "missing_unit");
}

TEST(Composition, KeepsCommasInNamesApartFromThoseInNumbers) {
  for (const auto& [text, meant] :
       Cases{{"1,3-butadiene:50, 1,2-dichloroethane:50", "1,3-butadiene:50, 1,2-dichloroethane:50"},
             {"1,3-butadiene:50,1,2-dichloroethane:50", "1,3-butadiene:50, 1,2-dichloroethane:50"},
             {"methane 60,5; CO2 39,5", "methane:60.5, CO2:39.5"},
             {"methane:60, CO2:35, smiles:CCO:5", "methane:60, CO2:35, smiles:CCO:5"},
             {"5 % H2, 200 ppm H2S, balance N2", "H2:5, H2S:0.02, N2:94.98"},
             {"ethyl 4,4,4-trifluorobutyrate 60, N2 40", "ethyl 4,4,4-trifluorobutyrate:60, N2:40"},
             {"methane 60,1,3-butadiene 40", "methane:60, 1,3-butadiene:40"},
             {"5% H2 in N2", "H2:5, N2:95"},
             {"CH4:1 O2:2", "CH4:1, O2:2"},
             {"R 290", "R 290"}}) {
    EXPECT_EQ(composition_text(parse_composition(text).parts), meant);
  }
}

TEST(Quantity, TakesStandardFlowsToTheGasesOwnConditions) {
  EXPECT_NEAR(parse_flow_m3_h("100 Nm3/h", {546.3, kAtmosphereKpa}), 200, 1e-9);
  EXPECT_NEAR(parse_flow_m3_h("100 Sm³/h", {288.15, 2 * kAtmosphereKpa}), 50, 1e-9);
  EXPECT_NEAR(parse_flow_m3_h("1 scfm"), parse_flow_m3_h("60 SCFH"), 1e-12);
  EXPECT_NEAR(parse_flow_m3_h("1 scfm", {288.7056, kAtmosphereKpa}), 1.699, 1e-3);
  EXPECT_NEAR(parse_flow_m3_h("1000 slpm"), parse_flow_m3_h("60 Nm3/h"), 1e-9);
  EXPECT_EQ(parse_volume_m3("1 ML"), 1000);
  EXPECT_EQ(parse_volume_m3("1 mL"), 1e-6);
}

Released released(const std::string& option, const std::string& text) {
  const RoomRequest room = parse_room_request({{"fuel", "toluene"}, {option, text}});
  return (option == "rate" ? room.rate : room.amount).value();
}

TEST(Quantity, HeedsLetterCaseWhereItMakesAnotherUnit) {
  EXPECT_EQ(released("amount", "2Mg").value, released("amount", "2t").value);
  EXPECT_EQ(released("rate", "2 Mg/h").value, 2000);
  EXPECT_EQ(released("amount", "2mg").value, 2e-6);
  EXPECT_EQ(released("amount", "2 Mmol").value, 2e6);
  EXPECT_EQ(released("amount", "2 mmol").value, 2e-3);
  EXPECT_EQ(parse_flow_m3_h("24 ML/d"), 1000);
  EXPECT_EQ(parse_pressure_kpa("2 mPa"), 2e-6);
  EXPECT_EQ(refusal_of([] { parse_pressure_kpa("2 mPag"); }).code, "unknown_unit");
}

TEST(Quantity, IgnoresLetterCaseWhereOnlyOneUnitMakesSense) {
  for (const char* text : {"2 MPa", "2 mpa", "2 MPA", "2 Mpa", "20000 Mbar"}) {
    EXPECT_EQ(parse_pressure_kpa(text), 2000) << text;
  }
  for (const char* text : {"500 mg/m3", "500 MG/M3", "500 Mg/m³"}) {
    EXPECT_EQ(parse_reading(text).value, 0.5) << text;
  }
  for (const char* text : {"5000 ML/M3", "5 Mmol/mol"}) {
    EXPECT_NEAR(parse_vol_pct(text), 0.5, 1e-12) << text;
  }
  EXPECT_EQ(parse_flow_m3_h("500 ML/MIN"), parse_flow_m3_h("500 mL/min"));
  EXPECT_EQ(parse_flow_m3_h("5 nm3/h"), parse_flow_m3_h("5 Nm3/h"));
}

TEST(Quantity, TakesAWaterColumnAsAGaugePressure) {
  for (const char* text : {"10 inH2O", "10 in. w.c.", "254 mmH₂O", "254 mmWC", "254 mmWS"}) {
    EXPECT_NEAR(parse_pressure_kpa(text), 101.325 + 2.4909, 1e-4) << text;
  }
  EXPECT_NEAR(parse_pressure_kpa("400 inH2O abs"), 99.636, 1e-3);
  EXPECT_NEAR(parse_pressure_kpa("1013 mb"), 101.3, 1e-9);
}

TEST(Quantity, TakesTheFlowsOfPlantsAndSimulators) {
  EXPECT_NEAR(parse_flow_m3_h("24 Mscfd"), parse_flow_m3_h("1000 scfh"), 1e-9);
  EXPECT_EQ(parse_flow_m3_h("5 cum/hr"), 5);
  EXPECT_EQ(released("rate", "2 kgmole/h").value, 2000);
  EXPECT_EQ(released("rate", "1 kmol/sec").value, 3.6e6);
  EXPECT_NEAR(released("rate", "1 lbmol/hr").value, 453.592, 1e-3);
  EXPECT_EQ(released("rate", "1 lbmol/hr").unit, Released::Unit::mol);
}

TEST(Quantity, OffersTheSpellingsOfAUnitWithSeveralSizes) {
  for (const char* text : {"5 gal/h", "5 gph"}) {
    EXPECT_THAT(refusal_of([&] { released("rate", text); }).candidates,
                ElementsAre("5 USgal/h", "5 UKgal/h"));
    EXPECT_THAT(refusal_of([&] { parse_flow_m3_h(text); }).message, HasSubstr("USgal/h"));
  }
  EXPECT_THAT(refusal_of([] { released("amount", "2 tons"); }).candidates,
              ElementsAre("2 tonne", "2 USton", "2 UKton"));
  EXPECT_THAT(refusal_of([] { parse_volume_m3("2 tons"); }).candidates, IsEmpty());
}

TEST(Composition, ReadsTheNotationsOfOtherPrograms) {
  for (const char* text :
       {"CH4[0.9]&C2H6[0.1]", "{'CH4': 0.9, 'C2H6': 0.1}", R"({"CH4":0.9,"C2H6":0.1})",
        "CH4 0.9 and C2H6 0.1", "CH4 (0.9) + C2H6 (0.1)"}) {
    EXPECT_EQ(text_with_units(parse_composition(text)), "CH4:0.9, C2H6:0.1") << text;
  }
}

TEST(Composition, KeepsItsUnitsThroughText) {
  for (const auto& [text, meant] :
       Cases{{"CH4 2991 ppm, C3H8 1000 ppm", "CH4:0.2991 %, C3H8:0.1 %"},
             {"80% methane and 20% ethane", "methane:80 %, ethane:20 %"},
             {"methane 20 %UEG, O2 15 vol%, balance N2", "methane:20 %LEL, O2:15 vol%, N2:balance"},
             {"CH4:4.3, balance air", "CH4:4.3 %, air:balance"},
             {"40 vol% ethanol in water", "ethanol:40 vol% in water"},
             {"Ethanol, 50 %", "Ethanol:50 wt% in water"},
             {"5 % aqueous ethanol solution", "ethanol:5 wt% in water"}}) {
    EXPECT_EQ(text_with_units(parse_composition(text)), meant);
    EXPECT_EQ(text_with_units(parse_composition(meant)), meant);
  }
  EXPECT_EQ(parse_composition("methane 150 %LEL, O2 15 %, balance N2").parts[2].amount, 85);
}

TEST(Composition, TellsASolutionFromAGas) {
  for (const char* text : {"40 wt% ethanol in water", "5 % hexane in water", "Ethanol 50 %",
                           "1 % benzene in toluene", "25 % ammonia in water"}) {
    EXPECT_EQ(parse_composition(text).phase, Phase::liquid) << text;
  }
  for (const char* text : {"5 % H2 in N2", "2 % methane in air", "10 % ethanol in steam",
                           "10 % H2 in H2O", "ethanol 2 %", "hexane 50 %", "methane 50 %"}) {
    EXPECT_EQ(parse_composition(text).phase, std::nullopt) << text;
  }
  EXPECT_EQ(parse_composition("Ethanol 50 %", {.phase = Phase::gas}).parts.size(), 1);
  EXPECT_EQ(parse_composition("5 % hexane in water", {.has_basis = true}).basis, std::nullopt);
}

TEST(Composition, OffersTheSolutionWhereALabelMayBeMeant) {
  for (const auto& [text, offer] : Cases{{"ammonia 10%", "10 wt% ammonia in water"},
                                         {"formaldehyde 4%", "4 wt% formaldehyde in water"},
                                         {"10 % acetone", "10 wt% acetone in water"}}) {
    const Composition gas = parse_composition(text);
    EXPECT_EQ(gas.phase, std::nullopt) << text;
    EXPECT_EQ(gas.warnings.at(0).code, "may_be_solution");
    EXPECT_THAT(gas.warnings.at(0).message, HasSubstr(offer));
    EXPECT_EQ(parse_composition(offer).phase, Phase::liquid);
  }
  for (const char* text :
       {"ammonia 5000 ppm", "ammonia 0.005 %", "ammonia 10 vol%", "ammonia 10 %LEL",
        "ammonia 10 % in air", "CO 5 %", "methane 2 %", "ethanol 2 %"}) {
    EXPECT_THAT(parse_composition(text).warnings, IsEmpty()) << text;
  }
  EXPECT_THAT(parse_composition("ammonia 10%", {.phase = Phase::gas}).warnings, IsEmpty());
}

TEST(Composition, TakesWhatComesBeforeWithAsTheRest) {
  for (const auto& [text, meant] :
       Cases{{"water with 10 % acetone and 2 % toluene", "acetone:10 wt%, toluene:2 wt% in water"},
             {"Toluene, containing 2 vol% ethanol", "ethanol:2 vol% in Toluene"},
             {"nitrogen with 5 % H2", "H2:5 %, nitrogen:balance"}}) {
    EXPECT_EQ(text_with_units(parse_composition(text)), meant);
  }
  // Both are mostly water, which they do not name.
  for (const char* text :
       {"formaldehyde stabilized with 10 % methanol", "aqueous ammonia with 5 % methanol"}) {
    EXPECT_THAT(calculate_json(std::string(R"({"fuel": ")") + text + "\"}"),
                HasSubstr(R"("status":"error")"));
  }
}

TEST(Composition, TellsANumberInANameFromAnAmount) {
  for (const char* text : {"glyme 2", "glyme 3", "UN 1075"}) {
    EXPECT_EQ(parse_composition(text).parts.at(0).substance, text);
  }
  for (const char* text : {"C18:2", "C16:0, C18:1", "butadiene 1,2", "dioxane 1,3"}) {
    EXPECT_EQ(refusal_of([&] { parse_composition(text); }).code, "not_one_compound") << text;
  }
  for (const char* text :
       {"methane 2", "glyme 2, N2 98", "C18:2, N2:98", "nC18:2", "C1:2, C2:1", "butadiene 2 %"}) {
    EXPECT_EQ(parse_composition(text).parts.at(0).amount, 2) << text;
  }
}

TEST(Composition, NamesItsFault) {
  for (const auto& [text, code] : Cases{{"methane:-5, N2:105", "negative_amount"},
                                        {"methane:60, CO2", "missing_amount"},
                                        {"methane:lots", "bad_amount"},
                                        {"H2 5 wt%, N2 95 mol%", "mixed_basis"},
                                        {"H2:105%, N2:balance", "bad_amount"},
                                        {":5", "missing_substance"}}) {
    EXPECT_EQ(refusal_of([&text = text] { parse_composition(text); }).code, code) << text;
  }
}

TEST(Options, BlameTheirField) {
  const auto refusal = [](const char* name, const char* text) {
    return refusal_of([&] { parse_request({{"fuel", "methane"}, {name, text}}); });
  };
  EXPECT_EQ(refusal("pressure", "high").field, "pressure");
  EXPECT_EQ(refusal("source", "astm").field, "source");
  EXPECT_EQ(refusal("oxidizer", "O2:30").code, "missing_amount");
  EXPECT_EQ(refusal("temprature", "25C").code, "unknown_option");
}

TEST(Analysis, IsTheSameHoweverItIsLaidOut) {
  for (const char* text :
       {"methane\t60.5\nCO2\t39.5", "methane,60.5\nCO2,39.5\n", "methane;60,5\r\nCO2;39,5\r\n",
        "methane 60,5\nCO2 39,5", "methane\tCO2\n60.5\t39.5\n", "1\tmethane\t60.5\n2\tCO2\t39.5",
        "Lab report 7\n\nComponent\tmol %\nmethane\t60.5%\nCO2\t39.5%\nTotal\t100\n",
        "Component,Result\n,ppm\nmethane,605000\nCO2,395000",
        "Gas,wt %,Mole fraction\nmethane,35.8,0.605\nCO2,64.2,0.395",
        "Component,Result,Unit\nmethane,605000,ppm\nH2S,n.d.,ppm\nCO2,balance,"}) {
    EXPECT_EQ(composition_text(read_analysis(text).composition.parts), "methane:60.5, CO2:39.5")
        << text;
  }
}

TEST(Analysis, TakesItsBasisFromTheHeading) {
  EXPECT_EQ(read_analysis("Name\twt %\nH2\t50%\nN2\t50%").composition.basis, Basis::mass);
  EXPECT_EQ(read_analysis("Name\tSample 1 (wt %)\nH2\t50\nN2\t50").composition.basis, Basis::mass);
}

TEST(Analysis, SaysWhatItAssumedOrCannotTell) {
  const Analysis analysis = read_analysis("methane\t99\nH2\t<1\nethane\t\n");
  EXPECT_EQ(composition_text(analysis.composition.parts), "methane:99, H2:1");
  EXPECT_EQ(analysis.warnings.size(), 2);
  EXPECT_EQ(refusal_of([] { read_analysis("CH4\t60\t55\nN2\t40\t45"); }).code, "ambiguous_column");
  EXPECT_THAT(refusal_of([] { read_analysis("CH4\t60\nN2\tmuch"); }).message,
              testing::HasSubstr("Row 2"));
}

}  // namespace
}  // namespace flamlim
