/** The typed interface to the core, for the page and for the npm package. */
import { compileCore, startCore, type Core } from "./core.js";
import { caseRequest, tableRequest } from "./requests.js";
import type {
  Accuracy,
  Analysis,
  Answer,
  BatchStart,
  BatchStep,
  BrowseRequest,
  CaseOptions,
  Conversion,
  ConvertRequest,
  CsvText,
  Failure,
  Flame,
  FlameRequest,
  LiquidAnswer,
  Listing,
  ListingCsv,
  Preset,
  Purge,
  PurgeRequest,
  Report,
  Request,
  Room,
  RoomRequest,
  Suggestion,
  TableOptions,
  TableReading,
  TubeShot,
} from "./types.js";

export type * from "./types.js";

/** A table being answered. The caller sets the pace, so that a page can stay responsive. */
export interface Batch extends Omit<BatchStart, "id"> {
  /** Answers up to `mostRows` further rows. The last step, or a failure, closes the batch. */
  next(mostRows: number): BatchStep | Failure;
  /** Gives up the remaining rows. */
  close(): void;
}

export type BatchDefaults = Omit<RoomRequest, "fuel"> &
  TableOptions & {
    /** Makes only the steps' `rows` or only their `csv`, which is quicker than both. */
    output?: "rows" | "csv";
  };

/** How to read a table, and the options of a case that it does not give. */
export type ReadingOptions = Omit<CaseOptions, "fuel"> & TableOptions;

/** Bad input comes back as a `Failure`; nothing is thrown for it. */
export interface Flamlim {
  readonly version: string;
  calculate(request: Request): Report;
  flame(request: FlameRequest): Flame | Failure;
  purge(request: PurgeRequest): Purge | Failure;
  convert(request: ConvertRequest): Conversion | Failure;
  /** What a spark does in the mixture at the case's `point`, and why. */
  tube(request: CaseOptions): TubeShot | Failure;
  /** A release in a well-mixed room: the concentration that it reaches, and the air it needs. */
  ventilate(request: RoomRequest): Room | Failure;
  /** The catalog as a table: searched, filtered and sorted. */
  browse(request: BrowseRequest): Listing | Failure;
  /** The same rows as CSV, with a source beside each value. */
  browseCsv(request: BrowseRequest): ListingCsv | Failure;
  /** Compounds for a search box, the best match first. */
  suggest(text: string, most?: number): Suggestion[];
  presets(): Preset[];
  accuracy(): Accuracy;
  /** Reads a gas analysis, pasted or as the bytes of a file. Without options, a typed composition too. */
  readAnalysis(table: Uint8Array | string, options?: ReadingOptions): Analysis | Failure;
  /** How `batch` reads a table. One that is not understood has a `problem`, and is no failure. */
  columns(table: Uint8Array | string, options?: ReadingOptions): TableReading | Failure;
  /** Rows as CSV in which no cell can run as a spreadsheet's formula. */
  csv(rows: readonly (readonly string[])[]): CsvText | Failure;
  /** Opens a CSV, TSV or .xlsx table. `defaults` stand in for its empty cells. */
  batch(table: Uint8Array | string, defaults?: BatchDefaults): Batch | Failure;
}

/** The same answer with a liquid's flash point and headspace; nothing for a gas. */
export function asLiquid(answer: Answer): LiquidAnswer | undefined {
  return answer.liquid && (answer as LiquidAnswer);
}

type Question =
  | "calculate"
  | "flame"
  | "purge"
  | "convert"
  | "tube"
  | "csv"
  | "ventilate"
  | "browse"
  | "browseCsv";

function crashed(cause: unknown): Failure {
  const message = `The calculation stopped unexpectedly (${String(cause)}).`;
  return { status: "error", error: { code: "internal", message, candidates: [] } };
}

export async function loadFlamlim(): Promise<Flamlim> {
  const module = await compileCore();
  let core = await startCore(module);
  const utf8 = new TextEncoder();
  const bytesOf = (table: Uint8Array | string) =>
    typeof table === "string" ? utf8.encode(table) : table;

  /** The core throws only on a trap, such as a full stack; a fresh instance then takes over. */
  function ask(question: () => string): unknown {
    try {
      return JSON.parse(question());
    } catch (trap) {
      startCore(module).then(
        (fresh) => (core = fresh),
        () => undefined,
      );
      return crashed(trap);
    }
  }

  function askAbout(question: Question, request: object) {
    // In an array, even `undefined` has a JSON text, which the core then refuses.
    const json = JSON.stringify([request]).slice(1, -1);
    return ask(() => core[question](json));
  }

  function openBatch(owner: Core, bytes: Uint8Array, defaults: string): Batch | Failure {
    const start = ask(() => owner.batchOpen(bytes, defaults)) as BatchStart | Failure;
    if (start.status === "error") return start;
    const { id, ...head } = start;
    return {
      ...head,
      next: (mostRows) => ask(() => owner.batchNext(id, mostRows)) as BatchStep | Failure,
      close: () => owner.batchClose(id),
    };
  }

  return {
    version: core.version(),
    calculate: (request) => askAbout("calculate", caseRequest(request)) as Report,
    flame: (request) => askAbout("flame", request) as Flame | Failure,
    purge: (request) => askAbout("purge", request) as Purge | Failure,
    convert: (request) => askAbout("convert", request) as Conversion | Failure,
    tube: (request) => askAbout("tube", request) as TubeShot | Failure,
    ventilate: (request) => askAbout("ventilate", request) as Room | Failure,
    browse: (request) => askAbout("browse", request) as Listing | Failure,
    browseCsv: (request) => askAbout("browseCsv", request) as ListingCsv | Failure,
    suggest(text, most = 8) {
      const found = ask(() => core.suggest(utf8.encode(text), most));
      return Array.isArray(found) ? (found as Suggestion[]) : [];
    },
    presets: () => ask(() => core.presets()) as Preset[],
    accuracy: () => ask(() => core.accuracy()) as Accuracy,
    readAnalysis(table, options) {
      const request = tableRequest(options);
      return ask(() =>
        request === "{}"
          ? core.analysis(bytesOf(table))
          : core.analysisWithOptions(bytesOf(table), request),
      ) as Analysis | Failure;
    },
    columns(table, options) {
      const request = tableRequest(options);
      return ask(() => core.columns(bytesOf(table), request)) as TableReading | Failure;
    },
    csv: (rows) => askAbout("csv", rows) as CsvText | Failure,
    batch: (table, defaults) => openBatch(core, bytesOf(table), tableRequest(defaults)),
  };
}
