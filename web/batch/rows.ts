/** What the table, the charts and the headline need to know of a batch's rows. */
import type { BatchRow, BatchSample, BatchVerdict } from "../api";

export type SampleRow = BatchRow & { as_it_stands: BatchSample };

export function count(number: number): string {
  return number.toLocaleString("en-GB");
}

export function counted(number: number, noun: string): string {
  return `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
}

export function verdictOf(row: BatchRow): BatchVerdict | undefined {
  return row.as_it_stands ?? row.headspace;
}

/** A reading beyond the instrument's range gives no figures, but it does give an alarm. */
export const OVER_RANGE = {
  alarm: "danger",
  headline: "Over range, so treat it as flammable",
} as const;

export function alarmOf(row: BatchRow): Pick<BatchVerdict, "alarm" | "headline"> | undefined {
  return row.over_range ? OVER_RANGE : verdictOf(row);
}

/** The core's rank. Nothing bounds a reading that is over range, so it comes first. */
export function dangerOf(row: BatchRow): number | undefined {
  return row.over_range ? Number.MAX_VALUE : verdictOf(row)?.danger_rank;
}

export function isSample(row: BatchRow): row is SampleRow {
  return row.as_it_stands !== undefined;
}

export function hasCaution(row: BatchRow): boolean {
  return row.warnings?.some(({ severity }) => severity === "caution") ?? false;
}

/** "Row 4, 12:00, Seal 1". */
export function placeOf(row: BatchRow): string {
  return [`Row ${row.row}`, row.time, row.label].filter(Boolean).join(", ");
}

/** The first of the rows that rank as most dangerous. */
export function worstOf<Row extends BatchRow>(rows: readonly Row[]): Row | undefined {
  let [worst, highest]: [Row | undefined, number] = [undefined, -Infinity];
  for (const row of rows) {
    const rank = dangerOf(row) ?? -Infinity;
    if (rank > highest) [worst, highest] = [row, rank];
  }
  return worst;
}

export const FILTERS = {
  all: { label: "All rows", holds: () => true },
  alarm: {
    label: "Rows with an alarm",
    holds: (row: BatchRow) => (alarmOf(row)?.alarm ?? "clear") !== "clear",
  },
  burning: {
    label: "Flammable as they stand",
    holds: (row: BatchRow) => verdictOf(row)?.state === "flammable",
  },
  caution: { label: "Rows with a caution", holds: hasCaution },
  error: { label: "Rows with an error", holds: (row: BatchRow) => row.status === "error" },
} satisfies Record<string, { label: string; holds: (row: BatchRow) => boolean }>;

export type Filter = keyof typeof FILTERS;

/** What a search looks through. */
export function searchText(row: BatchRow): string {
  const { label, time, fuel, title, message } = row;
  return [label, time, fuel, title, alarmOf(row)?.headline, message].join(" ");
}
