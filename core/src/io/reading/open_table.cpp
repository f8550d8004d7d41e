#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "chem/warning_codes.hpp"
#include "io/reading/proposal.hpp"
#include "io/table/sample_time.hpp"

namespace flamlim {
namespace {

constexpr std::size_t kMostLongRows = 1'000'000;

/// "name, water (%), methanol (ppm)" lists solvents with their impurities.
bool lists_impurities(const Proposal& proposal, const Field& names) {
  const auto is_other_gas = [&](const std::string& cell) {
    const std::vector<Field>& columns = proposal.reading.columns;
    const CompoundPtr named = gas_named(cell).value_or(NamedGas{}).compound;
    return named && std::none_of(columns.begin(), columns.end(), [&](const Field& column) {
             return column.use == Use::gas && column.gas.compound == named;
           });
  };
  return proposal.count(names, is_other_gas) == count_filled(proposal.rows, names.index);
}

bool has_gas_columns(const Proposal& proposal) {
  int gases = 0;
  bool has_compound = false;
  bool has_fuel = false;
  bool has_oxygen = false;
  for (const Field& column : proposal.reading.columns) {
    if (column.is_amount() && column.use != Use::rest &&
        (column.is_chosen || proposal.count(column, is_amount_cell) > 0)) {
      ++gases;
      has_compound = has_compound || column.use == Use::gas;
      has_oxygen = has_oxygen || (column.gas.is_oxygen() && column.unit.ends_with('%'));
      has_fuel = has_fuel || column.gas.may_burn();
    }
  }
  const bool is_whole_sample = gases > 1 && has_compound && has_fuel;
  for (const Field& column : proposal.reading.columns) {
    if (column.use != Use::substance && column.use != Use::component) {
      continue;
    }
    const Heading& heading = proposal.heading_of(column);
    // Beside a substance, LEL is its limit. A mere "Name" may be that of a detector.
    const bool heads_substances = !has_compound && !heading.has({Meaning::identifier});
    if (heads_substances ||
        (proposal.has_fuels(column) &&
         (!is_whole_sample || (!has_oxygen && lists_impurities(proposal, column)) ||
          heading.has({Meaning::component})))) {
      return false;
    }
  }
  return gases > 0;
}

/// A table that is not understood is shown as what it most resembles.
bool resembles_log(const Proposal& proposal) {
  const std::vector<Field>& columns = proposal.reading.columns;
  return proposal.reading.column(Use::substance) == nullptr &&
         !proposal.reading.header.texts.empty() &&
         std::any_of(columns.begin(), columns.end(),
                     [&](const Field& column) { return proposal.has_numbers(column); });
}

void propose_layout(Proposal& proposal) {
  TableReading& reading = proposal.reading;
  const std::optional<Layout>& chosen = proposal.settings.layout;
  const bool is_log = chosen ? chosen == Layout::log : has_gas_columns(proposal);
  const bool is_own_output =
      std::count(reading.header.texts.begin(), reading.header.texts.end(), "read_as") > 0;
  const auto names = is_log || chosen == Layout::list || is_own_output
                         ? std::nullopt
                         : components_column(proposal);
  if (names) {
    propose_amount_columns(proposal, *names);
    const bool is_long =
        chosen != Layout::streams && propose_sample_columns(proposal, chosen.has_value());
    reading.layout = is_long ? Layout::long_form : Layout::streams;
    reading.layout_reason = is_long ? "The same gases come again and again down one column."
                                    : "One column names gases, and others give their amounts.";
  } else if (chosen >= Layout::streams) {
    reading.layout = *chosen;
    reading.problem = {"missing_column",
                       "The table needs a column of components and one of amounts."};
  } else if (is_log || (!chosen && resembles_log(proposal))) {
    reading.layout = Layout::log;
    reading.layout_reason = is_log ? "Its headings name gases." : "It has columns of numbers.";
    propose_log(proposal);
  } else {
    reading.layout_reason = "No heading names a gas with amounts beneath it.";
    propose_list(proposal);
  }
  reading.layout_reason = chosen ? "You chose it." : reading.layout_reason;
}

std::vector<std::string> names_in(const TableReading& reading) {
  std::vector<std::string> names;
  for (const std::vector<Field>* fields : {&reading.columns, &reading.rows}) {
    for (const Field& field : *fields) {
      names.push_back(field.heading);
      if (field.key != field.heading) {
        names.push_back(field.key);
      }
    }
  }
  for (const Field& column : reading.columns) {
    names.push_back("column" + column.place.substr(column.place.find(' ')));
    const std::string& typed = reading.header.typed.cell(column.index);
    if (!typed.empty() && typed != column.heading) {
      names.push_back(typed);
    }
  }
  return names;
}

}  // namespace

const Field* TableReading::column(Use use) const {
  const auto found = std::find_if(columns.begin(), columns.end(),
                                  [use](const Field& field) { return field.use == use; });
  return found == columns.end() ? nullptr : &*found;
}

OpenTable::OpenTable(ByteSource bytes, Options& options, Purpose purpose)
    : purpose_(purpose), settings_(take_table_settings(options)), defaults_(options) {
  TableSearch search{
      .score = [this](const TableRow& row,
                      Rows beneath) { return header_score(row, beneath, settings_, headings_); },
      .sheet = settings_.sheet};
  if (is_analysis()) {
    search.fit = [this](Rows rows) {
      return static_cast<int>(std::count_if(rows.begin(), rows.end(), [this](const TableRow& row) {
        return is_component_row(row, headings_);
      }));
    };
  }
  const TableReader& file = file_.emplace(std::move(bytes), search);
  if (!file.header() && file.first_rows().empty()) {
    throw Error("empty_table", "The table is empty.");
  }
  if (!file.header() && settings_.header_row.value_or(0) > 0) {
    throw Error(
        {.code = "bad_header_row",
         .message = fmt::format("Row {} is empty, or is not among the table's first {} rows.",
                                settings_.header_row.value_or(0), kHeaderSearchRows),
         .field = "header-row"});
  }
  read_under(file.header().value_or(TableRow{}), file.rows_above_header());
  const std::vector<std::string> names = names_in(reading_);
  settings_.check_choices(names);
  if (const std::vector<std::string> lost = settings_.saved_but_not_among(names); !lost.empty()) {
    reading_.doubts.push_back(
        warning_of(WarningCode::row_left_out,
                   fmt::format("The saved reading gives a role to {}, which this table lacks.",
                               quoted_list(lost))));
  }
}

void OpenTable::read_under(const TableRow& row, Rows above) {
  reading_ = {};
  if (!row.cells.empty()) {
    reading_.header = header_around(row, above, peek(kRowsOfEvidence), headings_);
    next_ahead_ += reading_.header.rows_beneath;
  }
  Proposal proposal{reading_,  peek(kRowsOfEvidence), settings_, defaults_,
                    headings_, is_analysis()};
  propose_columns(proposal, file());
  propose_layout(proposal);
  std::optional<std::vector<TableRow>> joined;
  if (reading_.layout >= Layout::streams && !reading_.problem) {
    // With the rows that are no components.
    const std::size_t most =
        reading_.layout == Layout::streams ? 5 * kMaxComponents : kMostLongRows;
    proposal.rows = peek(most + 1);
    if (proposal.rows.size() > most) {
      throw Error(
          "too_large",
          fmt::format("A table with a row for each component may have up to {} rows.", most));
    }
    joined = join_later_tables(proposal);
  }
  if (joined) {
    reading_ = {.header = std::move(reading_.header)};
    proposal.rows = first_of(*joined, kRowsOfEvidence);
    propose_columns(proposal, file());
    propose_layout(proposal);
    proposal.rows = *joined;
    reading_.notes.push_back(
        warning_of(WarningCode::header_changed,
                   "The table has a further header, by which the rows beneath it were read."));
  }
  if (reading_.layout >= Layout::streams && !reading_.problem) {
    propose_component_rows(proposal);
  } else if (joined && !reading_.problem) {
    reading_.problem = {"ambiguous_column",
                        "The file holds tables of different layouts. Put each into its own file."};
  }
  sum_up(proposal);
}

std::vector<Warning> OpenTable::doubts() const {
  std::vector<Warning> doubts = file().warnings();
  std::erase_if(doubts, [](const Warning& warning) { return doubt_in(warning) == nullptr; });
  doubts.insert(doubts.end(), reading_.doubts.begin(), reading_.doubts.end());
  return doubts;
}

Rows OpenTable::peek(std::size_t count) {
  if (ahead_.size() - next_ahead_ < count) {
    ahead_.erase(ahead_.begin(), ahead_.begin() + static_cast<std::ptrdiff_t>(next_ahead_));
    next_ahead_ = 0;
    for (std::optional<TableRow> row; ahead_.size() < count && (row = file_->next());) {
      ahead_.push_back(std::move(*row));
      ++rows_read_;
    }
  }
  return Rows(ahead_).subspan(next_ahead_, std::min(count, ahead_.size() - next_ahead_));
}

double OpenTable::bytes_done() const {
  const auto waiting = static_cast<double>(ahead_.size() - next_ahead_);
  return file().bytes_done() * (1 - waiting / static_cast<double>(rows_read_ + 1));
}

std::optional<TableRow> OpenTable::next() {
  while (!peek(1).empty()) {
    TableRow row = std::move(ahead_[next_ahead_++]);
    if (!take_header(row)) {
      return row;
    }
  }
  return std::nullopt;
}

/// Tables that were pasted together, or printed on several pages, repeat or change their header.
bool OpenTable::take_header(const TableRow& row) {
  int words_for_amounts = 0;
  for (const Field& column : reading_.columns) {
    const std::string& cell = row.cell(column.index);
    if (column.is_amount() && is_amount_cell(cell)) {
      return false;
    }
    words_for_amounts += column.is_amount() && !is_blank(cell) ? 1 : 0;
  }
  const auto heads_names = [](const std::string& cell) {
    return is_phrase(cell, Meaning::substance);
  };
  const bool is_repeat = row.cells == reading_.header.typed.cells;
  // "Switched to the vol % range" changes the header as well.
  const bool names_unit = reading_.layout == Layout::log && row.cells.size() == 1 &&
                          is_amount_unit(headings_(row.cell(0)).unit);
  const bool may_head = reading_.layout == Layout::log
                            ? row.cells.size() > 1 || names_unit
                            : std::any_of(row.cells.begin(), row.cells.end(), heads_names);
  if (reading_.header.texts.empty() || (!may_head && !is_repeat)) {
    return false;
  }
  const Rows beneath = peek(kRowsOfEvidence);
  TableSettings anywhere = settings_;
  anywhere.header_row.reset();
  if (!is_repeat && header_score(row, beneath, anywhere, headings_) < kConvincingHeader) {
    const bool has_numbers = std::any_of(row.cells.begin(), row.cells.end(), is_number_cell);
    const bool reports_fault =
        std::any_of(row.cells.begin(), row.cells.end(),
                    [](const auto& cell) { return holds_phrase(cell, Meaning::fault); });
    const auto is_such_doubt = [](const Warning& doubt) {
      return is_a(doubt, WarningCode::header_not_understood);
    };
    if (std::none_of(reading_.doubts.begin(), reading_.doubts.end(), is_such_doubt) &&
        (words_for_amounts > 1 || names_unit) && !has_numbers && !reports_fault &&
        !is_time_cell(row.cell(0))) {
      reading_.doubts.push_back(warning_of(
          WarningCode::header_not_understood,
          fmt::format("Row {} may be a new header, but was not understood. The rows beneath it "
                      "were read by the earlier one.",
                      row.number)));
    }
    return false;
  }
  const Header header = header_around(row, {}, beneath, headings_);
  // A repeated header may leave out its row of units.
  if (is_repeat && (header.rows_beneath == 0 || header.texts == reading_.header.texts)) {
    next_ahead_ += header.rows_beneath;
    return true;
  }
  TableReading earlier = std::move(reading_);
  read_under(row, {});
  ++header_changes_;
  reading_.title_conditions = std::move(earlier.title_conditions);
  for (Warning& doubt : earlier.doubts) {
    if (is_a(doubt, WarningCode::dissolved_gas)) {
      reading_.doubts.push_back(std::move(doubt));
    }
  }
  if (reading_.layout >= Layout::streams) {
    reading_.problem = {
        "missing_column",
        fmt::format("Row {} starts a table of another layout. Put it into a file of its own.",
                    row.number)};
  }
  reading_.notes.push_back(warning_of(
      WarningCode::header_changed,
      fmt::format("Row {} is a new header, by which the rows beneath it were read.", row.number)));
  return true;
}

}  // namespace flamlim
