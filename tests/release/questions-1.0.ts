/** Questions that use every command, flag and call of release 1.0. Never change one. */
import type { Flamlim } from "../../web/api";
import type { Questions } from "./questions";

const EVERY_OPTION = [
  ...["--hf=-234", "--lfl=3", "--ufl=20", "--temperature=60C", "--pressure=2bar"],
  ...["--oxidizer=O2:30, N2:70", "--diluent=CO2", "--basis=mass", "--source=nfpa"],
  "--point=fuel:10, O2:25",
];
const PURGE = ["--volume=28m3", "--start=21", "--target=2", "--impurity=0.01", "--flow=10m3/h"];
const CYCLES = ["--high=4barg", "--low=100mbar", "--temperature=30C"];

const TABLE = "tag,fuel,point\na,ethanol,5\nb,smiles:CCOCCN,\nc,mehtane,\nd,N2,\n";

const COMMANDS = [
  { args: ["ethanol", "--working", "--charts", "--point=2"] },
  { args: ["methane", "--oxidizer=oxygen"] },
  { args: ["smiles:CCOCCN", "--charts"] },
  { args: ["methane:50, propane:30, N2:20", "--charts"] },
  { args: ["methane:2, N2:98"] },
  { args: ["C2H6O:50, N2:50", ...EVERY_OPTION] },
  { args: ["mehtane"] },
  { args: ["--analysis", "-"], input: "Component;mol %\nmethane;80,0\npropane;20,0\n" },
  { args: ["flame", "CH4:5, air:95", "--temperature=50C", "--pressure=2bar", "--basis=mass"] },
  { args: ["purge", ...PURGE, ...CYCLES, "--working"] },
  { args: ["purge", "--volume=1m3", "--target=2"] },
  { args: ["convert", "C2H6O", "--value=20%LEL", ...EVERY_OPTION] },
  { args: ["batch", "-", ...EVERY_OPTION], input: "tag,fuel\na,C2H6O\n" },
  { args: ["search", "acet"] },
  { args: ["presets"] },
  { args: ["accuracy"] },
];

function callsOf(api: Flamlim): Record<string, unknown> {
  const batch = api.batch(TABLE, { temperature: "60C" });
  const sections = ["methods", "working", "diagram"] as const;
  const charts = ["temperature_chart", "flame_chart", "blend_chart"] as const;
  return {
    version: api.version,
    calculate: api.calculate({ fuel: "CH4:1, H2:1", sections: [...sections, ...charts] }),
    flame: api.flame({ mixture: "CH4:5, air:95" }),
    purge: api.purge({ volume: "1 m3", target: "2" }),
    convert: api.convert({ fuel: "methane", value: "20 %LEL" }),
    suggest: api.suggest("meth", 2),
    presets: api.presets(),
    accuracy: api.accuracy().status,
    readAnalysis: api.readAnalysis("Component\twt %\nmethane\t60\nCO2\t40\n"),
    batch,
    step: batch.status === "ok" && batch.next(10),
  };
}

export const QUESTIONS_1_0: Questions = {
  commands: COMMANDS,
  tables: [{ args: ["batch", "-"], input: TABLE }],
  callsOf,
};
