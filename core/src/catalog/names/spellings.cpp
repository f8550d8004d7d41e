#include "catalog/names/spellings.hpp"

#include <algorithm>
#include <utility>

#include "catalog/names/words.hpp"
#include "flamlim/chem/text.hpp"

namespace flamlim {
namespace {

using Spellings = std::vector<std::string>;

constexpr std::size_t kMostSpellings = 48;

// Longer stems first, so that "dodec" is not taken for "dec".
constexpr std::string_view kChainStems =
    "undec|dodec|tridec|tetradec|pentadec|hexadec|heptadec|octadec|nonadec|eicos|"
    "prop|but|pent|hex|hept|oct|non|dec";
constexpr std::string_view kOtherChains = "amyl|valer|capr|methane|ethane|heneicos|docos|tricos";
constexpr std::string_view kBranchedStems = "but|pent|amyl";

struct PrefixRule {
  std::string_view from;
  std::string_view to;
  std::string_view before;  ///< What must follow; empty for anything.
};

constexpr PrefixRule kPrefixRules[] = {
    {"n-", "", kChainStems},
    {"n-", "", kOtherChains},
    {"n ", "n-", ""},
    {"normal-", "n-", ""},
    {"normal ", "n-", ""},
    {"i-", "iso", ""},
    {"iso-", "iso", ""},
    {"iso ", "iso", ""},
    {"s-", "sec-", kBranchedStems},
    {"secondary-", "sec-", ""},
    {"secondary ", "sec-", ""},
    {"t-", "tert-", kBranchedStems},
    {"ter-", "tert-", ""},
    {"tert.", "tert", ""},
    {"tertiary-", "tert-", ""},
    {"tertiary ", "tert-", ""},
    {"c-", "cyclo", kChainStems},
    {"cy-", "cyclo", kChainStems},
    {"c-", "cis-", "1|2|3|4"},
    {"c2-", "cis-2-", ""},
    {"t-", "trans-", "1|2|3|4"},
    {"tr-", "trans-", ""},
    {"t2-", "trans-2-", ""},
    {"tr2-", "trans-2-", ""},
    {"(z)-", "cis-", ""},
    {"cis-", "(z)-", ""},
    {"(e)-", "trans-", ""},
    {"trans-", "(e)-", ""},
    {"a-", "alpha-", ""},
    {"b-", "beta-", ""},
    {"g-", "gamma-", ""},
    {"mono", "", "chloroacet|chlorobenz|chloroeth|bromo|fluoro|nitro"},
    // Mirror images burn alike.
    {"(r)-", "", ""},
    {"(s)-", "", ""},
    {"(+)-", "", ""},
    {"(-)-", "", ""},
    {"(+-)-", "", ""},
    {"(+/-)-", "", ""},
    {"dl-", "", ""},
    {"d-", "", ""},
    {"l-", "", ""}};

/// Each may replace the other anywhere in a name.
constexpr std::pair<std::string_view, std::string_view> kSameWords[] = {
    {"amyl", "pentyl"},
    {"vinyl", "ethenyl"},
    {"ethylene", "ethene"},
    {"propylene", "propene"},
    {"aniline", "benzenamine"},
    {"formate", "methanoate"},
    {"acetate", "ethanoate"},
    {"propionate", "propanoate"},
    {"butyrate", "butanoate"},
    {"valerate", "pentanoate"},
    {"caproate", "hexanoate"},
    {"isobutyrate", "2-methylpropanoate"},
    {"isovalerate", "3-methylbutanoate"},
    {"propionic", "propanoic"},
    {"butyric", "butanoic"},
    {"propionyl", "propanoyl"},
    {"butyryl", "butanoyl"},
    {"propionitrile", "propanenitrile"},
    {"butyronitrile", "butanenitrile"},
    {"chloroformate", "chlorocarbonate"},
    {"glycol mono", "glycol "},
    {"disulfide", "bisulfide"},
    {"aluminum", "aluminium"},
    {"phosphorus ", "phosphorous "},
    {"vapor", "vapour"}};

bool starts_word(std::string_view name, std::size_t at) {
  return at == 0 || name[at - 1] == ' ' || name[at - 1] == '-' || name[at - 1] == '(';
}

std::string replaced(std::string name, std::size_t at, std::size_t length, std::string_view by) {
  name.replace(at, length, by);
  return name;
}

void swap_prefixes(const std::string& name, Spellings& found) {
  for (const auto& [from, to, before] : kPrefixRules) {
    for (auto at = name.find(from); at != kNowhere; at = name.find(from, at + 1)) {
      const std::string_view rest = std::string_view(name).substr(at + from.size());
      if (starts_word(name, at) && (before.empty() || starts_with_listed(rest, before))) {
        found.push_back(replaced(name, at, from.size(), to));
      }
    }
  }
}

void swap_words(const std::string& name, Spellings& found) {
  for (const auto& [one, other] : kSameWords) {
    for (const auto& [from, to] : {std::pair(one, other), std::pair(other, one)}) {
      const std::size_t at = name.find(from);
      // "methylene" holds "ethylene", and "glycol " is part of "glycol mono".
      if (at != kNowhere && !(at > 0 && name[at - 1] == 'm') &&
          !std::string_view(name).substr(at).starts_with(to)) {
        found.push_back(replaced(name, at, from.size(), to));
      }
    }
  }
}

/// "ortho-xylene", "o-chlorotoluene" and "p-dichlorobenzene", with numbers for the positions.
void number_ring_positions(const std::string& name, Spellings& found) {
  if (!contains_listed(name,
                       "benz|tolu|phenol|phenylene|phenone|anil|anis|xyl|cresol|styr|cymene")) {
    return;
  }
  for (const auto& [word, position] :
       {std::pair("ortho", "2-"), std::pair("meta", "3-"), std::pair("para", "4-")}) {
    const std::string letter{word[0], '-'};
    std::string_view rest = name;
    if (take_prefix(rest, word) || take_prefix(rest, letter)) {
      take_run(rest, " -");
      found.push_back(letter + std::string(rest));
      found.push_back(position + std::string(rest));
      found.push_back("1," + (position + std::string(rest)));
    }
  }
}

/// "n-hexene" is 1-hexene. In "N-propylbutylamine" the N is an atom, so a group must not follow.
void number_straight_chain(std::string_view name, Spellings& found) {
  if (!take_prefix(name, "n-")) {
    return;
  }
  std::string_view ending = name;
  if (take_listed(ending, kChainStems) && starts_with_listed(ending, "an|ene|yne")) {
    found.push_back("1-" + std::string(name));
  }
}

/// "but-1-ene" becomes "1-butene", and "2-methylpentane-2,4-diol" "2-methyl-2,4-pentanediol".
void move_locant(const std::string& name, Spellings& found) {
  const auto ends_locants = [](char first, char second) {
    return is_ascii_digit(first) && second == '-';
  };
  if (std::adjacent_find(name.begin(), name.end(), ends_locants) == name.end()) {
    return;
  }
  for (std::size_t stem = 0; stem < name.size(); ++stem) {
    std::string_view rest = std::string_view(name).substr(stem);
    take_prefix(rest, "cyclo");
    if (!take_listed(rest, kChainStems) && !take_listed(rest, "eth|benzene")) {
      continue;
    }
    take_listed(rest, "ane|an|a");
    const std::size_t stem_end = name.size() - rest.size();
    if (!take_prefix(rest, "-")) {
      continue;
    }
    const std::string_view locants = take_run(rest, "0123456789,");
    if (!locants.empty() && take_prefix(rest, "-") &&
        starts_with_listed(rest, "en|yn|ol|one|amine|thiol|di|tri")) {
      std::string moved = name.substr(0, stem);
      moved.append("-")
          .append(locants)
          .append("-")
          .append(name, stem, stem_end - stem)
          .append(rest);
      found.push_back(stem == 0 ? moved.substr(1) : moved);
      return;
    }
  }
}

/// "dichlorethylene" and "tetrafluorethylene" lack the o of their halogen.
void complete_halogen(const std::string& name, Spellings& found) {
  for (const std::string_view halogen : {"chlor", "fluor", "brom"}) {
    const std::size_t at = name.find(halogen);
    if (at != kNowhere && starts_with_listed(std::string_view(name).substr(at + halogen.size()),
                                             "eth|meth|prop|but|benz|acet|anil")) {
      found.push_back(replaced(name, at + halogen.size(), 0, "o"));
    }
  }
}

/// Simulators write "13-butadiene", and some keyboards "1.3-butadiene".
void separate_locants(const std::string& name, Spellings& found) {
  std::string_view rest = name;
  const std::string_view locants = take_run(rest, "123456789.");
  if (locants.size() < 2 || !rest.starts_with('-')) {
    return;
  }
  std::string separated;
  for (const char digit : locants) {
    if (digit != '.') {
      separated += {digit, ','};
    }
  }
  found.push_back(separated.substr(0, separated.size() - 1) + std::string(rest));
}

/// The two groups of an ether or a ketone stand in either order, and equal ones may be named once.
void reorder_groups(const std::string& name, Spellings& found) {
  const std::vector<std::string_view> words = split(name, ' ');
  if (!is_listed(words.back(), "ether|ketone|sulfide|disulfide|carbinol") ||
      !words.front().ends_with("yl")) {
    return;
  }
  if (words.size() == 3) {
    found.push_back(
        std::string(words[1]).append(" ").append(words[0]).append(" ").append(words[2]));
  } else if (words.size() == 2 && words.back() != "carbinol" && !name.starts_with("di")) {
    found.push_back("di-" + name);
  }
}

/// "acetic acid ethyl ester" becomes "ethyl acetate".
void name_ester(const std::string& name, Spellings& found) {
  constexpr std::string_view kAcid = "ic acid ";
  constexpr std::string_view kEster = " ester";
  const std::size_t acid = name.find(kAcid);
  const std::size_t group = acid + kAcid.size();
  if (acid != kNowhere && name.ends_with(kEster) && group + kEster.size() < name.size()) {
    found.push_back(name.substr(group, name.size() - kEster.size() - group) + " " +
                    name.substr(0, acid) + "ate");
  }
}

/// German drops the final e, and so do programs that cut names short: "ISOBUTAN", "Pyridin".
void vary_final_e(const std::string& name, Spellings& found) {
  constexpr std::size_t kShortest = 5;
  if (name.size() >= kShortest && ends_with_listed(name, "an|en|in|on|id|at")) {
    found.push_back(name + "e");
  } else if (ends_with_listed(name, "aline|furane|oleine")) {
    found.push_back(name.substr(0, name.size() - 1));
  }
}

void name_refrigerant(std::string_view name, Spellings& found) {
  if (!take_listed(name,
                   "hcfc|hcfo|hfc|hfo|cfc|pfc|hc|freon|frigen|genetron|forane|suva|solstice|"
                   "refrigerant gas|refrigerant")) {
    return;
  }
  take_run(name, " -r");
  if (!name.empty()) {
    found.push_back("r-" + std::string(name));
  }
}

}  // namespace

std::vector<std::string> other_spellings(const std::string& folded) {
  Spellings all{folded};
  for (std::size_t next = 0; next < all.size() && all.size() < kMostSpellings; ++next) {
    Spellings found;
    const std::string name = all[next];
    swap_prefixes(name, found);
    swap_words(name, found);
    number_ring_positions(name, found);
    number_straight_chain(name, found);
    move_locant(name, found);
    complete_halogen(name, found);
    separate_locants(name, found);
    reorder_groups(name, found);
    name_ester(name, found);
    vary_final_e(name, found);
    name_refrigerant(name, found);
    for (std::string& spelling : found) {
      if (!spelling.empty() && std::find(all.begin(), all.end(), spelling) == all.end()) {
        all.push_back(std::move(spelling));
      }
    }
  }
  all.erase(all.begin());
  return all;
}

}  // namespace flamlim
