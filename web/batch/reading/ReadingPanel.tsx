/** Shows how the table was read, and lets the user correct it. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import type { ColumnField, Field, Layout, RowField, TableReading } from "../../api";
import { choicesOf, Select, type Choices as Offered } from "../../controls/Choice";
import { shortened } from "../../format/words";
import type { OpenTable } from "../openTable";
import { counted } from "../rows";
import {
  hasChoices,
  NO_CHOICES,
  withHeaderRow,
  withLayout,
  withRole,
  type Choices,
} from "./choices";
import { ReadingFiles } from "./ReadingFiles";
import { focusRole, ReadingGrid, roleButtons } from "./ReadingGrid";
import { RoleDialog } from "./RoleDialog";
import { COLUMN_ROLES, ROW_ROLES } from "./roles";

const LAYOUTS: Record<Layout, string> = {
  log: "A row for each sample",
  list: "A row for each substance",
  streams: "A column for each stream",
  long: "A row for each sample and gas",
};

function headerRows({ preview }: TableReading): Offered<string> {
  const rows = new Map(preview.map(({ row, cells }) => [row, cells.filter(Boolean).join(", ")]));
  return [
    ...[...rows].map(([row, text]) => [String(row), `Row ${row}: ${shortened(text, 40)}`] as const),
    ["0", "No header"],
  ];
}

function firstCells({ preview }: TableReading, field: ColumnField | RowField): string[] {
  const data = preview.filter(({ part }) => part === "data");
  const cells =
    "column" in field
      ? data.map((row) => row.cells[field.column - 1] ?? "")
      : (data.find(({ row }) => row === field.row)?.cells ?? []);
  return cells
    .filter(Boolean)
    .slice(0, 6)
    .map((cell) => shortened(cell, 30));
}

/** "2 columns and 1 row"; empty if nothing is doubtful. */
function doubtsText({ columns, rows }: TableReading): string {
  const some = (fields: Field[], noun: string) => {
    const doubts = fields.filter(({ doubtful }) => doubtful).length;
    return doubts > 0 ? [counted(doubts, noun)] : [];
  };
  return [...some(columns, "column"), ...some(rows, "row")].join(" and ");
}

/** Goes on from the role that had the focus last, and round to the first. */
function focusNextDoubt(panel: Element | null): void {
  const buttons = roleButtons(panel);
  const after = buttons.findIndex(({ tabIndex }) => tabIndex === 0) + 1;
  const next = [...buttons.slice(after), ...buttons].find(
    ({ dataset }) => dataset.doubtful === "true",
  );
  if (next) focusRole(next);
}

export function ReadingPanel({ table, reading }: { table: OpenTable; reading: TableReading }) {
  const { choices } = table;
  const panel = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLElement>();
  const [edited, setEdited] = useState<ColumnField | RowField>();
  const [problem, setProblem] = useState<string>();
  const choose = (next: Choices) => setProblem(table.choose(next)?.message);
  const doubts = doubtsText(reading);

  useLayoutEffect(() => setProblem(undefined), [choices]);
  useLayoutEffect(() => {
    if (!edited) opener.current?.focus();
  }, [edited]);

  return (
    <div class="stack tight reading-panel" ref={panel}>
      <p class="note">
        Click a role to change it.{" "}
        {doubts && (
          <button type="button" class="link" onClick={() => focusNextDoubt(panel.current)}>
            {doubts} to check: go to the next
          </button>
        )}
      </p>
      <ReadingGrid
        reading={reading}
        onOpen={(field, button) => {
          opener.current = button;
          setEdited(field);
        }}
        onChoose={(field, role) => choose(withRole(choices, field, role))}
      />
      <div class="row reading-controls">
        <Select
          label="Layout"
          choices={choicesOf(LAYOUTS, (label) => label)}
          value={reading.layout}
          onChange={(layout) => choose(withLayout(choices, layout))}
        />
        <Select
          label="Header row"
          choices={headerRows(reading)}
          value={String(reading.header_row)}
          onChange={(row) => choose(withHeaderRow(choices, Number(row)))}
        />
        <button type="button" class="button" disabled={!table.undo} onClick={table.undo}>
          Undo
        </button>
        <button
          type="button"
          class="button"
          disabled={!hasChoices(choices)}
          onClick={() => choose(NO_CHOICES)}
        >
          Reset
        </button>
        <ReadingFiles table={table} onProblem={setProblem} />
      </div>
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      {edited && (
        <RoleDialog
          field={edited}
          cells={firstCells(reading, edited)}
          groups={"column" in edited ? COLUMN_ROLES[reading.layout] : ROW_ROLES}
          onChoose={(role) => table.choose(withRole(choices, edited, role))}
          onClose={() => setEdited(undefined)}
        />
      )}
    </div>
  );
}
