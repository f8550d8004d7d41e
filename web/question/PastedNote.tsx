/** What became of a pasted analysis, and the ways on from there. */
import { useBatchTable, type Table } from "../context/batchTable";
import { usePage } from "../context/page";
import { sentence } from "../format/words";
import type { Pasted } from "./pasting";

const SEVERAL_SAMPLES = ["ambiguous_column", "several_samples"];

function BatchOffer({ table, label }: { table: Table | undefined; label: string }) {
  const { state, update } = usePage();
  const [, handOver] = useBatchTable();
  if (table === undefined || state.view !== "full") return null;
  return (
    <button
      type="button"
      class="button"
      onClick={() => {
        handOver(table);
        update({ tab: "batch" });
      }}
    >
      {label}
    </button>
  );
}

function PhaseQuestion({ onAnswer }: { onAnswer: (phase: string) => void }) {
  return (
    <div class="verdict" role="alert">
      <p>Is this analysis of a liquid, or of vapours in a gas? The answer depends on it.</p>
      <div class="row">
        <button type="button" class="button" onClick={() => onAnswer("liquid")}>
          It is a liquid
        </button>
        <button type="button" class="button" onClick={() => onAnswer("gas")}>
          It is a gas
        </button>
      </div>
    </div>
  );
}

/** "temperature 300 °C, pressure 2 bar". */
function conditionsText(conditions: Record<string, string>): string {
  return Object.entries(conditions)
    .map((condition) => condition.join(" "))
    .join(", ");
}

export function PastedNote({ pasted }: { pasted: Pasted }) {
  const { table, refusal, offered, readWith } = pasted;
  if (refusal?.code === "missing_phase") {
    return <PhaseQuestion onAnswer={(phase) => readWith?.({ phase })} />;
  }
  if (refusal) {
    const hasSeveral = SEVERAL_SAMPLES.includes(refusal.code ?? "");
    return (
      <>
        <p class="problem" role="alert">
          The analysis was not used. {sentence(refusal.message)}
        </p>
        <BatchOffer
          table={table}
          label={hasSeveral ? "Answer every sample in Batch" : "Open it in Batch"}
        />
      </>
    );
  }
  return (
    <>
      {offered && (
        <button type="button" class="button" onClick={() => readWith?.(offered.options)}>
          Use its {conditionsText(offered.conditions)}
        </button>
      )}
      {pasted.isDoubtful && <BatchOffer table={table} label="Check how it is read in Batch" />}
    </>
  );
}
