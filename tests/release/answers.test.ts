/** The command and the JavaScript interface still give all that each release gave. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { loadFlamlim } from "../../web/api";
import { run } from "../command/run";
import { fieldsOf } from "./fields";
import type { Answers } from "./questions";
import { QUESTIONS_1_0 } from "./questions-1.0";
import { QUESTIONS_1_1 } from "./questions-1.1";

function assertHasAll(answer: unknown, released: string[]): void {
  const present = new Set(fieldsOf(answer));
  assert.deepEqual(
    released.filter((field) => !present.has(field)),
    [],
  );
}

for (const [release, questions] of [
  ["1.0", QUESTIONS_1_0],
  ["1.1", QUESTIONS_1_1],
] as const) {
  const answers = JSON.parse(
    readFileSync(`tests/release/answers-${release}.json`, "utf8"),
  ) as Answers;

  questions.commands.forEach(({ args, input }, index) => {
    test(`${release}: flamlim ${args.join(" ")}`, () => {
      const released = answers.commands[index];
      assert.ok(released);
      const { status, stdout } = run([...args, "--json"], input);
      assert.equal(status, released.status, stdout);
      assertHasAll(JSON.parse(stdout), released.fields);
    });
  });

  test(`${release}: the JavaScript calls return their released fields`, async () => {
    assertHasAll(questions.callsOf(await loadFlamlim()), answers.calls);
  });

  questions.tables.forEach(({ args, input }, index) => {
    test(`${release}: the released columns of ${args.join(" ")} come first, in their order`, () => {
      const [header = ""] = run(args, input).stdout.split(/\r?\n/);
      // A byte-order mark, or its absence, is part of the first heading.
      const released = answers.csv_headers[index]?.split(",");
      assert.ok(released);
      assert.deepEqual(header.split(",").slice(0, released.length), released);
    });
  });
}

test("piped output keeps every part", () => {
  const { stdout } = run(["methane"]);
  for (const part of ["Inerting with N2", "Tabulated for methane", "Methods, vol %", "CHETAH"]) {
    assert.ok(stdout.includes(part), part);
  }
  assert.match(run(["accuracy", "--markdown"]).stdout, /^# /);
  assert.match(run(["--version"]).stdout, /^flamlim 1\./);
});
