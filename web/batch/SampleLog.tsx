import { useMemo } from "preact/hooks";

import type { BatchRow, DiagramPoint } from "../api";
import { useOutcome } from "../context/asking";
import { usePage } from "../context/page";
import { DiagramPlot } from "../diagram/DiagramPlot";
import { tracesOf, type Trace } from "../diagram/traces";
import { LogChart, type Reading } from "./LogChart";
import { counted, FILTERS, placeOf, type SampleRow } from "./rows";
import { ALARM_MARKS, runsOf, thinned, timelineOf, type Stop } from "./timeline";

const COMBUSTIBLES: Reading = {
  title: "Combustibles in each sample",
  label: "% of the LFL",
  value: (sample) => sample.percent_of_lfl,
  display: (sample) => `${sample.percent_of_lfl_display} % of the LFL`,
  levels: [
    { label: "LFL", tone: "accent", mark: "dashed", value: () => 100 },
    { label: "25 % of the LFL", tone: 5, mark: "dotted", value: () => 25 },
  ],
  fullScale: 120,
};

const OXYGEN: Reading = {
  title: "Oxygen in each sample",
  label: "Oxygen, vol %",
  value: (sample) => sample.oxygen_vol_pct,
  display: (sample) => `${sample.oxygen_display} vol % oxygen`,
  levels: [
    { label: "Its own LOC", tone: "accent", mark: "dashed", value: (sample) => sample.loc_vol_pct },
  ],
  fullScale: 21,
};

function pointOf({ row: { as_it_stands: sample } }: Stop): DiagramPoint {
  const { combustibles_vol_pct: fuel, oxygen_vol_pct: oxygen } = sample;
  return [fuel, oxygen, 100 - fuel - oxygen];
}

/** Lines between more places than this would hide the samples. */
const MOST_TRACKS = 6;

interface Props {
  /** With those that have no answer. */
  rows: BatchRow[];
  samples: SampleRow[];
  worst: SampleRow;
}

/** The samples against time or row, and as a track on the diagram of the worst of them. */
export function SampleLog({ rows, samples, worst }: Props) {
  const { api } = usePage();
  const timeline = useMemo(() => timelineOf(samples), [samples]);
  const stops = useMemo(
    () => thinned(timeline.stops, (row) => row.as_it_stands.combustibles_vol_pct),
    [timeline],
  );
  const { answer } = useOutcome(api, { fuel: worst.fuel, ...worst.options, sections: ["diagram"] });
  const sample = answer?.as_it_stands;
  const sources = (answer?.components ?? []).flatMap(({ name, lfl, ufl }) =>
    [lfl, ufl].flatMap((limit) => (limit ? `${name}: ${limit.source}` : [])),
  );
  const log = { timeline, rows, worst, sources };
  const errors = rows.filter(FILTERS.error.holds).length;
  const runs = runsOf(stops);
  const paths =
    runs.length > MOST_TRACKS
      ? []
      : runs.map((run, index): Trace => ({
          label: runs.length > 1 ? (run[0]?.row.label ?? "No label") : "The samples in order",
          tone: ([6, 2, 3, 4, 5, 1] as const)[index] ?? 6,
          mark: "solid",
          points: run.map(pointOf),
        }));
  return (
    <div class="batch-charts">
      <div class="stack">
        <LogChart reading={COMBUSTIBLES} {...log} />
        <LogChart reading={OXYGEN} {...log} />
        {errors > 0 && <p class="note">Not plotted: {counted(errors, "row")} without an answer.</p>}
      </div>
      {sample?.diagram && (
        <div class="stack tight">
          <DiagramPlot
            title="The samples on the flammability diagram"
            diagram={sample.diagram}
            fuel="Combustibles"
            shape="close-up"
            general
            traces={[...tracesOf(sample.diagram, sample.loc_display), ...paths]}
            tracks={ALARM_MARKS.map(({ alarm, ...mark }) => ({
              ...mark,
              points: stops.filter(({ row }) => row.as_it_stands.alarm === alarm).map(pointOf),
            }))}
            sources={sources}
          />
          <p class="note">
            The flammable region is that of the worst sample ({placeOf(worst)}). Each sample was
            judged with its own fuels and inerts, so go by its mark, and not by where it lies.
          </p>
        </div>
      )}
    </div>
  );
}
