/** What crosses between JavaScript and the core. The command line's JSON has the same fields. */
import type { CASE_OPTIONS, FLAME_OPTIONS, PURGE_OPTIONS, ROOM_OPTIONS } from "./options.js";
import type { Classification } from "./types/classification.js";
import type { Condensation, PressurePoint, WiderTest } from "./types/design.js";
import type { FlashPoint, Liquid, LiquidHeadspace } from "./types/liquid.js";
import type { AsItStands } from "./types/sample.js";

export type * from "./types/accuracy.js";
export type * from "./types/browse.js";
export type * from "./types/classification.js";
export type * from "./types/design.js";
export type * from "./types/liquid.js";
export type * from "./types/reading.js";
export type * from "./types/room.js";
export type * from "./types/sample.js";
export type * from "./types/tables.js";
export type * from "./types/tube.js";

/** A text for any of a table's options, as the user typed it: "100C", "2 bar". */
export type Typed<Table> = { -readonly [Name in keyof Table]?: string };

export interface CaseOptions extends Typed<typeof CASE_OPTIONS> {
  fuel: string;
}

export type Section =
  | "methods"
  | "working"
  | "diagram"
  | "temperature_chart"
  | "flame_chart"
  | "blend_chart"
  | "pressure_chart"
  | "liquid_charts";

export interface Request extends CaseOptions {
  /** The parts of the report that cost time. The default is `["methods"]`. */
  sections?: Section[];
  /** The warnings of the analysis that gave `fuel`. Its cautions then put the headline in doubt. */
  assumptions?: readonly Assumption[];
}

export interface Problem {
  code: string;
  message: string;
  /** Texts that would be accepted in place of `subject`. */
  candidates: string[];
  /** The part of the input at fault, as typed. */
  subject?: string;
  /** The option at fault. */
  field?: string;
}

export interface Failure {
  status: "error";
  error: Problem;
  version?: string;
  /** These three are empty, so that a program can read them before it looks at the status. */
  components?: never[];
  methods?: never[];
  warnings?: never[];
}

export interface Warning {
  code: string;
  message: string;
  severity: "note" | "caution";
}

/** A warning, or its "code: message". */
export type Assumption = Pick<Warning, "code" | "message"> | string;

export type Kind = "given" | "tabulated" | "derived" | "estimated";
export type LimitName = "lfl" | "ufl";

/** Every `display` text is rounded to the safe side; the number beside it is not rounded. */
export interface SourcedValue {
  vol_pct: number;
  display: string;
  kind: Kind;
  source: string;
  /** Where the true value may lie. For an estimate at 25 °C and 1 atm, its 90 % interval. */
  interval_vol_pct?: [number, number];
  interval_display?: [string, string];
  /** What the design value rests on, in sentences. */
  design_basis?: string;
  /** The value to design with: the safe end of the interval. */
  design_vol_pct?: number;
  design_display?: string;
}

/** In vol % of the whole stream, inerts included. */
export interface LimitValue extends SourcedValue {
  ppm: number;
  ppm_display: string;
  g_m3: number;
  g_m3_display: string;
  /** The fuels' share of the mixture at this limit, where the stream holds other gases too. */
  fuel_only_vol_pct?: number;
  fuel_only_display?: string;
}

export interface Component {
  name: string;
  cas?: string;
  smiles?: string;
  /** Empty for a trade or isomer mixture. */
  formula: string;
  /** For such a mixture: the pure compound whose molar mass and thermochemistry stand in. */
  surrogate?: string;
  role: "fuel" | "inert" | "oxygen";
  mole_fraction: number;
  mass_fraction: number;
  molar_mass_g_mol: number;
  hf_kj_mol: number;
  hf_source: string;
  hf_estimated: boolean;
  cp_source: string;
  cp_estimated: boolean;
  /** Its own reported limits, in air at 25 °C and 1 atm. */
  lfl?: SourcedValue;
  ufl?: SourcedValue;
}

export interface Conditions {
  temperature_k: number;
  pressure_kpa: number;
  /** "air", "oxygen" or the composition. */
  oxidizer: string;
  oxygen_vol_pct: number;
  diluent: string;
  basis: string;
  source: string;
  phase: "gas" | "liquid";
  /** In the unit that the user typed. */
  pressure_display: string;
}

export interface Step {
  text: string;
  /** TeX, with this case's numbers put in. */
  equation?: string;
}

export interface MethodResult {
  id: string;
  limit: LimitName;
  name: string;
  citation: string;
  domain: string;
  setting: "air" | "temperature" | "pressure" | "oxygen" | "stream";
  /** The setting in words: "in air at 100 °C". */
  conditions: string;
  /** False if it does not apply, or if its conditions are not those of this case. */
  relevant: boolean;
  vol_pct?: number;
  display?: string;
  interval_vol_pct?: [number, number];
  interval_display?: [string, string];
  not_applicable?: string;
  warnings?: Warning[];
  steps?: Step[];
}

/** One source's row for a stream's only fuel. */
export interface TabulatedRow {
  source: string;
  oxidizer: "air" | "oxygen";
  lfl_vol_pct?: number;
  ufl_vol_pct?: number;
  /** The test's temperature, where the source measured hot. */
  lfl_test_c?: number;
  ufl_test_c?: number;
  flash_point_c?: number;
  open_cup?: true;
  autoignition_c?: number;
  doubt?: string;
}

export interface TabulatedLoc {
  diluent: string;
  vol_pct: number;
  test_method: string;
  source: string;
}

/** The lowest among the sources and, in a mixture, among the components. */
export interface SourcedTemperature {
  celsius: number;
  source: string;
  component: string;
  kind: Kind;
  /** The value to design with, where it is calculated. */
  design_celsius?: number;
}

export interface Stoichiometry {
  /** Of the stream, in the case's oxidizer. */
  vol_pct: number;
  /** Of the fuels alone in air, without dissociation. */
  flame_temperature_k: number;
  heat_of_combustion_kj_mol: number;
  reaction: string;
}

export interface Criterion {
  id: "c1" | "c2" | "c3" | "c4";
  name: string;
  value: number;
  unit: string;
  rating?: "low" | "medium" | "high";
}

export interface HazardCriteria {
  criteria: Criterion[];
  /** The products of the most exothermic decomposition, per mole. */
  products: { species: string; moles: number }[];
}

/** CHETAH's criteria. Either `not_applicable` or `stream` is set. */
export interface Chetah {
  not_applicable?: string;
  /** The stream by itself. */
  stream?: HazardCriteria;
  /** Lean mixtures in air are safe below the first figure and dangerous above the second. */
  zones?: { criterion: "c1" | "c3"; safe_below_vol_pct: number; dangerous_above_vol_pct: number }[];
  /** The mixture at `point`, with its zone if it is lean. */
  point?: HazardCriteria & { zone?: "safe" | "fuzzy" | "dangerous" };
  steps?: Step[];
}

export interface IsoClassification {
  flammable?: boolean;
  /** Σ Ai (100/Tci − 1) and Σ Bk Kk. */
  fuel_sum?: number;
  inert_sum?: number;
  not_applicable?: string;
}

/** Vol % of the stream, of oxygen and of inert; they sum to 100. */
export type DiagramPoint = [fuel: number, oxygen: number, inert: number];

/** Drawn from the values to design with. */
export interface Diagram {
  fuel_label: string;
  inert_label: string;
  /** A closed polygon; empty if nothing burns. */
  region: DiagramPoint[];
  air_line: DiagramPoint[];
  /** Empty where the oxidizer has the oxygen of air. */
  oxidizer_line: DiagramPoint[];
  stoichiometric_line: DiagramPoint[];
  loc_line: DiagramPoint[];
  /** From a vessel full of air to one full of the stream, and back; empty where there is none. */
  into_service_path: DiagramPoint[];
  out_of_service_path: DiagramPoint[];
}

export interface Concentration {
  vol_pct: number;
  display: string;
}

export interface Inerting {
  /** Purge the air down to this much oxygen before the stream goes in. */
  in_service_oxygen?: Concentration;
  /** Purge the stream down to this share before air goes in. */
  out_of_service_fuel?: Concentration;
  operating_oxygen_monitored?: Concentration & { rule: string };
  operating_oxygen_unmonitored?: Concentration & { rule: string };
  /** Where a purge should end, with a margin: of oxygen, and of the stream. */
  into_service_target?: Concentration & { rule: string };
  out_of_service_target?: Concentration & { rule: string };
  /** Why some or all of these are missing. */
  not_applicable?: string;
}

export interface PointVerdict {
  point: DiagramPoint;
  state: "lean" | "flammable" | "rich" | "inert";
  percent_of_lfl?: number;
  flammable_on_leak: boolean;
  /** From the point to pure air. */
  leak_path: DiagramPoint[];
  message: string;
}

/** The liquid temperatures between which the saturated headspace burns. */
export interface Headspace {
  lower_c: number;
  upper_c?: number;
  saturated_vol_pct: number;
  extrapolated: boolean;
  source: string;
}

export interface SimilarCompound {
  name: string;
  cas: string;
  smiles: string;
  similarity: number;
  lfl_vol_pct?: number;
  ufl_vol_pct?: number;
  source: string;
}

export interface TemperaturePoint {
  temperature_k: number;
  /** Absent where the stream does not burn. */
  lfl_vol_pct?: number;
  ufl_vol_pct?: number;
  /** The values to design with. */
  lfl_design_vol_pct?: number;
  ufl_design_vol_pct?: number;
  lfl_extrapolated: boolean;
  ufl_extrapolated: boolean;
  saturated_vol_pct?: number;
}

export interface FlamePoint {
  fuel_vol_pct: number;
  temperature_k: number;
  /** Only the species above 1 ppm. */
  mole_fractions: Record<string, number>;
}

/** Equilibrium flames of the stream in the case's oxidizer. */
export interface FlameChart {
  points: FlamePoint[];
  at_lfl_k?: number;
  at_ufl_k?: number;
  not_applicable?: string;
}

export interface BlendChart {
  first: string;
  second: string;
  /** The case's own place on the axis: mol % of the first fuel among the two. */
  current_mol_pct: number;
  points: { first_mol_pct: number; lfl_vol_pct?: number; ufl_vol_pct?: number }[];
}

export interface Answer {
  status: "flammable" | "not_flammable";
  version: string;
  /** "ethanol", "methane 60 %, carbon dioxide 40 %". */
  title: string;
  /** The answer in one sentence. */
  summary: string;
  /** Why "not flammable" cannot be relied on in this case. */
  doubt?: string;
  /** Wherever the stream holds oxygen. `status` and the limits still describe its mixtures with the oxidizer. */
  as_it_stands?: AsItStands;
  /** Some steam cannot stay a gas, so the whole answer is for the gas that remains. */
  condensation?: Condensation;
  conditions: Conditions;
  components: Component[];
  lfl?: LimitValue;
  ufl?: LimitValue;
  loc?: SourcedValue & { diluent: string };
  stoichiometry?: Stoichiometry;
  flash_point?: SourcedTemperature;
  autoignition?: SourcedTemperature;
  headspace?: Headspace;
  classification?: Classification;
  tabulated: TabulatedRow[];
  tabulated_loc: TabulatedLoc[];
  warnings: Warning[];
  /** For a liquid. `asLiquid` then gives the answer with its other fields. */
  liquid?: Liquid;
  /** Given as a gas, but a liquid at these conditions. */
  may_be_liquid?: true;
  /** With `point`. */
  point?: PointVerdict;

  /** Section "methods". */
  methods: MethodResult[];
  chetah?: Chetah;
  iso_10156?: IsoClassification;
  similar?: SimilarCompound[];
  wider_tests?: WiderTest[];
  /** Section "working": how the reported values come about. The methods get their `steps` too. */
  working?: Step[];
  /** Section "diagram". */
  diagram?: Diagram;
  inerting?: Inerting;
  temperature_chart?: TemperaturePoint[];
  pressure_chart?: PressurePoint[];
  flame_chart?: FlameChart;
  /** Only for a stream with two fuels. */
  blend_chart?: BlendChart;
}

export interface LiquidAnswer extends Omit<Answer, "liquid" | "flash_point" | "headspace"> {
  liquid: Liquid;
  flash_point?: SourcedTemperature & FlashPoint;
  headspace: LiquidHeadspace;
}

export type Report = Answer | Failure;

export interface FlameRequest extends Typed<typeof FLAME_OPTIONS> {
  mixture: string;
}

export interface Flame {
  status: "ok";
  temperature_k: number;
  mole_fractions: Record<string, number>;
  warnings: Warning[];
}

export interface PurgeRequest extends Typed<typeof PURGE_OPTIONS> {
  volume: string;
  target: string;
}

export interface PurgePlan {
  method: "pressure" | "vacuum" | "sweep";
  cycles?: number;
  /** At the vessel's temperature and 1 atm. */
  inert_m3?: number;
  inert_mol?: number;
  final_vol_pct?: number;
  minutes?: number;
  not_applicable?: string;
  steps: Step[];
}

export interface Purge {
  status: "ok";
  plans: PurgePlan[];
  warnings: Warning[];
}

export type RoomRequest = CaseOptions & Typed<typeof ROOM_OPTIONS>;

export interface CsvText {
  status: "ok";
  csv: string;
}

export interface ConvertRequest extends CaseOptions {
  /** "20 %LEL", "1 vol%", "5000 ppm", "30 g/m3". */
  value: string;
}

export interface Conversion {
  status: "ok";
  vol_pct: number;
  ppm: number;
  g_m3: number;
  percent_lel?: number;
  /** The LFL that %LEL refers to, with its source. */
  basis?: string;
  warnings: Warning[];
}

export interface Suggestion {
  name: string;
  matched: string;
  cas: string;
  formula: string;
  has_limits: boolean;
}

export interface Preset {
  name: string;
  note: string;
  composition: string;
}
