/** What the user has corrected in a table's reading. Everything else stays the core's proposal. */
import type { Field, Layout, SavedRole, TableOptions, TableReading } from "../../api";

/** With `format`, this is a reading file. */
export interface Choices {
  layout?: Layout;
  header_row?: number;
  columns: SavedRole[];
  rows: SavedRole[];
}

export const NO_CHOICES: Choices = { columns: [], rows: [] };

export function hasChoices({ layout, header_row: headerRow, columns, rows }: Choices): boolean {
  return layout !== undefined || headerRow !== undefined || columns.length + rows.length > 0;
}

/** A saved reading only suggests its header row, so the user's is given again. */
export function optionsOf(choices: Choices): TableOptions {
  return { columns: choices, header_row: choices.header_row };
}

/** Without a role, the field goes back to the proposal. */
export function withRole(choices: Choices, field: Field, role: string | undefined): Choices {
  const list = "column" in field ? "columns" : "rows";
  const others = choices[list].filter(({ key }) => key !== field.key);
  return {
    ...choices,
    [list]: role === undefined ? others : [...others, { key: field.key, role }],
  };
}

/** Another layout has other rows. */
export function withLayout(choices: Choices, layout: Layout): Choices {
  return { ...choices, layout, rows: [] };
}

/** Another header has other headings, to which the earlier roles do not belong. */
export function withHeaderRow(choices: Choices, row: number): Choices {
  return { ...choices, header_row: row, columns: [], rows: [] };
}

export function chosenRoles(reading: TableReading): Pick<Choices, "columns" | "rows"> {
  const rolesOf = (fields: Field[]) =>
    fields.filter(({ chosen }) => chosen).map(({ key, role }) => ({ key, role }));
  return { columns: rolesOf(reading.columns), rows: rolesOf(reading.rows) };
}
