/** A table's reading through the JavaScript interface, and the options that correct it. */
import assert from "node:assert/strict";
import { test } from "node:test";

import { loadFlamlim, type BatchDefaults, type Layout, type TableOptions } from "../../web/api";
import { COLUMN_ROLES, ROW_ROLES } from "../../web/batch/reading/roles";

const api = await loadFlamlim();

const TAGS = "Timestamp,AI-1.PV,AI-2.PV\n06:00,0.4,20.8\n07:00,6.2,19.6\n";
const ROLES = { "AI-1.PV": "CH4 %", "AI-2.PV": "O2 %" };
const STREAMS = "Component,Feed,Vent\nmethane,90,8\nnitrogen,10,73\noxygen,0,19\n";

function readingOf(table: string, options?: TableOptions) {
  const reading = api.columns(table, options);
  assert.equal(reading.status, "ok", JSON.stringify({ options, reading }));
  return reading;
}

function rowsOf(table: string, options?: BatchDefaults) {
  const batch = api.batch(table, options);
  assert.equal(batch.status, "ok");
  const step = batch.next(100);
  assert.equal(step.status, "ok");
  return step.rows;
}

test("a table that is not understood has a reading with a problem", () => {
  const { problem, columns, preview } = readingOf(TAGS);
  assert.equal(problem?.code, "missing_column");
  assert.deepEqual(
    columns.map(({ role, doubtful }) => [role, doubtful]),
    [
      ["time", false],
      ["unknown", true],
      ["unknown", true],
    ],
  );
  assert.deepEqual(preview[2], { row: 3, part: "data", cells: ["07:00", "6.2", "19.6"] });
});

test("roles are given as an object, an array, a text or a saved reading", () => {
  const lines = Object.entries(ROLES).map((choice) => choice.join("="));
  const saved = readingOf(TAGS, { column: ROLES });
  const forms: TableOptions[] = [
    { column: ROLES },
    { column: lines },
    { column: lines.join("\n") },
    { columns: saved },
    { columns: JSON.stringify(saved) },
  ];
  for (const options of forms) {
    const states = rowsOf(TAGS, options).map((row) => row.as_it_stands?.state);
    assert.deepEqual(states, ["lean", "flammable"], JSON.stringify(options));
  }
});

test("the reading of a thousand columns can be passed back", () => {
  const headings = Array.from({ length: 999 }, (_, index) => `AI-${index}.PV`);
  const table = `CH4 (%),${headings.join()}\n1,${headings.map(() => 2).join()}\n`;
  const saved = readingOf(table, { column: { "AI-998.PV": "O2 %" } });
  assert.equal(readingOf(table, { columns: saved }).columns[999]?.role, "O2 %");
});

test("a doubtful proposal that is passed back stays doubtful", () => {
  const table = "Time,H2,O2\n08:00,0.1,20.9\n";
  const hydrogen = readingOf(table, { columns: readingOf(table) }).columns[1];
  assert.deepEqual([hydrogen?.doubtful, hydrogen?.chosen], [true, false]);
});

test("the layout and the header row can be set, and ignore still makes a label", () => {
  assert.equal(readingOf(STREAMS).layout, "streams");
  assert.equal(readingOf(STREAMS, { layout: "list" }).layout, "list");
  assert.equal(readingOf(TAGS, { "header-row": "2" }).header_row, 2);
  assert.equal(readingOf(TAGS, { header_row: 0 }).header_row, 0);
  assert.equal(readingOf(TAGS, { ignore: "AI-1.PV" }).columns[1]?.role, "label");
});

test("a choice that does not fit is a failure with its code", () => {
  const faults: [TableOptions, string][] = [
    [{ column: { "AI-1.PV": "teapot" } }, "bad_role"],
    [{ column: { Nope: "label" } }, "unknown_column"],
    [{ columns: "{" }, "bad_reading"],
    [{ header_row: 40 }, "bad_header_row"],
  ];
  for (const [options, code] of faults) {
    const reading = api.columns(TAGS, options);
    assert.equal(reading.status === "error" && reading.error.code, code);
  }
});

test("the preview holds every component, however far down it first comes", () => {
  const samples = Array.from({ length: 9 }, (_, index) => `S${index},CH4,1\nS${index},O2,20\n`);
  const { rows, preview } = readingOf(`Sample,Gas,vol %\n${samples.join("")}S8,H2,4\n`);
  const shown = new Set(preview.flatMap((row) => row.role_row ?? []));
  assert.deepEqual([...shown], [2, 3, 20]);
  assert.deepEqual(
    rows.map(({ row }) => row),
    [...shown],
  );
});

test("advice names a role, and no flag of the command", () => {
  const refusal = api.batch(TAGS);
  assert.equal(refusal.status, "error");
  assert.match(refusal.error.message, / the role "[^"]+" for "AI-1.PV"/);
  assert.equal(readingOf(TAGS).problem?.message, refusal.error.message);
  const [voided] = rowsOf("CH4 (%),O2 (%),Status!\n0,20.9,FAULT\n", { column: ["Status!=status"] });
  assert.match(voided?.message ?? "", /\(the role "label" for "Status!"\)/);
  const [foreign] = rowsOf("fuel,source\nethanol,Tank farm\n");
  assert.match(foreign?.message ?? "", /\(the role "label" for "source"\)/);
});

test("the core takes every role that the page offers", () => {
  for (const [layout, groups] of Object.entries(COLUMN_ROLES)) {
    for (const role of groups.flatMap(({ roles }) => roles)) {
      const options = { layout: layout as Layout, column: { Vent: role } };
      assert.ok(readingOf(STREAMS, options).columns[2]?.chosen, role);
    }
  }
  for (const role of ROW_ROLES.flatMap(({ roles }) => roles)) {
    assert.ok(readingOf(STREAMS, { column: { nitrogen: role } }).rows[1]?.chosen, role);
  }
});

test("an analysis takes roles, and gives the conditions that were confirmed", () => {
  const table = "CH4 (%),O2 (%),TI-1\n1,20,300\n";
  const analysis = api.readAnalysis(table, { column: { "TI-1": "temperature C" } });
  assert.equal(analysis.status, "ok");
  assert.match(analysis.conditions?.temperature ?? "", /^300 ?c$/i);
});

test("an analysis's warnings, passed on as assumptions, keep its answer from being clear", () => {
  const analysis = api.readAnalysis("CH4 (%),O2 (%),AI-7 (%)\n0.1,20,4\n");
  assert.equal(analysis.status, "ok");
  const [plain, doubted] = [[], analysis.warnings].map((assumptions) => {
    const report = api.calculate({ fuel: analysis.fuel, assumptions });
    return report.status !== "error" && report.as_it_stands?.alarm;
  });
  assert.deepEqual([plain, doubted], ["clear", "warning"]);
});
