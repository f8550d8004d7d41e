/** A gas analysis that is pasted or dropped becomes the fuel. */
import { useState } from "preact/hooks";

import type { Analysis, Flamlim, ReadingOptions } from "../api";
import type { Table } from "../context/batchTable";
import { usePage } from "../context/page";
import { writeAssumptions } from "../state";

const MAX_ANALYSIS_MB = 5;

/** The conditions that an analysis states, and the options that make the core take them. */
interface Offer {
  conditions: Record<string, string>;
  options: ReadingOptions;
}

/** What became of the last analysis. */
export interface Pasted {
  /** It is shown for as long as this is the fuel. */
  fuel: string;
  /** For the Batch view, which can show any table and answer one of several samples. */
  table?: Table;
  refusal?: { message: string; code?: string };
  isDoubtful?: boolean;
  offered?: Offer | undefined;
  /** Reads it again, with further options. */
  readWith?: (options: ReadingOptions) => void;
}

export interface Pasting {
  pasted: Pasted | undefined;
  paste: (text: string) => void;
  open: (file: File) => Promise<void>;
}

/** The core takes a condition from an analysis only if its role has been confirmed. */
function offerIn(api: Flamlim, content: string | Uint8Array, given: ReadingOptions) {
  const reading = api.columns(content, given);
  const fields = reading.status === "ok" ? [...reading.columns, ...reading.rows] : [];
  const roles = fields.filter(({ use, chosen }) => use === "option" && !chosen);
  if (roles.length === 0) return undefined;
  const column = Object.fromEntries(roles.map(({ key, role }) => [key, role]));
  const analysis = api.readAnalysis(content, { ...given, column });
  const conditions = analysis.status === "ok" && analysis.conditions;
  return conditions ? { conditions, options: { column } } : undefined;
}

function caseOf({ fuel, warnings, basis = "mole", conditions }: Analysis, phase = "") {
  return {
    fuel,
    assumed: writeAssumptions(warnings),
    basis,
    phase,
    balance: "auto",
    ...conditions,
  };
}

/** A table that cannot be read leaves the fuel as it is. */
export function usePasting(): Pasting {
  const { api, state, update } = usePage();
  const [pasted, setPasted] = useState<Pasted>();

  function read(content: string | Uint8Array, table: Table, options: ReadingOptions = {}): void {
    const analysis = api.readAnalysis(content, options);
    const readWith = (more: ReadingOptions) => read(content, table, { ...options, ...more });
    if (analysis.status === "error") {
      setPasted({ fuel: state.fuel, table, refusal: analysis.error, readWith });
      return;
    }
    const isDoubtful = analysis.warnings.some(({ severity }) => severity === "caution");
    const offered = offerIn(api, content, options);
    setPasted({ fuel: analysis.fuel, table, isDoubtful, offered, readWith });
    update(caseOf(analysis, options.phase));
  }

  async function open(file: File): Promise<void> {
    const { fuel } = state;
    if (file.size > MAX_ANALYSIS_MB * 1e6) {
      const message = `${file.name} is larger than ${MAX_ANALYSIS_MB} MB.`;
      setPasted({ fuel, table: file, refusal: { message } });
      return;
    }
    try {
      read(new Uint8Array(await file.arrayBuffer()), file);
    } catch {
      setPasted({ fuel, refusal: { message: `The browser could not read ${file.name}.` } });
    }
  }

  return {
    pasted: pasted?.fuel === state.fuel ? pasted : undefined,
    paste: (text) => read(text, text),
    open,
  };
}
