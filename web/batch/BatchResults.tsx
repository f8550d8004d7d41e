/** One table: the answer first, then how it was read, then every row. */
import { useMemo } from "preact/hooks";

import { Warnings } from "../answer/Warnings";
import type { ReadingOptions } from "../api";
import { Disclosure } from "../controls/Disclosure";
import { BatchStatus } from "./BatchStatus";
import { BatchTable } from "./BatchTable";
import { Findings } from "./Findings";
import type { OpenTable } from "./openTable";
import { NO_CHOICES, optionsOf } from "./reading/choices";
import { ReadingPanel } from "./reading/ReadingPanel";
import { useRun } from "./useRun";
import { WorstRow } from "./WorstRow";

interface Props {
  table: OpenTable;
  /** The calculator's options that the table takes, and the same in words. */
  defaults: ReadingOptions;
  defaultsText: string;
}

function RecallNote({ table }: { table: OpenTable }) {
  return (
    <div class="row batch-carried">
      <span role="status">Your earlier choices for a table with these headings were applied.</span>
      <button type="button" class="button" onClick={() => table.choose(NO_CHOICES)}>
        Forget them
      </button>
    </div>
  );
}

export function BatchResults({ table, defaults, defaultsText }: Props) {
  const options = { ...defaults, sheet: table.sheet, ...optionsOf(table.choices) };
  const reading = useMemo(() => table.read(options), [table.read, JSON.stringify(options)]);
  const { run, problem } = useRun(table.content, options);
  const result = run?.result;
  const hasEnded = result !== undefined && result.state !== "running";
  // A setting that changes the answer stands beside it.
  const hasDefaults = Object.keys(defaults).length > 0;
  const needsRoles = reading.status === "ok" && reading.problem !== undefined;
  return (
    <>
      <BatchStatus
        name={table.name}
        stem={table.stem}
        run={run}
        isRefused={problem !== undefined}
      />
      {problem && (
        <p class="problem notice" role="alert">
          {problem.message}
        </p>
      )}
      {hasEnded && <WorstRow rows={result.rows} complete={result.state === "done"} />}
      {table.isRecalled && <RecallNote table={table} />}
      {result && hasDefaults && <p class="batch-carried">{defaultsText}</p>}
      {result && <Warnings warnings={result.warnings} />}
      {reading.status === "ok" && (
        <Disclosure label="How the table was read" startsOpen wanted={needsRoles}>
          <ReadingPanel table={table} reading={reading} />
        </Disclosure>
      )}
      {result && !hasDefaults && <p class="note">{defaultsText}</p>}
      {hasEnded && <Findings result={result} />}
      {result && !hasEnded && (
        <BatchTable rows={result.rows} worst={undefined} warnings={result.warnings} running />
      )}
    </>
  );
}
