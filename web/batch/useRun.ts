/** Answers the table, and again whenever it or its options change. */
import { useEffect, useState } from "preact/hooks";

import type { BatchDefaults, Problem } from "../api";
import { usePage } from "../context/page";
import { csvOf, runBatch, type BatchResult } from "./runBatch";

export interface Run {
  result: BatchResult;
  cancel: () => void;
  makeCsv: (rows: number) => Promise<string | undefined>;
}

/** Neither until the first rows have come: an answer to other options is never returned. */
export function useRun(
  content: Uint8Array,
  options: BatchDefaults,
): { run?: Run; problem?: Problem } {
  const { api } = usePage();
  const question = JSON.stringify(options);
  const [shown, setShown] = useState<{
    content: Uint8Array;
    question: string;
    run?: Run;
    problem?: Problem;
  }>();

  useEffect(() => {
    const batch = api.batch(content, { ...options, output: "rows" });
    if (batch.status === "error") {
      setShown({ content, question, problem: batch.error });
      return undefined;
    }
    const [running, current] = [new AbortController(), new AbortController()];
    const cancel = () => running.abort();
    function makeCsv(rows: number): Promise<string | undefined> {
      const again = api.batch(content, { ...options, output: "csv" });
      if (again.status === "error") throw new Error(again.error.message);
      return csvOf(again, rows, current.signal);
    }
    void runBatch(batch, running.signal, (result) => {
      if (!current.signal.aborted)
        setShown({ content, question, run: { result, cancel, makeCsv } });
    });
    return () => {
      current.abort();
      cancel();
    };
  }, [content, question]);

  return shown?.content === content && shown.question === question ? shown : {};
}
