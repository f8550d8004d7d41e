#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "catalog/names/reading.hpp"

namespace flamlim {

/// Collects how the names of a composition were read. An analysis can have twenty of them, so it
/// says each kind of thing once.
class NameNotes {
 public:
  /// `share` is the part's fraction of the whole composition.
  void add(std::string_view text, const FoundSubstance& substance, double share);

  void raise(std::vector<Warning>& warnings) const;

 private:
  struct Noted {
    std::string text;
    std::string name;
    NameReading reading;
  };

  /// "“nC11” was read as undecane and “C2=” as ethylene", for those that pass the test.
  std::string sentence(bool (*test)(const NameReading&)) const;

  /// A sentence for each text that was read as one of several substances.
  std::string other_meanings() const;

  std::vector<Noted> noted_;
  double plus_fraction_share_ = 0;
};

}  // namespace flamlim
