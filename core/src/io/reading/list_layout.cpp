// A row for each substance.

#include "chem/warning_codes.hpp"
#include "io/reading/proposal.hpp"

namespace flamlim {

void propose_list(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  if (reading.header.texts.empty() && reading.columns.size() == 1 &&
      gas_named(proposal.rows.front().cell(0)) && !reading.columns.front().is_chosen) {
    reading.columns.front().name = "fuel";
    reading.columns.front().propose(Use::substance, "Its first cell names a substance.");
    reading.notes.push_back(warning_of(
        WarningCode::no_header, "The table has no header, so it was read as a list of fuels."));
  }
  for (Field& column : reading.columns) {
    make_own_lfl(proposal, column);
    if (column.use == Use::rest && column.unit.empty()) {
      column.name = "balance";
      column.propose(Use::option, "It names an option.");
    }
    // "Phase" and "Loc" also head a project's phase and a location.
    const bool may_be_label = is_one_of(column.name, {"phase", "balance", "loc", "measured-at"});
    if (column.use == Use::option && may_be_label && !holds_values_of_option(proposal, column)) {
      withdraw_option(proposal, column);
    } else if (column.is_amount() || column.use == Use::sum) {
      column.use = Use::unknown;
      column.suggestion.clear();
      column.reason = "Each row names its substance, so a gas beside it is not used.";
    } else if (column.use == Use::unknown) {
      column.name = proposal.heading_of(column).value_of(Meaning::option);
    } else if (column.use == Use::status || column.use == Use::validity) {
      column.propose(Use::remark, "A list holds no instrument's readings.");
    }
  }
  propose_room(proposal);
  link_unit_columns(reading.columns);
  settle_twin_options(proposal);
  if (reading.column(Use::substance) == nullptr) {
    ask_for_roles(reading);
  }
}

}  // namespace flamlim
