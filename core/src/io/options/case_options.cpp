// The options of a case. The command's flags, a batch's columns, the page's links and attributes
// and the manual's table all follow from this one table: see docs/architecture.md.

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/io/composition.hpp"
#include "flamlim/io/quantity.hpp"
#include "flamlim/report/report.hpp"
#include "io/options/option_table.hpp"
#include "io/options/option_values.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

/// A request whose fuel is still a text, since the other options decide what its amounts mean.
struct Draft : Request {
  std::string_view fuel_text;
  std::optional<Phase> stated_phase;
  std::optional<Basis> stated_basis;
};

/// A unit such as wt% states the basis. The option may repeat it but not contradict it.
Basis basis_of(const Composition& fuel, const Draft& draft) {
  // A gas by volume is a gas by mole.
  const auto in_phase = [&draft](Basis basis) {
    return basis == Basis::volume && draft.phase == Phase::gas ? Basis::mole : basis;
  };
  const std::optional<Basis> of_units = fuel.by_volume ? Basis::volume : fuel.basis;
  const Basis basis = in_phase(draft.stated_basis.value_or(of_units.value_or(Basis::mole)));
  if (of_units && in_phase(*of_units) != basis) {
    throw Error({.code = "mixed_basis",
                 .message = fmt::format("The amounts are by {}, but the basis is set to {}.",
                                        name_of(*of_units), name_of(*draft.stated_basis)),
                 .field = "basis"});
  }
  return basis;
}

void settle_fuel(std::optional<Composition> known_fuel, Draft& draft) {
  if (draft.balance == Balance::air || draft.balance == Balance::nitrogen) {
    if (draft.stated_phase == Phase::liquid) {
      throw Error({.code = "bad_balance",
                   .message = "A liquid has no balance gas. Give the gas above it as the oxidizer.",
                   .field = "balance"});
    }
    draft.stated_phase = Phase::gas;
  }
  Composition fuel = in_field("fuel", [&] {
    if (known_fuel) {
      return std::move(*known_fuel);
    }
    return parse_composition(draft.fuel_text, {draft.stated_phase, draft.stated_basis.has_value()});
  });
  draft.phase = draft.stated_phase.value_or(fuel.phase.value_or(Phase::gas));
  draft.basis = basis_of(fuel, draft);
  draft.amounts_have_units = fuel.has_units;
  draft.fuel = std::move(fuel.parts);
  draft.assumptions = std::move(fuel.warnings);
}

void read_pressure(std::string_view text, Draft& draft) {
  draft.pressure_kpa = parse_pressure_kpa(text);
  draft.pressure_text = plain_text(text);
}

void read_measured_at(std::string_view text, Draft& draft) {
  draft.measured_at = parse_conditions(text);
  if (!draft.lfl_vol_pct && !draft.ufl_vol_pct && !draft.loc_vol_pct) {
    throw Error("nothing_measured",
                "The test conditions belong to your own LFL, UFL or LOC, but none is given.");
  }
}

// An option may rely on those above it.
const Option<Draft> kCaseTable[] = {
    {{.name = "fuel",
      .placeholder = "FUEL",
      .help = R"(A name, CAS number, formula, smiles:CCO or "methane:60, CO2:40")"},
     [](auto text, Draft& draft) { draft.fuel_text = text; }},
    {{.name = "temperature",
      .placeholder = "T",
      .default_text = "25C",
      .help = "From -100 to 600 °C, with its unit: 100C, 373K or 212F"},
     [](auto text, Draft& draft) { draft.temperature_k = parse_temperature_k(text); }},
    {{.name = "pressure",
      .placeholder = "P",
      .default_text = "1atm",
      .help = "From 1 kPa to 30 MPa: 2bar, 150kPa or 30psia. It is absolute unless the unit ends "
              "in g, as in 1barg"},
     read_pressure},
    {{.name = "oxidizer",
      .placeholder = "GAS",
      .default_text = "air",
      .help = R"(air, oxygen or a mixture by mole, such as "O2:30, N2:70". For a liquid, the )"
              "blanket gas"},
     [](auto text, Draft& draft) { draft.oxidizer = parse_oxidizer(text); }},
    {{.name = "diluent",
      .placeholder = "GAS",
      .default_text = "N2",
      .help = "The inert gas for the LOC, the diagram and the purge targets"},
     [](auto text, Draft& draft) { draft.diluent = plain_text(text); }},
    {{.name = "phase",
      .placeholder = "PHASE",
      .default_text = "gas",
      .help = "Whether the amounts describe a gas or a liquid. A fuel written as a solution, such "
              R"(as "40 wt% ethanol in water", is a liquid unless you say otherwise)",
      .choices = "gas liquid"},
     [](auto text, Draft& draft) { draft.stated_phase = parse_phase(text); }},
    {{.name = "basis",
      .placeholder = "BASIS",
      .default_text = "mole",
      .help = "What the amounts measure, where they have no unit. For a gas, volume is the same "
              "as mole",
      .choices = "mole mass volume"},
     [](auto text, Draft& draft) { draft.stated_basis = parse_basis(text); }},
    {{.name = "balance",
      .placeholder = "GAS",
      .default_text = "auto",
      .help = "The rest of a gas whose amounts fall short of 100 %. auto takes nitrogen if oxygen "
              "is listed and otherwise air; none rescales the amounts",
      .choices = "auto air N2 none"},
     [](auto text, Draft& draft) { draft.balance = parse_balance(text); }},
    {{.name = "source",
      .placeholder = "SOURCE",
      .default_text = "widest",
      .help = "Which tabulated limits to report. estimate ignores them all",
      .choices = "widest iec nfpa estimate"},
     [](auto text, Draft& draft) { draft.source = parse_source(text); }},
    {{.name = "hf",
      .placeholder = "KJ_PER_MOL",
      .help = "The enthalpy of formation of your own compound, as a gas, in kJ/mol",
      .belongs_to_fuel = true},
     [](auto text, Draft& draft) { draft.hf_kj_mol = parse_enthalpy_kj_mol(text); }},
    {{.name = "lfl",
      .placeholder = "PCT",
      .help = "Your own lower limit in air, in vol %, for a stream with one fuel",
      .belongs_to_fuel = true},
     [](auto text, Draft& draft) { draft.lfl_vol_pct = parse_vol_pct(text); }},
    {{.name = "ufl",
      .placeholder = "PCT",
      .help = "Your own upper limit in air, in vol %, for a stream with one fuel",
      .belongs_to_fuel = true},
     [](auto text, Draft& draft) { draft.ufl_vol_pct = parse_vol_pct(text); }},
    {{.name = "loc",
      .placeholder = "PCT",
      .help = "Your own limiting oxygen concentration with the diluent, in vol %",
      .belongs_to_fuel = true},
     [](auto text, Draft& draft) { draft.loc_vol_pct = parse_vol_pct(text); }},
    {{.name = "measured-at",
      .placeholder = "T,P",
      .help = R"(Where your own LFL, UFL and LOC were measured, if not at 25 °C and 1 atm: )"
              R"("80C, 30bar")",
      .belongs_to_fuel = true},
     read_measured_at},
    {{.name = "point",
      .placeholder = "POINT",
      .help = R"(A mixture to judge, in vol %: "fuel:5, O2:12", or 5 for 5 % in the oxidizer)"},
     [](auto text, Draft& draft) { draft.point = parse_point(text); }},
};

/// An analysis's warnings, each "code: message", so that they can undermine the answer to its fuel.
void read_assumptions(std::string_view lines, Draft& draft) {
  for (const std::string_view line : split(lines, '\n')) {
    const std::string_view code = line.substr(0, line.find(':'));
    const std::string message(trim(line.substr(std::min(code.size() + 1, line.size()))));
    if (std::optional<Warning> warning = warning_named(code, message)) {
      draft.assumptions.push_back(std::move(*warning));
    } else if (!line.empty()) {
      throw Error({.code = "bad_choice",
                   .message = fmt::format("{} is not the code of a warning.", in_quotes(code)),
                   .field = "assumptions"});
    }
  }
}

Request read_case_with(const Options& options, std::optional<Composition> known_fuel) {
  Draft draft;
  read_table(kCaseTable, options, draft);
  if (!known_fuel && draft.fuel_text.empty()) {
    refuse_missing_option("fuel", "ethanol");
  }
  settle_fuel(std::move(known_fuel), draft);
  read_assumptions(text_of(options, "assumptions"), draft);
  if (const std::string_view names = text_of(options, "sections"); !names.empty()) {
    draft.sections = in_field("sections", [&] { return parse_sections(names); });
  }
  return std::move(static_cast<Request&>(draft));
}

}  // namespace

std::span<const OptionInfo> case_options() {
  static const std::vector<OptionInfo> infos = infos_of(kCaseTable);
  return infos;
}

Request read_case(const Options& options) {
  return read_case_with(options, std::nullopt);
}

Request read_case(const Options& options, Composition fuel) {
  return read_case_with(options, std::move(fuel));
}

Request parse_request(const Options& options) {
  refuse_unknown_options(options, {case_options()}, {"sections", "assumptions"});
  return read_case(options);
}

}  // namespace flamlim
