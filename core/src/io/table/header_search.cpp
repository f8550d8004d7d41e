#include "io/table/header_search.hpp"

#include <algorithm>
#include <span>
#include <string_view>
#include <tuple>
#include <utility>

namespace flamlim {
namespace {

std::string_view trim_spaces(std::string_view cell) {
  using namespace std::string_view_literals;
  const auto is_visible = [](char letter) { return letter > ' ' && letter < '\x7F'; };
  if (cell.empty() || (is_visible(cell.front()) && is_visible(cell.back()))) {
    return cell;
  }
  for (std::size_t before = 0; before != cell.size();) {
    before = cell.size();
    for (const std::string_view space :
         {" "sv, "\t"sv, "\r"sv, "\n"sv, "\0"sv, "\u00a0"sv, "\u200b"sv, "\ufeff"sv}) {
      cell.remove_prefix(cell.starts_with(space) ? space.size() : 0);
      cell.remove_suffix(cell.ends_with(space) ? space.size() : 0);
    }
  }
  return cell;
}

/// "-------" or Markdown's "|---|:--:|". A single dash is a cell.
bool is_ruled_line(const TableRow& row) {
  const auto is_rule = [](const std::string& cell) {
    return cell.empty() || cell == ":-" || cell == "-:" ||
           (cell.size() >= 3 && cell.find_first_not_of("-=_:+|` ") == std::string::npos);
  };
  return std::all_of(row.cells.begin(), row.cells.end(), is_rule);
}

/// A heading or a title that is merged across columns counts once.
TableRow as_heading_row(TableRow row) {
  for (const std::size_t column : row.merged_from_left) {
    if (column < row.cells.size()) {
      row.cells[column].clear();
    }
  }
  return row;
}

Trial read_way(RowSource& source, std::size_t way) {
  source.restart(way);
  Trial trial{.way = way};
  while (trial.rows.size() < 2 * kHeaderSearchRows) {
    std::optional<TableRow> row = next_filled_row(source);
    if (!row) {
      break;
    }
    trial.rows.push_back(std::move(*row));
  }
  return trial;
}

bool parts_any_row(const Trial& trial) {
  return std::any_of(trial.rows.begin(), trial.rows.end(),
                     [](const TableRow& row) { return row.width > 1; });
}

Trial scored(Trial trial, const TableSearch& search) {
  const std::span<const TableRow> rows = trial.rows;
  for (std::size_t index = 0; index < std::min(rows.size(), kHeaderSearchRows); ++index) {
    const int score = search.score(as_heading_row(rows[index]), rows.subspan(index + 1));
    if (score > trial.score) {
      trial.score = score;
      trial.header = index;
    }
  }
  trial.fit = search.fit ? search.fit(rows) : 0;
  if (trial.score > 0) {
    trial.rows[trial.header] = as_heading_row(std::move(trial.rows[trial.header]));
  }
  return trial;
}

bool is_convincing(const Trial& trial) {
  return trial.score >= kConvincingHeader;
}

bool has_parted_header(const Trial& trial) {
  return trial.score > 0 && trial.rows[trial.header].cells.size() > 1;
}

/// With a header, the way that finds it. Without, the one that parts most rows into cells.
auto rank_of(const Trial& trial) {
  const std::vector<TableRow>& rows = trial.rows;
  const auto parted = std::count_if(rows.begin(), rows.end(),
                                    [](const TableRow& row) { return row.cells.size() > 1; });
  const bool is_parted = trial.score > 0 ? has_parted_header(trial)
                                         : 2 * static_cast<std::size_t>(parted) > rows.size();
  return std::tuple(is_convincing(trial), trial.fit, trial.score, is_parted, !rows.empty());
}

/// Spaces also stand inside cells, so they count as a delimiter only on good evidence.
bool is_better_by_spaces(const Trial& spaced, const Trial& best) {
  return (is_convincing(spaced) && has_parted_header(spaced)) || spaced.fit > best.fit;
}

}  // namespace

std::optional<TableRow> next_filled_row(RowSource& source) {
  while (std::optional<TableRow> row = source.next()) {
    for (std::string& cell : row->cells) {
      if (const std::string_view trimmed = trim_spaces(cell); trimmed.size() != cell.size()) {
        cell = std::string(trimmed);
      }
    }
    row->width = row->cells.size();
    while (!row->cells.empty() && row->cells.back().empty()) {
      row->cells.pop_back();
    }
    if (!is_ruled_line(*row) || !row->fault.empty()) {
      return row;
    }
  }
  return std::nullopt;
}

Trial best_way(RowSource& source, const TableSearch& search) {
  Trial best = scored(read_way(source, 0), search);
  bool has_tried_whole_lines = !parts_any_row(best);
  for (std::size_t way = 1; way < source.way_count(); ++way) {
    const bool is_by_spaces = source.parts_by_spaces(way);
    if (is_convincing(best) && (is_by_spaces || source.is_costly_to_restart())) {
      break;
    }
    Trial trial = read_way(source, way);
    // Every delimiter that the text lacks gives the same rows.
    if (!source.is_costly_to_restart() && !parts_any_row(trial) &&
        std::exchange(has_tried_whole_lines, true)) {
      continue;
    }
    trial = scored(std::move(trial), search);
    if (is_by_spaces ? is_better_by_spaces(trial, best) : rank_of(trial) > rank_of(best)) {
      best = std::move(trial);
    }
  }
  return best;
}

}  // namespace flamlim
