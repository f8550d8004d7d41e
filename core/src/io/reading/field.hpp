#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "io/reading/heading.hpp"

namespace flamlim {

enum class Use {
  unknown,     ///< Numbers that were not understood. They are tried at their worst.
  remark,      ///< The same for text, which may report a fault or hold a figure.
  label,       ///< Takes no part in the answer.
  time,        ///< Places a sample on a chart's axis.
  sample,      ///< In the long layout, tells which rows belong together.
  status,      ///< Voids the reading, unless it says that all is well.
  validity,    ///< Voids the reading, unless it says yes.
  unit,        ///< Of other cells in its row.
  substance,   ///< Names the fuel of a row.
  option,      ///< Such as the temperature.
  gas,         ///< The amount of one gas.
  rest,        ///< An analyser's balance, taken as nitrogen. It is a difference, not a reading.
  fuel_total,  ///< LEL, THC or VOC.
  sum,         ///< Of all the gases, as a check.
  component,   ///< Names the gas of a row.
  amounts,     ///< Of the gases that the rows name.
  minimum,     ///< The lower ends of those amounts.
};

/// A column of a table, or a row that names a component, with its role.
struct Field {
  std::size_t index = 0;  ///< Of a column from 0, or of a row as a spreadsheet counts.
  std::string heading;    ///< For messages, so never empty.
  std::string key;        ///< What `--column` calls it: "H2", "H2 #2" or "column C".
  std::string place;      ///< "Column C" or "Row 5".

  Use use = Use::unknown;
  /// Which option, which total, or how a substance is named. If unknown, what kind of condition.
  std::string name;
  NamedGas gas;  ///< For a total, its calibration gas. If unknown, a gas that is mentioned.
  std::optional<NamedGas> carrier;  ///< The rest of the sample, as in "H2 in O2".
  std::string unit;                 ///< The `unit_key` for cells that have none.
  std::optional<Basis> basis;
  std::optional<std::size_t> unit_column;
  std::vector<std::size_t> stand_ins;  ///< Columns of the same sample that fill its blanks.

  std::string reason;
  std::string suggestion;  ///< A likely role for a field that is unknown.
  bool has_heading = true;
  bool has_unknown_words = false;  ///< Beside the name of its gas.
  bool is_chosen = false;          ///< By the user.
  bool is_doubtful = false;
  bool is_hidden = false;
  bool names_row = false;  ///< It goes into a result's label.

  bool is_amount() const { return use == Use::gas || use == Use::rest || use == Use::fuel_total; }
  /// It gives no part of the case, but may hold something against its answer.
  bool is_aside() const { return use <= Use::label || use == Use::status || use == Use::validity; }
  bool is_option(std::string_view option) const { return use == Use::option && name == option; }
  bool mentions_fuel() const { return !gas.substance.empty() && gas.may_burn(); }

  /// Does nothing to a role that the user chose.
  void propose(Use proposed, std::string why);
};

/// What the heading alone suggests.
void propose_role(const Heading& heading, Field& field);

/// As `--column` takes it: "CH4 %", "temperature C", "label".
std::string role_text(const Field& field);

/// Gives a proposed field the user's role. Without a unit, the heading's stays. Throws Error.
void choose_role(std::string_view text, Field& field);

/// As people write it: "%LEL", "kPa".
std::string unit_text(const Field& field);

/// The word that the JSON uses.
std::string_view name_of(Use use);

}  // namespace flamlim
