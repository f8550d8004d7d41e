#include "report/name_notes.hpp"

#include <fmt/core.h>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

// Natural gases stay below this. Above it, the heavier molecules can set the LFL.
constexpr double kLargePlusFraction = 0.05;

template <Clue clue>
bool has_clue(const NameReading& reading) {
  return reading.clue == clue;
}

bool is_only_respelt(const NameReading& reading) {
  return reading.clue == Clue::spelling && !reading.had_grade;
}

bool was_graded(const NameReading& reading) {
  return reading.had_grade;
}

/// "a, b and c"; of a long list, the first few and the count of the rest.
std::string first_few(std::vector<std::string> names) {
  constexpr std::size_t kMostNamed = 5;
  if (const std::size_t count = names.size(); count > kMostNamed + 1) {
    names.resize(kMostNamed);
    names.push_back(fmt::format("{} more", count - kMostNamed));
  }
  return join_words(names);
}

}  // namespace

void NameNotes::add(std::string_view text, const FoundSubstance& substance, double share) {
  const NameReading& reading = substance.reading;
  if (share <= 0 || (reading.clue == Clue::name && !reading.had_grade)) {
    return;
  }
  noted_.push_back({std::string(text),
                    substance.compound ? substance.compound->name : reading.preset->name, reading});
  plus_fraction_share_ += reading.clue == Clue::plus_fraction ? share : 0;
}

std::string NameNotes::sentence(bool (*test)(const NameReading&)) const {
  std::vector<std::string> clauses;
  for (const Noted& noted : noted_) {
    if (test(noted.reading)) {
      const std::string language =
          noted.reading.language.empty() ? "" : fmt::format(" ({})", noted.reading.language);
      clauses.push_back(fmt::format("\"{}\"{} {}as {}", noted.text, language,
                                    clauses.empty() ? "was read " : "", noted.name));
    }
  }
  return join_words(clauses);
}

std::string NameNotes::other_meanings() const {
  std::string text;
  for (const Noted& noted : noted_) {
    if (noted.reading.clue == Clue::one_of_several) {
      text += fmt::format("\"{}\" was read as {}, but it also stands for {}. ", noted.text,
                          noted.name, first_few(noted.reading.other_meanings));
    }
  }
  return text;
}

void NameNotes::raise(std::vector<Warning>& warnings) const {
  if (const std::string read = other_meanings(); !read.empty()) {
    warnings.push_back(warning_of(WarningCode::other_meanings,
                                  read + "Give the full name or the CAS number to be sure."));
  }
  if (const std::string read = sentence(is_only_respelt); !read.empty()) {
    warnings.push_back(warning_of(WarningCode::name_read, read + "."));
  }
  if (const std::string read = sentence(was_graded); !read.empty()) {
    warnings.push_back(
        warning_of(WarningCode::grade_ignored,
                   read + ". The answer is for the pure substance, whatever its grade or state."));
  }
  if (const std::string read = sentence(has_clue<Clue::foreign_name>); !read.empty()) {
    warnings.push_back(
        warning_of(WarningCode::foreign_name,
                   read + ". The foreign names were written by a language model, and not "
                          "checked against a source: compare the CAS number."));
  }
  if (const std::string read = sentence(has_clue<Clue::plus_fraction>);
      plus_fraction_share_ > kLargePlusFraction) {
    warnings.push_back(warning_of(WarningCode::large_plus_fraction,
                                  read +
                                      ". Its heavier components have lower LFLs, so the true LFL "
                                      "may be lower. Give them by name if you can."));
  } else if (!read.empty()) {
    warnings.push_back(warning_of(WarningCode::plus_fraction,
                                  read + ", the lightest straight-chain alkane of that fraction."));
  }
  if (const std::string read = sentence(has_clue<Clue::oxygen_with_argon>); !read.empty()) {
    warnings.push_back(warning_of(WarningCode::argon_as_oxygen,
                                  read + ". Counting the argon as oxygen errs on the safe side."));
  }
  if (const std::string read = sentence(has_clue<Clue::only_isomer>); !read.empty()) {
    warnings.push_back(warning_of(WarningCode::formula_matched,
                                  read + ", the catalog's only compound of that formula."));
  }
  if (const std::string read = sentence(has_clue<Clue::usual_isomer>); !read.empty()) {
    warnings.push_back(warning_of(
        WarningCode::formula_matched,
        read + ", the usual compound of that formula. Give the name if you mean an isomer."));
  }
}

}  // namespace flamlim
