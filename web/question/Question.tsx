import { useId, useState } from "preact/hooks";

import { usePage, useProblem } from "../context/page";
import { Combobox } from "../controls/Combobox";
import { Toggle } from "../controls/Disclosure";
import { AmountChoices, PhaseChoice } from "./Amounts";
import { MoreConditions, OxidizerChoice } from "./Conditions";
import { MixtureEditor } from "./MixtureEditor";
import { OwnData, SetAsideNote } from "./OwnData";
import { PastedNote } from "./PastedNote";
import { usePasting, type Pasting } from "./pasting";
import { TemperatureControl } from "./TemperatureControl";

const LABEL = "Liquid, gas or vapour";

function FuelField({ pasting, showProblem }: { pasting: Pasting; showProblem: boolean }) {
  const { state, update } = usePage();
  const problem = useProblem("fuel");

  /** A one-line field would run a table's rows together. */
  function pasteTable(text: string): boolean {
    const isTable = /[\r\n]/.test(text.trim());
    if (isTable) pasting.paste(text);
    return isTable;
  }

  return (
    <div class="field search">
      <span aria-hidden="true">{LABEL}</span>
      <Combobox
        label={LABEL}
        placeholder="Name, CAS, formula or mixture"
        value={state.fuel}
        problem={showProblem ? problem : undefined}
        onPaste={pasteTable}
        onInput={(fuel) => update({ fuel })}
      />
      {pasting.pasted && <PastedNote pasted={pasting.pasted} />}
      <SetAsideNote />
    </div>
  );
}

export function FuelSearch() {
  return <FuelField pasting={usePasting()} showProblem />;
}

export function Question() {
  const id = useId();
  const [editing, setEditing] = useState(false);
  const problem = useProblem("fuel");
  const pasting = usePasting();

  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void pasting.open(file);
  }

  return (
    <div
      class="panel question stack"
      onDrop={drop}
      onDragOver={(event) => {
        if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
      }}
    >
      <div class="stack tight">
        {/* A message above the rows would push them about while one is being typed. */}
        <FuelField pasting={pasting} showProblem={!editing} />
        <PhaseChoice />
        <AmountChoices all={editing} />
        <div class="disclosure">
          <Toggle label="Mixture editor" open={editing} controls={id} onToggle={setEditing} />
          {editing && (
            <div class="stack" id={id}>
              <MixtureEditor problem={problem} pasting={pasting} />
            </div>
          )}
        </div>
      </div>
      <TemperatureControl />
      <OxidizerChoice />
      <div class="more">
        <MoreConditions />
        <OwnData />
      </div>
    </div>
  );
}
