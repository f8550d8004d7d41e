/** Where a log's samples stand along the bottom axis of its charts. */
import type { BatchRow } from "../api";
import type { SampleRow } from "./rows";

export interface Stop {
  x: number;
  row: SampleRow;
}

export interface Timeline {
  label: "Time" | "Row";
  stops: Stop[];
  tickText: (stop: Stop) => string;
}

/** By time if every sample has one. Times of day that jump back, as at midnight, go by row. */
export function timelineOf(samples: SampleRow[]): Timeline {
  const timed = samples.flatMap((row) => (row.time_s === undefined ? [] : { x: row.time_s, row }));
  const dayS = 86_400;
  const isOneDay = timed.every(({ x }) => x >= 0 && x < dayS);
  const jumpsBack = timed.some(({ x, row }, index) => {
    const before = timed[index - 1];
    return before !== undefined && before.row.label === row.label && before.x - x > dayS / 2;
  });
  timed.sort((first, second) => first.x - second.x);
  if (
    timed.length === samples.length &&
    timed[0]?.x !== timed.at(-1)?.x &&
    !(isOneDay && jumpsBack)
  ) {
    return { label: "Time", stops: timed, tickText: ({ row }) => row.time ?? "" };
  }
  const stops = samples.map((row) => ({ x: row.row, row }));
  return { label: "Row", stops, tickText: ({ x }) => String(x) };
}

const MOST_BUCKETS = 400;

/** Of a long log, the lowest, the highest and the worst sample of each stretch: no peak is lost. */
export function thinned(stops: Stop[], valueOf: (row: SampleRow) => number): Stop[] {
  const size = Math.ceil(stops.length / MOST_BUCKETS);
  const measures = [
    valueOf,
    (row: SampleRow) => -valueOf(row),
    (row: SampleRow) => row.as_it_stands.danger_rank,
  ];
  const kept: Stop[] = [];
  for (let start = 0; start < stops.length; start += size) {
    const bucket = stops.slice(start, start + size);
    const extremes = measures.map((measure) =>
      bucket.reduce((best, stop) => (measure(stop.row) > measure(best.row) ? stop : best)),
    );
    kept.push(...bucket.filter((stop) => extremes.includes(stop)));
  }
  return kept;
}

/** One run of stops for each place that was sampled, or one for all if the labels are not places. */
export function runsOf(stops: Stop[]): Stop[][] {
  const byLabel = new Map<string | undefined, Stop[]>();
  for (const stop of stops) {
    const run = byLabel.get(stop.row.label) ?? [];
    run.push(stop);
    byLabel.set(stop.row.label, run);
  }
  return 2 * byLabel.size <= stops.length ? [...byLabel.values()] : [stops];
}

/** Parts the runs at each of `rows` that is an error, since a line across it would be a reading. */
export function unbrokenRuns(stops: Stop[], rows: BatchRow[]): Stop[][] {
  const runs = runsOf(stops);
  const errorsSoFar = new Map<string | undefined, number>();
  const stretchOf = new Map<BatchRow, number>();
  for (const row of rows) {
    const place = runs.length > 1 ? row.label : undefined;
    const errors = (errorsSoFar.get(place) ?? 0) + Number(row.status === "error");
    errorsSoFar.set(place, errors);
    stretchOf.set(row, errors);
  }
  return runs.flatMap((run) => {
    const stretches: Stop[][] = [];
    run.forEach((stop, index) => {
      const before = run[index - 1];
      if (!before || stretchOf.get(before.row) !== stretchOf.get(stop.row)) stretches.push([]);
      stretches.at(-1)?.push(stop);
    });
    return stretches;
  });
}

/** How a sample is marked. Colour and filling both differ. */
export const ALARM_MARKS = [
  { alarm: "clear", label: "No alarm", tone: 2, hollow: true, radius: 4 },
  { alarm: "warning", label: "Warning", tone: 5, hollow: false, radius: 4 },
  { alarm: "danger", label: "Danger", tone: "danger", hollow: false, radius: 5.5 },
] as const;
