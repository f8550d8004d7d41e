/**
 * What was assumed in reading a pasted analysis. The fuel's text no longer shows it, so it is kept
 * in the option `assumed`, a line each, and goes wherever the case goes.
 */
import type { Answer, Request, Warning } from "../api";
import { assumptionLine } from "../api/requests";
import { caseOptions, type PageState } from "./options";

/** "code: message". Links of release 1.1 have the message alone, or after "Caution: ". */
const CODED = /^[a-z][a-z0-9_]*: /;
const CAUTION = "Caution: ";

function linesOf(assumed: string): string[] {
  return assumed.split("\n").filter(Boolean);
}

export function writeAssumptions(warnings: Warning[]): string {
  return warnings.map(assumptionLine).join("\n");
}

/** The case with its assumptions, which the core weighs in the headline and lists as warnings. */
export function caseWithAssumptions(state: PageState): Request {
  const assumptions = linesOf(state.assumed).filter((line) => CODED.test(line));
  return { ...caseOptions(state), ...(assumptions.length > 0 && { assumptions }) };
}

/** The core cannot take an assumption without a code, so it is only listed. */
export function withUncodedAssumptions(
  answer: Answer | undefined,
  assumed: string,
): Answer | undefined {
  const lines = linesOf(assumed).filter((line) => !CODED.test(line));
  if (!answer || lines.length === 0) return answer;
  const assumptions = lines.map((line): Warning => ({
    code: "assumed",
    severity: line.startsWith(CAUTION) ? "caution" : "note",
    message: `In reading the analysis: ${line.replace(CAUTION, "")}`,
  }));
  return { ...answer, warnings: [...assumptions, ...answer.warnings] };
}
