/** Choices as the file that `flamlim batch --columns` takes. */
import type { Failure, Problem, SavedReading, TableOptions, TableReading } from "../../api";
import { chosenRoles, type Choices } from "./choices";

/** Asks the core how it reads the table on screen with these options. */
export type Read = (options: TableOptions) => TableReading | Failure;

/** A proposed role is left out: in a file it would count as the user's, and lose its caution. */
export function writeReading(choices: Choices, read: Read): string {
  const reading = read({ header_row: choices.header_row });
  const title_units = reading.status === "ok" ? reading.title_units : undefined;
  return `${JSON.stringify({ format: 1, title_units, ...choices }, null, 2)}\n`;
}

/** The core judges the file, and says which of its roles fit this table. */
export function choicesFrom(saved: SavedReading, read: Read): Choices | Problem {
  const atSavedRow = read({ columns: saved, header_row: saved.header_row });
  // This file's title may be longer or shorter.
  const reading = atSavedRow.status === "ok" ? atSavedRow : read({ columns: saved });
  if (reading.status === "error") return reading.error;
  const misfit = reading.warnings.find(({ code }) => code === "unit_differs");
  if (misfit) return { code: "bad_reading", message: misfit.message, candidates: [] };
  const { columns, rows } = chosenRoles(reading);
  // Kept, so that the core goes on doubting a table that lacks them.
  const lacking = saved.columns.filter(
    ({ key }) => !reading.columns.some((each) => each.key === key),
  );
  return {
    ...(saved.layout !== undefined && { layout: reading.layout }),
    ...(saved.header_row !== undefined && { header_row: reading.header_row }),
    columns: [...columns, ...lacking],
    rows,
  };
}

/** What is no JSON object becomes an empty one, which the core refuses in its own words. */
export function parseReading(text: string): SavedReading {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    file = undefined;
  }
  return (file instanceof Object ? file : {}) as SavedReading;
}
