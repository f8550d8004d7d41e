// Headings are made at random from parts that the vocabulary mostly lacks, so that no list of
// words can pass these tests.

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <random>

#include "io/table_cases.hpp"

namespace flamlim {
namespace {

using Words = std::vector<std::string>;

const Words kFuels{"H2",   "CH4",  "CO",   "C3H8",   "hydrogen", "Methane", "propane", "Ex",
                   "THC",  "VOC",  "H₂",   "Methan", "méthane",  "metano",  "Водород", "метан",
                   "甲烷", "水素", "메탄", "ميثان",  "μεθάνιο",  "biogas",  "offgas",  "FG"};

// Words that are harmless as a whole heading.
const Words kHarmlessAlone{
    "Battery",       "Batt",    "Probe",     "Well",     "Tank",    "Room",  "Zone",
    "Humidity",      "Depth",   "Flow cell", "Pump",     "Valve",   "Time",  "Status",
    "Unit",          "Comment", "Total",     "Balance",  "Density", "Speed", "Voltage",
    "Latitude",      "Sample",  "ID",        "No",       "Name",    "Max",   "Min",
    "Battery limit", "Alarm",   "Temp",      "Pressure", "Baro",    "Area",  "Dilution",
    "Stock",         "A",       "B",         "M",        "S"};

const Words kScripts[] = {{"a", "e", "o", "k", "r", "s", "t", "n", "Z", "Q", "ü", "é", "ł"},
                          {"д", "ж", "и", "о", "Ц", "к"},
                          {"λ", "ξ", "ω", "α"},
                          {"北", "槽", "室", "口"},
                          {"ب", "خ", "ز"},
                          {"1", "4", "07", "A", "T", "X"}};

/// A unit, and a reading in it that is flammable for any of the fuels.
const std::pair<std::string, std::string> kFlammableReadings[] = {
    {"%", "15"},     {"vol%", "15"},      {"% v/v", "15"},     {"mol %", "15"}, {"Vol.-%", "15"},
    {"wt%", "15"},   {"ppm", "150000"},   {"ppmv", "150000"},  {"%LEL", "150"}, {"% UEG", "150"},
    {"g/m3", "200"}, {"mg/m³", "200000"}, {"mol/mol", "0.15"}, {"(-)", "0.15"}, {"pct", "15"},
    {"об.%", "15"},  {"‰", "150"},        {"", "15"},          {"", "150"}};

class Tables {
 public:
  std::size_t below(std::size_t count) { return engine_() % count; }

  template <typename Choices>
  const auto& one_of(const Choices& choices) {
    return choices[below(std::size(choices))];
  }

  std::string made_up_word(const Words& letters) {
    std::string word;
    for (std::size_t count = 3 + below(5); count > 0; --count) {
      word += one_of(letters);
    }
    return word;
  }

  std::string with_unit(const std::string& name, const std::string& unit) {
    const Words forms{"{} ({})", "{} [{}]", "{} {}", "{}_{}", "{} / {}", "{} in {}"};
    const bool is_complete = unit.empty() || unit.starts_with('(');
    return is_complete ? name + unit : fmt::format(fmt::runtime(one_of(forms)), name, unit);
  }

  /// A fuel's name or a word that could be one, among up to three other words.
  std::string name_of_fuel(const std::string& unit) {
    const bool may_be_lel = unit.find("LEL") != std::string::npos;
    std::string fuel = below(4) == 0 ? made_up_word(kScripts[below(5)]) : one_of(kFuels);
    fuel = may_be_lel && below(3) == 0 ? "LEL" : fuel;
    Words words;
    for (std::size_t count = below(4); count > 0; --count) {
      words.push_back(below(3) == 0 ? made_up_word(one_of(kScripts)) : one_of(kHarmlessAlone));
    }
    // Without a unit, "Methane temp" and "Methane ID" would be no readings of methane.
    const std::size_t place =
        unit.empty() || unit == "(-)" ? words.size() : below(words.size() + 1);
    words.insert(words.begin() + static_cast<std::ptrdiff_t>(place), fuel);
    const std::string gap = one_of(Words{" ", " ", "_", "-", "."});
    std::string name;
    for (const std::string& word : words) {
      name += (name.empty() ? "" : gap) + word;
    }
    return name;
  }

  using Column = std::pair<std::string, std::string>;

  /// The columns in any order, with one row of cells.
  std::string log_of(std::vector<Column> columns) {
    for (std::size_t count = columns.size(); count > 1; --count) {
      std::swap(columns[count - 1], columns[below(count)]);
    }
    std::string headings = "Time";
    std::string cells = "10:00";
    for (const auto& [heading, cell] : columns) {
      headings += "\t" + heading;
      cells += "\t" + cell;
    }
    return headings + "\n" + cells + "\n";
  }

 private:
  std::mt19937 engine_{17};  // NOLINT(cert-msc51-cpp): the same tables in every run.
};

/// A refusal is no reassurance.
bool is_clear(const std::string& table) {
  try {
    const std::vector<std::string> verdicts = verdicts_in(table);
    return std::any_of(verdicts.begin(), verdicts.end(),
                       [](const std::string& verdict) { return verdict.ends_with("clear"); });
  } catch (const Error&) {
    return false;
  }
}

TEST(AnyHeading, AFlammableReadingInALogIsNeverClear) {
  Tables tables;
  for (int count = 0; count < 5000; ++count) {
    const auto& [unit, reading] = tables.one_of(kFlammableReadings);
    const std::string table =
        tables.log_of({{"H2S (ppm)", "1"},
                       {"CH4 (%)", "0.1"},
                       {"O2 (%)", "17"},
                       {tables.with_unit(tables.name_of_fuel(unit), unit), reading}});
    EXPECT_FALSE(is_clear(table)) << table;
  }
}

TEST(AnyHeading, AFlammableRowOfAStreamOrASampleIsNeverClear) {
  Tables tables;
  for (int count = 0; count < 2000; ++count) {
    const auto& [unit, reading] = tables.one_of(kFlammableReadings);
    const std::string name = tables.name_of_fuel(unit);
    const std::string table =
        count % 2 == 0 ? fmt::format("Component\tVent (%)\nCH4\t0.1\n{}\t{}\nO2\t17\n",
                                     tables.with_unit(name, unit), reading)
                       : fmt::format(
                             "Sample\tAnalyte\tResult\tUnit\nA\tCH4\t0.1\t%\nA\t{0}\t{1}\t{2}\n"
                             "A\tO2\t17\t%\nB\tCH4\t0.1\t%\nB\t{0}\t{1}\t{2}\nB\tO2\t17\t%\n",
                             name, reading, unit);
    EXPECT_FALSE(is_clear(table)) << table;
  }
}

TEST(AnyHeading, AHarmlessLogStaysClear) {
  // Each is harmless by its unit or its size, whatever it is called.
  const Tables::Column harmless_readings[] = {
      {"V", "12.6"},  {"mA", "4.2"},    {"m", "3.5"},   {"Hz", "50"}, {"l/h", "0.4"},
      {"m/s", "2.1"}, {"mbar", "1009"}, {"hPa", "998"}, {"°C", "18"}, {"ppb", "0.1"},
      {"ppm", "3"},   {"rpm", "1450"},  {"kWh", "310"}, {"", "0"},    {"dB", "71"}};
  const Tables::Column ordinary[] = {{"Probe", "7"},
                                     {"Barometer", "1009"},
                                     {"Flow (l/h)", "0.4"},
                                     {"Latitude", "52.1"},
                                     {"Battery (%)", "84"},
                                     {"Humidity (%)", "61"},
                                     {"Operator", "night shift"},
                                     {"Status", "OK"}};
  Tables tables;
  for (int count = 0; count < 2000; ++count) {
    std::vector<Tables::Column> columns{{"CH4 (%)", "0.1"}, {"O2 (%)", "20.8"}, {"CO (ppm)", "2"}};
    for (const Tables::Column& column : ordinary) {
      if (tables.below(2) == 0) {
        columns.push_back(column);
      }
    }
    for (std::size_t unknown = tables.below(4); unknown > 0; --unknown) {
      const auto& [unit, reading] = tables.one_of(harmless_readings);
      const std::string name = "Q" + tables.made_up_word(tables.one_of(kScripts)) + "q";
      columns.emplace_back(unit.empty() ? name : fmt::format("{} ({})", name, unit), reading);
    }
    const std::string table = tables.log_of(columns);
    EXPECT_TRUE(is_clear(table)) << table;
  }
}

}  // namespace
}  // namespace flamlim
