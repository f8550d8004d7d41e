/** Answers a table in short slices on the main thread, which no host can block as it can a worker. */
import type { Batch, BatchRow, BatchStep, Warning } from "../api";

const SLICE_MS = 12;
const REDRAW_MS = 250;

/** The lists grow while the batch runs. */
export interface BatchResult {
  state: "running" | "done" | "cancelled" | "failed";
  progress: number;
  rows: BatchRow[];
  errors: number;
  warnings: Warning[];
  problem?: string;
}

type Ending = Pick<BatchResult, "state" | "problem">;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Unlike a timer, a message is not slowed down in a background tab. */
function letThePageRun(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Takes one slice after another, until the last, a failure or the signal. */
async function eachSlice(
  batch: Batch,
  signal: AbortSignal,
  take: (step: BatchStep) => void,
): Promise<Ending> {
  let rowsPerSlice = 4;
  while (!signal.aborted) {
    const started = performance.now();
    const step = batch.next(rowsPerSlice);
    if (step.status === "error") return { state: "failed", problem: step.error.message };
    // Rows differ in cost, so the slice stays small enough for a run of slow ones.
    const scale = Math.min(SLICE_MS / Math.max(performance.now() - started, 1), 2);
    rowsPerSlice = Math.min(Math.ceil(rowsPerSlice * scale), 400);
    take(step);
    if (step.done) return { state: "done" };
    await letThePageRun();
  }
  batch.close();
  return { state: "cancelled" };
}

export async function runBatch(
  batch: Batch,
  signal: AbortSignal,
  show: (result: BatchResult) => void,
): Promise<void> {
  const result: BatchResult = {
    state: "running",
    progress: 0,
    rows: [],
    errors: 0,
    warnings: batch.warnings,
  };
  // A short table is drawn only once.
  let shownAt = performance.now();
  const ending = await eachSlice(batch, signal, (step) => {
    result.rows.push(...step.rows);
    result.errors += step.rows.filter((row) => row.status === "error").length;
    result.progress = step.progress;
    result.warnings = step.warnings ?? result.warnings;
    if (performance.now() - shownAt > REDRAW_MS) {
      shownAt = performance.now();
      show({ ...result });
    }
  });
  show({ ...result, ...ending });
}

/** The CSV of the table, or of its first rows. Most runs are only looked at, so it is made on request. */
export async function csvOf(
  batch: Batch,
  mostRows: number,
  signal: AbortSignal,
): Promise<string | undefined> {
  const lines = [batch.csv];
  let left = mostRows;
  const bounded: Batch = {
    ...batch,
    next(rows) {
      const step = batch.next(Math.min(rows, left));
      left -= rows;
      return step.status === "ok" && left <= 0 ? { ...step, done: true } : step;
    },
  };
  const { state, problem } = await eachSlice(bounded, signal, (step) => lines.push(step.csv));
  batch.close();
  if (problem) throw new Error(problem);
  return state === "done" ? lines.join("") : undefined;
}
