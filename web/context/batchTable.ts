import { useRemembered } from "./page";

export type Table = File | string;

/** A new object each time, so that offering the same text again is a change too. */
export interface OfferedTable {
  table: Table;
  /** Counts the different tables, from 1. */
  number: number;
}

/** The table that Batch is to answer. The calculator can hand one over. */
export function useBatchTable(): [OfferedTable | undefined, (table: Table) => void] {
  const [offered, offer] = useRemembered<OfferedTable | undefined>("batch table", undefined);
  const numberOf = (table: Table) => (offered?.number ?? 0) + (table === offered?.table ? 0 : 1);
  return [offered, (table) => offer({ table, number: numberOf(table) })];
}
