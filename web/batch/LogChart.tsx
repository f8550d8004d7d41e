import { scaleLinear, scaleLog } from "d3-scale";
import { line } from "d3-shape";
import { useMemo } from "preact/hooks";

import type { BatchRow, BatchSample } from "../api";
import { Axes, linearAxis, plotArea, type Axis } from "../charts/Axes";
import { ChartFrame, useFrame } from "../charts/ChartFrame";
import { CURSOR_HINT, useCursor } from "../charts/cursor";
import { CHARACTER_WIDTH, type LegendItem } from "../charts/Legend";
import { Marker } from "../charts/Marker";
import { placeOf, type SampleRow } from "./rows";
import { ALARM_MARKS, thinned, unbrokenRuns, type Stop, type Timeline } from "./timeline";

/** One reading of every sample, and the levels to hold it against. */
export interface Reading {
  title: string;
  label: string;
  value: (sample: BatchSample) => number;
  display: (sample: BatchSample) => string;
  levels: (LegendItem & { value: (sample: BatchSample) => number | undefined })[];
  /** The scale reaches this far at least. */
  fullScale: number;
}

interface Props {
  reading: Reading;
  timeline: Timeline;
  /** With those that have no answer. */
  rows: BatchRow[];
  worst: SampleRow;
  sources: string[];
}

/** Beyond this many full scales, a linear axis would flatten the levels that matter. */
const MOST_LINEAR_SCALES = 5;

function valueAxis({ label, fullScale }: Reading, highest: number, range: [number, number]): Axis {
  if (highest <= MOST_LINEAR_SCALES * fullScale) {
    return linearAxis(label, [0, Math.max(fullScale, highest)], range);
  }
  const top = 10 ** Math.ceil(Math.log10(highest));
  const ticks = [1, 10, 100, 1000, 10_000].filter((tick) => tick <= top);
  return { label: `${label} (log scale)`, scale: scaleLog([1, top], range).clamp(true), ticks };
}

/** The user's own times, as many as fit. */
function TimeTicks({
  stops,
  timeline,
  x,
  y,
}: {
  stops: Stop[];
  timeline: Timeline;
  x: Axis;
  y: number;
}) {
  const [, right = 0] = x.scale.range();
  let free = 0;
  return (
    <g>
      {stops.map((stop) => {
        const text = timeline.tickText(stop);
        const [at, half] = [x.scale(stop.x), (text.length * CHARACTER_WIDTH) / 2];
        const centre = Math.min(Math.max(at, half), right + 12 - half);
        if (centre - half < free) return null;
        free = centre + half + 16;
        return (
          <g key={stop.row.row}>
            <path class="axis" d={`M${at} ${y}v5`} />
            <text class="tick" x={centre} y={y + 17} text-anchor="middle">
              {text}
            </text>
          </g>
        );
      })}
    </g>
  );
}

export function LogChart({ reading, timeline, rows, worst, sources }: Props) {
  const frame = useFrame();
  const { across, upward } = plotArea(frame.width, frame.height);
  const valueOf = (row: SampleRow) => reading.value(row.as_it_stands);
  const stops = useMemo(() => thinned(timeline.stops, valueOf), [timeline, reading]);
  const runs = useMemo(() => unbrokenRuns(stops, rows), [stops, rows]);
  const span = [timeline.stops[0]?.x ?? 0, timeline.stops.at(-1)?.x ?? 1];
  const x: Axis = { label: timeline.label, scale: scaleLinear(span, across), ticks: [] };
  const y = valueAxis(reading, Math.max(...stops.map(({ row }) => valueOf(row))), upward);
  const [picked, svgProps] = useCursor(
    frame,
    stops,
    (stop, left, top) =>
      Math.abs(x.scale(stop.x) - left) + Math.abs(y.scale(valueOf(stop.row)) - top) / 20,
  );

  function pathOf(run: Stop[], value: (sample: BatchSample) => number | undefined): string {
    const path = line<Stop>(
      (stop) => x.scale(stop.x),
      ({ row }) => y.scale(value(row.as_it_stands) ?? 0),
    );
    return path.digits(1)(run.filter(({ row }) => value(row.as_it_stands) !== undefined)) ?? "";
  }

  function dotsOf(alarm: BatchSample["alarm"], radius: number): string {
    const circle = `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
    return stops
      .filter(({ row }) => row.as_it_stands.alarm === alarm)
      .map(
        (stop) =>
          `M${x.scale(stop.x).toFixed(1)} ${y.scale(valueOf(stop.row)).toFixed(1)}${circle}`,
      )
      .join("");
  }

  const marks = ALARM_MARKS.filter(({ alarm }) =>
    stops.some(({ row }) => row.as_it_stands.alarm === alarm),
  );
  const dotScale = stops.length > 100 ? 0.5 : 1;
  const worstX = timeline.stops.find(({ row }) => row === worst)?.x ?? 0;
  return (
    <ChartFrame
      frame={frame}
      title={reading.title}
      height={frame.height}
      legend={[
        ...reading.levels,
        ...marks.map(({ label, tone, hollow }): LegendItem => ({
          label,
          tone,
          mark: hollow ? "ring" : "dot",
        })),
      ]}
      readout={
        picked ? (
          <>
            {placeOf(picked.row)}: <b>{reading.display(picked.row.as_it_stands)}</b>.{" "}
            {picked.row.as_it_stands.headline}
          </>
        ) : (
          CURSOR_HINT
        )
      }
      sources={sources}
      general
      svgProps={svgProps}
      axes={
        <>
          <Axes x={x} y={y} />
          <TimeTicks stops={stops} timeline={timeline} x={x} y={upward[0]} />
        </>
      }
      table={() => ({
        columns: ["Sample", reading.label, "As it stands"],
        rows: stops.map(({ row }) => [
          placeOf(row),
          reading.display(row.as_it_stands),
          row.as_it_stands.headline,
        ]),
      })}
    >
      {reading.levels.map(({ label, tone, mark, value }) => (
        <path key={label} class={`line thin ${mark} tone-${tone}`} d={pathOf(stops, value)} />
      ))}
      <path
        class="line thin solid tone-ink"
        d={runs.map((run) => pathOf(run, reading.value)).join("")}
      />
      <Marker x={worstX} label="Worst" xAxis={x} yAxis={y} />
      {marks.map(({ alarm, tone, hollow, radius }) => (
        <path
          key={alarm}
          class={`track tone-${tone}${hollow ? " hollow" : ""}`}
          d={dotsOf(alarm, radius * dotScale)}
        />
      ))}
      {picked && <path class="cursor" d={`M${x.scale(picked.x)} ${upward[0]}V${upward[1]}`} />}
    </ChartFrame>
  );
}
