import { useState } from "preact/hooks";

import { Warnings } from "../answer/Warnings";
import { fileName } from "../export/browser";
import { useDownload } from "../export/useDownload";
import { BatchTable } from "./BatchTable";
import { Findings } from "./Findings";
import { count, counted } from "./rows";
import { messageOf, type BatchResult } from "./runBatch";

interface BatchResultsProps {
  name: string;
  defaults: string;
  result: BatchResult;
  onCancel: () => void;
  makeCsv: (rows: number) => Promise<string | undefined>;
}

function summary({ state, rows, errors }: BatchResult): string {
  const answered = counted(rows.length, "row");
  const tally = errors > 0 ? `${answered}, ${count(errors)} with errors` : answered;
  return {
    running: "Calculating…",
    done: `Done: ${tally}.`,
    cancelled: `Cancelled after ${tally}.`,
    failed: `Stopped after ${tally}.`,
  }[state];
}

export function BatchResults({ name, defaults, result, onCancel, makeCsv }: BatchResultsProps) {
  const [save, fallback] = useDownload();

  const [saving, setSaving] = useState<{ busy?: boolean; problem?: string }>({});

  async function saveCsv(): Promise<void> {
    const about = name.replace(/\.\w+$/, "") + (result.state === "done" ? "" : " incomplete");
    setSaving({ busy: true });
    try {
      const text = await makeCsv(result.rows.length);
      if (text !== undefined) save({ name: fileName(about, "csv"), type: "text/csv", text });
      setSaving({});
    } catch (error) {
      setSaving({ problem: `The CSV was not made: ${messageOf(error)}` });
    }
  }

  const problem = saving.problem ?? result.problem;
  return (
    <>
      <div class="row batch-status">
        <strong>{name}</strong>
        <span role="status">{summary(result)}</span>
        {result.state === "running" ? (
          <>
            <progress aria-label="Share of the table done" value={result.progress} />
            <span class="note">{count(result.rows.length)} rows</span>
            <button type="button" class="button" onClick={onCancel}>
              Cancel
            </button>
          </>
        ) : (
          <button
            type="button"
            class="button primary"
            disabled={saving.busy}
            onClick={() => void saveCsv()}
          >
            {saving.busy ? "Making the CSV…" : "Download CSV"}
          </button>
        )}
      </div>
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      <p class="note">{defaults}</p>
      <Warnings warnings={result.warnings} />
      {result.state === "running" ? (
        <BatchTable rows={result.rows} worst={undefined} warnings={result.warnings} running />
      ) : (
        <Findings result={result} />
      )}
      {fallback}
    </>
  );
}
