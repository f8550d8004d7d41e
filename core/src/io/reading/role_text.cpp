// A role as the user writes it, and back.

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "flamlim/chem/text.hpp"
#include "flamlim/io/room.hpp"
#include "io/reading/field.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

/// In the order of `Use`.
constexpr std::string_view kUseNames[] = {
    "unknown",    "remark", "label",     "time",    "sample", "status",
    "validity",   "unit",   "substance", "option",  "gas",    "rest",
    "fuel_total", "sum",    "component", "amounts", "minimum"};

bool is_room_option(std::string_view name) {
  return std::any_of(room_options().begin(), room_options().end(),
                     [name](const OptionInfo& option) { return option.name == name; });
}

/// Those that need no name beside them.
std::optional<Use> plain_use(std::string_view word) {
  const auto* found = std::find(std::begin(kUseNames), std::end(kUseNames), word);
  if (found == std::end(kUseNames) ||
      is_one_of(word, {"substance", "option", "gas", "fuel_total"})) {
    return std::nullopt;
  }
  return static_cast<Use>(found - std::begin(kUseNames));
}

bool take_role_name(const std::string& name, Field& field) {
  const std::string lower = ascii_lower(name);
  const Term* term = term_of(name);
  const std::optional<Use> plain = plain_use(lower == "ignore" ? "label" : lower);
  if (plain && plain != Use::rest) {
    field.use = *plain;
    return true;
  }
  // LEL is a detector's reading and HF a gas, while lfl and hf are options.
  if (term != nullptr && term->means({Meaning::option}) && lower != "lel" && name != "HF") {
    field.use = Use::option;
    field.name = term->value_of(Meaning::option);
    return true;
  }
  Field named;
  propose_role(Headings()(name), named);
  if (!(named.is_amount() || named.use == Use::substance) || named.is_doubtful) {
    return false;
  }
  field.use = named.use;
  field.name = named.name;
  field.gas = named.gas;
  field.carrier = named.carrier;
  field.unit = named.unit.empty() ? field.unit : named.unit;
  return true;
}

}  // namespace

std::string_view name_of(Use use) {
  return kUseNames[static_cast<int>(use)];
}

std::string unit_text(const Field& field) {
  if (field.unit.empty()) {
    return !field.basis ? "" : field.basis == Basis::mass ? "mass" : "mole";
  }
  for (const std::string_view usual :
       {"C", "K", "F", "%LEL", "Pa", "hPa", "kPa", "MPa", "Nm3/h", "mg/Nm3", "mol fraction",
        "mole fraction", "mass fraction"}) {
    if (unit_key(usual) == field.unit) {
      return std::string(usual);
    }
  }
  return field.unit;
}

std::string role_text(const Field& field) {
  std::string name(name_of(field.use));
  if (field.use == Use::substance) {
    return field.name;
  }
  if (field.use == Use::option) {
    name = (is_room_option(field.name) ? "room-" : "") + field.name;
  } else if (field.use == Use::gas) {
    name = field.gas.substance + (field.carrier ? " in " + field.carrier->substance : "");
  } else if (field.use == Use::fuel_total) {
    name = field.name + (field.gas.is_assumed ? "" : " as " + field.gas.substance);
  } else if (field.use != Use::rest && field.use != Use::amounts && field.use != Use::minimum) {
    return name;
  }
  return std::string(trim(name + " " + unit_text(field)));
}

void choose_role(std::string_view text, Field& field) {
  const std::string role = plain_text(text);
  field.reason = "You chose it.";
  field.is_chosen = true;
  field.is_doubtful = false;
  // The unit is the longest end of the text that is one.
  for (std::size_t at = 1; at <= role.size(); ++at) {
    if (at < role.size() && role[at] != ' ' && role[at] != '%') {
      continue;
    }
    const std::string unit(trim(std::string_view(role).substr(at)));
    const bool is_basis = is_one_of(unit, {"mass", "mole"});
    if ((is_basis || kind_of_unit(unit_key(unit)) != UnitKind::unknown) &&
        take_role_name(role.substr(0, at), field)) {
      if (!unit.empty()) {
        field.unit = is_basis ? "" : unit_key(unit);
        field.basis = Headings()(unit).basis;
      }
      return;
    }
  }
  throw Error(
      {.code = "bad_role",
       .message = fmt::format("{} is no role for {}. Give a gas or an option with its unit, "
                              "such as CH4 % or temperature C, or one of label, time, "
                              "status, unit, name, component and amounts.",
                              in_quotes(role), in_quotes(field.heading)),
       .subject = role,
       .field = "column"});
}

}  // namespace flamlim
