/** The table on screen: its bytes, and the user's choices for it with their history. */
import { useEffect, useState } from "preact/hooks";

import type { Problem } from "../api";
import type { OfferedTable, Table } from "../context/batchTable";
import { usePage } from "../context/page";
import { hasChoices, NO_CHOICES, optionsOf, type Choices } from "./reading/choices";
import { recall, remember } from "./reading/memory";
import type { Read } from "./reading/readingFile";
import { messageOf } from "./runBatch";

/** The page keeps every result in memory; the command streams them. */
const MAX_TABLE_MB = 30;

interface Source {
  name: string;
  /** The name without its extension. */
  stem: string;
  content: Uint8Array;
  sheet: string;
  hasOtherSheets: boolean;
  read: Read;
}

export interface OpenTable extends Source {
  choices: Choices;
  /** Some of the choices were made for an earlier table. */
  isRecalled: boolean;
  /** Returns why the core refuses, and then changes nothing. */
  choose: (choices: Choices) => Problem | undefined;
  undo: (() => void) | undefined;
}

interface Step {
  choices: Choices;
  isRecalled: boolean;
  before?: Step;
}

export type Refusal = Pick<Problem, "message" | "field">;

async function contentOf(table: Table): Promise<Uint8Array> {
  const size = typeof table === "string" ? table.length : table.size;
  if (size > MAX_TABLE_MB * 1e6) {
    throw new Error(`it is larger than ${MAX_TABLE_MB} MB. Split it, or use “flamlim batch”.`);
  }
  if (typeof table === "string") return new TextEncoder().encode(table);
  return new Uint8Array(await table.arrayBuffer());
}

/** A file that is no table at all is refused, and leaves the earlier table on screen. */
export function useOpenTable(
  offered: OfferedTable | undefined,
  sheet: string,
): [OpenTable | undefined, Refusal | undefined] {
  const { api, mayStore } = usePage();
  const [open, setOpen] = useState<{ source: Source; step: Step }>();
  const [refusal, setRefusal] = useState<Refusal>();

  useEffect(() => {
    if (!offered) return undefined;
    const name = typeof offered.table === "string" ? "Pasted table" : offered.table.name;
    let isCurrent = true;
    function refuse({ message, field }: Refusal): void {
      if (isCurrent) setRefusal({ message: `${name} was not read: ${message}`, field });
    }
    function take(content: Uint8Array): void {
      if (!isCurrent) return;
      const read: Read = (options) => api.columns(content, { sheet, ...options });
      const reading = read({});
      if (reading.status === "error") {
        refuse(reading.error);
        return;
      }
      const recalled = mayStore ? recall(read) : undefined;
      const hasOtherSheets = reading.warnings.some(({ code }) => code === "one_sheet_read");
      setRefusal(undefined);
      setOpen({
        source: { name, stem: name.replace(/\.\w+$/, ""), content, sheet, hasOtherSheets, read },
        step: { choices: recalled ?? NO_CHOICES, isRecalled: recalled !== undefined },
      });
    }
    contentOf(offered.table).then(take, (error: unknown) => refuse({ message: messageOf(error) }));
    return () => (isCurrent = false);
  }, [offered, sheet]);

  if (!open) return [undefined, refusal];
  const { source, step } = open;
  const { before } = step;

  function goTo(next: Step): void {
    if (mayStore) remember(source.read, step.choices, next.choices);
    setOpen({ source, step: next });
  }

  function choose(choices: Choices): Problem | undefined {
    const reading = source.read(optionsOf(choices));
    if (reading.status === "error") return reading.error;
    goTo({ choices, isRecalled: step.isRecalled && hasChoices(choices), before: step });
    return undefined;
  }

  const { choices, isRecalled } = step;
  return [
    { ...source, choices, isRecalled, choose, undo: before && (() => goTo(before)) },
    refusal,
  ];
}
