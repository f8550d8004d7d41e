import { useRemembered } from "./page";

export type Table = File | string;

/** A new object each time, so that offering the same text again is a change too. */
export interface OfferedTable {
  table: Table;
}

/** The table that Batch is to answer. The calculator can hand one over. */
export function useBatchTable(): [OfferedTable | undefined, (table: Table) => void] {
  const [offered, offer] = useRemembered<OfferedTable | undefined>("batch table", undefined);
  return [offered, (table) => offer({ table })];
}
