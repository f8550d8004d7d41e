#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "flamlim/io/browse.hpp"
#include "flamlim/io/options.hpp"
#include "flamlim/io/room.hpp"
#include "flamlim/io/service.hpp"
#include "flamlim/io/table.hpp"
#include "io/json/json_object.hpp"

namespace flamlim {
namespace {

Json option_json(const OptionInfo& info) {
  return {{"name", info.name},
          {"default", info.default_text},
          {"help", info.help},
          {"choices", info.choices.empty() ? Json::array() : Json(split(info.choices, ' '))},
          {"belongs_to_fuel", info.belongs_to_fuel}};
}

}  // namespace

std::string reference_json() {
  Json options = Json::object();
  options["case"] = array_of(case_options(), option_json);
  options["flame"] = array_of(flame_options(), option_json);
  options["purge"] = array_of(purge_options(), option_json);
  options["room"] = array_of(room_options(), option_json);
  options["table"] = array_of(table_options(), option_json);
  options["browse"] = array_of(browse_options(), option_json);
  Json warnings = array_of(all_warnings(), [](const WarningInfo& info) {
    return Json{{"code", info.code},
                {"severity", name_of(info.severity)},
                {"meaning", info.meaning},
                {"undermines", name_of(info.undermines)}};
  });
  return json_text({{"options", std::move(options)}, {"warnings", std::move(warnings)}}, true);
}

}  // namespace flamlim
