// The cells beside a case's readings: statuses, remarks and whatever was not understood.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/batch/case_source.hpp"
#include "io/options/option_table.hpp"
#include "io/reading/unknowns.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

bool is_fine(std::string_view text) {
  const bool is_zero =
      text.starts_with('0') && text.find_first_not_of("0x.") == std::string_view::npos;
  return is_zero || is_phrase(text, Meaning::fine);
}

/// A status that is not known to be good voids the reading. A remark must name a fault, or be a
/// flag that is set. A lone ">" does so in any column.
bool voids_reading(const SampleCell& cell) {
  switch (cell.field->use) {
    case Use::validity:
      return !is_phrase(cell.text, Meaning::yes);
    case Use::status:
      return !is_fine(cell.text);
    case Use::label:
      return is_one_of(cell.text, {">", ">=", "≥"});
    default:
      return is_one_of(ascii_lower(cell.text), {">", ">=", "≥", "true"}) ||
             (!is_fine(cell.text) && holds_phrase(cell.text, Meaning::fault));
  }
}

/// Whether the cell is a unit of concentration that no fuel of the case was read in.
bool names_other_unit(const SampleCell& cell, std::span<const SampleCell> record) {
  const std::optional<ShareUnit> named =
      is_digit(cell.text.front()) ? std::nullopt : share_unit(unit_in_cell(cell.text));
  const auto is_in_it = [&named](const SampleCell& other) {
    const ShareUnit unit = share_unit(other.unit).value_or(ShareUnit{1});
    return other.field->is_amount() && other.field->gas.may_burn() &&
           unit.percent == named->percent && unit.of_lfl == named->of_lfl &&
           (named->basis != Basis::mass || unit.basis == Basis::mass);
  };
  return named && std::none_of(record.begin(), record.end(), is_in_it);
}

void warn_of(WarningCode code, std::string_view consequence, const SampleCell& cell,
             TableCase& found) {
  add_once(found.warnings,
           warning_of(code, fmt::format("{} is {}, so {}. If that is harmless, say so ({}).",
                                        in_quotes(cell.field->heading), in_quotes(cell.text),
                                        consequence, column_flag(cell.field->key, "label"))));
}

}  // namespace

void weigh_side_cell(const SampleCell& cell, std::span<const SampleCell> record,
                     const OpenTable& table, TableCase& found) {
  const Field& field = *cell.field;
  if (is_blank(cell.text) || (field.use == Use::label && field.is_chosen)) {
    return;
  }
  if (table.reading().layout != Layout::list) {
    if (voids_reading(cell)) {
      warn_of(WarningCode::reading_voided, "the reading may be void", cell, found);
    } else if (names_other_unit(cell, record)) {
      warn_of(WarningCode::unit_differs, "the fuel may be in that unit", cell, found);
    }
  }
  if (field.use == Use::unknown || field.use == Use::remark) {
    if (std::optional<Unknown> unknown = unknown_in(field, cell.text, cell.unit)) {
      found.unknowns.push_back(std::move(*unknown));
    }
  }
}

void weigh_footnote_mark(const SampleCell& cell, const SampleStyle& style, TableCase& found) {
  if (style.is_log && cell.text.ends_with('*') && cell.field->gas.may_burn()) {
    found.warnings.push_back(warning_of(
        WarningCode::reading_voided,
        fmt::format("{} is {}. Read the footnote: it may give another unit, or void the reading.",
                    in_quotes(cell.field->heading), in_quotes(cell.text))));
  }
}

void weigh_condition(const SampleCell& cell, const OpenTable& table, TableCase& found) {
  const Field& condition = *cell.field;
  std::optional<Unknown> unknown = unknown_in(condition, cell.text, cell.unit);
  if (unknown && text_of(table.defaults(), condition.name).empty() &&
      is_one_of(condition.name, {"temperature", "pressure"})) {
    unknown->name = fmt::format("{}, {},", in_quotes(condition.heading), in_quotes(cell.text));
    unknown->is_in_title = true;
    found.unknowns.push_back(std::move(*unknown));
  }
}

}  // namespace flamlim
