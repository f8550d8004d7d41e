#include "io/reading/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "flamlim/chem/text.hpp"
#include "flamlim/io/table.hpp"
#include "io/json/json_object.hpp"
#include "io/options/option_table.hpp"
#include "io/table/cell_reference.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

constexpr std::string_view kLayoutNames[] = {"list", "log", "streams", "long"};

void read_layout(std::string_view text, TableSettings& settings) {
  const auto* found =
      std::find(std::begin(kLayoutNames), std::end(kLayoutNames), ascii_lower(text));
  if (found == std::end(kLayoutNames)) {
    refuse_choice(text, "layout", {std::begin(kLayoutNames), std::end(kLayoutNames)});
  }
  settings.layout = static_cast<Layout>(found - std::begin(kLayoutNames));
}

void read_header_row(std::string_view text, TableSettings& settings) {
  settings.header_row = to_index(text);
  if (!settings.header_row) {
    refuse_text("bad_number", text,
                fmt::format("{} is no row number. Give one such as 3, or 0 for no header.",
                            in_quotes(text)));
  }
}

void read_choices(std::string_view text, TableSettings& settings) {
  for (const std::string_view line : split(text, '\n')) {
    if (line.find('=') != std::string_view::npos) {
      settings.choices.emplace_back(trim(line));
    } else if (!trim(line).empty()) {
      refuse_text("bad_role", line,
                  fmt::format(R"({} needs a heading and a role, as in "AI-2041.PV=CH4 %".)",
                              in_quotes(line)));
    }
  }
}

void read_saved(std::string_view text, TableSettings& settings) {
  const auto refuse = [](std::string_view why) {
    throw Error("bad_reading", fmt::format("The saved reading cannot be used: {}. It is the JSON "
                                           "that flamlim columns --json or the page writes.",
                                           why));
  };
  constexpr int kDeepest = 5;
  const auto limit_depth = [&refuse](int depth, Json::parse_event_t, const Json&) {
    if (depth > kDeepest) {
      refuse("it is nested too deeply");
    }
    return true;
  };
  const Json saved = Json::parse(text, limit_depth, false);
  if (!saved.is_object() || !saved.contains("columns")) {
    refuse("it lists no columns");
  }
  try {
    if (saved.value("format", Json(1)) != 1) {
      refuse("a later release has written it");
    }
    for (const char* list : {"columns", "rows"}) {
      for (const Json& field : saved.value(list, Json::array())) {
        const std::string key = field.at(field.contains("key") ? "key" : "heading");
        const std::string role = field.at("role");
        settings.saved_keys.push_back(key);
        // A proposal may have rested on a title or on cells, which another file need not share.
        if (field.value("proposed", "") != role) {
          settings.saved_choices.push_back(fmt::format("{}={}", key, role));
        }
      }
    }
    if (saved.contains("title_units")) {
      settings.saved_title_units = saved["title_units"].get<std::string>();
    }
    if (saved.contains("layout")) {
      read_layout(saved["layout"].get<std::string>(), settings);
    }
    if (const Json row = saved.value("header_row", Json()); row.is_number_unsigned()) {
      settings.saved_header_row = row;
      // Without a header, the roles can only go by place.
      settings.header_row = row == 0 ? std::optional<std::size_t>(0) : std::nullopt;
    }
  } catch (const Json::exception&) {
    refuse("its layout, and each column's heading and role, must be texts");
  }
}

// An option overrides those above it.
const Option<TableSettings> kTableTable[] = {
    {{.name = "sheet",
      .placeholder = "NAME",
      .help = "The workbook's sheet to read. Without it, the active sheet, or else the first that "
              "holds the table"},
     [](auto text, TableSettings& settings) { settings.sheet = text; }},
    {{.name = "ignore",
      .placeholder = "HEADINGS",
      .help = R"(Columns to keep out of the calculation, by heading: "Source, HF")"},
     [](auto text, TableSettings& settings) { settings.ignore = text; }},
    {{.name = "columns",
      .placeholder = "READING",
      .help = "A saved reading, as flamlim columns --json or the page writes it"},
     read_saved},
    {{.name = "column",
      .placeholder = "HEADING=ROLE",
      .help = R"(The role of a column, or of a component's row: "AI-2041.PV=CH4 %", )"
              R"("TI-2040.PV=temperature C" or "Rig=label". It may be repeated)"},
     read_choices},
    {{.name = "layout",
      .placeholder = "LAYOUT",
      .help = "A row for each substance, a row for each sample, a column for each stream, or a row "
              "for each sample and component",
      .choices = "list log streams long"},
     read_layout},
    {{.name = "header-row",
      .placeholder = "ROW",
      .help = "The number of the row that holds the headings, or 0 for none"},
     read_header_row},
};

/// ",a,b," for "A, b". A heading may hold commas itself, so it is sought as a run of items.
std::string between_commas(std::string_view list) {
  std::string items = ",";
  for (const std::string_view item : split(list, ',')) {
    items += ascii_lower(plain_text(item)) + ",";
  }
  return items;
}

/// A heading and a role may each hold "=", so the heading decides where the choice is parted.
std::optional<std::string> role_in(std::string_view choice, std::string_view heading) {
  if (heading.empty() || ascii_lower(choice.substr(0, heading.size())) != ascii_lower(heading)) {
    return std::nullopt;
  }
  const std::string_view rest = trim(choice.substr(heading.size()));
  return rest.starts_with('=') && !rest.starts_with("==")
             ? std::optional(std::string(trim(rest.substr(1))))
             : std::nullopt;
}

std::optional<std::string> last_role_in(const std::vector<std::string>& choices,
                                        std::string_view heading) {
  for (std::size_t index = choices.size(); index-- > 0;) {
    if (auto role = role_in(choices[index], heading)) {
      return role;
    }
  }
  return std::nullopt;
}

}  // namespace

std::span<const OptionInfo> table_options() {
  static const std::vector<OptionInfo> infos = infos_of(kTableTable);
  return infos;
}

std::string_view name_of(Layout layout) {
  return kLayoutNames[static_cast<int>(layout)];
}

std::optional<std::string> TableSettings::role_of(std::string_view heading) const {
  if (!ignore.empty() && !heading.empty() &&
      between_commas(ignore).find(between_commas(heading)) != std::string::npos) {
    return "label";
  }
  const std::optional<std::string> role = last_role_in(choices, heading);
  return role ? role : last_role_in(saved_choices, heading);
}

std::optional<std::string> TableSettings::role_by_place(std::string_view place) const {
  return TableSettings{.ignore = ignore, .choices = choices}.role_of(place);
}

std::vector<std::string> TableSettings::saved_but_not_among(
    const std::vector<std::string>& headings) const {
  std::vector<std::string> lost;
  for (const std::string& choice : saved_choices) {
    const auto fits = [&choice](const std::string& heading) {
      return role_in(choice, heading).has_value();
    };
    const std::size_t sign = choice.rfind('=');
    if (std::none_of(headings.begin(), headings.end(), fits) &&
        !is_one_of(choice.substr(sign + 1), {"label", "time", "remark", "unknown"})) {
      lost.push_back(choice.substr(0, sign));
    }
  }
  return lost;
}

void TableSettings::check_choices(const std::vector<std::string>& headings) const {
  const auto require = [&headings](const char* option, std::string_view subject, auto fits) {
    if (std::none_of(headings.begin(), headings.end(), fits)) {
      std::vector<std::string> named = headings;
      std::erase_if(named, [](const std::string& name) { return name.starts_with("column "); });
      throw Error(
          {.code = "unknown_column",
           .message = fmt::format("The table has no heading {}. It has {}.", in_quotes(subject),
                                  named.empty() ? "none" : quoted_list(named)),
           .subject = std::string(subject),
           .field = option});
    }
  };
  for (const std::string_view item : split(ignore, ',')) {
    require("ignore", trim(item), [&](const std::string& heading) {
      return trim(item).empty() ||
             (role_of(heading) &&
              between_commas(heading).find(between_commas(item)) != std::string::npos);
    });
  }
  for (const std::string& choice : choices) {
    require("column", trim(std::string_view(choice).substr(0, choice.rfind('='))),
            [&](const std::string& heading) { return role_in(choice, heading).has_value(); });
  }
  if (!saved_keys.empty()) {
    require("columns", saved_keys.front(), [&](const std::string& heading) {
      return std::count(saved_keys.begin(), saved_keys.end(), heading) > 0 ||
             last_role_in(saved_choices, heading);
    });
  }
}

TableSettings take_table_settings(Options& options) {
  TableSettings settings;
  read_table(kTableTable, options, settings);
  for (const OptionInfo& option : table_options()) {
    options.erase(std::string(option.name));
  }
  return settings;
}

std::string column_flag(std::string_view key, std::string_view role) {
  const std::string choice = fmt::format("{}={}", key, role);
  if (choice.find_first_of("\"$`\\!") == std::string::npos) {
    return fmt::format("--column \"{}\"", choice);
  }
  std::string quoted;
  for (const char letter : choice) {
    quoted += letter == '\'' ? std::string_view("'\\''") : std::string_view(&letter, 1);
  }
  return fmt::format("--column '{}'", quoted);
}

}  // namespace flamlim
