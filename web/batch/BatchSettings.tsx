import { usePage } from "../context/page";
import { Select } from "../controls/Choice";
import { Disclosure } from "../controls/Disclosure";
import { OptionField, TextField } from "../controls/TextField";

const PHASES = [
  ["", "As the table suggests"],
  ["gas", "Gas"],
  ["liquid", "Liquid"],
] as const;

const BALANCES = [
  ["auto", "Nitrogen if oxygen is listed, else air"],
  ["air", "Air"],
  ["N2", "Nitrogen"],
  ["none", "Nothing: rescale to 100 %"],
] as const;

interface Props {
  /** It belongs to one file, so it is not kept in a link. */
  sheet: string;
  onSheet: (sheet: string) => void;
  /** A message has pointed the user here. */
  wanted: boolean;
}

export function BatchSettings({ sheet, onSheet, wanted }: Props) {
  const { state, update } = usePage();
  return (
    <Disclosure label="Table settings" wanted={wanted}>
      <div class="batch-settings">
        <TextField
          label="Sheet of a workbook"
          placeholder="The active one"
          value={sheet}
          onInput={onSheet}
        />
        <Select
          label="Phase of the rows"
          choices={PHASES}
          value={state.phase}
          onChange={(phase) => update({ phase })}
        />
        <Select
          label="The rest of a sample"
          choices={BALANCES}
          value={state.balance || "auto"}
          onChange={(balance) => update({ balance })}
        />
        <OptionField name="temperature" label="Temperature of empty cells" />
        <OptionField name="pressure" label="Pressure of empty cells" />
      </div>
    </Disclosure>
  );
}
