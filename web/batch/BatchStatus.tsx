import { useEffect, useState } from "preact/hooks";

import { fileName } from "../export/browser";
import { useDownload } from "../export/useDownload";
import { count, counted } from "./rows";
import { messageOf, type BatchResult } from "./runBatch";
import type { Run } from "./useRun";

interface Props {
  name: string;
  stem: string;
  run: Run | undefined;
  isRefused: boolean;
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

function Progress({ run }: { run: Run }) {
  return (
    <>
      <progress aria-label="Share of the table done" value={run.result.progress} />
      <span class="note">{count(run.result.rows.length)} rows</span>
      <button type="button" class="button" onClick={run.cancel}>
        Cancel
      </button>
    </>
  );
}

export function BatchStatus({ name, stem, run, isRefused }: Props) {
  const [save, fallback] = useDownload();
  const [saving, setSaving] = useState<{ busy?: boolean; problem?: string }>({});
  useEffect(() => setSaving({}), [run]);

  async function saveCsv({ result, makeCsv }: Run): Promise<void> {
    const about = stem + (result.state === "done" ? "" : " incomplete");
    setSaving({ busy: true });
    try {
      const text = await makeCsv(result.rows.length);
      if (text !== undefined) save({ name: fileName(about, "csv"), type: "text/csv", text });
      setSaving({});
    } catch (error) {
      setSaving({ problem: `The CSV was not made: ${messageOf(error)}` });
    }
  }

  const problem = saving.problem ?? run?.result.problem;
  const withoutRun = isRefused ? "No row was answered." : "Calculating…";
  return (
    <>
      <div class="row batch-status">
        <strong>{name}</strong>
        <span role="status">{run ? summary(run.result) : withoutRun}</span>
        {run?.result.state === "running" && <Progress run={run} />}
        {run && run.result.state !== "running" && (
          <button
            type="button"
            class="button primary"
            disabled={saving.busy}
            onClick={() => void saveCsv(run)}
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
      {fallback}
    </>
  );
}
