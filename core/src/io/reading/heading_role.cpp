// The role that a heading suggests by itself. Harmless is only what is understood as a whole.

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "flamlim/chem/text.hpp"
#include "io/reading/field.hpp"
#include "io/typed_text.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

using enum Meaning;

bool ends_with_term(const Heading& heading, Meaning meaning) {
  return !heading.terms.empty() && heading.terms.back()->means({meaning});
}

bool is_in_percent_of_lfl(const Heading& heading) {
  return share_unit(heading.unit).value_or(ShareUnit{}).of_lfl;
}

/// The gas, the total or the balance that the heading names, if it names one.
std::optional<Use> take_subject(const Heading& heading, Field& field) {
  const auto& gases = heading.gases;
  const auto fuel = std::find_if(gases.begin(), gases.end(), std::mem_fn(&NamedGas::may_burn));
  if (!gases.empty()) {
    field.gas = fuel == gases.end() ? gases.front() : *fuel;
    field.carrier = heading.carrier;
  }
  const bool is_lel = gases.empty() && (heading.has({lel}) || is_in_percent_of_lfl(heading));
  if (heading.has({fuel_total}) || is_lel) {
    field.name = heading.has({fuel_total}) ? heading.value_of(fuel_total) : "LEL";
    if (fuel == gases.end()) {
      // Photoionization detectors are mostly calibrated on isobutylene, and the others on methane.
      field.gas = gas_named(field.name == "VOC" ? "isobutylene" : "methane").value_or(NamedGas{});
      field.gas.is_assumed = true;
    }
    return Use::fuel_total;
  }
  if (heading.has({rest}) && heading.has_only({rest, filler, qualifier, basis})) {
    field.gas = gas_named("nitrogen").value_or(NamedGas{});
    field.gas.is_assumed = true;
    return gases.empty() ? Use::rest : Use::gas;
  }
  return gases.empty() ? std::nullopt : std::optional(Use::gas);
}

void propose_amount(const Heading& heading, Use use, Field& field) {
  const UnitKind kind = kind_of_unit(heading.unit);
  const bool is_plain = heading.has_only({filler, qualifier, process, amount, flow, basis, lel, gas,
                                          fuel_total, rest, sum, label, identifier, phase}) &&
                        !(heading.has({identifier}) && heading.tags.empty());
  const bool has_unit = is_amount_unit(heading.unit) && !heading.is_unit_unclear;
  // Beside words that are not understood, an inert could hide a fuel, or dilute one.
  const bool may_count = field.gas.may_burn() || field.gas.is_oxygen();
  const bool is_about = heading.is_gas_with(about);
  if (heading.gases.size() > 1) {
    field.propose(Use::unknown, "It names several gases.");
  } else if (is_about || (kind != UnitKind::none && !has_unit) || heading.is_unit_unclear) {
    field.propose(Use::unknown, "It names a gas, but not as an amount that flamlim can read.");
  } else if (is_plain || (has_unit && may_count)) {
    field.propose(use, fmt::format("It names {}{}.",
                                   use == Use::gas ? field.gas.substance : "a total or a balance",
                                   is_plain ? "" : ", beside other words that were passed over"));
    field.is_doubtful = !is_plain;
    field.has_unknown_words = !is_plain;
    field.gas.is_assumed |=
        use == Use::gas && !(heading.unknown_words.empty() && heading.tags.empty());
  } else {
    field.propose(Use::unknown, "It names a gas, beside words that may change its meaning.");
  }
  // One click applies a suggestion, so it must not guess past a unit or a second gas.
  if (field.use == Use::unknown && heading.gases.size() <= 1 && !heading.carrier &&
      !heading.is_unit_unclear && (has_unit || kind == UnitKind::none)) {
    field.suggestion = fmt::format("{} {}", field.gas.substance, has_unit ? unit_text(field) : "%");
  }
}

bool is_unit_of_option(std::string_view option, const std::string& unit) {
  if (unit.empty() || option == "temperature") {
    return unit.empty() || temperature_scale(unit);
  }
  if (option == "pressure" || option == "hf") {
    return (option == "hf" ? enthalpy_scale(unit) : pressure_scale(unit)).has_value();
  }
  return is_one_of(option, {"lfl", "ufl", "loc", "point"})
             ? concentration_scale(unit).has_value()
             : is_one_of(option, {"amount", "rate", "volume", "flow", "target"});
}

bool propose_option(const Heading& heading, Field& field) {
  const std::string_view name = heading.value_of(option);
  const bool is_condition = name == "temperature" || name == "pressure";
  const bool is_alone = is_condition ? heading.has_only({option, process, filler})
                                     : heading.terms.size() == 1 && heading.has_only({option});
  if (name.empty() || !is_alone || !is_unit_of_option(name, heading.unit)) {
    return false;
  }
  field.name = name;
  field.propose(Use::option, "It names an option.");
  return true;
}

bool is_known_label(const Heading& heading) {
  const UnitKind kind = kind_of_unit(heading.unit);
  if (heading.has({percent_label})) {
    return heading.is_one_term() && is_one_of(heading.unit, {"", "%"});
  }
  if (heading.has({property})) {
    return kind != UnitKind::share &&
           heading.has_only({property, filler, qualifier, basis, phase, time});
  }
  if (heading.has({flow})) {
    // The whole stream's flow, which says nothing of what is in it.
    return (kind == UnitKind::none || kind == UnitKind::extent) &&
           heading.has_only({flow, filler, qualifier, process, basis, sum});
  }
  // "Rig ID" and "Borehole no.", whatever is being numbered.
  const bool identifies = heading.ends_in(identifier) && heading.unknown_words.size() <= 1;
  return kind == UnitKind::none && (identifies || (heading.is_one_term() && heading.has({label})));
}

/// For a heading without a gas and without tags. Returns whether it is understood.
bool propose_by_terms(const Heading& heading, Field& field) {
  const bool has_unit = !heading.unit.empty();
  if (!has_unit && !heading.terms.empty() && heading.terms.front()->means({substance}) &&
      (heading.terms.size() == 1 || ends_with_term(heading, identifier)) &&
      heading.has_only({substance, identifier})) {
    field.name = heading.value_of(substance);
    field.propose(Use::substance, "It heads substances.");
  } else if (propose_option(heading, field)) {
    return true;
  } else if (!has_unit && ends_with_term(heading, time) &&
             heading.has_only({time, label, qualifier, filler, amount})) {
    field.propose(Use::time, "It heads a date or a time.");
  } else if (heading.has({sum}) && heading.has_only({sum, filler, basis})) {
    field.propose(Use::sum, "It is a total, against which the gases are checked.");
  } else if (!has_unit && heading.has({remark, validity}) && heading.terms.size() == 1) {
    field.propose(heading.has({remark}) ? Use::remark : Use::validity,
                  "It may report a fault of the reading.");
  } else if (is_known_label(heading)) {
    field.propose(Use::label, "Its whole heading is a known label or property.");
  } else {
    return false;
  }
  return true;
}

void propose_unknown(const Heading& heading, Field& field) {
  const UnitKind kind = kind_of_unit(field.unit);
  const std::string_view named = heading.value_of(option);
  // "Temp cell" could be a temporary one, and so hold anything.
  if ((heading.unknown_words.empty() && heading.gases.empty()) || heading.ends_in(option)) {
    field.name = named;
  }
  field.propose(Use::unknown, "Its heading is not understood.");
  if (kind == UnitKind::temperature || (kind == UnitKind::none && named == "temperature")) {
    field.suggestion = "temperature " + (field.unit.empty() ? "C" : unit_text(field));
  } else if (kind == UnitKind::pressure || (kind == UnitKind::none && named == "pressure")) {
    field.suggestion = "pressure " + (field.unit.empty() ? "bar" : unit_text(field));
  } else {
    return;
  }
  field.reason = "It may be a condition of the gas, or of something else.";
}

}  // namespace

void Field::propose(Use proposed, std::string why) {
  if (!is_chosen) {
    use = proposed;
    reason = std::move(why);
    is_doubtful = false;
  }
}

void propose_role(const Heading& heading, Field& field) {
  field.unit = heading.is_unit_unclear ? "" : heading.unit;
  field.basis = heading.basis;
  const UnitKind kind = kind_of_unit(field.unit);
  const bool is_unitless = heading.unit.empty() || heading.has({lel});
  const std::optional<Use> subject = take_subject(heading, field);
  if (is_unitless && (ends_with_term(heading, status) || ends_with_term(heading, unit)) &&
      heading.unknown_words.size() <= 1) {
    const bool is_status = ends_with_term(heading, status);
    field.propose(is_status ? Use::status : Use::unit,
                  is_status ? "It may report a fault of the reading." : "It gives units.");
  } else if (subject && kind != UnitKind::temperature) {
    propose_amount(heading, *subject, field);
  } else if (heading.tags.empty() && propose_by_terms(heading, field)) {
    return;
  } else if (kind == UnitKind::other) {
    const bool is_elapsed = heading.has({time}) || ascii_lower(heading.name) == "t";
    field.propose(is_elapsed ? Use::time : Use::label,
                  "Its unit is no amount of gas, temperature or pressure.");
  } else {
    propose_unknown(heading, field);
  }
  if (heading.is_ratio && field.unit.empty() && (field.is_amount() || field.use == Use::unknown)) {
    field.unit = field.basis == Basis::mass ? "wtfraction" : "fraction";
  }
}

}  // namespace flamlim
