import { useMemo } from "preact/hooks";

import type { BatchRow } from "../api";
import { count, counted, FILTERS, OVER_RANGE, placeOf, verdictOf, worstOf } from "./rows";

function tallyOf(rows: BatchRow[]) {
  const judged = rows.filter(verdictOf);
  const overRange = rows.filter((row) => row.over_range).length;
  return {
    worst: worstOf(rows),
    judged: judged.length,
    burning: judged.filter(FILTERS.burning.holds).length,
    alarms: judged.filter(FILTERS.alarm.holds).length,
    overRange,
    unread: rows.filter(FILTERS.error.holds).length - overRange,
  };
}

/** Of the whole table, whatever the filter. A row without a verdict may be the worst of all. */
export function WorstRow({ rows, complete }: { rows: BatchRow[]; complete: boolean }) {
  const { worst, judged, burning, alarms, overRange, unread } = useMemo(
    () => tallyOf(rows),
    [rows],
  );
  if (unread > 0 && unread === rows.length) {
    return <p class="problem notice">No row could be answered. {rows[0]?.message}</p>;
  }
  if (!worst) return null;
  const verdict = verdictOf(worst);
  const { alarm, headline } = verdict ?? OVER_RANGE;
  const withoutOxygen = rows.length - judged - overRange - unread;
  const hasGaps = !complete || judged !== rows.length;
  return (
    <div class="headline" data-alarm={hasGaps && alarm === "clear" ? "warning" : alarm}>
      <strong data-long>
        {hasGaps && verdict ? "The worst of the rows judged" : "The worst row"}: {headline}
      </strong>
      <p>
        {placeOf(worst)}
        {verdict &&
          `: ${verdict.percent_of_lfl_display} % of the LFL, with ${verdict.oxygen_display} vol % oxygen`}
        .
        {judged > 0 &&
          ` Of ${counted(judged, "row")} judged, ${count(burning)} can burn now and ${count(alarms)} ${alarms === 1 ? "raises" : "raise"} an alarm.`}
        {overRange > 0 && ` The instrument was over its range in ${counted(overRange, "row")}.`}
        {unread > 0 && ` ${counted(unread, "row")} could not be read, and may be worse.`}
        {withoutOxygen > 0 &&
          ` ${counted(withoutOxygen, "row")} without oxygen got limits and no verdict.`}
      </p>
    </div>
  );
}
