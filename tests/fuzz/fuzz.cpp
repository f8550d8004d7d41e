// libFuzzer's entry. FLAMLIM_FUZZ names the parser. Bad input may throw Error and nothing else.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <nlohmann/json.hpp>
#include <string>

#include "flamlim/chem/smiles.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/io/analysis.hpp"
#include "flamlim/io/batch.hpp"
#include "flamlim/io/quantity.hpp"
#include "flamlim/io/report_json.hpp"
#include "flamlim/io/service.hpp"
#include "stored_zip.hpp"

namespace flamlim {
namespace {

void require(bool holds, const std::string& what) {
  if (!holds) {
    std::fprintf(stderr, "Does not hold: %.3000s\n", what.c_str());
    std::abort();
  }
}

template <typename Action>
void may_refuse(Action action) {
  try {
    action();
  } catch (const Error& error) {
    require(!error.problem().message.empty(), "a refusal has a reason");
  }
}

/// A number that is not finite is written as null.
bool has_null(const nlohmann::json& json) {
  return json.is_structured() ? std::any_of(json.begin(), json.end(), has_null) : json.is_null();
}

void check_answer(const std::string& text) {
  const nlohmann::json json = nlohmann::json::parse(text);
  require(!has_null(json), text);
  require(!json.contains("error") || json["error"]["code"] != "internal", text);
  if (json.contains("lfl")) {
    const double lfl = json["lfl"]["vol_pct"];
    const double ufl = json["ufl"]["vol_pct"];
    require(0 < lfl && lfl < ufl && ufl <= 100, text);
  }
}

void check_amounts(const Composition& composition) {
  for (const Part& part : composition.parts) {
    require(std::isfinite(part.amount) && part.amount >= 0, "amounts are finite");
  }
}

void fuzz_composition(const std::string& text) {
  may_refuse([&] { read_analysis(text); });
  check_amounts(parse_composition(text));
}

void fuzz_formula(const std::string& text) {
  const Formula formula = parse_formula(text);
  require(std::isfinite(formula.molar_mass_g_mol()) && formula.atom_count() > 0, "it has atoms");
  check_answer(report_json(calculate({.fuel = {{text}}, .hf_kj_mol = -100})));
}

void fuzz_smiles(const std::string& text) {
  parse_smiles(text);
  check_answer(report_json(calculate({.fuel = {{"smiles:" + text}}})));
}

void fuzz_quantity(const std::string& text) {
  for (const auto parse : {parse_temperature_k, parse_pressure_kpa, parse_volume_m3,
                           static_cast<double (*)(std::string_view)>(parse_flow_m3_h),
                           parse_enthalpy_kj_mol, parse_vol_pct}) {
    may_refuse([&] { require(std::isfinite(parse(text)), "a quantity is finite"); });
  }
  require(std::isfinite(parse_reading(text).value), "a reading is finite");
}

/// From bytes to cells, with no look at their words.
void fuzz_cells(const std::string& bytes) {
  TableReader reader(bytes_in_memory(bytes), [](const std::vector<std::string>& cells) {
    return static_cast<int>(cells.size());
  });
  constexpr int kMostRows = 200;
  for (int count = 0; count < kMostRows; ++count) {
    const std::optional<TableRow> row = reader.next();
    if (!row) {
      break;
    }
    require(row->cells.size() <= kMaxColumns, "a row is no wider than the limit");
    // Writing JSON throws for a text that is not UTF-8.
    require(!nlohmann::json(row->cells).dump().empty(), "cells are UTF-8");
  }
}

void check_batch(const std::string& table, const Options& options) {
  Batch batch(bytes_in_memory(table), options, kLeadingValuesOnly);
  constexpr int kMostRows = 3;
  for (int count = 0; count < kMostRows; ++count) {
    if (const std::optional<BatchRow> row = batch.next()) {
      require(!csv_line(batch, *row).starts_with('='), "no cell is a formula");
      check_answer(report_json(row->report));
    }
  }
}

/// From cells to answers. A form feed parts the table from the user's choices of roles. Its length
/// picks one of the three questions, since each reads the table anew.
void fuzz_table(const std::string& text) {
  const std::size_t end = text.find('\f');
  const std::string table = text.substr(0, end);
  Options options;
  if (end != std::string::npos) {
    options["column"] = text.substr(end + 1);
  }
  if (text.size() % 4 == 0) {
    check_amounts(read_analysis_file(bytes_in_memory(table), options).composition);
  } else if (text.size() % 4 == 1) {
    check_answer(reading_json(bytes_in_memory(table), options, false));
  } else {
    check_batch(table, options);
  }
}

/// Form feeds part the workbook's XML files.
void fuzz_workbook(const std::string& text) {
  constexpr std::array kNames{"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sheet.xml",
                              "xl/strings.xml", "xl/styles.xml"};
  const std::vector<std::string_view> parts = split(text, '\f');
  StoredZip zip;
  for (std::size_t index = 0; index < std::min(parts.size(), kNames.size()); ++index) {
    zip.add(kNames[index], parts[index]);
  }
  fuzz_cells(zip.bytes());
}

void fuzz_request(const std::string& text) {
  check_answer(calculate_json(text));
  check_answer(flame_json(text));
  check_answer(purge_json(text));
  check_answer(convert_json(text));
}

auto chosen_parser() {
  const std::map<std::string, void (*)(const std::string&)> parsers{
      {"composition", fuzz_composition}, {"formula", fuzz_formula}, {"smiles", fuzz_smiles},
      {"quantity", fuzz_quantity},       {"cells", fuzz_cells},     {"table", fuzz_table},
      {"workbook", fuzz_workbook},       {"request", fuzz_request}};
  const char* name = std::getenv("FLAMLIM_FUZZ");
  const auto found = parsers.find(name != nullptr ? name : "");
  require(found != parsers.end(), "FLAMLIM_FUZZ names a parser");
  return found->second;
}

}  // namespace
}  // namespace flamlim

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto parser = flamlim::chosen_parser();
  flamlim::may_refuse([&] { parser(std::string(data, data + size)); });
  return 0;
}
