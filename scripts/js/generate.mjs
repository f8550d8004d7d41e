/**
 * Writes what follows from the core's tables: the page's list of options, and the manual's tables.
 * With --check it writes nothing, and fails if a file is out of date. It needs dist/flamlim.
 */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

import { format, resolveConfig } from "prettier";

/**
 * @typedef {object} Option
 * @property {string} name
 * @property {string} default
 * @property {string} help
 * @property {string[]} choices
 * @property {boolean} belongs_to_fuel
 */

/** @typedef {{ code: string, severity: string, undermines: string, meaning: string }} Warning */

/** @type {(text: string) => { options: Record<string, Option[]>, warnings: Warning[] }} */
const parse = JSON.parse;
const reference = parse(execFileSync("dist/flamlim", ["reference"], { encoding: "utf8" }));

/**
 * @param {string} command
 * @param {Option[]} options
 */
function declareOptions(command, options) {
  const entries = options.map(({ name, help, ...rest }) => {
    return `/** ${help}. */\n${JSON.stringify(name)}: ${JSON.stringify(rest)},`;
  });
  return `export const ${command.toUpperCase()}_OPTIONS = {\n${entries.join("\n")}\n} as const;`;
}

async function optionsModule() {
  const file = "web/api/options.ts";
  const source = [
    "/** Written by scripts/js/generate.mjs from the tables in core/src/io/options. Do not edit. */",
    ...Object.entries(reference.options).map(([command, all]) => declareOptions(command, all)),
  ].join("\n\n");
  return { file, text: await format(source, { ...(await resolveConfig(file)), filepath: file }) };
}

/**
 * The page with a table in the place between its two markers.
 * @param {string} file
 * @param {string[]} headings
 * @param {string[][]} rows
 */
function withTable(file, headings, rows) {
  const line = (/** @type {string[]} */ cells) => `| ${cells.join(" | ")} |\n`;
  const table = [line(headings), `${"|---".repeat(headings.length)}|\n`, ...rows.map(line)];
  const place = /(?<=<!-- generated -->\n)[^]*(?=<!-- end of generated -->)/;
  const page = readFileSync(file, "utf8");
  if (!place.test(page)) throw new Error(`${file} has no place for its generated table.`);
  return { file, text: page.replace(place, () => table.join("")) };
}

function optionsPage() {
  const rows = (reference.options.case ?? []).slice(1).map((option) => {
    const choices = option.choices.map((choice) => `\`${choice}\``).join(", ");
    const meaning = choices ? `${choices}. ${option.help}` : option.help;
    return [`\`--${option.name}\``, option.default && `\`${option.default}\``, meaning];
  });
  return withTable("docs/command-line.md", ["Option", "Default", "Meaning"], rows);
}

/** @type {Record<string, string>} */
const UNDERMINED = {
  none: "none",
  all: "all",
  all_but_lean: "all but lean",
  never_burns: "not flammable",
  all_when_hot: "all, above 25 °C",
  all_under_pressure: "all, above 1 atm",
};

function warningsPage() {
  const rows = reference.warnings.map(({ code, severity, undermines, meaning }) => [
    `\`${code}\``,
    severity,
    UNDERMINED[undermines] ?? undermines,
    meaning,
  ]);
  return withTable("docs/warnings.md", ["Code", "Severity", "Undermines", "Meaning"], rows);
}

for (const { file, text } of [await optionsModule(), optionsPage(), warningsPage()]) {
  if (!process.argv.includes("--check")) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, "utf8") !== text) {
    console.error(`${file} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
