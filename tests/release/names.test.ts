/** Every name, number and formula that a release answered still means the same substance. */
import assert from "node:assert/strict";
import { test } from "node:test";

import { readTable, run } from "../command/run";

/** Each text with its substance: a CAS number, or the name of a mixture that has none. */
function answeredBy(release: string): [string, string][] {
  return readTable(`tests/release/names-${release}.tsv`).flatMap(({ substance = "", texts }) =>
    [substance, ...(texts?.split("|") ?? [])].map((text): [string, string] => [text, substance]),
  );
}

/** What one batch reads each text as; empty where it is refused. */
function readAs(texts: string[]): Map<string, string> {
  const table = ["tag,fuel", ...texts.map((text, place) => `t${place},"${text}"`)].join("\n");
  const [header = [], ...rows] = run(["batch", "-"], table)
    .stdout.trimEnd()
    .split(/\r?\n/)
    .map((line) => [...line.matchAll(/(?:^|,)((?:"[^"]*")+|[^,]*)/g)].map((cell) => cell[1] ?? ""));
  assert.equal(rows.length, texts.length);
  const column = header.indexOf("read_as");
  return new Map(texts.map((text, place) => [text, rows[place]?.[column] ?? ""]));
}

const RELEASED = ["1.0", "1.1"].flatMap(answeredBy);
const CORRECTED = readTable("tests/release/names-corrected.tsv").map(
  ({ text = "", now = "" }) => [text, now === "refused" ? "" : now] as const,
);
const READ_AS = readAs([...new Set([...RELEASED, ...CORRECTED].flat())].filter(Boolean));

test("each released text is read as its substance", () => {
  assert.ok(RELEASED.length > 15_000);
  const corrected = new Set(CORRECTED.map(([text]) => text));
  const lost = RELEASED.filter(
    ([text, substance]) =>
      !corrected.has(text) && (!READ_AS.get(text) || READ_AS.get(text) !== READ_AS.get(substance)),
  );
  assert.deepEqual(lost, []);
});

test("each text that a release had wrong stays corrected", () => {
  for (const [text, substance] of CORRECTED) {
    assert.equal(READ_AS.get(text), substance && READ_AS.get(substance), text);
  }
});
