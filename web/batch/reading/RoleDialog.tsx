import { useState } from "preact/hooks";

import type { Field, Problem } from "../../api";
import { Combobox } from "../../controls/Combobox";
import { Dialog } from "../../controls/Dialog";
import { TextField } from "../../controls/TextField";
import { sentence, shortened } from "../../format/words";
import { roleName, type RoleGroup } from "./roles";

interface Props {
  field: Field;
  /** The dialog may hide the grid. */
  cells: string[];
  groups: RoleGroup[];
  /** Without a role, asks for the proposal again. Returns why the core refuses. */
  onChoose: (role: string | undefined) => Problem | undefined;
  onClose: () => void;
}

function TypedRole({ field, onChoose }: { field: Field; onChoose: (role: string) => void }) {
  const [gas, setGas] = useState(field.use === "gas" ? (field.gas ?? "") : "");
  const [unit, setUnit] = useState(field.unit ?? "");
  // Not a form, which a sandboxed frame may not submit.
  const choose = () => gas.trim() && onChoose(`${gas.trim()} ${unit.trim()}`.trim());
  return (
    <div
      class="role-typed"
      onKeyDown={(event) => {
        if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
        event.preventDefault();
        choose();
      }}
    >
      <div class="field">
        <span aria-hidden="true">Any gas or role</span>
        <Combobox
          label="Any gas or role"
          placeholder="ethylene, LEL as propane, amounts"
          value={gas}
          onInput={setGas}
        />
      </div>
      <TextField label="Unit" placeholder="%, ppm, %LEL" value={unit} onInput={setUnit} />
      <button type="button" class="button" disabled={!gas.trim()} onClick={choose}>
        Apply
      </button>
    </div>
  );
}

export function RoleDialog({ field, cells, groups, onChoose, onClose }: Props) {
  const [problem, setProblem] = useState<Problem>();
  function choose(role: string | undefined): void {
    const refusal = onChoose(role);
    if (refusal) setProblem(refusal);
    else onClose();
  }
  // A gas whose unit was assumed can be confirmed as it is.
  const isAssumed = field.doubtful && field.use === "gas" && field.unit !== undefined;
  const likely = isAssumed ? field.role : field.suggestion;
  const action = (label: string, role: string | undefined, look = "button") => (
    <button key={label} type="button" class={look} onClick={() => choose(role)}>
      {label}
    </button>
  );
  return (
    <Dialog title={`What does “${shortened(field.heading, 60)}” hold?`} onClose={onClose}>
      <p>
        Now: <b>{roleName(field)}</b>. {field.reason}
      </p>
      {cells.length > 0 && <p class="note">Its first cells: {cells.join(" · ")}</p>}
      {likely && <div class="row">{action(`Use ${likely}`, likely, "button primary")}</div>}
      <TypedRole field={field} onChoose={choose} />
      {problem && (
        <p class="problem" role="alert">
          {sentence(problem.message)}
        </p>
      )}
      {groups.map(({ label, roles }) => (
        <div key={label} role="group" aria-label={label}>
          <span class="eyebrow">{label}</span>
          <div class="chips">{roles.map((role) => action(role, role, "chip"))}</div>
        </div>
      ))}
      <div class="row">
        {action("A label: leave it out of the answer", "label")}
        {field.chosen && action("Back to the proposal", undefined)}
      </div>
    </Dialog>
  );
}
