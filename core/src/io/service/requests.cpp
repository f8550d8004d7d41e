#include "io/service/requests.hpp"

#include <algorithm>

#include "flamlim/io/service.hpp"
#include "io/json/json_object.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

std::string option_text(const std::string& name, const Json& value) {
  if (value.is_string()) {
    return value.get<std::string>();
  }
  if (value.is_null()) {
    return "";
  }
  if (value.is_number()) {
    return value.dump();
  }
  const auto is_text = [](const Json& item) { return item.is_string(); };
  if (!is_one_of(name, {"sections", "column", "assumptions"}) || !value.is_array() ||
      !std::all_of(value.begin(), value.end(), is_text)) {
    throw Error(Problem{.code = "bad_request",
                        .message = fmt::format("The option {} must be a text.", in_quotes(name)),
                        .field = name});
  }
  const bool is_sections = name == "sections";
  std::string items = is_sections ? "none" : "";
  for (const Json& item : value) {
    items += (is_sections ? "," : "\n") + item.get<std::string>();
  }
  return items;
}

}  // namespace

Options read_options(std::string_view request) {
  if (request.size() > kMaxRequestBytes) {
    throw Error("too_large", fmt::format("A request may have up to {} bytes.", kMaxRequestBytes));
  }
  // Copying a deep value recurses, and each further key is sought among all before it.
  constexpr int kDeepest = 2;
  constexpr int kMostValues = 1000;
  int values = 0;
  const auto refuse_sprawl = [&](int depth, Json::parse_event_t, const Json&) {
    if (depth > kDeepest || ++values > kMostValues) {
      throw Error("bad_request", "A request holds a few options, each a text.");
    }
    return true;
  };
  const Json json = Json::parse(request, refuse_sprawl, false);
  if (!json.is_object()) {
    throw Error("bad_request", R"(A request is a JSON object, such as {"fuel": "ethanol"}.)");
  }
  Options options;
  for (const auto& item : json.items()) {
    // JSON fields are written with underscores elsewhere, so "measured_at" is taken too.
    std::string name = item.key();
    std::replace(name.begin(), name.end(), '_', '-');
    options[name] = option_text(name, item.value());
  }
  return options;
}

}  // namespace flamlim
