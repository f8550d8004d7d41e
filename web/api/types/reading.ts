import type { TABLE_OPTIONS } from "../options.js";
import type { Problem, Typed, Warning } from "../types.js";

/** A row for each substance or sample, a column for each stream, or a row for each of both. */
export type Layout = (typeof TABLE_OPTIONS.layout.choices)[number];

/** The kind of a role. Numbers that are `unknown`, and those in a `remark`, are tried at their worst. */
export type FieldUse =
  | "unknown"
  | "remark"
  | "label"
  | "time"
  | "sample"
  | "status"
  | "validity"
  | "unit"
  | "substance"
  | "option"
  | "gas"
  | "rest"
  | "fuel_total"
  | "sum"
  | "component"
  | "amounts"
  | "minimum";

/** A column, or a row that names a component, with its role. */
export interface Field {
  heading: string;
  /** What the option `column` calls it: its heading, or else "column C". */
  key: string;
  /** As the option `column` takes it: "CH4 %", "temperature C", "label". */
  role: string;
  /** The same, unless it was chosen. Passed back, a role that still equals it is proposed anew. */
  proposed?: string;
  use: FieldUse;
  /** The catalog's name. For a total, its calibration gas. */
  gas?: string;
  /** It ends `role` too, where the role has a unit. */
  unit?: string;
  basis?: "mole" | "mass";
  reason: string;
  /** The user should check it. */
  doubtful: boolean;
  /** The role came from the options. */
  chosen: boolean;
  /** A likely role for a field that is `unknown`. */
  suggestion?: string;
}

export interface ColumnField extends Field {
  /** From 1. */
  column: number;
}

export interface RowField extends Field {
  /** As a spreadsheet numbers it. */
  row: number;
}

export interface PreviewRow {
  row: number;
  part: "title" | "header" | "data";
  /** Long cells are cut short. */
  cells: string[];
  /** The `row` of the entry of `rows` that holds its role. */
  role_row?: number;
}

/** How a table is read. It can be passed back as the option `columns`. */
export interface TableReading {
  status: "ok";
  format: 1;
  layout: Layout;
  layout_reason: string;
  /** 0 for a table without a header. */
  header_row: number;
  /** Those that stand above the header. Saved roles are in doubt under a title with others. */
  title_units: string;
  columns: ColumnField[];
  /** Empty unless the table has a row for each component. */
  rows: RowField[];
  /** Why no case can be read with these roles. */
  problem?: Pick<Problem, "code" | "message">;
  warnings: Warning[];
  /** The command's flags that would give this reading. */
  flags: string[];
  preview: PreviewRow[];
}

export type SavedRole = Pick<Field, "key" | "role" | "proposed">;

/** The part of a reading that the option `columns` uses. What it leaves out is proposed anew. */
export interface SavedReading {
  format?: number;
  layout?: Layout;
  header_row?: number;
  title_units?: string;
  columns: readonly SavedRole[];
  rows?: readonly SavedRole[];
}

export interface TableOptions extends Omit<Typed<typeof TABLE_OPTIONS>, "column" | "columns"> {
  /** Roles by heading: `{ Rig: "label" }`, `["Rig=label"]`, or such items as the lines of a text. */
  column?: Readonly<Record<string, string>> | readonly string[] | string;
  /** A reading, or its JSON. The other options override it. */
  columns?: SavedReading | string;
  /** The row that holds the headings, or 0 for none. */
  header_row?: number | string;
}
