/** Showing and correcting how a table is read. Methane's LFL is 4.4 vol %, by IEC 60079-20-1. */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import type { Answer } from "../../web/api/types";
import { run } from "./run";

const LOG = "tests/core/data/tables/historian-tags.csv";
const ROLES = ["AI-2041.PV=CH4 %", "AI-2042.PV=O2 %", "TI-2040.PV=temperature C"].flatMap(
  (choice) => ["--column", choice],
);

function statesIn(...args: string[]) {
  const lines = run(["batch", ...args, "--json"])
    .stdout.trim()
    .split("\n");
  return lines.map((line) => (JSON.parse(line) as Answer).as_it_stands?.state);
}

test("a table that is not understood is shown, and its refusal names the flag", () => {
  const shown = run(["columns", LOG]);
  assert.equal(shown.status, 0);
  assert.match(shown.stdout, /\? +2 +AI-2041\.PV +unknown +Its heading is not understood/);
  const refused = run(["batch", LOG]);
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /--column/);
});

test("roles given as flags are saved, and read the next file", (context) => {
  assert.deepEqual(statesIn(LOG, ...ROLES), ["lean", "flammable"]);
  const folder = mkdtempSync(join(tmpdir(), "flamlim-"));
  context.after(() => {
    rmSync(folder, { recursive: true });
  });
  const [reading, next] = [join(folder, "reading.json"), join(folder, "next.csv")];
  writeFileSync(reading, run(["columns", LOG, ...ROLES, "--json"]).stdout);
  writeFileSync(next, "AI-2042.PV,AI-2041.PV\n19,7\n");
  assert.deepEqual(statesIn(next, "--columns", reading), ["flammable"]);
});

test("the flags that columns prints give the same reading", () => {
  const { flags } = JSON.parse(run(["columns", LOG, ...ROLES, "--json"]).stdout) as {
    flags: string[];
  };
  const args = flags.flatMap((flag) => /^(\S+) "?(.*?)"?$/.exec(flag)?.slice(1) ?? []);
  assert.deepEqual(statesIn(LOG, ...args), ["lean", "flammable"]);
});

test("an analysis takes roles too", () => {
  const table = "Component,mol %\nFlash gas,8\nO2,19\nN2,73\n";
  assert.match(run(["--analysis", "-"], table).stderr, /Flash gas/);
  const { stdout } = run(["--analysis", "-", "--column", "Flash gas=methane"], table);
  assert.match(stdout, /DANGER\. Flammable/);
});
