/** How the page asks the core: for what is on screen, and only when the question has changed. */
import { useMemo } from "preact/hooks";

import type { Answer, Flamlim, Problem, Request, Section } from "../api";
import { caseWithAssumptions, type PageState } from "../state";

export interface Outcome {
  answer?: Answer | undefined;
  /** With an answer too, if only the point is at fault. */
  problem?: Problem | undefined;
}

export function ask(api: Flamlim, request: Request): Outcome {
  const report = api.calculate(request);
  if (report.status !== "error") return { answer: report };
  if (report.error.field !== "point" || request.point === undefined) {
    return { problem: report.error };
  }
  const without = ask(api, { ...request, point: undefined });
  return { answer: without.answer, problem: without.problem ?? report.error };
}

export function useOutcome(api: Flamlim, request: Request): Outcome {
  return useMemo(() => ask(api, request), [api, JSON.stringify(request)]);
}

const CHART_SECTIONS: Record<PageState["chart"], Section[]> = {
  range: ["methods", "liquid_charts"],
  temperature: [],
  pressure: [],
  flame: ["flame_chart"],
  products: ["flame_chart"],
  blend: ["blend_chart", "liquid_charts"],
  compare: ["temperature_chart"],
};

/** A lesson or a presentation takes the place of the calculator. */
export function isStaged(state: PageState): boolean {
  return state.view === "full" && (state.present || state.lesson !== "");
}

export function showsDiagram(state: PageState): boolean {
  return state.view === "full" ? state.tab === "inerting" : state.view === "diagram";
}

function sectionsOnScreen(state: PageState): Section[] {
  // A lesson asks for what it draws.
  if (state.view === "full" && state.lesson) return [];
  if (showsDiagram(state)) return ["diagram"];
  if (state.view === "card") return [];
  if (state.view === "chart" || state.tab === "charts" || isStaged(state)) {
    return CHART_SECTIONS[state.chart];
  }
  return state.tab === "methods" ? ["methods"] : [];
}

export function requestFor(state: PageState): Request {
  return { ...caseWithAssumptions(state), sections: sectionsOnScreen(state) };
}
