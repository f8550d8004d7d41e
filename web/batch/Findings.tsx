import { useMemo, useState } from "preact/hooks";

import { choicesOf, Select } from "../controls/Choice";
import { matchesWords } from "../controls/SortableTable";
import { TextField } from "../controls/TextField";
import { BatchTable } from "./BatchTable";
import { count, counted, FILTERS, isSample, searchText, worstOf, type Filter } from "./rows";
import type { BatchResult } from "./runBatch";
import { SampleLog } from "./SampleLog";

/** The results of a batch that has ended: its charts and its table. */
export function Findings({ result }: { result: BatchResult }) {
  const { rows } = result;
  const [filter, setFilter] = useState<Filter>("all");
  const [query, setQuery] = useState("");
  const worst = useMemo(() => worstOf(rows), [rows]);
  const chosen = useMemo(
    () =>
      rows.filter(
        (row) => FILTERS[filter].holds(row) && (!query || matchesWords(searchText(row), query)),
      ),
    [rows, filter, query],
  );
  const samples = useMemo(() => chosen.filter(isSample), [chosen]);
  const worstSample = useMemo(() => worstOf(samples), [samples]);
  const filters = choicesOf(FILTERS, ({ label }) => label).filter(
    ([name]) => worst !== undefined || (name !== "alarm" && name !== "burning"),
  );
  return (
    <>
      <div class="row batch-filters">
        <TextField label="Find in the results" value={query} onInput={setQuery} />
        <Select label="Show" choices={filters} value={filter} onChange={setFilter} />
        {chosen.length < rows.length && (
          <span class="note" role="status">
            {count(chosen.length)} of {counted(rows.length, "row")}
          </span>
        )}
      </div>
      {worstSample && samples.length > 1 && (
        <SampleLog rows={chosen} samples={samples} worst={worstSample} />
      )}
      <BatchTable rows={chosen} worst={worst} warnings={result.warnings} running={false} />
    </>
  );
}
