// The columns of a table with a row for each component.

#include <algorithm>
#include <cmath>
#include <set>

#include "flamlim/chem/text.hpp"
#include "io/reading/proposal.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

constexpr std::size_t kMostNameColumns = 12;

bool may_hold_amounts(const Proposal& proposal, const Field& column) {
  using enum Meaning;
  if (column.is_chosen) {
    return column.use == Use::amounts;
  }
  const Heading& heading = proposal.heading_of(column);
  const UnitKind kind = kind_of_unit(column.unit);
  const auto is_quantity = [](const std::string& cell) {
    return is_amount_cell(cell) ||
           (read_cell_reading(cell).has_number() && cell.find(' ') != std::string::npos &&
            cell.find(':') == std::string::npos);
  };
  const bool is_other = kind > UnitKind::extent || column.use == Use::option ||
                        column.use == Use::time || column.use == Use::status ||
                        column.use == Use::substance ||
                        heading.has({about, property, percent_label}) ||
                        (heading.has({lel}) && heading.terms.size() == 1) ||
                        (column.use == Use::label && heading.has({identifier}));
  return !is_other && proposal.count(column, is_quantity) > 0;
}

bool sums_to_whole(const Proposal& proposal, std::size_t names, const Field& column) {
  double of_gases = 0;
  double of_all = 0;
  int gases = 0;
  for (const TableRow& row : proposal.rows) {
    const CellReading reading = read_cell_reading(row.cell(column.index));
    of_all += reading.amount.value;
    if (is_gas_cell(row.cell(names), proposal.headings)) {
      ++gases;
      of_gases = reading.kind == CellReading::Kind::balance ? 100 : of_gases + reading.amount.value;
    }
  }
  const auto is_whole = [](double sum) {
    return std::abs(sum - 100) < 2 || std::abs(sum - 1) < 0.02;
  };
  return gases > 1 && (is_whole(of_gases) || is_whole(of_all));
}

/// Nobody gives a stock or a purity in ppm, %LEL or kg/h.
bool is_unit_of_mixture(const std::string& unit) {
  const std::optional<ShareUnit> share = share_unit(unit);
  return share ? share->percent != 1 || share->of_lfl
               : is_amount_unit(unit) && unit.find('/') != std::string::npos;
}

/// Whether the column's unit, in its heading or in a column of units, passes the test.
template <typename Test>
bool has_unit(const Proposal& proposal, const Field& column, Test test) {
  const Field* units = proposal.reading.column(Use::unit);
  const auto passes = [&test](const std::string& cell) { return test(unit_key(cell)); };
  return test(column.unit) || (units != nullptr && proposal.count(*units, passes) > 0);
}

/// An option or a fuel in each row shows that each row is a case.
bool has_case_in_each_row(const Proposal& proposal, const Field& names) {
  const bool may_be_long = proposal.heading_of(names).has({Meaning::component}) ||
                           proposal.reading.column(Use::unit) != nullptr;
  const std::vector<Field>& columns = proposal.reading.columns;
  return std::any_of(columns.begin(), columns.end(), [&](const Field& column) {
    return (column.use == Use::substance && column.name == "fuel") ||
           (column.use == Use::option && !may_be_long);
  });
}

/// Numbers beside names may as well be the stock, the purity or the properties of substances.
bool holds_mixtures(const Proposal& proposal, const Field& names) {
  const auto has_own_unit = [&](const std::string& cell) {
    return is_gas_cell(cell, proposal.headings) && proposal.headings(cell).names_amount();
  };
  const auto is_of_air = [&](const std::string& cell) {
    const std::vector<NamedGas>& gases = proposal.headings(cell).gases;
    return gases.size() == 1 && !gases.front().may_burn();
  };
  const auto is_share = [](const std::string& unit) { return share_unit(unit).has_value(); };
  const bool has_air = proposal.count(names, is_of_air) > 0;
  const bool heads_components = proposal.heading_of(names).has({Meaning::component}) ||
                                names.use != Use::substance ||
                                proposal.count(names, has_own_unit) > 1;
  const auto holds_mixture = [&](const Field& column) {
    if (column.index == names.index || !may_hold_amounts(proposal, column)) {
      return false;
    }
    // A stream may be called "Sample 1" or "Air". Beside mere names, a gas is an impurity.
    const bool may_be_stream = column.use != Use::label ||
                               (column.index > names.index && (!column.unit.empty() || has_air));
    if (heads_components ? may_be_stream : column.use == Use::gas) {
      return heads_components;
    }
    return sums_to_whole(proposal, names.index, column) ||
           has_unit(proposal, column, is_unit_of_mixture) ||
           (has_air && has_unit(proposal, column, is_share));
  };
  const std::vector<Field>& columns = proposal.reading.columns;
  return !has_case_in_each_row(proposal, names) &&
         std::any_of(columns.begin(), columns.end(), holds_mixture);
}

/// How surely a column holds an analysis, the least sure first.
enum class Rank { aside, bare, flow, mole_flow, share, volume_share, mole_share, chosen };

Rank rank_of(const Field& column, const Heading& heading) {
  if (column.is_chosen) {
    return Rank::chosen;
  }
  if (column.is_hidden || heading.has({Meaning::other_measure}) ||
      (heading.has({Meaning::lowest, Meaning::highest}) && heading.name.empty())) {
    return Rank::aside;
  }
  if (const std::optional<ShareUnit> share = share_unit(column.unit)) {
    if (share->basis != Basis::mole) {
      return Rank::share;
    }
    return share->by_volume ? Rank::volume_share : Rank::mole_share;
  }
  if (!heading.names_amount()) {
    return Rank::bare;
  }
  return column.basis == Basis::mole ? Rank::mole_flow : Rank::flow;
}

/// Of the columns that hold one sample in several units, only the best is read.
void keep_best_of_each_sample(const Proposal& proposal, const std::vector<Field*>& amounts) {
  struct Candidate {
    Field* column;
    std::string sample;
    Rank rank;
  };
  std::vector<Candidate> candidates;
  for (Field* column : amounts) {
    const Heading& heading = proposal.heading_of(*column);
    candidates.push_back({column, ascii_lower(heading.name), rank_of(*column, heading)});
  }
  for (const auto& [column, sample, rank] : candidates) {
    const bool may_be_peak =
        rank == Rank::aside && proposal.heading_of(*column).has({Meaning::highest});
    for (const Candidate& other : candidates) {
      // A column in ppm beside one in % may hold only the traces.
      const bool is_better =
          other.rank > rank || (other.rank == rank && other.column->unit != column->unit &&
                                other.column->index < column->index && rank != Rank::chosen);
      if (may_be_peak && other.rank > Rank::aside) {
        column->propose(Use::unknown, "It may hold peak readings, or a specification.");
      } else if (is_better && (other.sample == sample || rank == Rank::aside)) {
        column->propose(Use::label, "Another column gives this sample in a better unit.");
        if (rank >= Rank::share) {
          other.column->stand_ins.push_back(column->index);
        }
      } else if (rank == Rank::bare && is_better && other.sample.empty() &&
                 column->use == Use::amounts) {
        column->propose(Use::unknown, "It has no unit, and another column gives the amounts.");
        column->suggestion = "amounts";
      }
    }
  }
}

/// Where no name is known, the column still shows by a simulator's lines such as "Mole fractions",
/// or by a role that the user gave to one of its cells.
const Field* column_with_unknown_names(const Proposal& proposal) {
  const auto is_section = [&](const std::string& cell) {
    return proposal.headings(cell).is_section();
  };
  const auto has_role = [&](const std::string& cell) {
    const std::vector<std::string>& texts = proposal.reading.header.texts;
    return !is_number_cell(cell) && std::count(texts.begin(), texts.end(), cell) == 0 &&
           proposal.settings.role_of(cell).value_or("label") != "label";
  };
  for (const Field& column : proposal.reading.columns) {
    const bool heads_lines =
        column.index == 0 &&
        (!column.has_heading || proposal.heading_of(column).has({Meaning::component}));
    if (!column.is_chosen && ((heads_lines && proposal.count(column, is_section) > 0) ||
                              proposal.count(column, has_role) > 0)) {
      return &column;
    }
  }
  return nullptr;
}

}  // namespace

std::optional<std::size_t> components_column(const Proposal& proposal) {
  const std::vector<Field>& columns = proposal.reading.columns;
  if (const Field* chosen = proposal.reading.column(Use::component)) {
    return chosen->index;
  }
  if (std::none_of(columns.begin(), columns.end(),
                   [&](const Field& column) { return may_hold_amounts(proposal, column); })) {
    return std::nullopt;
  }
  if (const Field* names = column_with_unknown_names(proposal)) {
    return names->index;
  }
  const bool is_certain = proposal.is_analysis || proposal.settings.layout;
  const Field* best = nullptr;
  int best_rank = is_certain ? 0 : 4;
  for (const Field& column : std::span(columns).first(std::min(columns.size(), kMostNameColumns))) {
    const auto is_text = [](const std::string& cell) { return !is_amount_cell(cell); };
    if ((column.is_chosen && column.use != Use::substance) || column.use == Use::time ||
        column.use == Use::unit || proposal.count(column, is_text) == 0) {
      continue;
    }
    const bool is_second_choice = is_one_of(column.name, {"cas", "formula"});
    const int rank = 1 + (proposal.has_gases(column) ? 4 : 0) +
                     (column.use == Use::substance ? 1 : 0) + (is_second_choice ? 0 : 2);
    if (rank > best_rank) {
      best = &column;
      best_rank = rank;
    }
  }
  // Where no heading is understood, names that are no gases belong to a log.
  const bool is_found =
      best != nullptr && (best_rank > 4 || best->use == Use::substance ||
                          proposal.settings.layout || proposal.reading.header.texts.empty());
  return is_found && (is_certain || holds_mixtures(proposal, *best)) ? std::optional(best->index)
                                                                     : std::nullopt;
}

void propose_amount_columns(Proposal& proposal, std::size_t names) {
  std::vector<Field>& columns = proposal.reading.columns;
  const auto follows_names = [&](const Field& column) {
    return column.index > names && may_hold_amounts(proposal, column);
  };
  const bool has_amounts_after = std::any_of(columns.begin(), columns.end(), follows_names);
  std::vector<Field*> amounts;
  for (Field& column : columns) {
    const Heading& heading = proposal.heading_of(column);
    if (column.index == names) {
      column.use = Use::component;
      column.reason = column.is_chosen ? column.reason : "Its cells name gases.";
    } else if (may_hold_amounts(proposal, column) &&
               (column.index > names || !has_amounts_after || column.is_chosen ||
                (heading.names_amount() && heading.name.empty()))) {
      column.propose(Use::amounts, "It holds numbers beside the names of gases.");
      take_title_unit(proposal, column);
      // Over one analysis, words that are not understood are likely its unit, and not its name.
      const bool may_hide_unit = proposal.is_analysis && !column.basis &&
                                 !heading.unknown_words.empty() &&
                                 proposal.reading.column(Use::unit) == nullptr;
      column.is_doubtful = !column.is_chosen && (may_hide_unit || heading.is_unit_unclear ||
                                                 heading.has({Meaning::other_measure}));
      amounts.push_back(&column);
    } else if (column.use == Use::substance && column.name != "cas") {
      if (!amounts.empty() && column.heading == columns[names].heading &&
          proposal.has_gases(column)) {
        proposal.reading.problem = {
            "ambiguous_column",
            "The table lists components in two blocks side by side. Put them beneath each other."};
      }
      column.propose(Use::label, "Another column names the components.");
    } else if (heading.has({Meaning::about, Meaning::lel}) || column.is_option("ufl") ||
               (column.use == Use::unknown && column.index < names && column.unit.empty())) {
      column.propose(Use::label, "It tells of each component, but is no amount of it.");
    }
  }
  // Columns headed min and max are a range if they are all there is, and else a specification.
  if (amounts.size() == 2 && proposal.heading_of(*amounts[0]).has({Meaning::lowest}) &&
      proposal.heading_of(*amounts[1]).has({Meaning::highest}) &&
      proposal.heading_of(*amounts[0]).name == proposal.heading_of(*amounts[1]).name) {
    amounts[0]->propose(Use::minimum, "It holds the lower ends of ranges.");
  } else {
    keep_best_of_each_sample(proposal, amounts);
  }
  if (amounts.empty()) {
    proposal.reading.problem = {"missing_column",
                                "The table needs a column of components and one of amounts."};
  }
}

bool propose_sample_columns(Proposal& proposal, bool is_certain) {
  std::vector<Field>& columns = proposal.reading.columns;
  const std::size_t names = proposal.reading.column(Use::component)->index;
  std::vector<TableRow> filled(proposal.rows.begin(), proposal.rows.end());
  for (std::size_t column = 0; column < names; ++column) {
    fill_down(filled, column);
  }
  std::vector<std::size_t> keys;
  // How many different rows there are by the keys so far, with one more column.
  const auto distinct = [&](std::initializer_list<std::size_t> more) {
    std::set<std::string> seen;
    for (const TableRow& row : filled) {
      std::string key;
      for (const std::size_t column : keys) {
        key += row.cell(column) + '\n';
      }
      for (const std::size_t column : more) {
        key += row.cell(column) + '\n';
      }
      seen.insert(std::move(key));
    }
    return seen.size();
  };
  const std::size_t rows = proposal.rows.size();
  const auto is_amounts = [&](const Field& column) {
    return column.use == Use::amounts && proposal.has_numbers(column);
  };
  const bool is_chosen = proposal.reading.column(Use::sample) != nullptr;
  if (is_chosen ||
      (!is_certain && (distinct({names}) == rows ||
                       std::count_if(columns.begin(), columns.end(), is_amounts) != 1))) {
    return is_chosen;
  }
  // A column that differs in every row is only the last resort: it may just number them.
  for (const bool takes_unique : {false, true}) {
    for (Field& column : columns) {
      const bool may_be_key =
          column.use == Use::label || column.use == Use::time || column.use == Use::remark;
      if (!may_be_key || count_filled(filled, column.index) < rows - rows / 10 ||
          (column.use == Use::label && column.index > names && proposal.has_numbers(column) &&
           !proposal.heading_of(column).has({Meaning::label, Meaning::identifier})) ||
          (!takes_unique && distinct({column.index}) == rows)) {
        continue;
      }
      const bool parts_repeats = distinct({names, column.index}) > distinct({names});
      const bool is_alike_in_sample = distinct({column.index}) == distinct({});
      if (parts_repeats || (is_alike_in_sample && !takes_unique &&
                            (column.use == Use::time || column.index < names))) {
        keys.push_back(column.index);
        column.propose(Use::sample, "It tells the samples apart.");
      }
    }
  }
  const bool is_long = is_certain || distinct({}) > 1;
  const bool has_results = std::any_of(columns.begin(), columns.end(), is_amounts);
  for (Field& column : columns) {
    if (is_long && has_results && column.use == Use::amounts && !is_amounts(column)) {
      column.propose(Use::remark, "It holds words beside the results.");
    }
  }
  return is_long;
}

}  // namespace flamlim
