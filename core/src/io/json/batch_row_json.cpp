#include "io/json/batch_row_json.hpp"

#include <algorithm>

#include "flamlim/chem/text.hpp"
#include "io/batch/result_columns.hpp"

#include "chem/warning_codes.hpp"

namespace flamlim {
namespace {

void write_limit(std::string_view key, const SourcedValue& value, Limit limit, JsonWriter& json) {
  json.key(key).open('{').field("display", display_limit(value.vol_pct, limit));
  json.field("kind", name_of(value.kind)).field("source", value.source);
  if (value.interval) {
    json.field("design_display", display_limit(value.design_vol_pct(limit), limit));
  }
  json.close('}');
}

void write_temperature(std::string_view key, const std::optional<SourcedTemperature>& value,
                       JsonWriter& json) {
  if (!value) {
    return;
  }
  json.key(key).open('{').field("display", celsius_text(value->celsius, value->kind));
  json.field("kind", name_of(value->kind)).field("source", value->source);
  if (value->design_celsius.value_or(value->celsius) != value->celsius) {
    json.field("design_display", celsius_text(value->design_celsius.value_or(0), value->kind));
  }
  json.close('}');
}

/// The state and the alarm come first. Among equals, the scarcer of fuel and oxygen decides, each
/// as a share of what a flame needs.
template <typename Verdict>
double danger_rank(const Verdict& verdict, std::optional<double> loc_vol_pct) {
  const double fuel = verdict.percent_of_lfl / 100;
  const double nearness =
      loc_vol_pct > 0.0 ? std::min(fuel, verdict.oxygen_vol_pct / loc_vol_pct.value_or(1)) : fuel;
  const int step =
      static_cast<int>(verdict.alarm) + (verdict.state == MixtureState::flammable ? 1 : 0);
  return step + nearness / (1 + nearness);
}

template <typename Verdict>
void write_verdict_fields(const Verdict& verdict, std::optional<double> loc_vol_pct,
                          JsonWriter& json) {
  json.number("danger_rank", danger_rank(verdict, loc_vol_pct));
  json.field("state", name_of(verdict.state)).field("alarm", name_of(verdict.alarm));
  json.field("headline", verdict.headline);
  json.field("percent_of_lfl_display", display_number(verdict.percent_of_lfl, Rounding::up));
  json.field("oxygen_display", display_number(verdict.oxygen_vol_pct));
  json.number("percent_of_lfl", verdict.percent_of_lfl);
  json.number("oxygen_vol_pct", verdict.oxygen_vol_pct);
  json.flag("burns_with_air", verdict.burns_with_air);
}

void write_sample(const AsItStands& sample, JsonWriter& json) {
  json.key("as_it_stands").open('{');
  write_verdict_fields(sample, sample.loc_vol_pct, json);
  json.number("combustibles_vol_pct", sample.point.fuel_vol_pct);
  if (sample.loc_vol_pct) {
    json.number("loc_vol_pct", *sample.loc_vol_pct);
  }
  json.close('}');
}

void write_conditions(const Conditions& conditions, JsonWriter& json) {
  json.key("conditions").open('{');
  json.number("temperature_k", conditions.temperature_k);
  json.field("pressure_display", conditions.pressure_text);
  json.field("oxidizer", conditions.oxidizer).field("diluent", conditions.diluent).close('}');
}

void write_warnings(const std::vector<Warning>& warnings, JsonWriter& json) {
  json.key("warnings").open('[');
  for (const Warning& warning : warnings) {
    json.open('{').field("code", warning.code).field("message", warning.message);
    json.field("severity", name_of(warning.severity)).close('}');
  }
  json.close(']');
}

void write_answer(const Report& report, JsonWriter& json) {
  json.field("title", report.title);
  write_conditions(report.conditions, json);
  if (report.lfl && report.ufl) {
    write_limit("lfl", *report.lfl, Limit::lower, json);
    write_limit("ufl", *report.ufl, Limit::upper, json);
  }
  if (report.loc) {
    write_limit("loc", *report.loc, Limit::lower, json);
  }
  write_temperature("flash_point", report.flash_point, json);
  write_temperature("autoignition", report.autoignition, json);
  if (report.as_it_stands) {
    write_sample(*report.as_it_stands, json);
  }
  if (report.liquid) {
    write_verdict_fields(report.liquid->headspace, std::nullopt, json.key("headspace").open('{'));
    json.close('}');
  }
  if (report.point) {
    json.field("point_verdict", report.point->message);
  }
  if (!report.warnings.empty()) {
    write_warnings(report.warnings, json);
  }
}

}  // namespace

void write_batch_row(const BatchRow& row, JsonWriter& json) {
  const Report& report = row.report;
  json.open('{').key("row").raw(std::to_string(row.input.number));
  json.field("fuel", row.fuel).field("status", name_of(report.status));
  json.field_unless_empty("label", row.label).field_unless_empty("time", row.time);
  if (row.time_s) {
    json.number("time_s", *row.time_s);
  }
  if (row.is_over_range) {
    json.flag("over_range", true);
  }
  if (!report.error) {
    write_answer(report, json);
    if (row.room) {
      json.field("room_headline", row.room->headline);
    }
    json.key("options").open('{');
    for (const auto& [name, text] : row.options) {
      json.field(name, text);
    }
    json.close('}');
  }
  json.field("message", report.error ? report.error->message : joined_messages(report.warnings));
  json.close('}');
}

}  // namespace flamlim
