#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "flamlim/chem/molecule.hpp"

namespace flamlim {

/// A formula that is written along the molecule, such as CH3ONO, CH2=CHCl or (C2H5)2O. It fixes
/// which atoms are bonded and how many hydrogens each has, and the bond orders follow from that.
class CondensedFormula {
 public:
  /// One atom with its hydrogens, a group such as C2H5 or C6H4 of any shape, or a bracket's end.
  struct Piece {
    enum class Kind { atoms, open, close };

    Kind kind = Kind::atoms;
    Formula atoms;
  };

  /// Nothing for a text that is no formula, and for a sum formula, such as C2H6O or CHNO.
  static std::optional<CondensedFormula> read(std::string_view text);

  Formula formula() const;
  bool describes(const Molecule& molecule) const;

 private:
  std::vector<Piece> pieces_;
};

}  // namespace flamlim
