/**
 * The types of web/api cannot drift from the core's JSON: every field that the core writes is
 * declared, and every declared field is written for one of these questions.
 */
import assert from "node:assert/strict";
import { test } from "node:test";

import { loadFlamlim, type Request, type Section } from "../../web/api";
import { Shapes } from "./shapes";

const api = await loadFlamlim();

const sections: Section[] = [
  "methods",
  "working",
  "diagram",
  "temperature_chart",
  "flame_chart",
  "blend_chart",
  "pressure_chart",
  "liquid_charts",
];

const CASES: Request[] = [
  { fuel: "ethanol", point: "2" },
  { fuel: "methane", oxidizer: "oxygen", temperature: "150C", pressure: "5bar" },
  { fuel: "smiles:CCOCCN", temperature: "100C" },
  { fuel: "methane:50, propane:30, N2:20" },
  { fuel: "methane:2, N2:98" },
  { fuel: "methane:30, air:70" },
  { fuel: "bromoethane" },
  { fuel: "gasoline" },
  { fuel: "isobutanol" },
  { fuel: "formic acid" },
  { fuel: "R-134a", temperature: "200C" },
  { fuel: "methane:10, steam:90" },
  { fuel: "heptane 0.05 %", temperature: "300C" },
];

const LIQUIDS = ["hexane:5, water:95", "ethanol:0.1, water:99.9", "ammonia:1, water:3"];

const TABLES = [
  "tag,fuel\na,ethanol\nb,smiles:CCOCCN\nc,mehtane\n",
  "Time,CH4 (%),O2 (%)\n08:00,2,18\n",
  'fuel,phase,point\nhexane,liquid,\n"ethanol:1, water:3",liquid,\nmethane,,5\n',
  "fuel,room amount,room volume\npropane,2 kg,60 m3\n",
  "CH4 (%),O2 (%)\n>>>,18\n",
];

const READINGS = [
  "Site 4\nTime,TOP_PRESS,AI-1\n08:00,2,3\n",
  "Component,wt %\nmethane,60\nCO2,40\n",
];

function holdEveryAnswer(shapes: Shapes): void {
  for (const request of CASES) shapes.hold(api.calculate({ ...request, sections }), "Answer");
  for (const fuel of LIQUIDS)
    shapes.hold(api.calculate({ fuel, phase: "liquid", sections }), "LiquidAnswer");
  shapes.hold(api.flame({ mixture: "CH4:5, air:95" }), "Flame");
  shapes.hold(api.purge({ volume: "1 m3", target: "2", high: "3bar", flow: "1 m3/h" }), "Purge");
  shapes.hold(api.convert({ fuel: "methane", value: "20 %LEL" }), "Conversion");
  shapes.hold(api.readAnalysis("Component\twt %\nmethane\t60\nCO2\t40\n"), "Analysis");
  const column = { T: "temperature C" };
  shapes.hold(api.readAnalysis("CH4 (%),O2 (%),T\n1,20,80\n", { column }), "Analysis");
  for (const table of READINGS) shapes.hold(api.columns(table), "TableReading");
  for (const fuel of ["methane", "bromoethane"])
    shapes.hold(api.tube({ fuel, point: "8" }), "TubeShot");
  for (const release of [{ amount: "5L" }, { rate: "5L/h" }]) {
    shapes.hold(
      api.ventilate({ fuel: "toluene", volume: "30m3", flow: "6ACH", ...release }),
      "Room",
    );
  }
  shapes.hold(api.browse({}), "Listing");
  shapes.hold(api.browseCsv({ search: "xylene" }), "ListingCsv");
  shapes.hold(api.accuracy(), "Accuracy");
  for (const found of api.suggest("meth")) shapes.hold(found, "Suggestion");
  for (const preset of api.presets()) shapes.hold(preset, "Preset");
  for (const table of TABLES) {
    const batch = api.batch(table);
    assert.equal(batch.status, "ok");
    shapes.hold(batch.next(100), "BatchStep");
  }
  shapes.hold(api.calculate({ fuel: "mehtane" }), "Failure");
}

test("the declared types and the core's JSON have the same fields", () => {
  const shapes = new Shapes("web/api/types.ts");
  holdEveryAnswer(shapes);
  assert.deepEqual([...shapes.faults], []);
  // The first is held as a part of LiquidAnswer. Release 1.0 declared the second, so it stays.
  const expected = ["Answer.liquid", "LiquidAnswer.chetah.not_applicable"];
  // A row's options are whichever its table gives.
  const unseen = shapes.unseen().filter((place) => !place.startsWith("BatchStep.rows[].options."));
  assert.deepEqual(unseen, expected);
});

test("a field that is added, dropped or retyped on one side is noticed", () => {
  const shapes = new Shapes("web/api/types.ts");
  shapes.hold({ code: 7, message: "", colour: "red" }, "Problem");
  assert.deepEqual(
    [...shapes.faults],
    [
      "Problem.candidates is required, but missing",
      "Problem.code: 7 is no string",
      "Problem.colour is not declared",
    ],
  );
  assert.ok(shapes.unseen().includes("Problem.subject"));
});
