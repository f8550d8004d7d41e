import type { CaseOptions, Kind, Report, Warning } from "../types.js";
import type { AsItStands } from "./sample.js";

/** A pasted gas analysis or a typed composition. Unknown names pass. */
export interface Analysis {
  status: "ok";
  /** `amount_text` is the amount as it stands in `fuel`: "0.04 %", "20 %LEL", "balance". */
  parts: { substance: string; amount: number; amount_text: string }[];
  /** The parts as a text, without units. */
  composition: string;
  /** The text for the option `fuel`, with the units that decide the balance gas and %LEL. */
  fuel: string;
  /** Where the table names one. */
  basis?: "mole" | "mass";
  /** Options of the case, from the rows or columns that the option `column` gave such a role. */
  conditions?: Record<string, string>;
  /** Pass them to `calculate` as `assumptions`. */
  warnings: Warning[];
}

export interface BatchStart {
  status: "ok";
  id: number;
  /** The first line of the CSV, with its line end. */
  csv: string;
  /** How the table was read. */
  warnings: Warning[];
}

export interface BatchValue {
  display: string;
  kind: Kind;
  source: string;
  /** The safe end of an estimate's interval. */
  design_display?: string;
}

/** Of a sample as it stands, or of a liquid's headspace. */
export interface BatchVerdict {
  state: AsItStands["state"];
  alarm: AsItStands["alarm"];
  headline: string;
  percent_of_lfl: number;
  percent_of_lfl_display: string;
  oxygen_vol_pct: number;
  oxygen_display: string;
  burns_with_air: boolean;
  /** Orders the rows: the higher, the nearer to burning. */
  danger_rank: number;
}

export interface BatchSample extends BatchVerdict {
  combustibles_vol_pct: number;
  loc_vol_pct?: number;
}

export interface BatchRow {
  /** As a spreadsheet numbers it; for a stream, the number of its column. */
  row: number;
  fuel: string;
  status: Report["status"];
  lfl?: BatchValue;
  ufl?: BatchValue;
  loc?: BatchValue;
  /** The error, or else the warnings; may be empty. */
  message: string;
  /** From the first cells that are not used, such as a tag or a place. */
  label?: string;
  /** As the table gives it, and on a scale whose origin means nothing. */
  time?: string;
  time_s?: number;
  /** The row is an error because a reading is beyond its instrument's range. Treat it as flammable. */
  over_range?: boolean;
  /** What the substance was read as. A row that failed has none of the fields from here on. */
  title?: string;
  conditions?: {
    temperature_k: number;
    pressure_display: string;
    oxidizer: string;
    diluent: string;
  };
  /** Both in °C. */
  flash_point?: BatchValue;
  autoignition?: BatchValue;
  as_it_stands?: BatchSample;
  headspace?: BatchVerdict;
  point_verdict?: string;
  room_headline?: string;
  warnings?: Warning[];
  /** The row's whole case. */
  options?: CaseOptions;
}

export interface BatchStep {
  status: "ok";
  /** Empty with the setting `output: "csv"`, as `csv` is with `output: "rows"`. */
  rows: BatchRow[];
  /** These rows' lines of the CSV. */
  csv: string;
  /** The share of the table read so far, from 0 to 1. */
  progress: number;
  done: boolean;
  /** With the last step: how the table was read, with what only its later rows showed. */
  warnings?: Warning[];
}
