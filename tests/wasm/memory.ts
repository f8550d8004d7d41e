import type { Core } from "../../web/api/core";

const TABLE = new TextEncoder().encode("fuel\nmethane\nunobtainium\npropane\n");
const NAME = new TextEncoder().encode("meth");

function abandonBatch(core: Core): void {
  const { id } = JSON.parse(core.batchOpen(TABLE, "{}")) as { id: number };
  core.batchNext(id, 2);
  core.batchClose(id);
}

/** One call in a hundred is of a dear kind. The rest are answers and refusals, always new ones. */
function call(core: Core, index: number): void {
  const temperature = `${20 + (index % 9973) / 100}C`;
  const dear = [
    () => core.suggest(NAME, 8),
    () => abandonBatch(core),
    () => core.calculate(JSON.stringify({ fuel: "methane:60, CO2:40", sections: ["diagram"] })),
    () => core.calculate(JSON.stringify({ fuel: `smiles:${"C".repeat(1 + (index % 17))}OC` })),
    // The core keeps the last 1024 names that it was asked for, so these come round again.
    () => core.calculate(JSON.stringify({ fuel: `unknown ${index % 10_000}` })),
  ];
  const cheap = [
    () => core.calculate(JSON.stringify({ fuel: "ethanol", temperature, sections: [] })),
    () => core.flame(JSON.stringify({ mixture: "CH4:9.5, O2:19, N2:71.5", temperature })),
    () => core.calculate(JSON.stringify({ fuel: "methane", temperature: `-${index + 300}C` })),
  ];
  (index % 100 === 0 ? dear[(index / 100) % dear.length] : cheap[index % cheap.length])?.();
}

/** How far the heap grows over `calls`, once the tables that are built on first use exist. */
export function heapGrowthBytes(core: Core, calls: number): number {
  const warmUp = 10_000;
  for (let index = 0; index < warmUp; index++) call(core, index);
  const before = core.heapBytesInUse();
  for (let index = warmUp; index < warmUp + calls; index++) call(core, index);
  return core.heapBytesInUse() - before;
}
