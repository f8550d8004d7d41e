// A simulator prints further streams beneath the first, and a laboratory its traces beneath the
// main gases, each under a header of its own.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/reading/proposal.hpp"

namespace flamlim {
namespace {

/// Where the later header's columns stand in the joined one, which gains those that it lacks.
std::vector<std::size_t> places_of(const std::vector<std::string>& later,
                                   std::vector<std::string>& joined) {
  std::vector<std::size_t> places;
  for (const std::string& heading : later) {
    std::size_t place = 0;
    while (place < joined.size() &&
           (joined[place] != heading || std::count(places.begin(), places.end(), place) > 0)) {
      ++place;
    }
    if (place == joined.size()) {
      joined.push_back(heading);
    }
    places.push_back(place);
  }
  return places;
}

/// Where the list of gases begins again under the same heading, it is of another sample.
void mark_as_further_samples(const TableReading& reading, std::size_t row_number,
                             std::vector<std::string>& texts) {
  for (const Field& column : reading.columns) {
    if (column.use == Use::amounts) {
      std::replace(texts.begin(), texts.end(), column.heading,
                   fmt::format("{} (row {})", column.heading, row_number));
    }
  }
}

TableRow rearranged(TableRow row, const std::vector<std::size_t>& places, std::size_t width) {
  std::vector<std::string> cells(width);
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (column < places.size()) {
      cells[places[column]] = std::move(row.cells[column]);
    } else if (!row.cells[column].empty()) {
      row.fault = "it has more cells than the header above it.";
    }
  }
  if (!row.cell_faults.empty()) {
    row.fault = row.cell_faults.front().message;
  }
  row.cells = std::move(cells);
  return row;
}

/// Returns whether the row only adds cells to the earlier one, which then has them.
bool merge_into(TableRow& earlier, const TableRow& row) {
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string& cell = row.cells[column];
    if (!row.fault.empty() || (!cell.empty() && !earlier.cell(column).empty() &&
                               (cell != earlier.cell(column) || is_number_cell(cell)))) {
      return false;
    }
  }
  earlier.cells.resize(std::max(earlier.cells.size(), row.cells.size()));
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (!row.cells[column].empty()) {
      earlier.cells[column] = row.cells[column];
    }
  }
  return true;
}

}  // namespace

std::optional<std::vector<TableRow>> join_later_tables(Proposal& proposal) {
  Header& header = proposal.reading.header;
  const Rows rows = proposal.rows;
  const std::size_t names = proposal.reading.column(Use::component)->index;
  const std::string& corner = header.typed.cell(names);
  const auto is_header = [&](const TableRow& row) {
    if (!corner.empty()) {
      return std::count(row.cells.begin(), row.cells.end(), corner) > 0;
    }
    // Without a heading over the names, a header shows by the list beginning again beneath it.
    return !header.texts.empty() && row.cell(names).empty() && &row != &rows.back() &&
           (&row + 1)->cell(names) == rows.front().cell(names);
  };
  if (std::none_of(rows.begin(), rows.end(), is_header)) {
    return std::nullopt;
  }
  const std::vector<std::string> first_texts = header.texts;
  std::vector<TableRow> joined;
  std::vector<std::size_t> places;
  std::multimap<std::string, std::size_t> rows_by_name;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    if (is_header(rows[index]) && header.texts.size() < kMaxColumns) {
      const Header later =
          header_around(rows[index], {}, rows.subspan(index + 1), proposal.headings);
      // A repeated header may leave out its row of units.
      const bool is_repeat = later.texts == header.typed.cells;
      std::vector<std::string> texts = is_repeat ? first_texts : later.texts;
      const std::size_t number = rows[index].number;
      index += later.rows_beneath;
      if (proposal.reading.layout == Layout::streams && index + 1 < rows.size() &&
          rows[index + 1].cell(names) == rows.front().cell(names)) {
        mark_as_further_samples(proposal.reading, number, texts);
      }
      places = places_of(texts, header.texts);
      continue;
    }
    TableRow row =
        places.empty() ? rows[index] : rearranged(rows[index], places, header.texts.size());
    const auto [first, last] = rows_by_name.equal_range(row.cell(names));
    const auto takes_it = [&](const auto& named) { return merge_into(joined[named.second], row); };
    if (header.texts.size() == first_texts.size() || std::none_of(first, last, takes_it)) {
      if (proposal.reading.layout == Layout::streams) {
        rows_by_name.emplace(row.cell(names), joined.size());
      }
      joined.push_back(std::move(row));
    }
  }
  header.typed.width = header.texts.size();
  return joined;
}

}  // namespace flamlim
