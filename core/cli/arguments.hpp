#pragma once

#include <string>

#include "flamlim/io/options.hpp"

namespace flamlim::cli {

enum class Command {
  show,
  limits,
  flame,
  purge,
  convert,
  batch,
  accuracy,
  presets,
  search,
  reference,
  ventilate,
  browse,
  columns
};

struct Arguments {
  Command command = Command::limits;
  Options options;
  std::string text;  ///< The help or version to show, a batch's file, or the text to search for.
  std::string analysis_file;
  bool json = false;
  bool byte_order_mark = false;
  bool details = false;
  bool working = false;
  bool charts = false;
  bool csv = false;
  bool markdown = false;
};

/// Throws Error.
Arguments parse_arguments(int count, const char* const* words);

}  // namespace flamlim::cli
