#pragma once

#include <string_view>
#include <vector>

#include "flamlim/io/composition.hpp"
#include "flamlim/io/options.hpp"
#include "flamlim/io/table.hpp"

namespace flamlim {

struct Analysis {
  Composition composition;
  std::vector<Warning> warnings;  ///< What was left out or assumed.
  Options conditions;             ///< From the cells that the user gave the role of an option.
};

/// Reads a gas analysis, pasted as a table of components and amounts, or else a composition.
/// It may also be the bytes of a workbook. Unknown names pass. Throws Error.
Analysis read_analysis(std::string_view text);

/// The same from a table in any form that TableReader takes.
Analysis read_analysis_file(ByteSource bytes);

/// The same with the options of the table, and those of the case, which say what need not be
/// assumed.
Analysis read_analysis_file(ByteSource bytes, Options options);

}  // namespace flamlim
