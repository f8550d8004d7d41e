// A simulator lists a stream several times over: by mole, by mass and for each phase.

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "flamlim/chem/text.hpp"
#include "io/reading/proposal.hpp"

namespace flamlim {
namespace {

/// "Molar fraction (vapor)".
bool is_fraction_in_phase(const Heading& heading) {
  using enum Meaning;
  return heading.has({phase}) && heading.gases.empty() &&
         heading.has_only({phase, basis, amount}) && heading.unit.ends_with("fraction");
}

/// A simulator lists the components under lines such as "Mass fractions", whose unit they take,
/// and again for each phase. Returns whether the table has such lines.
bool take_section_units(Proposal& proposal) {
  using enum Meaning;
  TableReading& reading = proposal.reading;
  const Heading* section = nullptr;
  std::string section_unit;
  bool has_sections = false;
  bool is_of_phase = false;
  bool has_gases = false;
  for (std::size_t index = 0; index < reading.rows.size(); ++index) {
    Field& field = reading.rows[index];
    const Heading& heading = proposal.heading_of(field);
    const bool is_empty = !has_amounts(reading, reading.body[index]);
    is_of_phase |= has_gases && is_empty && heading.has({phase}) && heading.has_only({phase}) &&
                   heading.gases.empty();
    if (is_fraction_in_phase(heading) && !is_empty) {
      field.propose(Use::label, "It tells how much of the stream is in one phase.");
    } else if (is_of_phase || (has_gases && heading.has({phase}) && heading.names_amount())) {
      field.propose(Use::label, "It is of one phase, and the whole stream is listed too.");
    } else if (heading.names_amount() && heading.name.empty()) {
      // With numbers, the line is the stream's whole flow, which says nothing of the rows beneath.
      section = is_empty ? &heading : nullptr;
      section_unit = field.unit;
      has_sections = true;
    } else if (field.is_amount() || field.use == Use::unknown) {
      has_gases = has_gases || field.is_amount();
      has_sections = has_sections || (field.use == Use::gas && heading.has({flow, basis}));
      if (section != nullptr && field.unit.empty()) {
        field.unit = section_unit;
        field.basis = section->basis;
      }
    } else if (!is_empty) {
      section = nullptr;
    }
  }
  return has_sections;
}

/// Of the same components in several units, the first of the fullest lists is read.
void keep_one_list(Proposal& proposal) {
  std::vector<Field>& rows = proposal.reading.rows;
  const auto name_of_gas = [&](const Field& field) {
    return field.gas.compound && !field.is_chosen ? field.gas.compound->name
                                                  : ascii_lower(proposal.heading_of(field).name);
  };
  std::map<std::string, std::set<std::string>> gases_by_unit;
  for (const Field& field : rows) {
    if (field.use == Use::gas || field.use == Use::unknown) {
      gases_by_unit[unit_text(field)].insert(name_of_gas(field));
    }
  }
  const auto length = [&](const Field& field) {
    const std::size_t count = gases_by_unit[unit_text(field)].size();
    return std::pair(field.use == Use::gas,
                     field.use == Use::gas || field.use == Use::unknown ? count : 0);
  };
  const std::string best = unit_text(*std::max_element(
      rows.begin(), rows.end(),
      [&](const Field& left, const Field& right) { return length(left) < length(right); }));
  for (Field& field : rows) {
    if ((field.use == Use::gas || field.use == Use::unknown) && unit_text(field) != best &&
        gases_by_unit[best].contains(name_of_gas(field)) &&
        (gases_by_unit[unit_text(field)].size() > 1 || gases_by_unit[best].size() == 1)) {
      // A gas that the user gave to every row of this name is still read only once.
      field.is_chosen = field.is_chosen && proposal.settings.role_of(field.key);
      field.propose(Use::label, "The same component is listed in another unit.");
    }
  }
}

}  // namespace

void settle_sections(Proposal& proposal) {
  if (take_section_units(proposal)) {
    keep_one_list(proposal);
  }
}

}  // namespace flamlim
