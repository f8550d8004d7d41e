import { Select } from "../controls/Choice";
import { Disclosure } from "../controls/Disclosure";
import { OptionField, TextField } from "../controls/TextField";
import type { TableSettings } from "./tableSettings";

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
  settings: TableSettings;
  onChange: (change: Partial<TableSettings>) => void;
  /** A message has pointed the user here. */
  wanted: boolean;
}

export function BatchSettings({ settings, onChange, wanted }: Props) {
  return (
    <Disclosure label="Table settings" wanted={wanted}>
      <div class="batch-settings">
        <TextField
          label="Sheet of a workbook"
          placeholder="The active one"
          value={settings.sheet}
          onInput={(sheet) => onChange({ sheet })}
        />
        <Select
          label="Phase of the rows"
          choices={PHASES}
          value={settings.phase}
          onChange={(phase) => onChange({ phase })}
        />
        <Select
          label="The rest of a sample"
          choices={BALANCES}
          value={settings.balance}
          onChange={(balance) => onChange({ balance })}
        />
        <OptionField name="temperature" label="Temperature of empty cells" />
        <OptionField name="pressure" label="Pressure of empty cells" />
      </div>
    </Disclosure>
  );
}
