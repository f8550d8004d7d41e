#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flamlim/io/options.hpp"

namespace flamlim {

enum class Layout { list, log, streams, long_form };

/// The word that `--layout` takes.
std::string_view name_of(Layout layout);

/// What the user has said about reading a table, in place of our proposals.
struct TableSettings {
  std::string sheet;
  std::string ignore;  ///< Headings, separated by commas.
  std::optional<Layout> layout;
  std::optional<std::size_t> header_row;  ///< 0 for no header.
  std::vector<std::string> choices;       ///< Each "heading=role".

  // From a saved reading, which may have been made for another file of the same kind.
  std::vector<std::string> saved_choices;
  std::vector<std::string> saved_keys;
  std::optional<std::string> saved_title_units;
  std::size_t saved_header_row = 0;

  /// The role that the user gave this heading.
  std::optional<std::string> role_of(std::string_view heading) const;

  /// The same for "column C". A saved reading does not count: another file may have moved it.
  std::optional<std::string> role_by_place(std::string_view place) const;

  /// The headings that a saved reading uses, and that fit none of these.
  std::vector<std::string> saved_but_not_among(const std::vector<std::string>& headings) const;

  /// Throws Error for a choice that fits none of these.
  void check_choices(const std::vector<std::string>& headings) const;
};

/// Takes them out of `options`. Throws Error.
TableSettings take_table_settings(Options& options);

/// As a shell takes it: --column "Rig=label".
std::string column_flag(std::string_view key, std::string_view role);

}  // namespace flamlim
