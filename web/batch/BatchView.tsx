import { useBatchTable } from "../context/batchTable";
import { usePage } from "../context/page";
import { useSettled } from "../controls/settled";
import { caseOptions, sharedOptions, type PageState } from "../state";
import { BatchInput } from "./BatchInput";
import { BatchResults } from "./BatchResults";
import { BatchSettings } from "./BatchSettings";
import { useOpenTable } from "./openTable";
import { useTableSettings } from "./tableSettings";

/** Which of the calculator's settings the table takes, and which it does not. */
function defaultsText(state: PageState): string {
  const shared = sharedOptions(state);
  const taken = Object.entries(shared).map((option) => option.join(" "));
  const own = Object.keys(caseOptions(state)).filter(
    (name) => name !== "fuel" && !(name in shared),
  );
  const notTaken = ` The calculator’s ${own.join(", ")} ${own.length > 1 ? "were" : "was"} not used: give data of one fuel as a column.`;
  const defaults = taken.length > 0 ? `${taken.join(", ")}, and otherwise ` : "";
  return `Where the table gives none: ${defaults}air at 25 °C and 1 atm.${own.length > 0 ? notTaken : ""}`;
}

export function BatchView() {
  const { state } = usePage();
  const [offered, offer] = useBatchTable();
  const [settings, changeSettings] = useTableSettings(offered);
  const { sheet, phase, balance } = settings;
  const typed = useSettled({ sheet, number: offered?.number });
  const [table, refusal] = useOpenTable(
    offered,
    typed.number === offered?.number ? typed.sheet : sheet,
  );
  const ofTable = { ...useSettled(state), phase, balance };
  return (
    <div class="batch">
      <div class="intro">
        <h2>Many cases at once</h2>
        {!table && (
          <p>
            Bring a list of fuels, a log with a column for each gas, or a table with a column for
            each stream, as it was saved. You will see how each column was read, and can correct it.
            Your other columns are kept in the download. Nothing leaves this computer.
          </p>
        )}
      </div>
      <BatchInput offered={offered?.table} onTable={offer} />
      <BatchSettings
        settings={settings}
        onChange={changeSettings}
        wanted={refusal?.field === "sheet" || table?.hasOtherSheets === true}
      />
      {refusal && (
        <p class="problem" role="alert">
          {refusal.message}
        </p>
      )}
      {table && (
        <BatchResults
          table={table}
          defaults={sharedOptions(ofTable)}
          defaultsText={defaultsText(ofTable)}
        />
      )}
    </div>
  );
}
