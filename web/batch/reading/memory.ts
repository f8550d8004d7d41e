/** The choices made for earlier tables, kept in this browser under their headings. */
import { hasChoices, type Choices } from "./choices";
import { choicesFrom, type Read } from "./readingFile";

const STORAGE_KEY = "flamlim readings";
const MOST_TABLES = 50;

interface Entry {
  headings: string;
  choices: Choices;
}

function isEntry(entry: unknown): entry is Entry {
  const { headings, choices } = { ...(entry as Partial<Entry> | null) };
  return typeof headings === "string" && choices instanceof Object;
}

/** The newest first. A browser may refuse its storage, and another page may have written to it. */
function storedEntries(): Entry[] {
  try {
    const entries: unknown = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]");
    return Array.isArray(entries) ? entries.filter(isEntry) : [];
  } catch {
    return [];
  }
}

function store(entries: Entry[]): void {
  try {
    if (entries.length === 0) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, JSON.stringify(entries.slice(0, MOST_TABLES)));
  } catch {
    // The choices still hold for the table on screen, and can be saved as a file.
  }
}

/** Nothing for a table without a header, which could not be told from any other of its width. */
function headingsOf(read: Read, headerRow: number | undefined): string | undefined {
  const reading = read({ header_row: headerRow });
  if (reading.status === "error" || reading.header_row === 0) return undefined;
  // A unit in the title is as good as part of the headings.
  return JSON.stringify([reading.title_units, ...reading.columns.map(({ heading }) => heading)]);
}

/** Replaces `earlier`. Empty choices are forgotten. */
export function remember(read: Read, earlier: Choices, choices: Choices): void {
  const headings = headingsOf(read, choices.header_row);
  const replaced =
    earlier.header_row === choices.header_row ? headings : headingsOf(read, earlier.header_row);
  const others = storedEntries().filter((entry) => ![headings, replaced].includes(entry.headings));
  store(
    headings !== undefined && hasChoices(choices) ? [{ headings, choices }, ...others] : others,
  );
}

export function recall(read: Read): Choices | undefined {
  const entries = storedEntries();
  const headerRows = new Set(entries.map(({ choices }) => choices.header_row));
  const headings = new Map([...headerRows].map((row) => [row, headingsOf(read, row)]));
  const entry = entries.find((each) => each.headings === headings.get(each.choices.header_row));
  const choices = entry && choicesFrom(entry.choices, read);
  return choices && !("code" in choices) && hasChoices(choices) ? choices : undefined;
}
