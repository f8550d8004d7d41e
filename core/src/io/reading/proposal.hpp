#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/reading/reading.hpp"

// The steps that propose a reading.

namespace flamlim {

/// A reading in the making, and the evidence for it.
struct Proposal {
  TableReading& reading;
  Rows rows;  ///< The first beneath the header.
  const TableSettings& settings;
  const Options& defaults;
  Headings& headings;
  bool is_analysis;

  template <typename Test>
  std::size_t count(const Field& column, Test test) const {
    return count_cells(rows, column.index, test);
  }
  bool has_numbers(const Field& column) const { return count(column, is_number_cell) > 0; }
  bool has_gases(const Field& column) const {
    return count(column, [this](const auto& cell) { return is_gas_cell(cell, headings); }) > 0;
  }
  bool has_fuels(const Field& column) const {
    return count(column, [this](const auto& cell) { return is_fuel_cell(cell, headings); }) > 0;
  }
  const Heading& heading_of(const Field& field) const {
    return headings(field.has_heading ? field.heading : "");
  }
};

/// A role for each column, from the user's choice or else its heading and its cells.
void propose_columns(Proposal& proposal, const TableReader& file);

/// A key for each text: the text, and where that is repeated, "#1", "#2" and so on after it.
std::vector<std::string> keys_for(const std::vector<std::string>& texts);

/// Gives the field the role that the user chose under one of its names.
void apply_choice(const TableSettings& settings, const std::string& other_name, Field& field);

/// The column that names most gases, if the rows are the components of mixtures.
std::optional<std::size_t> components_column(const Proposal& proposal);

// Each settles the roles for its layout, or sets the reading's problem.
void propose_list(Proposal& proposal);
void propose_log(Proposal& proposal);
void propose_amount_columns(Proposal& proposal, std::size_t names);
void propose_component_rows(Proposal& proposal);

/// Whether the row has a number in any column of amounts.
bool has_amounts(const TableReading& reading, const TableRow& row);

/// Gives the rows the units of their sections, and keeps one list of the whole stream.
void settle_sections(Proposal& proposal);

/// The rows, if there are further headers among them, rearranged under one joined header.
std::optional<std::vector<TableRow>> join_later_tables(Proposal& proposal);

/// The unit of the column's heading, or else of its first number.
std::string first_unit(const Proposal& proposal, const Field& column);

bool holds_values_of_option(const Proposal& proposal, const Field& column);
void withdraw_option(const Proposal& proposal, Field& column);

/// Makes a column headed LEL the user's own limit, instead of a detector's reading.
void make_own_lfl(const Proposal& proposal, Field& column);

/// A plain "amount", "rate" or "volume" is a room's only where the units show a release.
void propose_room(Proposal& proposal);

/// Of two columns for one option, "T op" gives way to a plain "T".
void settle_twin_options(Proposal& proposal);

/// A column of units serves the gas that it names, or else its neighbour. One at either end of the
/// gases serves them all.
void link_unit_columns(std::vector<Field>& columns);

/// A sentence that shows how to give the field a role.
std::string advice_on(const Field& field, bool may_be_label = true);

/// Sets the problem of a table in which nothing names a gas.
void ask_for_roles(TableReading& reading);

/// Whether the rows hold several samples one beneath the other. If so, marks the columns that tell
/// them apart.
bool propose_sample_columns(Proposal& proposal, bool is_certain);

/// Makes labels of a flow beside concentrations, and of figures about a gas that is read elsewhere.
void set_aside_by_gases(std::vector<Field>& fields, Headings& headings);

/// Gives the field a unit or a basis that stands above the header.
void take_title_unit(Proposal& proposal, Field& field);

/// Notes the conditions and the doubts that the titles hold.
void read_titles(Proposal& proposal);

/// Marks what is doubtful, and words the messages about the whole table.
void sum_up(Proposal& proposal);

}  // namespace flamlim
