/** The columns of the results. One that is empty in every row is left out. */
import type { BatchRow, BatchValue, Warning } from "../api";
import type { Column } from "../controls/SortableTable";
import { NOTHING } from "../format/numbers";
import { celsiusText, kelvinText, type TemperatureUnit } from "../format/temperature";
import { cautionsFirst, shortened } from "../format/words";
import { alarmOf, dangerOf, hasCaution, verdictOf } from "./rows";

export interface ResultColumn extends Column<BatchRow> {
  /** Without it, the column is always shown. */
  isFilled?: (row: BatchRow) => boolean;
}

interface Setting {
  unit: TemperatureUnit;
  worst: BatchRow | undefined;
  /** Messages that stand once outside the table. */
  shownElsewhere: ReadonlySet<string>;
  onOpen: (row: BatchRow) => void;
}

type ValueKey = "lfl" | "ufl" | "loc" | "flash_point" | "autoignition";

function Value({ value, show }: { value: BatchValue | undefined; show: (text: string) => string }) {
  if (!value) return <>{NOTHING}</>;
  const { display, design_display: design, kind, source } = value;
  return (
    <>
      <strong>{show(display)}</strong>
      {design && design !== display && <small>design with {show(design)}</small>}
      <small title={source}>{kind === "tabulated" ? shortened(source, 24) : kind}</small>
    </>
  );
}

function valueColumn(key: ValueKey, heading: string, show = (text: string) => text): ResultColumn {
  return {
    key,
    heading,
    numeric: true,
    cell: (row) => <Value value={row[key]} show={show} />,
    sortBy: (row) => row[key] && Number(row[key].display),
    // Beside a sample's verdict, the limits of the whole sample in air would only mislead.
    isFilled: (row) =>
      row[key] !== undefined &&
      (key === "autoignition" || key === "flash_point" || !row.as_it_stands),
  };
}

function Name({ row, onOpen }: { row: BatchRow; onOpen: Setting["onOpen"] }) {
  const name = row.label ?? (row.time ? "Sample" : row.fuel);
  const isReadAsTyped = row.title === undefined || row.title === name;
  const shown = shortened(name, 60);
  return (
    <>
      {row.options ? (
        <button
          type="button"
          class="link"
          title="Open in the calculator"
          onClick={() => onOpen(row)}
        >
          {shown}
        </button>
      ) : (
        shown
      )}
      {!isReadAsTyped && <small title={row.fuel}>{row.title?.replaceAll(" %", "\u00A0%")}</small>}
    </>
  );
}

function Verdict({ row, isWorst }: { row: BatchRow; isWorst: boolean }) {
  const verdict = alarmOf(row);
  if (!verdict) return <>{NOTHING}</>;
  return (
    <div class="batch-verdict" data-alarm={verdict.alarm}>
      <strong>{verdict.headline}</strong>
      {isWorst && <small>The worst row</small>}
    </div>
  );
}

function Conditions({ row: { conditions }, unit }: { row: BatchRow; unit: TemperatureUnit }) {
  if (!conditions) return <>{NOTHING}</>;
  const { temperature_k: kelvin, pressure_display: pressure, oxidizer, diluent } = conditions;
  return (
    <>
      {kelvinText(kelvin, unit)}, {pressure.replaceAll(" ", "\u00A0")}
      {oxidizer !== "air" && <small>in {oxidizer}</small>}
      {diluent !== "N2" && <small>diluent {diluent}</small>}
    </>
  );
}

function Messages({ row, shownElsewhere }: { row: BatchRow; shownElsewhere: ReadonlySet<string> }) {
  if (row.status === "error") {
    return (
      <div class="batch-message" data-status="error">
        <strong>Error: </strong>
        {row.message}
      </div>
    );
  }
  const warnings = cautionsFirst(row.warnings ?? []);
  const isOwn = ({ message }: Warning) => !shownElsewhere.has(message);
  const hasCautionAbove = warnings.some((each) => each.severity === "caution" && !isOwn(each));
  return (
    <div class="batch-message">
      {row.status === "not_flammable" && !verdictOf(row) && <strong>Not flammable. </strong>}
      {row.room_headline && <p>{row.room_headline}</p>}
      {row.point_verdict && <p>{row.point_verdict}</p>}
      {hasCautionAbove && <p data-severity="caution">See the caution above the table.</p>}
      {warnings.filter(isOwn).map(({ message, severity }) => (
        <p key={message} data-severity={severity}>
          <b>{severity === "caution" ? "Caution" : "Note"}</b> {message}
        </p>
      ))}
    </div>
  );
}

function verdictColumns(worst: BatchRow | undefined): ResultColumn[] {
  const isFilled = (row: BatchRow) => verdictOf(row) !== undefined;
  return [
    {
      key: "verdict",
      heading: "As it stands",
      cell: (row) => <Verdict row={row} isWorst={row === worst} />,
      // The first click brings the worst to the top.
      sortBy: (row) => (alarmOf(row) ? -(dangerOf(row) ?? 0) : undefined),
      isFilled: (row) => alarmOf(row) !== undefined,
    },
    {
      key: "percent",
      heading: "% of the LFL",
      numeric: true,
      cell: (row) => verdictOf(row)?.percent_of_lfl_display ?? NOTHING,
      sortBy: (row) => verdictOf(row)?.percent_of_lfl,
      isFilled,
    },
    {
      key: "oxygen",
      heading: "Oxygen, vol %",
      numeric: true,
      cell: (row) => verdictOf(row)?.oxygen_display ?? NOTHING,
      sortBy: (row) => verdictOf(row)?.oxygen_vol_pct,
      isFilled,
    },
  ];
}

export function resultColumns({ unit, worst, shownElsewhere, onOpen }: Setting): ResultColumn[] {
  const degrees = (text: string) =>
    unit === "C" ? `${text}\u00A0°C` : celsiusText(Number(text), unit);
  return [
    {
      key: "name",
      heading: "Case",
      cell: (row) => <Name row={row} onOpen={onOpen} />,
      sortBy: (row) => row.label ?? row.fuel,
    },
    { key: "row", heading: "Row", numeric: true, cell: (row) => row.row, sortBy: (row) => row.row },
    {
      key: "time",
      heading: "Time",
      cell: (row) => row.time ?? NOTHING,
      sortBy: (row) => row.time_s,
      isFilled: (row) => row.time !== undefined,
    },
    ...verdictColumns(worst),
    {
      key: "conditions",
      heading: "Conditions",
      cell: (row) => <Conditions row={row} unit={unit} />,
      sortBy: (row) => row.conditions?.temperature_k,
    },
    valueColumn("lfl", "LFL, vol %"),
    valueColumn("ufl", "UFL, vol %"),
    valueColumn("loc", "LOC, vol %"),
    valueColumn("flash_point", "Flash point", degrees),
    valueColumn("autoignition", "Autoignition", degrees),
    {
      key: "messages",
      heading: "Messages",
      cell: (row) => <Messages row={row} shownElsewhere={shownElsewhere} />,
      sortBy: (row) => (row.status === "error" ? 0 : hasCaution(row) ? 1 : 2),
    },
  ];
}
