#include "io/reading/cell_reading.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "flamlim/chem/text.hpp"
#include "io/composition_items.hpp"
#include "io/reading/vocabulary.hpp"

namespace flamlim {
namespace {

using ReadingKind = CellReading::Kind;

bool take_sign(std::string_view& text, std::initializer_list<std::string_view> signs) {
  for (const std::string_view sign : signs) {
    if (text.starts_with(sign)) {
      text = trim(text.substr(sign.size()));
      return true;
    }
  }
  return false;
}

bool take_less_than(std::string_view& text) {
  return take_sign(text, {"<=", "=<", "<", "≤", "≦", "＜"});
}

bool take_more_than(std::string_view& text) {
  return take_sign(text, {">=", "=>", ">", "≥", "≧", "＞"});
}

std::optional<Quantity> number_in(std::string_view text, DecimalMark mark) {
  return scan_quantity(mark == DecimalMark::unknown ? std::string(trim(text))
                                                    : cell_quantity(text, "", mark));
}

std::optional<CellReading> range_in(std::string_view text, DecimalMark mark) {
  take_more_than(text);
  for (const std::string_view dash : {"-", "—", " to ", "~", "…", "...", ".."}) {
    const std::size_t at = text.find(dash, 1);
    if (at == std::string_view::npos ||
        (dash == "-" && (text[at - 1] == 'e' || text[at - 1] == 'E'))) {
      continue;
    }
    std::string_view upper = trim(text.substr(at + dash.size()));
    take_less_than(upper);
    const auto low = number_in(text.substr(0, at), mark);
    const auto high = low ? number_in(upper, mark) : std::nullopt;
    if (high && low->value <= high->value && (low->unit.empty() || low->unit == high->unit)) {
      return CellReading{ReadingKind::range, *high, low->value};
    }
  }
  return std::nullopt;
}

ReadingKind kind_of_word(std::string_view text) {
  if (text.find_first_not_of(">+") == std::string_view::npos) {
    return ReadingKind::over_range;
  }
  if (text.find_first_not_of('<') == std::string_view::npos) {
    return ReadingKind::under_range;
  }
  constexpr std::pair<Meaning, ReadingKind> kWords[] = {
      {Meaning::not_detected, ReadingKind::not_detected},
      {Meaning::trace, ReadingKind::trace},
      {Meaning::over_range, ReadingKind::over_range},
      {Meaning::under_range, ReadingKind::under_range}};
  std::string_view bare = text;
  take_less_than(bare);
  const Term* term = term_of(bare);
  for (const auto& [meaning, kind] : kWords) {
    if (term != nullptr && term->means({meaning})) {
      return kind;
    }
  }
  return is_balance_word(text) ? ReadingKind::balance : ReadingKind::unreadable;
}

/// Fortran leaves out the E where it lacks the room: Aspen's "1.3000-08".
std::optional<double> number_without_e(std::string_view text) {
  constexpr std::size_t kShortestBytes = 8;
  const std::size_t sign = text.size() - 3;
  if (text.size() < kShortestBytes || text[1] != '.' || (text[sign] != '-' && text[sign] != '+')) {
    return std::nullopt;
  }
  return to_number(std::string(text).insert(sign, "e"));
}

void settle_thousands(std::string& number, DecimalMark mark) {
  const std::size_t at = number.find_first_of(".,");
  if (at == std::string::npos || mark == DecimalMark::unknown) {
    return;
  }
  std::string with_comma = number;
  with_comma[at] = ',';
  const std::optional<Quantity> quantity = scan_quantity(with_comma);
  if (!quantity || !quantity->may_be_thousands) {
    return;
  }
  if (number[at] == ',') {
    number.replace(at, 1, mark == DecimalMark::comma ? "." : "");
  } else if (mark == DecimalMark::comma) {
    refuse_ambiguous_number(number, '.');
  }
}

}  // namespace

CellReading read_cell_reading(std::string_view cell, DecimalMark mark) {
  constexpr std::size_t kLongestBytes = 60;
  // Most cells of a long log are plain numbers.
  if (!cell.empty() && is_digit(cell.front()) && mark != DecimalMark::comma) {
    if (const std::optional<double> value = to_number(cell)) {
      return {ReadingKind::number, {*value}};
    }
  }
  if (is_blank(cell) || cell.size() > kLongestBytes) {
    return {is_blank(cell) ? ReadingKind::blank : ReadingKind::unreadable};
  }
  const std::string plain = plain_text(cell);
  std::string_view text = plain;
  text = text.substr(0, text.find_last_not_of('*') + 1);
  take_sign(text, {"'"});
  if (const std::optional<double> value = number_without_e(text)) {
    return {ReadingKind::number, {*value}};
  }
  if (const std::optional<CellReading> range = range_in(text, mark)) {
    return *range;
  }
  take_sign(text, {"~", "≈", "ca.", "approx."});
  const ReadingKind kind = take_less_than(text)   ? ReadingKind::below
                           : take_more_than(text) ? ReadingKind::above
                                                  : ReadingKind::number;
  const std::size_t uncertainty = std::min(text.find("±"), text.find("+/-"));
  std::optional<Quantity> amount = number_in(text.substr(0, uncertainty), mark);
  if (!amount) {
    return {kind_of_word(plain)};
  }
  if (uncertainty != std::string_view::npos && amount->unit.empty()) {
    const std::size_t figure = std::min(text.find_first_of("0123456789", uncertainty), text.size());
    const std::string unit = scan_quantity(text.substr(figure)).value_or(Quantity{}).unit;
    // "500 ± 2 %" is more likely within 2 % of the reading.
    amount->unit = unit == "%" ? "" : unit;
  }
  return {kind, std::move(*amount)};
}

bool is_blank(std::string_view cell) {
  return cell.empty() || (!is_digit(cell.back()) &&
                          (cell.find_first_not_of('-') == std::string_view::npos ||
                           is_one_of(cell, {"–", "—", "−"}) || is_phrase(cell, Meaning::no_value)));
}

std::string unit_in_cell(std::string_view cell) {
  if (is_one_of(cell, {"(-)", "[-]"})) {
    return "fraction";
  }
  // A detector's ranges.
  const std::string key = unit_key(plain_text(cell));
  return is_one_of(key, {"vol", "lel"}) ? "%" + key : key;
}

void fill_down(std::span<TableRow> rows, std::size_t column) {
  for (std::size_t index = 1; index < rows.size(); ++index) {
    if (column < rows[index].cells.size() && rows[index].cells[column].empty()) {
      rows[index].cells[column] = rows[index - 1].cell(column);
    }
  }
}

bool is_number_cell(std::string_view cell) {
  if (cell.starts_with('=') || std::none_of(cell.begin(), cell.end(), [](char byte) {
        return is_digit(byte) || byte == '\xEF';  // Full-width digits start with this byte.
      })) {
    return cell.starts_with('=') && cell.size() > 1;
  }
  const CellReading reading = read_cell_reading(cell);
  const std::string& unit = reading.amount.unit;
  // "08:00" and "5/8" are no quantities, and "101C" is more likely a tag than a temperature.
  const bool is_tag = unit.size() == 1 && is_letter(cell.back()) && is_digit(cell[cell.size() - 2]);
  return reading.has_number() && !is_tag && !unit.starts_with(':') && !unit.starts_with('/') &&
         (kind_of_unit(unit) != UnitKind::unknown || unit.find('%') != std::string::npos);
}

bool is_amount_cell(std::string_view cell) {
  return is_number_cell(cell) || (!is_blank(cell) && kind_of_word(cell) != ReadingKind::unreadable);
}

std::string cell_quantity(std::string_view cell, std::string_view unit, DecimalMark mark) {
  std::string text = plain_text(cell);
  settle_thousands(text, mark);
  const std::optional<Quantity> quantity = scan_quantity(text);
  if (quantity && quantity->unit.empty() && !unit.empty()) {
    text.append(" ").append(unit);
  }
  return text;
}

}  // namespace flamlim
