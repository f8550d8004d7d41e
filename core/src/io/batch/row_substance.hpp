#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "flamlim/io/table.hpp"
#include "io/reading/field.hpp"

namespace flamlim {

struct RowSubstance {
  std::string fuel;  ///< As the option takes it.
  std::size_t column = 0;
  std::vector<Warning> warnings;
};

/// The substance of a row that may name it in several columns. Throws Error if they disagree, or
/// if a spreadsheet has damaged the only one.
RowSubstance substance_of(const TableRow& row, std::span<const Field> columns);

}  // namespace flamlim
