#include "io/batch/row_substance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "catalog/names/reading.hpp"
#include "chem/warning_codes.hpp"
#include "flamlim/catalog/catalog.hpp"
#include "flamlim/chem/text.hpp"
#include "io/reading/cell_reading.hpp"
#include "io/table/sample_time.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

constexpr std::string_view kDigits = "0123456789";

bool is_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of(kDigits) == std::string_view::npos;
}

bool is_month(std::string_view word) {
  return month_named(word).has_value();
}

/// "1975-05-08", "5/8/1975 0:00", "8-May-75". A CAS number ends in a hyphen and one digit.
bool is_date(std::string_view cell) {
  if (cell.size() < 6 || cell.size() > 25 || cell[cell.size() - 2] == '-') {
    return false;
  }
  std::string spaced(cell);
  std::replace_if(
      spaced.begin(), spaced.end(),
      [](char letter) { return std::string_view("-/.,:T").find(letter) != std::string_view::npos; },
      ' ');
  std::vector<std::string_view> words = split(spaced, ' ');
  std::erase(words, "");
  const auto is_part = [](std::string_view word) {
    return is_number(word) || is_month(word) || word == "AM" || word == "PM";
  };
  const bool has_month = std::any_of(words.begin(), words.end(), is_month);
  return words.size() >= (has_month ? 2U : 3U) && std::all_of(words.begin(), words.end(), is_part);
}

/// Guessing the number back is not safe: the order of day and month, and the century, are lost.
void check_undamaged(std::string_view cell) {
  constexpr std::string_view kAdvice = "Format the column as text and type the number again.";
  if (is_date(cell)) {
    refuse_text("cas_as_date", cell,
                fmt::format("{} is a date: a spreadsheet has probably turned a CAS number into it. "
                            "{}",
                            in_quotes(cell), kAdvice));
  }
  if (is_number(cell)) {
    refuse_text("cas_as_number", cell,
                fmt::format("{} may be a CAS number without its hyphens, or one that a spreadsheet "
                            "turned into a date. {}",
                            in_quotes(cell), kAdvice));
  }
}

/// The ways in which a column can name the substance, the most trusted first.
enum class Naming { fuel, cas, smiles, name, formula };

struct NamingColumn {
  Naming naming;
  std::size_t index;
};

std::vector<NamingColumn> namings_among(std::span<const Field> columns) {
  std::vector<NamingColumn> namings;
  int naming = 0;
  for (const std::string_view name : {"fuel", "cas", "smiles", "name", "formula"}) {
    for (const Field& column : columns) {
      if (column.use == Use::substance && column.name == name) {
        namings.push_back({static_cast<Naming>(naming), column.index});
      }
    }
    ++naming;
  }
  return namings;
}

struct Mention {
  NamingColumn column;
  std::string_view cell;
  CompoundPtr compound;
  std::optional<Problem> problem;

  std::string fuel() const {
    const bool needs_mark =
        column.naming == Naming::smiles && !ascii_lower(cell).starts_with("smiles:");
    return (needs_mark ? "smiles:" : "") +
           std::string(cell.substr(0, cell.size() - title().size()));
  }

  /// What follows a SMILES and a space in a .smi file: a name, or ChemAxon's extensions.
  std::string_view title() const {
    const std::size_t start = ascii_lower(cell.substr(0, 8)) == "smiles: " ? 8 : 0;
    const std::size_t end =
        column.naming == Naming::smiles ? cell.find_first_of(" \t", start) : std::string_view::npos;
    return cell.substr(std::min(end, cell.size()));
  }

  void check() const {
    if (column.naming != Naming::smiles) {
      check_undamaged(cell);
    }
  }

  void look_up() {
    try {
      check();
      compound = find_compound(fuel());
    } catch (const Error& error) {
      problem = error.problem();
    }
  }
};

std::vector<Mention> mentions_in(const TableRow& row, std::span<const NamingColumn> columns) {
  std::vector<Mention> mentions;
  for (const NamingColumn& column : columns) {
    if (is_blank(row.used_cell(column.index))) {
      continue;
    }
    // Beside a fuel, a name is only a label. A formula may be that of another isomer.
    const bool is_aside =
        !mentions.empty() &&
        (column.naming == Naming::formula ||
         (column.naming == Naming::name && mentions.front().column.naming == Naming::fuel));
    if (!is_aside) {
      mentions.push_back({column, row.cells[column.index]});
    }
  }
  return mentions;
}

/// A SMILES without stereo marks may find another stereoisomer, so it need only fit the formula.
bool contradicts(const Mention& other, const Mention& chosen) {
  if (!chosen.compound) {
    return false;
  }
  if (!other.compound) {
    // A sound CAS number that the catalog lacks is not that of a compound that it has.
    return other.column.naming == Naming::cas && chosen.column.naming == Naming::name &&
           other.problem->code == "unknown_substance" && is_digit(other.cell.front());
  }
  if (other.column.naming == Naming::smiles || chosen.column.naming == Naming::smiles) {
    return other.compound->gas.formula != chosen.compound->gas.formula;
  }
  return other.compound != chosen.compound && !is_other_meaning_of(other.cell, *chosen.compound);
}

}  // namespace

RowSubstance substance_of(const TableRow& row, std::span<const Field> columns) {
  std::vector<Mention> mentions = mentions_in(row, namings_among(columns));
  if (mentions.empty()) {
    throw Error("missing_substance", "The row names no substance.");
  }
  auto chosen = mentions.begin();
  if (mentions.size() > 1) {
    std::for_each(mentions.begin(), mentions.end(), [](Mention& mention) { mention.look_up(); });
    if (chosen->column.naming != Naming::fuel) {
      chosen = std::find_if(mentions.begin(), mentions.end(),
                            [](const Mention& mention) { return mention.compound != nullptr; });
      chosen = chosen == mentions.end() ? mentions.begin() : chosen;
    }
  }
  chosen->check();

  RowSubstance substance{chosen->fuel(), chosen->column.index};
  if (!chosen->title().empty()) {
    substance.warnings.push_back(warning_of(
        WarningCode::smiles_title, fmt::format("The text after the SMILES, {}, was not used.",
                                               in_quotes(trim(chosen->title())))));
  }
  for (auto other = mentions.begin(); other != mentions.end(); ++other) {
    if (other != chosen && contradicts(*other, *chosen)) {
      refuse_text("conflicting_substances", other->cell,
                  fmt::format("{} and {} are not the same substance. Correct or clear one of them.",
                              in_quotes(chosen->cell), in_quotes(other->cell)));
    }
    if (other < chosen) {
      substance.warnings.push_back(
          warning_of(WarningCode::column_passed_over,
                     fmt::format("Row {} was read from {}, because: {}", row.number,
                                 in_quotes(chosen->cell), other->problem->message)));
    } else if (other->column.naming == Naming::name && other->problem && chosen->compound) {
      substance.warnings.push_back(warning_of(
          WarningCode::name_not_checked,
          fmt::format("The catalog does not know the name {}, so only the {} was used, which is "
                      "that of {}. Check that the two belong together.",
                      in_quotes(other->cell),
                      chosen->column.naming == Naming::cas ? "CAS number" : "SMILES",
                      chosen->compound->name)));
    }
  }
  return substance;
}

}  // namespace flamlim
