import type { Flamlim } from "../../web/api";

export interface Command {
  args: string[];
  /** For standard input. */
  input?: string;
}

/** What is asked of a release, and of every later one. */
export interface Questions {
  /** Each is run with --json. */
  commands: Command[];
  /** Each writes CSV. */
  tables: Command[];
  /** What the JavaScript interface returns and the command does not. */
  callsOf: (api: Flamlim) => Record<string, unknown>;
}

/** A release's own answers. A field is listed only for the first question of its kind. */
export interface Answers {
  commands: { status: number; fields: string[] }[];
  calls: string[];
  csv_headers: string[];
}
