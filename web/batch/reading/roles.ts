/** The roles that are offered with one click. The core reads them as it reads a typed one. */
import type { Field, Layout } from "../../api";

export interface RoleGroup {
  label: string;
  roles: string[];
}

const GASES: RoleGroup = {
  label: "A gas",
  roles: ["CH4 %", "H2 %", "O2 %", "CO2 %", "N2 %", "CO ppm", "H2S ppm", "LEL %LEL"],
};

const CONDITIONS: RoleGroup = {
  label: "A condition of the gas",
  roles: [
    "temperature C",
    "temperature F",
    "temperature K",
    "pressure bar",
    "pressure barg",
    "pressure kPa",
    "pressure psig",
  ],
};

const AMOUNTS: RoleGroup = {
  label: "The amounts of the components",
  roles: ["amounts mol%", "amounts wt%", "amounts ppm", "amounts kg/h", "amounts kmol/h"],
};

const other = (...roles: string[]): RoleGroup => ({ label: "Something else", roles });

export const COLUMN_ROLES: Record<Layout, RoleGroup[]> = {
  // A log without a header is taken for a list, until a column is given a gas.
  list: [{ label: "The substance", roles: ["name", "cas", "smiles"] }, GASES, CONDITIONS],
  log: [GASES, CONDITIONS, other("time", "status", "unit")],
  streams: [AMOUNTS, other("component", "unit")],
  long: [AMOUNTS, CONDITIONS, other("component", "sample", "time", "status", "unit")],
};

/** A row's gas takes the unit of its column. */
export const ROW_ROLES: RoleGroup[] = [
  { label: "A gas", roles: ["methane", "hydrogen", "propane", "hexane", "oxygen", "nitrogen"] },
  CONDITIONS,
];

export function roleName({ use, role }: Field): string {
  return use === "unknown" ? "not understood" : role;
}
