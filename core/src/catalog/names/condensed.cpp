#include "catalog/names/condensed.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include "catalog/names/words.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

using Piece = CondensedFormula::Piece;
using Pieces = std::vector<Piece>;

// The matching has one bit of a word for each.
constexpr std::size_t kMostHeavyAtoms = 40;

bool is_halogen_piece(const Piece& piece) {
  return piece.atoms.halogen_count() > 0;
}

Formula sum_of_pieces(const Pieces& pieces) {
  Formula sum;
  for (const Piece& piece : pieces) {
    sum.add(piece.atoms, 1);
  }
  return sum;
}

/// Reads a text that is known to be a well-formed formula, without its bond marks.
class PieceReader {
 public:
  explicit PieceReader(std::string_view text) : text_(text) {}

  /// Up to the closing bracket or the end.
  Pieces read_chain() {
    Pieces pieces;
    // "(CH3)2CO" and "Cl2CH…" name equal groups before the atom that bears them. All but the
    // first are held back until that atom has been read.
    Pieces held_back;
    int leading_hydrogens =
        text_.starts_with('H') && !text_.starts_with("He") ? take_hydrogens() : 0;
    while (!text_.empty() && !take_prefix(text_, ")")) {
      const bool is_first = pieces.empty();
      const bool is_bracket = take_prefix(text_, "(");
      const Pieces item = is_bracket ? read_chain() : Pieces{take_atom()};
      const int count = take_multiplier();
      if (!is_bracket && item[0].atoms[Element::C] > 0) {
        pieces.emplace_back().atoms[Element::C] = count;
      } else if (is_first) {
        pieces = item;
        held_back.assign(count - 1, {Piece::Kind::atoms, sum_of_pieces(item)});
      } else {
        for (int copy = 0; copy < count; ++copy) {
          append(pieces, item, is_bracket);
        }
      }
      add_hydrogens(pieces, std::exchange(leading_hydrogens, 0) + take_hydrogens());
      if (!is_first || text_.empty() || text_.starts_with(')')) {
        for (const Piece& group : std::exchange(held_back, {})) {
          append(pieces, {group}, true);
        }
      }
    }
    return pieces;
  }

 private:
  static void append(Pieces& pieces, const Pieces& item, bool in_brackets) {
    if (in_brackets) {
      pieces.push_back({Piece::Kind::open});
    }
    pieces.insert(pieces.end(), item.begin(), item.end());
    if (in_brackets) {
      pieces.push_back({Piece::Kind::close});
    }
  }

  /// They belong to the last atom that is no halogen, as in CF2H, and that is in no bracket.
  static void add_hydrogens(Pieces& pieces, int hydrogens) {
    int depth = 0;
    for (auto piece = pieces.rbegin(); piece != pieces.rend(); ++piece) {
      depth += (piece->kind == Piece::Kind::close) - (piece->kind == Piece::Kind::open);
      const bool is_bearer =
          piece->kind == Piece::Kind::atoms && depth == 0 && !is_halogen_piece(*piece);
      if (is_bearer || piece + 1 == pieces.rend()) {
        piece->atoms[Element::H] += hydrogens;
        return;
      }
    }
  }

  Piece take_atom() {
    const std::size_t length = text_.size() > 1 && is_ascii_lower(text_[1]) ? 2 : 1;
    Piece piece;
    piece.atoms[element_from_symbol(text_.substr(0, length)).value_or(Element::He)] = 1;
    text_.remove_prefix(length);
    return piece;
  }

  int take_multiplier() {
    return static_cast<int>(to_number(take_run(text_, kAsciiDigits)).value_or(1));
  }

  int take_hydrogens() {
    return !text_.starts_with("He") && take_prefix(text_, "H") ? take_multiplier() : 0;
  }

  std::string_view text_;
};

/// "i-C3H7OH" as "(CH3)2CHOH".
std::string with_alkyl_spelt_out(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> kAlkyls[] = {
      {"n-C3H7", "CH3CH2CH2"},
      {"i-C3H7|iso-C3H7", "(CH3)2CH"},
      {"n-C4H9", "CH3(CH2)3"},
      {"i-C4H9|iso-C4H9", "(CH3)2CHCH2"},
      {"s-C4H9|sec-C4H9", "C2H5CH(CH3)"},
      {"t-C4H9|tert-C4H9", "(CH3)3C"}};
  for (const auto& [prefixed, spelt_out] : kAlkyls) {
    if (take_listed(text, prefixed)) {
      return std::string(spelt_out).append(text);
    }
  }
  return std::string(text);
}

/// Nothing if a mark stands at either end, as in "C3=".
std::optional<std::string> without_bond_marks(std::string_view text) {
  constexpr std::string_view kBondMarks = "-|=|#|≡|–|—";
  if (starts_with_listed(text, kBondMarks) || ends_with_listed(text, kBondMarks)) {
    return std::nullopt;
  }
  constexpr std::string_view kSubscripts = "₀₁₂₃₄₅₆₇₈₉";
  constexpr std::size_t kSubscriptBytes = 3;
  std::string plain;
  while (!text.empty()) {
    const std::size_t subscript = text.starts_with('\xE2')
                                      ? kSubscripts.find(text.substr(0, kSubscriptBytes))
                                      : std::string_view::npos;
    if (subscript != std::string_view::npos && text.size() >= kSubscriptBytes) {
      plain += kAsciiDigits[subscript / kSubscriptBytes];
      text.remove_prefix(kSubscriptBytes);
    } else if (!take_listed(text, kBondMarks)) {
      plain += text.front();
      text.remove_prefix(1);
    } else if (text.empty() || is_ascii_digit(text.front())) {
      return std::nullopt;  // "HC-12" has no twelve carbons.
    }
  }
  return plain;
}

bool names_an_element_twice(std::string_view formula) {
  std::set<std::string_view> symbols;
  for (std::size_t at = 0; at < formula.size(); ++at) {
    const bool has_two_letters = at + 1 < formula.size() && is_ascii_lower(formula[at + 1]);
    if (is_ascii_upper(formula[at]) &&
        !symbols.insert(formula.substr(at, has_two_letters ? 2 : 1)).second) {
      return true;
    }
  }
  return false;
}

/// A sum formula starts with CH. "HCNO" and "HOCN" give the order of their atoms, and differ by it.
bool lists_atoms_in_order(std::string_view text, const Formula& sum) {
  return sum[Element::C] > 0 && sum[Element::H] > 0 && !text.starts_with("CH") &&
         text.find_first_of(kAsciiDigits) == kNowhere;
}

}  // namespace

std::optional<CondensedFormula> CondensedFormula::read(std::string_view text) {
  const auto plain = without_bond_marks(with_alkyl_spelt_out(text));
  const auto sum = plain ? try_parse_formula(*plain) : std::nullopt;
  // Without hydrogens or counts, as in "CCO", the text is more likely a SMILES.
  if (!plain || !sum || plain->find_first_of("H23456789") == std::string::npos ||
      sum->atom_count() - (*sum)[Element::H] > kMostHeavyAtoms) {
    return std::nullopt;
  }
  if (!names_an_element_twice(*plain) && !lists_atoms_in_order(*plain, *sum) &&
      !contains_listed(text, "(|-|=|#|≡")) {
    return std::nullopt;
  }
  CondensedFormula condensed;
  condensed.pieces_ = PieceReader(*plain).read_chain();
  return condensed.formula() == *sum ? std::optional(condensed) : std::nullopt;
}

Formula CondensedFormula::formula() const {
  return sum_of_pieces(pieces_);
}

}  // namespace flamlim
