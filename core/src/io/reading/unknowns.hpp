#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/io/table.hpp"
#include "io/reading/field.hpp"
#include "report/sample/worst_case.hpp"

// The worst that a cell could mean, where its field was not understood.

namespace flamlim {

/// Nothing for a cell that can mean nothing. `unit` holds unless the cell has its own.
std::optional<Unknown> unknown_in(const Field& field, std::string_view cell, std::string_view unit);

/// The same of the figures in a title or a remark: "Sampled at 80 °C", "vent reads 15 %".
std::optional<Unknown> unknown_in_text(std::string_view text);

}  // namespace flamlim
