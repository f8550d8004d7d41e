#include "io/table/sample_time.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <set>

#include "flamlim/chem/text.hpp"
#include "io/typed_text.hpp"

namespace flamlim {
namespace {

/// The numbers of a date and of a time of day, in the order written.
struct TimeFields {
  std::vector<int> date;
  std::vector<int> clock;
  std::optional<unsigned> month;  ///< Where it is named.
  std::optional<bool> is_afternoon;

  bool has_date() const { return date.size() == (month ? 2U : 3U); }
  bool has_clock() const { return clock.size() >= 2; }
};

TimeFields fields_of(std::string_view text) {
  constexpr std::size_t kLongestBytes = 40;
  TimeFields fields;
  for (std::size_t at = 0, end = 0; at < text.size() && text.size() <= kLongestBytes;
       at = std::max(end, at + 1)) {
    const auto is_alike = is_digit(text[at]) ? is_digit : is_letter;
    for (end = at; end < text.size() && is_alike(text[end]);) {
      ++end;
    }
    const std::string word = ascii_lower(text.substr(at, end - at));
    const bool is_clock =
        (end < text.size() && text[end] == ':') || (at > 0 && text[at - 1] == ':');
    if (!word.empty() && is_digit(word.front()) && word.size() <= 4) {
      // What follows the time of day is a fraction of a second or a time zone, or else the date.
      if (is_clock ? fields.clock.size() < 3
                   : !fields.has_date() &&
                         !(fields.has_clock() && text[at - 1] == '.' && fields.date.empty())) {
        (is_clock ? fields.clock : fields.date)
            .push_back(static_cast<int>(to_number(word).value_or(0)));
      }
      if (is_clock && (end == text.size() || text[end] != ':')) {
        fields.clock.resize(3);
      }
    } else if (word == "am" || word == "pm") {
      fields.is_afternoon = word == "pm";
    } else if (const auto month = month_named(word)) {
      fields.month = month;
    }
  }
  return fields;
}

std::optional<double> days_of(const TimeFields& fields, bool is_day_first) {
  namespace chrono = std::chrono;
  const std::vector<int>& date = fields.date;
  const bool is_year_first = date.front() > 31;
  const int year = is_year_first ? date.front() : date.back();
  int day = is_year_first ? date.back() : date.front();
  int month = fields.month ? static_cast<int>(*fields.month) : date[1];
  if (!fields.month && !is_year_first && !is_day_first) {
    std::swap(day, month);
  }
  if (month > 12 || day > 31) {
    return std::nullopt;
  }
  const chrono::year_month_day civil = chrono::year(year < 100 ? 2000 + year : year) / month / day;
  return civil.ok() ? std::optional<double>(chrono::sys_days(civil).time_since_epoch().count())
                    : std::nullopt;
}

/// The day is the field that passes 12, or else the one that changes more.
bool is_day_first_in(const std::vector<TimeFields>& times) {
  std::array<std::set<int>, 2> seen;
  for (const TimeFields& time : times) {
    if (time.date.size() == 3) {
      seen[0].insert(time.date[0]);
      seen[1].insert(time.date[1]);
    }
  }
  if (seen[0].empty() || *seen[0].rbegin() > 12) {
    return true;
  }
  return *seen[1].rbegin() <= 12 && seen[0].size() >= seen[1].size();
}

}  // namespace

std::optional<unsigned> month_named(std::string_view word) {
  constexpr std::array<std::string_view, 12> kMonths{
      "january", "february", "march",     "april",   "may",      "june",
      "july",    "august",   "september", "october", "november", "december"};
  const std::string start = ascii_lower(word);
  for (unsigned month = 0; month < kMonths.size() && start.size() >= 3; ++month) {
    if (kMonths[month].starts_with(start)) {
      return month + 1;
    }
  }
  return std::nullopt;
}

bool is_time_cell(std::string_view cell) {
  const TimeFields fields = fields_of(cell);
  return (fields.has_clock() || (fields.has_date() && days_of(fields, fields.date[0] > 12))) &&
         (fields.month || is_digit(cell.front()));
}

SampleTimes::SampleTimes(std::span<const TableRow> rows, const std::vector<Column>& columns) {
  bool has_date = false;
  bool has_clock = false;
  for (const Column& candidate : columns) {
    const std::size_t column = candidate.index;
    const auto first = std::find_if(rows.begin(), rows.end(), [column](const TableRow& row) {
      return std::any_of(row.cell(column).begin(), row.cell(column).end(), is_digit);
    });
    if (first == rows.end() || seconds_per_unit_) {
      continue;
    }
    const std::string& cell = first->cell(column);
    const TimeFields fields = fields_of(cell);
    const bool is_date = fields.has_date() && days_of(fields, fields.date[0] > 12);
    if ((is_date && !has_date) || (fields.has_clock() && !has_clock && !is_date)) {
      columns_.insert(is_date ? columns_.begin() : columns_.end(), column);
      has_date = has_date || is_date;
      has_clock = has_clock || fields.has_clock();
    } else if (columns_.empty() && scan_quantity(cell)) {
      columns_.push_back(column);
      seconds_per_unit_ = candidate.seconds_per_unit;
    }
  }
  std::vector<TimeFields> times;
  for (const TableRow& row : rows) {
    times.push_back(fields_of(text_of(row)));
  }
  is_day_first_ = is_day_first_in(times);
}

std::string SampleTimes::text_of(const TableRow& row) const {
  std::string text;
  for (const std::size_t column : columns_) {
    text.append(text.empty() || row.cell(column).empty() ? "" : " ").append(row.cell(column));
  }
  return text;
}

std::optional<double> SampleTimes::seconds_of(std::string_view text) const {
  if (seconds_per_unit_) {
    constexpr double kLargest = 1e15;
    const std::optional<Quantity> elapsed = scan_quantity(text);
    return elapsed && std::abs(elapsed->value) < kLargest
               ? std::optional(elapsed->value * *seconds_per_unit_)
               : std::nullopt;
  }
  const TimeFields fields = fields_of(text);
  const std::optional<double> days =
      fields.has_date() ? days_of(fields, is_day_first_) : std::nullopt;
  if (!days && (!fields.has_clock() || !fields.date.empty())) {
    return std::nullopt;
  }
  double seconds = days.value_or(0) * 86'400;
  if (fields.clock.size() == 3) {
    const int hour = fields.is_afternoon ? fields.clock[0] % 12 + (*fields.is_afternoon ? 12 : 0)
                                         : fields.clock[0];
    seconds += 3600.0 * hour + 60.0 * fields.clock[1] + fields.clock[2];
  }
  return seconds;
}

}  // namespace flamlim
