#include "arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <vector>

#include "flamlim/chem/embedded.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/io/browse.hpp"
#include "flamlim/io/room.hpp"
#include "flamlim/io/table.hpp"

namespace flamlim::cli {
namespace {

constexpr const char* kFooter = R"(Examples:
  flamlim ethanol --temperature 100C
  flamlim "methane:60, CO2:40" --diluent CO2 --point "fuel:10, O2:15"
  flamlim "CH4 2 %, CO 400 ppm, O2 18 %"
  flamlim "40 wt% ethanol in water" --temperature 30C
  flamlim ventilate propane --amount 2kg --volume 60m3
  flamlim smiles:CCOCCN --json
  flamlim C4H10O --hf -275 --lfl 1.4

Exit status: 0 for an answer, 2 for bad input, 1 if some rows of a batch failed.)";

/// Breaks the lines so that they end within 100 columns, beside the names of the flags.
std::string wrapped_help(std::string help) {
  constexpr std::size_t kWidth = 68;
  for (std::size_t start = 0; help.size() - start > kWidth;) {
    const std::size_t space = help.rfind(' ', start + kWidth);
    help[space] = '\n';
    start = space + 1;
  }
  return help;
}

/// One command's flags. Their values stay text, which the library reads as the page's are read.
class Flags {
 public:
  Flags(CLI::App& app, Arguments& arguments) : app_(app), arguments_(arguments) {
    app.add_flag_callback(
        "--json", [&arguments] { arguments.json = true; }, "Write JSON");
  }

  void option(const std::string& name, const std::string& kind, const std::string& help) {
    const auto keep = [name, &options = arguments_.options](const std::string& text) {
      if (trim(text).empty()) {
        throw CLI::ValidationError("--" + name + " is empty");
      }
      options[name] = text;
    };
    CLI::Option* added = app_.add_option_function<std::string>("--" + name, keep, help);
    added->type_name(kind);
    if (name == "column") {
      added->multi_option_policy(CLI::MultiOptionPolicy::Join);
    }
  }

  /// Several words are one text, so that `flamlim ethyl acetate` needs no quotes.
  void words(const OptionInfo& info) {
    const std::string name(info.name);
    const auto keep = [name, &options = arguments_.options](const std::vector<std::string>& all) {
      options[name] = CLI::detail::join(all, " ");
    };
    app_.add_option_function<std::vector<std::string>>(std::string(info.placeholder), keep,
                                                       std::string(info.help))
        ->type_name("");
  }

  void options(std::span<const OptionInfo> table) {
    for (const OptionInfo& info : table) {
      std::string kind(info.choices.empty() ? info.placeholder : info.choices);
      std::replace(kind.begin(), kind.end(), ' ', '|');
      std::string help(info.help);
      if (!info.default_text.empty()) {
        help += ". Default: " + std::string(info.default_text);
      }
      option(std::string(info.name), kind, wrapped_help(help));
    }
  }

  /// The table's first option is given as plain words, and the others as flags.
  void words_and_options(std::span<const OptionInfo> table) {
    words(table.front());
    options(table.subspan(1));
  }

 private:
  CLI::App& app_;
  Arguments& arguments_;
};

CLI::App& add_command(CLI::App& app, Arguments& arguments, Command command, const char* name,
                      const char* help) {
  CLI::App& added = *app.add_subcommand(name, help);
  added.footer("");
  added.callback([&arguments, command] { arguments.command = command; });
  return added;
}

void add_byte_order_mark(CLI::App& command, Arguments& arguments) {
  command.add_flag("--bom", arguments.byte_order_mark,
                   "Start the CSV with a byte-order mark, so that Excel shows °C correctly");
}

void add_batch(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(app, arguments, Command::batch, "batch",
                                  "Answer each row of a CSV, TSV or .xlsx table");
  command.add_option("FILE", arguments.text, "The table, or - for standard input")->required();
  command.footer(
      "flamlim columns FILE shows how the table is read.\n"
      "Each option is the default for a column of its name.");
  add_byte_order_mark(command, arguments);
  Flags flags(command, arguments);
  flags.options(table_options());
  flags.options(case_options().subspan(1));
  flags.options(room_options());
}

void add_columns(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(app, arguments, Command::columns, "columns",
                                  "Show how a table is read, and the flags that correct it");
  command.add_option("FILE", arguments.text, "The table, or - for standard input")->required();
  Flags(command, arguments).options(table_options());
}

void add_ventilate(CLI::App& app, Arguments& arguments) {
  CLI::App& command =
      add_command(app, arguments, Command::ventilate, "ventilate",
                  "The concentration of a release in a room, and the fresh air it needs");
  Flags flags(command, arguments);
  flags.options(room_options());
  flags.words_and_options(case_options());
  command.add_flag("--working", arguments.working, "Show each step");
}

void add_browse(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(app, arguments, Command::browse, "browse",
                                  "List, search, filter and sort the catalog");
  Flags(command, arguments).words_and_options(browse_options());
  command.add_flag("--csv", arguments.csv, "Write CSV, with a source beside each value");
  add_byte_order_mark(command, arguments);
}

void add_purge(CLI::App& app, Arguments& arguments) {
  CLI::App& command = add_command(app, arguments, Command::purge, "purge",
                                  "Cycles and inert gas to purge a vessel");
  Flags(command, arguments).options(purge_options());
  command.add_flag("--working", arguments.working, "Show each step");
}

void add_commands(CLI::App& app, Arguments& arguments) {
  Flags flame(add_command(app, arguments, Command::flame, "flame",
                          "Adiabatic flame temperature and products at equilibrium"),
              arguments);
  flame.words_and_options(flame_options());

  add_batch(app, arguments);
  add_columns(app, arguments);
  add_purge(app, arguments);
  add_ventilate(app, arguments);

  Flags convert(add_command(app, arguments, Command::convert, "convert",
                            "Convert between %LEL, vol %, ppm and g/m³"),
                arguments);
  convert.option("value", "VALUE", "20%LEL, 1vol%, 5000ppm or 30g/m3");
  convert.words_and_options(case_options());

  CLI::App& search = add_command(app, arguments, Command::search, "search", "Find a compound");
  search.add_option("TEXT", arguments.text, "A part of its name")->required();
  search.add_flag("--json", arguments.json, "Write JSON");

  add_browse(app, arguments);

  add_command(app, arguments, Command::presets, "presets", "List the typical gas compositions")
      .add_flag("--json", arguments.json, "Write JSON");

  CLI::App& accuracy = add_command(app, arguments, Command::accuracy, "accuracy",
                                   "Each method's errors against the tabulated limits");
  accuracy.add_flag("--json", arguments.json, "Write JSON");
  accuracy.add_flag("--markdown", arguments.markdown, "Write the full tables as Markdown");

  add_command(app, arguments, Command::reference, "reference",
              "Every option and warning code, as JSON");
}

}  // namespace

Arguments parse_arguments(int count, const char* const* words) {
  Arguments arguments;
  CLI::App app(
      "Will this gas or vapour burn, between which concentrations, and what makes it safe?",
      "flamlim");
  app.set_version_flag("--version", "flamlim " + std::string(version()));
  app.require_subcommand(0, 1);
  Flags flags(app, arguments);
  flags.words_and_options(case_options());
  app.add_option("--analysis", arguments.analysis_file,
                 "Take the fuel from a table of components and amounts; - for standard input")
      ->type_name("FILE");
  flags.options(table_options());
  app.add_flag("--details", arguments.details,
               "Show every source and method, as piped output does");
  app.add_flag("--working", arguments.working, "Show each method's steps, with TeX equations");
  app.add_flag("--charts", arguments.charts, "Add the charts' series to the JSON");
  add_commands(app, arguments);
  app.footer(kFooter);
  try {
    app.parse(count, words);
  } catch (const CLI::CallForHelp&) {
    return {.command = Command::show, .text = app.help()};
  } catch (const CLI::CallForVersion& shown) {
    return {.command = Command::show, .text = shown.what() + std::string("\n")};
  } catch (const CLI::ParseError& error) {
    throw Error("bad_usage", error.what() + std::string(". See flamlim --help."));
  }
  if (count == 1) {
    throw Error("bad_usage", "Name a fuel, as in: flamlim ethanol. See flamlim --help.");
  }
  return arguments;
}

}  // namespace flamlim::cli
