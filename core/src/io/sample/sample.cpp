#include "io/sample/sample.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "chem/warning_codes.hpp"
#include "flamlim/chem/text.hpp"
#include "io/composition_items.hpp"
#include "io/sample/amounts.hpp"
#include "io/sample/scale.hpp"
#include "io/unit_tables.hpp"

namespace flamlim {
namespace {

using CellKind = CellReading::Kind;

constexpr std::string_view kOverRange =
    "is above the instrument's range, so the gas cannot be judged. Treat it as flammable.";

[[noreturn]] void refuse_amount(const SampleCell& cell, std::string_view why) {
  refuse_text("bad_amount", cell.text,
              fmt::format("{}: the amount of {}, {}, {}", cell.field->place,
                          in_quotes(cell.field->heading), in_quotes(cell.text), why));
}

/// A cell's plain % keeps what its heading adds: "20%" under "%LEL" or "wt %".
std::string unit_of(const std::string& own, std::string_view headed) {
  if (own.empty()) {
    return std::string(headed);
  }
  const std::optional<ShareUnit> share = own == "%" ? share_unit(headed) : std::nullopt;
  if (share && share->percent == 1) {
    return std::string(headed);
  }
  return share && share->basis == Basis::mass ? "wt%" : own;
}

class SampleReader {
 public:
  explicit SampleReader(const SampleStyle& style) : style_(style) {}

  void add(const SampleCell& cell) {
    const Field& field = *cell.field;
    // No percentage reaches a thousand, so the mark in "96,500 %" is a decimal one.
    const bool is_percent =
        style_.mark != DecimalMark::unknown &&
        cell.text.find_first_not_of("0123456789.,<") == std::string_view::npos &&
        share_unit(cell.unit).value_or(ShareUnit{0}).percent >= 1;
    CellReading reading =
        read_cell_reading(cell.text, is_percent ? DecimalMark::unknown : style_.mark);
    reading.amount.unit = unit_of(reading.amount.unit, cell.unit);
    if (field.use != Use::sum) {
      add_gas(cell, std::move(reading));
    } else if (reading.kind == CellKind::number) {
      stated_total_ = {&field, reading};
    }
  }

  Sample finish() {
    std::vector<const Field*> lower_readings = settle_repeats(amounts_, style_, warnings_);
    settle_ranges(amounts_, style_, warnings_);
    settle_totals(amounts_, warnings_);
    if (amounts_.empty()) {
      throw Error("missing_amount", "No gas has an amount.");
    }
    if (stated_total_) {
      check_total(total_percent(amounts_), stated_total_->percent(), warnings_);
    }
    const std::optional<Basis> basis_of_extents = take_extents(amounts_);
    std::optional<double> gap_pct;
    if (!basis_of_extents) {
      gap_pct = gap_to_whole(amounts_);
      settle_scale(amounts_, style_, warnings_);
    }
    note_gaps(gap_pct.has_value(), basis_of_extents.has_value());
    std::vector<Item> items;
    items.reserve(amounts_.size());
    for (GasAmount& amount : amounts_) {
      const bool is_balance = amount.reading.kind == CellKind::balance;
      items.push_back(
          {.text = amount.field->heading,
           .substance = amount.field->gas.substance,
           .amount = is_balance ? std::nullopt : std::optional(std::move(amount.reading.amount)),
           .is_balance = is_balance});
    }
    Composition composition = compose(items);
    if (!composition.basis) {
      composition.basis = basis_of_extents ? basis_of_extents : style_.basis;
    }
    composition.warnings = std::move(warnings_);
    return {std::move(composition), gap_pct, std::move(lower_readings)};
  }

 private:
  void add_gas(const SampleCell& cell, CellReading reading) {
    const Field& field = *cell.field;
    switch (reading.kind) {
      case CellKind::unreadable:
        refuse_amount(cell, "cannot be read. Write a number in % or ppm.");
      case CellKind::blank:
        blanks_.push_back(&field);
        return;
      case CellKind::over_range:
        refuse_amount(cell, kOverRange);
      case CellKind::under_range:
        // Below the range of a sensor for traces lies next to nothing, but a sensor in % has
        // failed.
        if (share_unit(cell.unit).value_or(ShareUnit{1}).percent >= 1) {
          blanks_.push_back(&field);
          return;
        }
        [[fallthrough]];
      case CellKind::not_detected:
      case CellKind::trace:
        absent_.push_back(field.heading);
        has_fuel_reading_ = has_fuel_reading_ || field.gas.may_burn();
        // That oxygen was looked for decides what the rest of the gas is.
        if (field.gas.is_oxygen()) {
          amounts_.push_back({&field, {CellKind::number, {0, std::string(cell.unit)}}});
        }
        return;
      case CellKind::below:
        at_limit_.push_back(field.heading);
        break;
      case CellKind::above:
        open_range(cell, reading);
        break;
      default:
        break;
    }
    constexpr double kLargest = 1e30;
    if (std::max(std::abs(reading.amount.value), std::abs(reading.low)) > kLargest) {
      refuse_amount(cell, "is too large.");
    }
    GasAmount amount{&field, std::move(reading)};
    if (amount.reading.has_number()) {
      check_unit(cell, amount.reading.amount);
      check_sign(cell, amount);
    }
    has_fuel_reading_ = has_fuel_reading_ || field.gas.may_burn();
    constexpr double kTraceOfOxidizerPct = 0.01;
    const bool is_oxidizer = field.gas.compound && field.gas.compound->role == Role::other_oxidizer;
    if (is_oxidizer && share_unit(amount.reading.amount.unit) &&
        amount.percent() <= kTraceOfOxidizerPct) {
      absent_.push_back(field.heading);
    } else {
      amounts_.push_back(std::move(amount));
    }
  }

  /// A data sheet's "≥90 %" ends at 100 %. A detector's ">100 %LEL" says only that it is
  /// overloaded.
  void open_range(const SampleCell& cell, CellReading& reading) const {
    const ShareUnit unit = share_unit(reading.amount.unit).value_or(ShareUnit{1});
    if (style_.is_log || unit.of_lfl || unit.percent != 1 || reading.amount.value > 100) {
      refuse_amount(cell, kOverRange);
    }
    reading.kind = CellKind::range;
    reading.low = std::exchange(reading.amount.value, 100);
  }

  void check_unit(const SampleCell& cell, Quantity& quantity) {
    const std::optional<ShareUnit> share = share_unit(quantity.unit);
    if (quantity.may_be_thousands && !quantity.unit.empty() &&
        share.value_or(ShareUnit{0}).percent < 1) {
      refuse_ambiguous_number(cell.text, ',');
    }
    if (quantity.unit.empty() || share || extent_basis(quantity.unit)) {
      return;
    }
    const std::optional<DensityUnit> density = density_unit(quantity.unit);
    if (!density || !cell.field->gas.compound) {
      refuse_amount(cell, fmt::format("has the unit {}, which cannot be used. Give it in % or ppm.",
                                      in_quotes(quantity.unit)));
    }
    const double pure_g_m3 = to_g_m3(100, cell.field->gas.compound->gas.formula.molar_mass_g_mol(),
                                     density->temperature_k, kAtmosphereKpa);
    quantity = {100 * quantity.value * density->g_m3 / pure_g_m3, "vol%"};
    warnings_.push_back(warning_of(
        WarningCode::mass_concentration,
        fmt::format("The mass concentration of {} was converted for a gas at {} °C and 1 atm.",
                    in_quotes(cell.field->heading),
                    display_number(to_celsius(density->temperature_k)))));
  }

  /// A sensor drifts a little below zero. A logger's -999 marks a fault.
  void check_sign(const SampleCell& cell, GasAmount& amount) {
    constexpr double kMostDriftPct = 0.5;
    constexpr double kMostDriftInUnits = 20;
    double& value = amount.reading.amount.value;
    if (value >= 0 || !style_.is_log) {
      return;
    }
    if (-value > kMostDriftInUnits || (-amount.percent() > kMostDriftPct && !amount.is_of_lfl())) {
      refuse_amount(cell, "is negative.");
    }
    value = 0;
    warnings_.push_back(warning_of(WarningCode::negative_reading,
                                   fmt::format("A small negative reading of {} was taken as 0.",
                                               in_quotes(cell.field->heading))));
  }

  void note_gaps(bool is_whole, bool is_in_extents) {
    const auto is_oxygen = [](const GasAmount& amount) { return amount.field->gas.is_oxygen(); };
    // In an atmosphere, nitrogen is often a difference, which hides the gas that was not measured.
    const bool blanks_are_nothing =
        is_whole && !(style_.is_log && std::any_of(amounts_.begin(), amounts_.end(), is_oxygen));
    std::vector<std::string> harmless;
    for (const Field* field : blanks_) {
      const bool has_other_reading =
          field->gas.compound &&
          std::any_of(amounts_.begin(), amounts_.end(), [field](const GasAmount& amount) {
            return amount.field->gas.compound == field->gas.compound &&
                   amount.field->use == field->use;
          });
      if (blanks_are_nothing || has_other_reading ||
          !(field->gas.may_burn() || field->gas.is_oxygen())) {
        harmless.push_back(field->heading);
      } else if (style_.is_log && !has_fuel_reading_ && field->gas.may_burn()) {
        throw Error(
            "missing_amount",
            fmt::format(
                "{}: {} has no reading, so no fuel was measured and the gas cannot be judged.",
                field->place, in_quotes(field->heading)));
      } else {
        warnings_.push_back(warning_of(
            WarningCode::row_left_out,
            fmt::format("{}, {}, has no amount and was left out. Write 0 if there is none of it.",
                        field->place, in_quotes(field->heading))));
      }
    }
    if (!has_fuel_reading_ && !is_whole && !is_in_extents) {
      warnings_.push_back(warning_of(WarningCode::no_fuel_measured,
                                     "No fuel was measured, so the rest of the gas may hold one."));
    }
    if (!at_limit_.empty()) {
      warnings_.push_back(
          warning_of(WarningCode::detection_limit,
                     fmt::format("Taken at the detection limit: {}.", quoted_list(at_limit_))));
    }
    if (!absent_.empty()) {
      warnings_.push_back(warning_of(
          WarningCode::trace_left_out,
          fmt::format("Left out as a trace or not detected: {}.", quoted_list(absent_))));
    }
    if (!harmless.empty()) {
      warnings_.push_back(
          warning_of(WarningCode::blank_amount,
                     fmt::format("Left out for want of an amount: {}.", quoted_list(harmless))));
    }
  }

  const SampleStyle& style_;
  std::vector<GasAmount> amounts_;
  std::optional<GasAmount> stated_total_;
  std::vector<const Field*> blanks_;
  std::vector<std::string> absent_;
  std::vector<std::string> at_limit_;
  bool has_fuel_reading_ = false;
  std::vector<Warning> warnings_;
};

}  // namespace

Sample read_sample(std::span<const SampleCell> cells, const SampleStyle& style) {
  SampleReader reader(style);
  for (const SampleCell& cell : cells) {
    reader.add(cell);
  }
  return reader.finish();
}

bool is_over_range(const Problem& problem) {
  return problem.message.find(kOverRange) != std::string::npos;
}

}  // namespace flamlim
