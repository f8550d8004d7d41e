/** Written by scripts/js/generate.mjs from the tables in core/src/io/options. Do not edit. */

export const CASE_OPTIONS = {
  /** A name, CAS number, formula, smiles:CCO or "methane:60, CO2:40". */
  fuel: { default: "", choices: [], belongs_to_fuel: false },
  /** From -100 to 600 °C, with its unit: 100C, 373K or 212F. */
  temperature: { default: "25C", choices: [], belongs_to_fuel: false },
  /** From 1 kPa to 30 MPa: 2bar, 150kPa or 30psia. It is absolute unless the unit ends in g, as in 1barg. */
  pressure: { default: "1atm", choices: [], belongs_to_fuel: false },
  /** air, oxygen or a mixture by mole, such as "O2:30, N2:70". For a liquid, the blanket gas. */
  oxidizer: { default: "air", choices: [], belongs_to_fuel: false },
  /** The inert gas for the LOC, the diagram and the purge targets. */
  diluent: { default: "N2", choices: [], belongs_to_fuel: false },
  /** Whether the amounts describe a gas or a liquid. A fuel written as a solution, such as "40 wt% ethanol in water", is a liquid unless you say otherwise. */
  phase: { default: "gas", choices: ["gas", "liquid"], belongs_to_fuel: false },
  /** What the amounts measure, where they have no unit. For a gas, volume is the same as mole. */
  basis: { default: "mole", choices: ["mole", "mass", "volume"], belongs_to_fuel: false },
  /** The rest of a gas whose amounts fall short of 100 %. auto takes nitrogen if oxygen is listed and otherwise air; none rescales the amounts. */
  balance: { default: "auto", choices: ["auto", "air", "N2", "none"], belongs_to_fuel: false },
  /** Which tabulated limits to report. estimate ignores them all. */
  source: {
    default: "widest",
    choices: ["widest", "iec", "nfpa", "estimate"],
    belongs_to_fuel: false,
  },
  /** The enthalpy of formation of your own compound, as a gas, in kJ/mol. */
  hf: { default: "", choices: [], belongs_to_fuel: true },
  /** Your own lower limit in air, in vol %, for a stream with one fuel. */
  lfl: { default: "", choices: [], belongs_to_fuel: true },
  /** Your own upper limit in air, in vol %, for a stream with one fuel. */
  ufl: { default: "", choices: [], belongs_to_fuel: true },
  /** Your own limiting oxygen concentration with the diluent, in vol %. */
  loc: { default: "", choices: [], belongs_to_fuel: true },
  /** Where your own LFL, UFL and LOC were measured, if not at 25 °C and 1 atm: "80C, 30bar". */
  "measured-at": { default: "", choices: [], belongs_to_fuel: true },
  /** A mixture to judge, in vol %: "fuel:5, O2:12", or 5 for 5 % in the oxidizer. */
  point: { default: "", choices: [], belongs_to_fuel: false },
} as const;

export const FLAME_OPTIONS = {
  /** All the reactants: "CH4:9.5, O2:19, N2:71.5". */
  mixture: { default: "", choices: [], belongs_to_fuel: false },
  /** From -100 to 600 °C, with its unit: 100C, 373K or 212F. */
  temperature: { default: "25C", choices: [], belongs_to_fuel: false },
  /** From 1 kPa to 30 MPa: 2bar, 150kPa or 30psia. It is absolute unless the unit ends in g, as in 1barg. */
  pressure: { default: "1atm", choices: [], belongs_to_fuel: false },
  /** What the amounts measure, where they have no unit. For a gas, volume is the same as mole. */
  basis: { default: "mole", choices: ["mole", "mass", "volume"], belongs_to_fuel: false },
} as const;

export const PURGE_OPTIONS = {
  /** The vessel's volume: 28m3 or 500L. */
  volume: { default: "", choices: [], belongs_to_fuel: false },
  /** The gas to drive out, at the start, in vol %. Without it, the oxygen of air. */
  start: { default: "", choices: [], belongs_to_fuel: false },
  /** That gas at the end: 2 or 10ppm. */
  target: { default: "", choices: [], belongs_to_fuel: false },
  /** The advised target, in vol %. A higher target gets a caution. */
  limit: { default: "", choices: [], belongs_to_fuel: false },
  /** That gas in the inert supply. */
  impurity: { default: "0", choices: [], belongs_to_fuel: false },
  /** The top of a pressure cycle: 4barg. */
  high: { default: "", choices: [], belongs_to_fuel: false },
  /** The bottom of a vacuum cycle: 100mbar. */
  low: { default: "", choices: [], belongs_to_fuel: false },
  /** The vessel's temperature. */
  temperature: { default: "25C", choices: [], belongs_to_fuel: false },
  /** The flow of a sweep: 10m3/h. */
  flow: { default: "", choices: [], belongs_to_fuel: false },
} as const;

export const ROOM_OPTIONS = {
  /** What is released at once: 2kg, 5L or 3Nm3. A plain volume is of the liquid, if the fuel is one. */
  amount: { default: "", choices: [], belongs_to_fuel: false },
  /** What leaks or evaporates steadily: 1kg/h, 0.5L/min or 2Nm3/h. */
  rate: { default: "", choices: [], belongs_to_fuel: false },
  /** The room's free volume: 60m3. */
  volume: { default: "", choices: [], belongs_to_fuel: false },
  /** The fresh air: 500m3/h at the room's temperature, 400Nm3/h, or 6ACH for air changes an hour. */
  flow: { default: "", choices: [], belongs_to_fuel: false },
  /** The highest concentration to allow: 10%LEL, 0.4vol% or 500ppm. */
  target: { default: "25%LEL", choices: [], belongs_to_fuel: false },
  /** The worst concentration in the room over the mean; 1 is perfect mixing. */
  mixing: { default: "1", choices: [], belongs_to_fuel: false },
} as const;

export const TABLE_OPTIONS = {
  /** The workbook's sheet to read. Without it, the active sheet, or else the first that holds the table. */
  sheet: { default: "", choices: [], belongs_to_fuel: false },
  /** Columns to keep out of the calculation, by heading: "Source, HF". */
  ignore: { default: "", choices: [], belongs_to_fuel: false },
  /** A saved reading, as flamlim columns --json or the page writes it. */
  columns: { default: "", choices: [], belongs_to_fuel: false },
  /** The role of a column, or of a component's row: "AI-2041.PV=CH4 %", "TI-2040.PV=temperature C" or "Rig=label". It may be repeated. */
  column: { default: "", choices: [], belongs_to_fuel: false },
  /** A row for each substance, a row for each sample, a column for each stream, or a row for each sample and component. */
  layout: { default: "", choices: ["list", "log", "streams", "long"], belongs_to_fuel: false },
  /** The number of the row that holds the headings, or 0 for none. */
  "header-row": { default: "", choices: [], belongs_to_fuel: false },
} as const;

export const BROWSE_OPTIONS = {
  /** A part of a name, a CAS number or a formula. */
  search: { default: "", choices: [], belongs_to_fuel: false },
  /** Only flash points up to this: 23C or 100F. */
  "max-flash-point": { default: "", choices: [], belongs_to_fuel: false },
  /** Only LFLs up to this, in vol %. */
  "max-lfl": { default: "", choices: [], belongs_to_fuel: false },
  /** Only this IEC equipment group. */
  "iec-group": { default: "", choices: ["IIA", "IIB", "IIC"], belongs_to_fuel: false },
  /** Only this NEC group. */
  "nec-group": { default: "", choices: ["A", "B", "C", "D"], belongs_to_fuel: false },
  /** Only this temperature class. */
  "t-class": { default: "", choices: ["T1", "T2", "T3", "T4", "T5", "T6"], belongs_to_fuel: false },
  /** Only this GHS category. */
  ghs: {
    default: "",
    choices: ["gas1", "gas2", "liquid1", "liquid2", "liquid3", "liquid4"],
    belongs_to_fuel: false,
  },
  /** Only refrigerants of this safety class. */
  "refrigerant-class": {
    default: "",
    choices: ["A1", "A2L", "A2", "A3", "B1", "B2L", "B2"],
    belongs_to_fuel: false,
  },
  /** The column to sort by. */
  sort: {
    default: "relevance",
    choices: [
      "relevance",
      "name",
      "lfl",
      "ufl",
      "flash-point",
      "autoignition",
      "boiling-point",
      "iec-group",
      "nec-group",
      "t-class",
      "ghs",
    ],
    belongs_to_fuel: false,
  },
  /** The direction of the sort. */
  direction: { default: "up", choices: ["up", "down"], belongs_to_fuel: false },
  /** Give only the first N rows. */
  rows: { default: "", choices: [], belongs_to_fuel: false },
} as const;
