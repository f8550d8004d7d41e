/** Writes the natural JavaScript forms of an option as the texts that the core takes. */
import type { Assumption, Request, TableOptions } from "./types.js";

function roleLines(column: TableOptions["column"]): string | undefined {
  if (!column || typeof column !== "object") return column;
  if (Array.isArray(column)) return column.join("\n");
  return Object.entries(column)
    .map(([heading, role]) => `${heading}=${role}`)
    .join("\n");
}

/** A wide table's whole reading, with its preview and reasons, is larger than a request may be. */
const SAVED_FIELDS = [
  "format",
  "layout",
  "header_row",
  "columns",
  "rows",
  "key",
  "heading",
  "role",
  "proposed",
];

function readingText(columns: TableOptions["columns"]): string | undefined {
  return columns && typeof columns === "object" ? JSON.stringify(columns, SAVED_FIELDS) : columns;
}

export function tableRequest(options: TableOptions | undefined): string {
  // A caller without types may pass null, or an index as `map` does.
  const given = { ...options };
  return JSON.stringify({
    ...given,
    column: roleLines(given.column),
    columns: readingText(given.columns),
  });
}

export function assumptionLine(assumption: Assumption): string {
  if (!(assumption instanceof Object)) return assumption;
  return `${assumption.code}: ${assumption.message}`.replace(/\s*[\r\n]\s*/g, " ");
}

/** Whatever is no request passes unchanged, for the core to refuse. */
export function caseRequest(request: Request): Request {
  const { assumptions } = { ...request };
  return Array.isArray(assumptions)
    ? { ...request, assumptions: assumptions.map(assumptionLine) }
    : request;
}
