/** Questions that use every command, flag, call and field that release 1.1 added. Never change one. */
import type { Flamlim } from "../../web/api";
import type { Questions } from "./questions";
import { QUESTIONS_1_0 } from "./questions-1.0";

const OWN_LIMITS = ["--lfl=4", "--ufl=17", "--loc=10", "--measured-at=60C, 2bar"];
const NEW_OPTIONS = ["--phase=gas", "--balance=none", ...OWN_LIMITS];
const ROOM = ["--volume=60m3", "--flow=6ACH", "--target=10%LEL", "--mixing=2"];
const FILTERS = ["--max-flash-point=23C", "--max-lfl=5", "--iec-group=IIA", "--nec-group=D"];
const ORDER = ["--sort=flash-point", "--direction=down", "--rows=20"];
const WORKBOOK = "tests/core/data/tables/two-sheets.xlsx";

const LOG = "Time,CH4 (%),O2 (%),Probe\n10:00,1,20,A\n10:05,8,18,A\n";
const ONE_SAMPLE = "Time,CH4 (%),O2 (%)\n10:00,8,18\n";
const SOLVENTS = "tag,fuel\na,ethanol\nb,toluene\n";

const COMMANDS = [
  ...QUESTIONS_1_0.commands,
  { args: ["methane", ...NEW_OPTIONS, "--details"] },
  { args: ["methane", "--pressure=10bar", "--charts"] },
  { args: ["CH4 2 %, O2 18 %"] },
  { args: ["CH4 30 %, O2 2 %", "--balance=N2", "--charts"] },
  { args: ["pentane 20 %LEL, O2 20.9 %"] },
  { args: ["hydrogen"] },
  { args: ["gasoline"] },
  { args: ["R-454B"] },
  { args: ["40 wt% ethanol in water", "--working", "--charts"] },
  { args: ["toluene", "--phase=liquid", "--charts"] },
  { args: ["hexane:10, water:90", "--phase=liquid", "--basis=volume"] },
  { args: ["--analysis", "-", "--ignore=Note"], input: "Gas,mol %,Note\nCH4,90,a\nN2,10,b\n" },
  { args: ["--analysis", WORKBOOK, "--sheet=2023"] },
  { args: ["batch", "-", "--ignore=Time"], input: ONE_SAMPLE },
  { args: ["batch", "-", "--amount=2kg", ...ROOM, ...NEW_OPTIONS], input: "fuel\nmethane\n" },
  { args: ["convert", "methane", "--value=1vol%", ...NEW_OPTIONS] },
  { args: ["purge", "--volume=1m3", "--target=5", "--limit=4", "--flow=10Nm3/h"] },
  { args: ["ventilate", "toluene", "--amount=5L", ...ROOM, "--working"] },
  { args: ["ventilate", "methane", "--rate=1kg/h", ...ROOM, ...NEW_OPTIONS] },
  { args: ["browse", "acet", ...FILTERS, "--t-class=T2", "--ghs=liquid2", ...ORDER] },
  { args: ["browse", "--refrigerant-class=A2L"] },
];

const TABLES = [
  ...QUESTIONS_1_0.tables,
  { args: ["batch", "-"], input: LOG },
  { args: ["batch", "-", "--phase=liquid", "--bom"], input: SOLVENTS },
  { args: ["batch", "-", "--rate=1kg/h", ...ROOM], input: SOLVENTS },
  { args: ["browse", "--csv", "--bom", "--rows=1"] },
];

function callsOf(api: Flamlim): Record<string, unknown> {
  const pressure = api.calculate({ fuel: "methane", sections: ["pressure_chart"] });
  const log = api.batch(LOG, { ignore: "Probe", output: "rows" });
  const rooms = api.batch(SOLVENTS, { amount: "2 kg", volume: "60 m3", output: "csv" });
  return {
    ...QUESTIONS_1_0.callsOf(api),
    pressureChart: pressure.status !== "error" && pressure.pressure_chart,
    liquid: api.calculate({ fuel: "40 wt% ethanol in water", sections: ["liquid_charts"] }),
    tube: api.tube({ fuel: "methane", point: "9" }),
    ventilate: api.ventilate({ fuel: "propane", amount: "2 kg", volume: "60 m3" }),
    browse: api.browse({ rows: "1" }),
    browseCsv: api.browseCsv({ rows: "1" }),
    csv: api.csv([["a", "=1"]]),
    readTyped: api.readAnalysis("5 % H2, 200 ppm H2S, balance N2"),
    readBytes: api.readAnalysis(new TextEncoder().encode("Gas,mol %\nCH4,90\nN2,10\n")),
    log,
    logStep: log.status === "ok" && log.next(10),
    roomStep: rooms.status === "ok" && rooms.next(10),
  };
}

export const QUESTIONS_1_1: Questions = { commands: COMMANDS, tables: TABLES, callsOf };
