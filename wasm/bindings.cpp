// Plain values in and out, so that JavaScript has nothing to delete. web/api gives them types.
#include <emscripten/bind.h>
#include <malloc.h>

#include <cstddef>
#include <string>
#include <utility>

#include "flamlim/chem/embedded.hpp"
#include "flamlim/io/browse.hpp"
#include "flamlim/io/room.hpp"
#include "flamlim/io/service.hpp"

namespace {

/// Embind converts to std::string, but not to a view of one.
template <auto answer, typename... More>
std::string with_text(const std::string& text, More... more) {
  return answer(text, more...);
}

std::string version() {
  return std::string(flamlim::version());
}

std::string batch_open(std::string bytes, const std::string& defaults) {
  return flamlim::batch_open_json(std::move(bytes), defaults);
}

std::string columns(std::string bytes, const std::string& options) {
  return flamlim::columns_json(std::move(bytes), options);
}

std::string analysis_with_options(std::string bytes, const std::string& options) {
  return flamlim::analysis_with_options_json(std::move(bytes), options);
}

std::size_t heap_bytes_in_use() {
  return static_cast<std::size_t>(mallinfo().uordblks);
}

}  // namespace

EMSCRIPTEN_BINDINGS(flamlim) {
  using emscripten::function;
  function("version", &version);
  function("calculate", &with_text<flamlim::calculate_json>);
  function("flame", &with_text<flamlim::flame_json>);
  function("purge", &with_text<flamlim::purge_json>);
  function("convert", &with_text<flamlim::convert_json>);
  function("tube", &with_text<flamlim::tube_json>);
  function("ventilate", &with_text<flamlim::ventilate_json>);
  function("browse", &with_text<flamlim::browse_json>);
  function("browseCsv", &with_text<flamlim::browse_csv_json>);
  function("suggest", &with_text<flamlim::suggest_json, std::size_t>);
  function("presets", &flamlim::presets_json);
  function("accuracy", &flamlim::accuracy_json);
  function("analysis", &with_text<flamlim::analysis_json>);
  function("analysisWithOptions", &analysis_with_options);
  function("columns", &columns);
  function("csv", &with_text<flamlim::csv_text>);
  function("batchOpen", &batch_open);
  function("batchNext", &flamlim::batch_next_json);
  function("batchClose", &flamlim::batch_close);
  function("heapBytesInUse", &heap_bytes_in_use);
}
