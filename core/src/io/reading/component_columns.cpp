// The columns of a table with a row for each component.

#include <algorithm>
#include <cmath>
#include <set>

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
  return !is_other && count_cells(proposal.rows, column.index, is_quantity) > 0;
}

bool sums_to_whole(const Proposal& proposal, std::size_t names, const Field& column) {
  double sum = 0;
  int gases = 0;
  for (const TableRow& row : proposal.rows) {
    const CellReading reading = read_cell_reading(row.cell(column.index));
    if (is_gas_cell(row.cell(names), proposal.headings)) {
      ++gases;
      sum = reading.kind == CellReading::Kind::balance ? 100 : sum + reading.amount.value;
    }
  }
  return gases > 1 && (std::abs(sum - 100) < 2 || std::abs(sum - 1) < 0.02);
}

/// Numbers beside names may as well be the stock, the purity or the properties of substances.
bool holds_mixtures(const Proposal& proposal, const Field& names) {
  const std::vector<Field>& columns = proposal.reading.columns;
  const auto is_of_mixture = [](const std::string& unit) {
    const std::optional<ShareUnit> share = share_unit(unit);
    return share ? share->percent != 1 || share->of_lfl
                 : is_amount_unit(unit) && unit.find('/') != std::string::npos;
  };
  const auto has_own_unit = [&](const std::string& cell) {
    return is_gas_cell(cell, proposal.headings) && proposal.headings(cell).names_amount();
  };
  const auto is_of_air = [&](const std::string& cell) {
    const std::vector<NamedGas>& gases = proposal.headings(cell).gases;
    return gases.size() == 1 && !gases.front().may_burn();
  };
  const Heading& corner = proposal.heading_of(names);
  const Field* units = proposal.reading.column(Use::unit);
  const auto unit_cells = [&](auto test) {
    return units != nullptr &&
           count_cells(proposal.rows, units->index,
                       [&](const std::string& cell) { return test(unit_key(cell)); }) > 0;
  };
  const auto is_share = [](const std::string& unit) { return share_unit(unit).has_value(); };
  const bool has_air = count_cells(proposal.rows, names.index, is_of_air) > 0;
  const bool heads_components = corner.has({Meaning::component}) || names.use != Use::substance ||
                                count_cells(proposal.rows, names.index, has_own_unit) > 1;
  // An option in each row shows that each row is a case, unless its gases come again and again.
  const bool heads_cases = std::any_of(columns.begin(), columns.end(), [&](const Field& column) {
    return (column.use == Use::substance && column.name == "fuel" && &column != &names) ||
           (column.use == Use::option && !corner.has({Meaning::component}) && units == nullptr);
  });
  return !heads_cases && names.name != "fuel" &&
         std::any_of(columns.begin(), columns.end(), [&](const Field& column) {
           const bool is_in_shares = is_share(column.unit) || unit_cells(is_share);
           return column.index != names.index && may_hold_amounts(proposal, column) &&
                  ((heads_components && (column.use != Use::label || column.index > names.index) &&
                    (column.use != Use::label || !column.unit.empty() || has_air)) ||
                   sums_to_whole(proposal, names.index, column) || is_of_mixture(column.unit) ||
                   unit_cells(is_of_mixture) || (is_in_shares && has_air));
         });
}

/// How surely a column holds an analysis. Of one sample, the share by mole is the best.
int rank_of(const Field& column, const Heading& heading) {
  if (column.is_chosen) {
    return 9;
  }
  if (column.is_hidden || heading.has({Meaning::other_measure}) ||
      (heading.has({Meaning::lowest, Meaning::highest}) && heading.name.empty())) {
    return 1;
  }
  const std::optional<ShareUnit> share = share_unit(column.unit);
  if (!share) {
    return !heading.names_amount() ? 2 : column.basis == Basis::mole ? 5 : 4;
  }
  return share->basis == Basis::mole ? (share->by_volume ? 7 : 8) : 6;
}

/// Of the columns that hold one sample in several units, only the best is read.
void keep_best_of_each_sample(const Proposal& proposal, const std::vector<Field*>& amounts) {
  const auto name_of_sample = [&](const Field* column) {
    return proposal.heading_of(*column).name;
  };
  const auto rank = [&](const Field* column) {
    return rank_of(*column, proposal.heading_of(*column));
  };
  for (Field* column : amounts) {
    for (const Field* other : amounts) {
      const bool is_same_sample =
          name_of_sample(other) == name_of_sample(column) || rank(column) == 1;
      const bool may_be_peak =
          rank(column) == 1 && proposal.heading_of(*column).has({Meaning::highest});
      if (rank(other) > 1 && may_be_peak) {
        column->propose(Use::unknown, "It may hold peak readings, or a specification.");
      } else if (rank(other) > rank(column) && is_same_sample) {
        column->propose(Use::label, "Another column gives this sample in a better unit.");
      } else if (rank(column) == 2 && rank(other) > 2 && name_of_sample(other).empty() &&
                 column->use == Use::amounts) {
        column->propose(Use::unknown, "It has no unit, and another column gives the amounts.");
        column->suggestion = "amounts";
      }
    }
  }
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
  const bool is_certain = proposal.is_analysis || proposal.settings.layout;
  const Field* best = nullptr;
  int best_rank = is_certain ? 0 : 4;
  for (const Field& column : std::span(columns).first(std::min(columns.size(), kMostNameColumns))) {
    const auto is_text = [](const std::string& cell) { return !is_amount_cell(cell); };
    const auto is_gas = [&](const std::string& cell) {
      return is_gas_cell(cell, proposal.headings);
    };
    if ((column.is_chosen && column.use != Use::substance) || column.use == Use::time ||
        column.use == Use::unit || count_cells(proposal.rows, column.index, is_text) == 0) {
      continue;
    }
    const bool is_second_choice = is_one_of(column.name, {"cas", "formula"});
    const int rank = 1 + (count_cells(proposal.rows, column.index, is_gas) > 0 ? 4 : 0) +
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
    const auto is_gas = [&](const std::string& cell) {
      return is_gas_cell(cell, proposal.headings);
    };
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
          count_cells(proposal.rows, column.index, is_gas) > 0) {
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
  std::vector<std::size_t> keys;
  // How many different rows there are by the keys so far, with one more column.
  const auto distinct = [&](std::initializer_list<std::size_t> more) {
    std::set<std::string> seen;
    for (const TableRow& row : proposal.rows) {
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
  const auto is_any = [](const std::string&) { return true; };
  const auto is_amounts = [](const Field& column) { return column.use == Use::amounts; };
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
      if (!may_be_key || count_cells(proposal.rows, column.index, is_any) < rows - rows / 10 ||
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
  return is_certain || distinct({}) > 1;
}

}  // namespace flamlim
