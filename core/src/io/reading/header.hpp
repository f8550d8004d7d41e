#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/reading/cell_reading.hpp"
#include "io/reading/field.hpp"
#include "io/reading/settings.hpp"

// Which row is a table's header, and which rows above and beneath it belong to it.

namespace flamlim {

/// For TableSearch.
int header_score(const TableRow& row, Rows beneath, const TableSettings& settings,
                 Headings& headings);

/// Whether the cell is the name of one gas, perhaps with a unit: "Comp Mole Frac (Methane)".
bool is_gas_cell(const std::string& cell, Headings& headings);

/// The same, or a composition.
bool is_fuel_cell(const std::string& cell, Headings& headings);

/// Whether the row names a gas and gives an amount.
bool is_component_row(const TableRow& row, Headings& headings);

struct Header {
  TableRow typed;                  ///< The row that was found; without cells if there is none.
  std::vector<std::string> texts;  ///< Each column's heading, joined from all the header's rows.
  std::size_t rows_beneath = 0;    ///< How many rows beneath `typed` belong to it.
  std::size_t group_row = 0;       ///< The number of a row above `typed` that belongs to it.
  std::vector<TableRow> titles;
};

Header header_around(const TableRow& row, Rows above, Rows beneath, Headings& headings);

}  // namespace flamlim
