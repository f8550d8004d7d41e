import type { Section } from "../api";
import { ask } from "../context/asking";
import type { Page } from "../context/page";
import type { Paper } from "../export/paper";
import { shortened } from "../format/words";
import { caseWithAssumptions, withUncodedAssumptions } from "../state";
import { Sheet } from "./Sheet";

const SECTIONS: Section[] = ["methods", "diagram", "flame_chart", "blend_chart", "liquid_charts"];

/** The calculation sheet of the page's case; nothing if the case has no answer. */
export function sheetPaper({ api, state }: Page): Paper | undefined {
  const { answer: calculated, problem } = ask(api, {
    ...caseWithAssumptions(state),
    sections: SECTIONS,
  });
  const answer = withUncodedAssumptions(calculated, state.assumed);
  if (!answer) return undefined;
  const subject = shortened(state.tag.trim() || answer.title, 80);
  return {
    content: <Sheet answer={answer} problem={problem} />,
    footer: `${subject} · flamlim ${api.version}`,
  };
}
