// The cells of one case, each read by its role.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/batch/case_source.hpp"
#include "io/options/option_table.hpp"
#include "io/options/option_values.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

/// The end of a range that gives the wider flammable range.
std::optional<double> cautious_end(std::string_view option, const CellReading& range) {
  if (is_one_of(option, {"lfl", "loc"})) {
    return range.low;
  }
  return is_one_of(option, {"ufl", "temperature", "pressure"}) ? std::optional(range.amount.value)
                                                               : std::nullopt;
}

void take_option(const SampleCell& cell, DecimalMark mark, TableCase& found) {
  const std::string& option = cell.field->name;
  // The apostrophe that keeps a spreadsheet from running "-40C" is no part of the value.
  const std::string_view text = cell.text.substr(cell.text.starts_with('\'') ? 1 : 0);
  // "n/a" for a limit says that there is none to give, but for a temperature that it is not known.
  const bool is_dash = std::none_of(text.begin(), text.end(), is_letter);
  if (is_blank(text) && (is_dash || !is_one_of(option, {"temperature", "pressure", "oxidizer"}))) {
    return;
  }
  if (is_one_of(option,
                {"oxidizer", "diluent", "phase", "basis", "balance", "source", "measured-at"})) {
    found.row.options[option] = text;
    return;
  }
  const bool may_be_range = text.find_first_of("-~t\xE2", 1) != std::string_view::npos;
  const CellReading reading = may_be_range ? read_cell_reading(text, mark) : CellReading{};
  const auto end =
      reading.kind == CellReading::Kind::range ? cautious_end(option, reading) : std::nullopt;
  if (!end) {
    found.row.options[option] = cell_quantity(text, cell.unit, mark);
    return;
  }
  if (reading.amount.may_be_thousands) {
    refuse_ambiguous_number(text, ',');
  }
  found.row.options[option] =
      fmt::format("{} {}", *end, reading.amount.unit.empty() ? cell.unit : reading.amount.unit);
  found.warnings.push_back(warning_of(
      WarningCode::range_in_cell,
      fmt::format(
          "Of the range {} under {}, the end that gives the wider flammable range was used: {}.",
          in_quotes(text), in_quotes(cell.field->heading), *end)));
}

/// The gas that a cell under "Balance" names, unless the option of that name takes it.
std::optional<NamedGas> balance_gas_in(const SampleCell& cell) {
  const bool is_option = cell.field->is_option("balance");
  if ((!is_option && cell.field->use != Use::rest) || is_amount_cell(cell.text) ||
      (is_option && is_one_of(ascii_lower(cell.text), {"air", "n2"}))) {
    return std::nullopt;
  }
  return is_blank(cell.text) ? std::nullopt : gas_named(cell.text);
}

/// The gas that a heading such as "H2 in O2" gives as the rest, unless the cells list it.
const Field* carried_gas_in(std::span<const SampleCell> gases) {
  const Field* carried = nullptr;
  for (const SampleCell& cell : gases) {
    const Field& field = *cell.field;
    if (field.carrier && carried != nullptr &&
        field.carrier->compound != carried->carrier.value_or(NamedGas{}).compound) {
      throw Error("ambiguous_column",
                  fmt::format("{} and {} are of different gases. Judge one at a time, and make the "
                              "other a label ({}).",
                              in_quotes(carried->heading), in_quotes(field.heading),
                              column_flag(field.key, "label")));
    }
    carried = field.carrier ? &field : carried;
  }
  const auto lists_carrier = [carried](const SampleCell& cell) {
    const CompoundPtr carrier = carried->carrier.value_or(NamedGas{}).compound;
    const bool is_listed =
        carrier ? cell.field->gas.compound == carrier : cell.field->gas.is_oxygen();
    return is_listed || cell.text == "balance";
  };
  return carried == nullptr || std::any_of(gases.begin(), gases.end(), lists_carrier) ? nullptr
                                                                                      : carried;
}

/// What a rich or inert verdict on the sample would rest on.
void note_leeway(const Sample& sample, std::span<const SampleCell> gases, TableCase& found) {
  for (const Field* field : sample.lower_readings) {
    found.unknowns.push_back({.name = in_quotes(field->heading), .leeway = Leeway::less_fuel});
  }
  for (const SampleCell& cell : gases) {
    if (cell.field->gas.is_oxygen() && cell.field->has_unknown_words && !cell.field->is_chosen) {
      found.unknowns.push_back(
          {.name = in_quotes(cell.field->heading), .leeway = Leeway::more_oxygen});
    }
  }
}

/// A data sheet lists only the hazardous few percent of a product. Read as a gas, they would be
/// an atmosphere, and a lean one.
void ask_for_phase(const Composition& composition, std::span<const SampleCell> gases,
                   const OpenTable& table) {
  constexpr double kMostOfWholePct = 80;
  double total = 0;
  for (const Part& part : composition.parts) {
    total += part.amount;
  }
  const auto is_oxygen = [](const SampleCell& cell) { return cell.field->gas.is_oxygen(); };
  const auto is_liquid_ingredient = [&](const SampleCell& cell) {
    const CompoundPtr& compound = cell.field->gas.compound;
    const bool is_in_percent = !density_unit(cell.unit) &&
                               share_unit(cell.unit).value_or(ShareUnit{1}).percent == 1 &&
                               !share_unit(cell.unit).value_or(ShareUnit{}).of_lfl;
    const bool is_of_sheet = composition.basis == Basis::mass ||
                             (is_in_percent && table.reading().layout == Layout::streams &&
                              table.reading().column(Use::substance) != nullptr);
    return is_of_sheet && compound && cell.field->gas.may_burn() &&
           vapour_pressure_kpa(*compound, kReferenceTemperatureK)
                   .value_or(compound->boiling_point_k > kReferenceTemperatureK
                                 ? 0
                                 : kAtmosphereKpa) < kAtmosphereKpa;
  };
  if (composition.has_units && total < kMostOfWholePct &&
      std::none_of(gases.begin(), gases.end(), is_oxygen) &&
      std::any_of(gases.begin(), gases.end(), is_liquid_ingredient)) {
    throw Error(
        {.code = "missing_phase",
         .message = fmt::format(
             "Is this a liquid? Its components are liquids, and make only {} % of it, as on a "
             "safety data sheet. Set the phase to liquid, or to gas for vapours in air.",
             display_number(total)),
         .candidates = {"liquid", "gas"},
         .field = "phase"});
  }
}

}  // namespace

SampleCell cell_in(const TableRow& row, const Field& column) {
  const bool is_needed = column.is_amount() || column.use == Use::option;
  const std::string& unit =
      column.unit_column ? row.used_cell(*column.unit_column) : row.cell(kMaxColumns);
  const bool says_less = is_blank(unit) || (unit == "%" && is_percent_unit(column.unit));
  return {&column, is_needed ? row.used_cell(column.index) : row.cell(column.index),
          says_less ? column.unit : unit_in_cell(unit)};
}

void read_record(std::span<const SampleCell> cells, const OpenTable& table, SampleStyle style,
                 TableCase& found) {
  std::vector<SampleCell> gases;
  Field balance;
  style.mark = table.file().decimal_mark();
  for (const SampleCell& cell : cells) {
    const Field& field = *cell.field;
    if (const std::optional<NamedGas> gas = balance_gas_in(cell)) {
      balance = {.heading = field.heading, .place = field.place, .use = Use::gas, .gas = *gas};
      gases.push_back({&balance, "balance"});
    } else if (field.is_amount() || field.use == Use::sum) {
      gases.push_back(cell);
      weigh_footnote_mark(cell, style, found);
      if (field.basis && cell.unit.empty() &&
          std::exchange(style.basis, field.basis).value_or(*field.basis) != field.basis) {
        throw Error("mixed_basis",
                    "Some amounts are by mass and others by mole. Give all in one way.");
      }
    } else if (field.use == Use::option && table.is_analysis() && !field.is_chosen) {
      weigh_condition(cell, table, found);
    } else if (field.use == Use::option) {
      in_field(field.name.c_str(), [&] { take_option(cell, style.mark, found); });
    } else if (field.is_aside()) {
      weigh_side_cell(cell, cells, table, found);
    }
  }
  if (found.row.options.contains("fuel")) {
    return;
  }
  if (const Field* carried = carried_gas_in(gases)) {
    // An analyser's balance would otherwise count as nitrogen.
    std::erase_if(gases, [](const SampleCell& cell) { return cell.field->use == Use::rest; });
    balance = {.heading = carried->heading,
               .place = carried->place,
               .use = Use::gas,
               .gas = carried->carrier.value_or(NamedGas{})};
    gases.push_back({&balance, "balance"});
  }
  const auto option = [&](std::string_view name) {
    const std::string_view own = text_of(found.row.options, name);
    return own.empty() ? text_of(table.defaults(), name) : own;
  };
  style.is_liquid = !option("phase").empty() && in_field("phase", [&] {
                                                  return parse_phase(option("phase"));
                                                }) == Phase::liquid;
  Sample sample = read_sample(gases, style);
  if (option("phase").empty() && option("balance").empty()) {
    ask_for_phase(sample.composition, gases, table);
  }
  for (Unknown& unknown : sample.gap_pct ? std::span(found.unknowns) : std::span<Unknown>()) {
    unknown.fit_into(sample.gap_pct.value_or(0));
  }
  if (!sample.composition.basis && !sample.composition.has_units && option("basis").empty()) {
    found.unknowns.push_back({.is_basis = true});
  }
  note_leeway(sample, gases, found);
  found.composition = std::move(sample.composition);
}

SampleTimes times_in(const TableReading& reading, Rows rows) {
  std::vector<SampleTimes::Column> columns;
  for (const Field& column : reading.columns) {
    const Term* unit = term_of(column.unit);
    if (column.use == Use::time ||
        (column.use == Use::sample && count_cells(rows, column.index, is_time_cell) > 0)) {
      columns.push_back(
          {column.index,
           unit == nullptr ? 1 : to_number(unit->value_of(Meaning::other_unit)).value_or(1)});
    }
  }
  return {rows, columns};
}

void label_row(const TableRow& cells, const TableReading& reading, const SampleTimes& times,
               BatchRow& row) {
  for (const Field& column : reading.columns) {
    if (column.names_row && !cells.cell(column.index).empty()) {
      row.label.append(row.label.empty() ? "" : ", ").append(cells.cell(column.index));
    }
  }
  row.time = times.text_of(cells);
  row.time_s = row.time.empty() ? std::nullopt : times.seconds_of(row.time);
}

std::unique_ptr<CaseSource> cases_of(OpenTable& table) {
  if (const std::optional<Problem>& problem = table.reading().problem) {
    throw Error(*problem);
  }
  return table.reading().layout >= Layout::streams ? component_cases(table) : row_cases(table);
}

}  // namespace flamlim
