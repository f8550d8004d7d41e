/** What the user says of one table. It must not pass unseen to the next. */
import type { OfferedTable } from "../context/batchTable";
import { usePage, useRemembered } from "../context/page";

export interface TableSettings {
  sheet: string;
  phase: string;
  balance: string;
}

const NONE: TableSettings = { sheet: "", phase: "", balance: "auto" };

/** The first table takes the phase and the balance of the link or the calculator. */
export function useTableSettings(
  offered: OfferedTable | undefined,
): [TableSettings, (change: Partial<TableSettings>) => void] {
  const { phase, balance } = usePage().state;
  const [kept, keep] = useRemembered("batch settings", { number: 0, settings: NONE });
  const number = offered?.number ?? 1;
  const initial = number === 1 ? { ...NONE, phase, balance: balance || "auto" } : NONE;
  const settings = kept.number === number ? kept.settings : initial;
  return [settings, (change) => keep({ number, settings: { ...settings, ...change } })];
}
