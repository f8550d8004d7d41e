#include "io/table/aligned_columns.hpp"

#include <algorithm>
#include <string>

#include "flamlim/chem/text.hpp"
#include "io/table/row_source.hpp"
#include "io/typed_text.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

std::vector<Span> words_of(std::string_view line) {
  std::vector<Span> words;
  for (std::size_t at = line.find_first_not_of(" \t"); at != std::string_view::npos;) {
    const std::size_t end = std::min(line.find_first_of(" \t", at), line.size());
    words.push_back({at, end});
    at = line.find_first_not_of(" \t", end);
  }
  return words;
}

std::string_view text_at(std::string_view line, Span span) {
  return line.substr(span.start, span.end - span.start);
}

bool is_number_word(std::string_view word) {
  word.remove_prefix(std::min(word.find_first_not_of("<>"), word.size()));
  const bool is_figures = word.find_first_not_of("0123456789.,:/-+eE%") == std::string_view::npos;
  return (is_figures && std::any_of(word.begin(), word.end(), is_digit)) ||
         is_one_of(ascii_lower(word), {"nd", "n.d.", "trace", "balance", "bal"});
}

bool is_unit_word(std::string_view word) {
  const std::string key = unit_key(word);
  return word.starts_with('(') || word.starts_with('[') || share_unit(key) ||
         temperature_scale(key) || pressure_scale(key) || extent_basis(key);
}

bool is_wide_gap(std::string_view line, Span left, Span right) {
  return right.start - left.end > 1 || line[left.end] == '\t';
}

/// Joins each word to the cell before it where `joins(cell, word)` holds.
template <typename Joins>
std::vector<Span> joined(const std::vector<Span>& words, Joins joins) {
  std::vector<Span> cells;
  Span last_word{};
  for (const Span word : words) {
    if (!cells.empty() && joins(last_word, word)) {
      cells.back().end = word.end;
    } else {
      cells.push_back(word);
    }
    last_word = word;
  }
  return cells;
}

bool joins_heading(std::string_view left, std::string_view right, bool left_is_first) {
  const bool is_open = left.find_first_of("([") != std::string_view::npos &&
                       left.find_first_of(")]") == std::string_view::npos;
  return is_open || right.starts_with('(') || right.starts_with('[') ||
         (!left_is_first && (right == "%" || share_unit(unit_key(left) + unit_key(right))));
}

bool joins_data(std::string_view left, std::string_view right) {
  if (is_one_of(left, {"<", ">", "≤", "≥", "-", "–", "±"}) || is_one_of(right, {"-", "–", "±"})) {
    return true;
  }
  return is_number_word(left) ? is_unit_word(right) : !is_number_word(right);
}

std::vector<Span> spaced_cells(std::string_view line) {
  const std::vector<Span> words = words_of(line);
  const bool has_number = std::any_of(
      words.begin(), words.end(), [&](Span word) { return is_number_word(text_at(line, word)); });
  return joined(words, [&](Span left, Span right) {
    if (is_wide_gap(line, left, right)) {
      return false;
    }
    // In "Mol % Wt %", the first % is taken already.
    const bool ends_unit = text_at(line, left) == "%" && line.substr(right.end).starts_with(" %");
    return has_number ? joins_data(text_at(line, left), text_at(line, right))
                      : !ends_unit && joins_heading(text_at(line, left), text_at(line, right),
                                                    left.start == words.front().start);
  });
}

std::vector<Span> in_characters(std::string_view line, std::vector<Span> spans) {
  std::size_t byte = 0;
  std::size_t character = 0;
  const auto advance_to = [&](std::size_t end) {
    for (; byte < end; ++byte) {
      character += (line[byte] & 0xC0) == 0x80 ? 0 : 1;
    }
    return character;
  };
  for (Span& span : spans) {
    span.start = advance_to(span.start);
    span.end = advance_to(span.end);
  }
  return spans;
}

/// The column that the span overlaps most, or lies nearest to.
std::size_t nearest_column(const std::vector<Span>& ruler, Span span) {
  const auto overlap = [span](Span column) {
    return static_cast<double>(std::min(span.end, column.end)) -
           static_cast<double>(std::max(span.start, column.start));
  };
  const auto best = std::max_element(ruler.begin(), ruler.end(), [&](Span left, Span right) {
    return overlap(left) < overlap(right);
  });
  return static_cast<std::size_t>(best - ruler.begin());
}

void take_cells(std::string_view line, const std::vector<Span>& cells, TableRow& row) {
  if (cells.size() > kMaxColumns) {
    row.fault = too_many_columns_fault();
    return;
  }
  for (const Span cell : cells) {
    row.cells.emplace_back(text_at(line, cell));
  }
}

}  // namespace

void AlignedColumns::read(std::string_view line, TableRow& row) {
  std::vector<Span> cells = joined(
      words_of(line), [&](Span left, Span right) { return !is_wide_gap(line, left, right); });
  if (cells.size() < ruler_.size()) {
    // The longest name may leave only one space before its number.
    if (std::vector<Span> spaced = spaced_cells(line);
        spaced.size() == ruler_.size() && is_number_word(text_at(line, spaced.back())) &&
        nearest_column(ruler_, in_characters(line, spaced).back()) + 1 == ruler_.size()) {
      cells = std::move(spaced);
    }
  }
  take_cells(line, cells, row);
  const std::vector<Span> places = in_characters(line, cells);
  const bool is_rule = line.find_first_not_of(" \t-=_") == std::string_view::npos;
  if (!row.fault.empty() || cells.size() < 2 || is_rule) {
    return;
  }
  if (cells.size() >= ruler_.size()) {
    ruler_ = places;
    return;
  }
  std::vector<std::string> placed;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    const std::size_t column = nearest_column(ruler_, places[index]);
    placed.resize(std::max(column, placed.size()));
    placed.push_back(std::move(row.cells[index]));
  }
  row.cells = std::move(placed);
}

void read_spaced_words(std::string_view line, TableRow& row) {
  take_cells(line, spaced_cells(line), row);
}

}  // namespace flamlim
