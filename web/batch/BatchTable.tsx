import { useMemo, useState } from "preact/hooks";

import { Warnings } from "../answer/Warnings";
import type { BatchRow, Flamlim, Warning } from "../api";
import { usePage } from "../context/page";
import { PAGE_ROWS, SortedTable, type Sort } from "../controls/SortableTable";
import { CASE_OPTION_NAMES, DEFAULT_STATE, writeAssumptions } from "../state";
import { resultColumns, type ResultColumn } from "./columns";

interface Props {
  rows: BatchRow[];
  worst: BatchRow | undefined;
  /** Those of the whole table, which stand above it. */
  warnings: Warning[];
  /** While rows are still coming, only a few are drawn, and not sorted. */
  running: boolean;
}

const ROWS_WHILE_RUNNING = 10;

/** Rows without a value come last either way. */
function sorted(rows: BatchRow[], sortBy: ResultColumn["sortBy"], descending: boolean) {
  if (!sortBy) return rows;
  const words = new Intl.Collator("en", { numeric: true });
  const keyed = rows.map((row) => ({ row, key: sortBy(row) }));
  keyed.sort(({ key: left }, { key: right }) => {
    if (left === undefined || right === undefined) {
      return Number(left === undefined) - Number(right === undefined);
    }
    const isNumeric = typeof left === "number" && typeof right === "number";
    const order = isNumeric ? left - right : words.compare(String(left), String(right));
    return descending ? -order : order;
  });
  return keyed.map(({ row }) => row);
}

/** The notes that several of these rows have, each with its rows. */
function repeatedNotes(rows: BatchRow[]): Map<string, number[]> {
  const notes = new Map<string, number[]>();
  for (const { row, warnings = [] } of rows) {
    for (const { message, severity } of warnings) {
      if (severity === "note") notes.set(message, [...(notes.get(message) ?? []), row]);
    }
  }
  return new Map([...notes].filter(([, numbers]) => numbers.length > 1));
}

function rowsText(numbers: number[], all: number): string {
  const mostNamed = 8;
  if (numbers.length === all) return "Every row shown";
  const more = numbers.length > mostNamed ? ` and ${numbers.length - mostNamed} more` : "";
  return `Rows ${numbers.slice(0, mostNamed).join(", ")}${more}`;
}

/** Those that the row's case does not raise by itself, and that the calculator would lose. */
function warningsFromTable(api: Flamlim, { options, warnings = [] }: BatchRow): Warning[] {
  const own = (options && api.calculate({ ...options, sections: [] }).warnings) ?? [];
  return warnings.filter(({ message }) => !own.some((each) => each.message === message));
}

export function BatchTable({ rows, worst, warnings, running }: Props) {
  const { api, state, update } = usePage();
  const [sort, setSort] = useState<Sort>();
  const [length, setLength] = useState(PAGE_ROWS);
  const shownElsewhere = new Set(warnings.map(({ message }) => message));

  function open(row: BatchRow): void {
    const blank = Object.fromEntries(CASE_OPTION_NAMES.map((name) => [name, DEFAULT_STATE[name]]));
    const assumed = writeAssumptions(warningsFromTable(api, row));
    update({ ...blank, ...row.options, assumed, tab: DEFAULT_STATE.tab });
  }

  const columns = resultColumns({ unit: state.unit, worst, shownElsewhere, onOpen: open });
  const sortBy = running ? undefined : columns.find(({ key }) => key === sort?.key)?.sortBy;
  const ordered = useMemo(
    () => sorted(rows, sortBy, sort?.descending ?? false),
    [rows, sort, running],
  );
  const shown = ordered.slice(0, running ? ROWS_WHILE_RUNNING : length);
  const notes = repeatedNotes(shown);
  for (const message of notes.keys()) shownElsewhere.add(message);
  const looked = running ? shown : rows;

  return (
    <div class="batch-table stack tight">
      <SortedTable
        label="Batch results"
        columns={columns.filter(({ isFilled }) => !isFilled || looked.some(isFilled))}
        rows={shown}
        rowKey={({ row }) => row}
        sort={sort}
        onSort={setSort}
        canSort={() => !running}
        total={running ? 0 : rows.length}
        onMore={() => setLength(length + PAGE_ROWS)}
      />
      <Warnings
        warnings={[...notes].map(([message, numbers]) => ({
          code: "repeated",
          severity: "note",
          message: `${rowsText(numbers, shown.length)}: ${message}`,
        }))}
      />
    </div>
  );
}
