/** The codes, options and choices that each release knew are still there. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { readTable, run } from "../command/run";

interface Reference {
  options: Record<string, { name: string; choices: string[] }[]>;
  warnings: { code: string }[];
}

const REFERENCE = JSON.parse(run(["reference"]).stdout) as Reference;

function assertKept(kind: string, isPresent: (word: string) => boolean): void {
  const released = readTable("tests/release/vocabulary.tsv")
    .filter((row) => row.kind === kind)
    .flatMap(({ words = "" }) => words.split(" "));
  assert.ok(released.length > 50);
  assert.deepEqual(
    released.filter((word) => !isPresent(word)),
    [],
  );
}

/** The C++ and TypeScript in a folder and below it, without comments. */
function codeIn(folder: string): string {
  return readdirSync(folder, { withFileTypes: true })
    .map((entry) => {
      const place = path.join(folder, entry.name);
      if (entry.isDirectory()) return codeIn(place);
      return /\.([ch]pp|ts)$/.test(place) ? readFileSync(place, "utf8") : "";
    })
    .join("\n")
    .replace(/^\s*(\/\/|\/?\*).*$/gm, "");
}

// tests/core/io/warning_codes_test.cpp shows that an input raises each listed warning.
test("every released warning code is listed", () => {
  assertKept("warning", (code) => REFERENCE.warnings.some((warning) => warning.code === code));
});

test("every released error code is raised somewhere", () => {
  const code = ["core/src", "core/cli", "wasm", "web/api"].map(codeIn).join("\n");
  // A comparison only reads a code.
  assertKept("error", (word) => new RegExp(`(?<![=!]=\\s*)"${word}"`).test(code));
});

test("every released option is listed, with its choices", () => {
  const present = Object.entries(REFERENCE.options).flatMap(([group, options]) =>
    options.flatMap(({ name, choices }) => [
      `${group}.${name}`,
      ...choices.map((choice) => `${group}.${name}=${choice}`),
    ]),
  );
  assertKept("option", (option) => present.includes(option));
});
