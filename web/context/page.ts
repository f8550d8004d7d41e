import { createContext } from "preact";
import { useContext, useState } from "preact/hooks";

import type { Answer, Flamlim, Problem } from "../api";
import type { PageState } from "../state";

/** What every part of one calculator shares. */
export interface Page {
  api: Flamlim;
  state: PageState;
  update: (change: Partial<PageState>) => void;
  /** The answer to the case, with the sections that are on screen. */
  answer?: Answer | undefined;
  /** The state before its own data were cleared by a change of fuel. */
  setAside?: PageState | undefined;
  /** Inside a frame, whose lower edge may cut the page off. */
  framed?: boolean | undefined;
  /** It may use the browser's storage, as no embed does. */
  mayStore?: boolean | undefined;
  /** What the core found wrong with the case. */
  problem?: Problem | undefined;
  /** The address of the page without its fragment, where the host has one. */
  pageUrl?: string | undefined;
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new Error("usePage needs an App around it.");
  return page;
}

/** The problem, if it lies with this option. One that has no field of its own goes to the fuel. */
export function useProblem(field: keyof PageState): Problem | undefined {
  const { problem } = usePage();
  const atFault = problem?.field === "assumptions" ? undefined : problem?.field;
  return (atFault ?? "fuel") === field ? problem : undefined;
}

/** Whether the presenter has hidden the answers. */
export function useConcealed(): boolean {
  const { state } = usePage();
  return state.view === "full" && state.present && state.conceal;
}

export const Memory = createContext(new Map<string, unknown>());

/** State that outlives its component, such as what is folded open. One view can leave it for another. */
export function useRemembered<Value>(key: string, initial: Value): [Value, (next: Value) => void] {
  const memory = useContext(Memory);
  const [own, setOwn] = useState({ value: initial });
  return [
    memory.has(key) ? (memory.get(key) as Value) : own.value,
    (next) => {
      memory.set(key, next);
      setOwn({ value: next });
    },
  ];
}
