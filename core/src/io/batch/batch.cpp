#include "flamlim/io/batch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/io/room.hpp"
#include "flamlim/methods/fuel_case.hpp"
#include "io/batch/case_source.hpp"
#include "io/options/option_table.hpp"
#include "io/sample/sample.hpp"
#include "io/warning_lists.hpp"

namespace flamlim {
namespace {

Options take_room_options(Options& options) {
  Options of_room;
  for (const OptionInfo& option : room_options()) {
    of_room.insert(options.extract(std::string(option.name)));
  }
  return of_room;
}

void add_room(Options of_room, BatchRow& row, Report& report) {
  if (report.error || (text_of(of_room, "amount").empty() && text_of(of_room, "rate").empty())) {
    return;
  }
  of_room.insert(row.options.begin(), row.options.end());
  row.room = ventilate(parse_room_request(of_room));
  for (const Warning& warning : row.room->warnings) {
    add_once(report.warnings, warning);
  }
}

/// A bad default would fail every row, so it is refused once, at the start.
void check_defaults(Options defaults) {
  take_room_options(defaults);
  defaults["fuel"] = "methane";
  // The limits that were measured there may stand in the table.
  if (!text_of(defaults, "measured-at").empty() && text_of(defaults, "lfl").empty()) {
    defaults["lfl"] = "5";
  }
  parse_request(defaults);
}

Request request_of(TableCase& found) {
  Options& options = found.row.options;
  if (!found.composition) {
    return read_case(options);
  }
  found.row.fuel = text_with_units(*found.composition);
  // Masses and flows lose their basis with their units.
  const bool is_bare_mass =
      !found.composition->has_units && found.composition->basis == Basis::mass;
  options.erase("fuel");
  Request request = read_case(options, std::move(*found.composition));
  options["fuel"] = found.row.fuel;
  options["phase"] = name_of(request.phase);
  if (is_bare_mass) {
    options["basis"] = "mass";
  }
  return request;
}

}  // namespace

struct Batch::State {
  OpenTable table;
  Sections sections;
  std::unique_ptr<CaseSource> cases;
  std::vector<Warning> warnings;  ///< Of the headers so far.
  std::size_t header_changes = 0;
  bool has_points = false;
  bool has_rooms = false;

  State(ByteSource bytes, Options defaults, Sections wanted)
      : table(std::move(bytes), defaults, OpenTable::Purpose::batch), sections(wanted) {
    check_defaults(defaults);
    cases = cases_of(table);
    warnings = table.reading().notes;
    append(warnings, table.doubts());
    const auto is_given = [&](const OptionInfo& option) {
      return defaults.contains(std::string(option.name)) || field_of(option.name) != nullptr;
    };
    has_points = is_given({.name = "point"});
    has_rooms = std::any_of(room_options().begin(), room_options().end(), is_given);
  }

  /// The column or row that gives this option, or that has this heading.
  const Field* field_of(std::string_view option, std::string_view heading = "") const {
    for (const auto* fields : {&table.reading().columns, &table.reading().rows}) {
      for (const Field& field : *fields) {
        if (field.is_option(option) || (field.use == Use::gas && field.heading == heading)) {
          return &field;
        }
      }
    }
    return nullptr;
  }

  Report answer(TableCase& found) const {
    if (found.problem) {
      return failed_report(std::move(*found.problem));
    }
    found.row.options.insert(table.defaults().begin(), table.defaults().end());
    Options of_room = take_room_options(found.row.options);
    try {
      Request request = request_of(found);
      request.sections = sections;
      append(request.assumptions, std::move(found.warnings));
      Report report = answer_at_worst(std::move(request), std::move(found.unknowns), table);
      add_room(std::move(of_room), found.row, report);
      return report;
    } catch (const Error& error) {
      return failed_report(error.problem());
    }
  }

  void name_place(const TableCase& found, Problem& problem) const {
    problem.message = fmt::format("{}{}{}: {}", found.place, problem.field.empty() ? "" : ", ",
                                  problem.field, problem.message);
    const Field* field = field_of(problem.field, problem.subject);
    // Without its temperature a row would get an answer, but a wrong one.
    if (field != nullptr && field->use == Use::gas && !field->gas.compound) {
      problem.message += fmt::format(" Ignore it, or say what it is, as in {}.",
                                     column_flag(field->heading, "methane"));
    } else if (field != nullptr && problem.field != "temperature" && problem.field != "pressure") {
      problem.message +=
          fmt::format(" To leave that out, ignore it (--ignore {}).", in_quotes(field->heading));
    }
  }
};

Batch::Batch(ByteSource bytes, Options defaults, Sections sections)
    : state_(std::make_unique<State>(std::move(bytes), std::move(defaults), sections)) {}

Batch::Batch(Batch&&) noexcept = default;
Batch& Batch::operator=(Batch&&) noexcept = default;
Batch::~Batch() = default;

const std::vector<std::string>& Batch::headings() const {
  return state_->cases->headings();
}

bool Batch::has_points() const {
  return state_->has_points;
}

bool Batch::has_rooms() const {
  return state_->has_rooms;
}

std::vector<Warning> Batch::warnings() const {
  std::vector<Warning> warnings = state_->warnings;
  for (const Warning& warning : state_->table.doubts()) {
    add_once(warnings, warning);
  }
  append(warnings, state_->cases->warnings());
  for (Warning& warning : state_->table.file().warnings()) {
    add_once(warnings, std::move(warning));
  }
  put_gravest_first(warnings);
  return warnings;
}

std::optional<BatchRow> Batch::next() {
  std::optional<TableCase> found = state_->cases->next();
  if (!found) {
    return std::nullopt;
  }
  BatchRow& row = found->row;
  row.report = state_->answer(*found);
  if (row.report.error) {
    row.is_over_range = is_over_range(*row.report.error);
    state_->name_place(*found, *row.report.error);
  }
  // A table may change its header in every other row, and its messages must not grow with it.
  constexpr std::size_t kMostMessages = 50;
  if (std::exchange(state_->header_changes, state_->table.header_changes()) !=
          state_->table.header_changes() &&
      state_->warnings.size() < kMostMessages) {
    for (const auto* warnings : {&state_->table.reading().notes, &state_->table.reading().doubts}) {
      for (const Warning& warning : *warnings) {
        add_once(state_->warnings, warning);
      }
    }
  }
  return std::move(row);
}

double Batch::bytes_done() const {
  return state_->table.bytes_done();
}

}  // namespace flamlim
