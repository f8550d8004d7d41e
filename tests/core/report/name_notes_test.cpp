#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "flamlim/report/resolve.hpp"

namespace flamlim {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<Warning> notes_on(const std::vector<Part>& parts) {
  std::vector<Warning> warnings;
  resolve_parts(parts, Basis::mole, std::nullopt, warnings);
  return warnings;
}

std::vector<std::string> codes_of(const std::vector<Part>& parts) {
  std::vector<std::string> codes;
  for (const Warning& warning : notes_on(parts)) {
    codes.push_back(warning.code);
  }
  return codes;
}

TEST(NameNotes, SayNothingOfAListedName) {
  for (const char* name : {"methane", "CH4", "MEK", "nC4", "R-290", "Dry air", "Luft", "67-64-1"}) {
    EXPECT_THAT(codes_of({{name}}), IsEmpty()) << name;
  }
}

TEST(NameNotes, SayHowAnythingElseWasRead) {
  EXPECT_THAT(codes_of({{"Acetone, ACS reagent, ≥99.5%"}}), ElementsAre("grade_ignored"));
  EXPECT_THAT(codes_of({{"Hexane, n-"}}), ElementsAre("name_read"));
  EXPECT_THAT(codes_of({{"Wasserstoff"}}), ElementsAre("foreign_name"));
  EXPECT_THAT(codes_of({{"c6h6"}}), ElementsAre("formula_matched"));
  EXPECT_THAT(codes_of({{"methane", 90}, {"O2/Ar", 10}}), ElementsAre("argon_as_oxygen"));
  EXPECT_THAT(codes_of({{"Erdgas"}}), ElementsAre("typical_composition", "foreign_name"));
}

TEST(NameNotes, CautionAgainstTheOtherMeaningsOfAText) {
  for (const auto& [text, other] :
       {std::pair("C16H34", "heptamethylnonane"), std::pair("c2h2f4", "1,1,2,2-tetrafluoroethane"),
        std::pair("TBA", "tributylamine"), std::pair("methylacrylic acid", "crotonic acid"),
        std::pair("2-m-C4=", "2-methyl-2-butene"), std::pair("CH2CHCOOC4H9", "isobutyl acrylate"),
        std::pair("TBA, 99 %", "tert-butylamine")}) {
    const Warning caution = notes_on({{text}}).at(0);
    EXPECT_EQ(caution.code, "other_meanings") << text;
    EXPECT_EQ(caution.severity, Severity::caution);
    EXPECT_THAT(caution.message, HasSubstr(other));
  }
  EXPECT_THAT(codes_of({{"C16H34 (hexadecane)"}}), ElementsAre("name_read"));
}

TEST(NameNotes, JoinTheNamesOfAnAnalysisIntoOneNote) {
  const std::vector<Warning> notes = notes_on({{"C2=", 60}, {"C3=", 40}, {"nC11", 0}});
  ASSERT_EQ(notes.size(), 1);
  EXPECT_EQ(notes[0].message, R"("C2=" was read as ethylene and "C3=" as propylene.)");
}

TEST(NameNotes, CautionAgainstALargePlusFraction) {
  EXPECT_THAT(codes_of({{"methane", 99.9}, {"C6+", 0.1}}), ElementsAre("plus_fraction"));
  const Warning large = notes_on({{"methane", 70}, {"C7+", 30}}).at(0);
  EXPECT_EQ(large.severity, Severity::caution);
  EXPECT_THAT(large.message, HasSubstr("heptane"));
}

}  // namespace
}  // namespace flamlim
