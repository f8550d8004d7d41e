import { useRef } from "preact/hooks";

import { fileName } from "../../export/browser";
import { useDownload } from "../../export/useDownload";
import type { OpenTable } from "../openTable";
import { hasChoices } from "./choices";
import { choicesFrom, parseReading, writeReading } from "./readingFile";

const MAX_READING_MB = 5;

interface Props {
  table: OpenTable;
  /** With nothing, once a file has been loaded. */
  onProblem: (message: string | undefined) => void;
}

/** Saves the choices to a reading file, and loads them from one. */
export function ReadingFiles({ table, onProblem }: Props) {
  const [save, fallback] = useDownload();
  const picker = useRef<HTMLInputElement>(null);

  async function load(file: File): Promise<string | undefined> {
    if (file.size > MAX_READING_MB * 1e6) return `It is larger than ${MAX_READING_MB} MB.`;
    const choices = choicesFrom(parseReading(await file.text()), table.read);
    return ("code" in choices ? choices : table.choose(choices))?.message;
  }

  async function pick(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    const problem = await load(file).catch(() => "The browser could not read it.");
    onProblem(problem && `${file.name} was not loaded. ${problem}`);
    input.value = "";
  }

  function saveChoices(): void {
    const name = fileName(`reading ${table.stem}`, "json");
    save({ name, type: "application/json", text: writeReading(table.choices, table.read) });
  }

  return (
    <>
      <button
        type="button"
        class="button"
        disabled={!hasChoices(table.choices)}
        onClick={saveChoices}
      >
        Save choices
      </button>
      <button type="button" class="button" onClick={() => picker.current?.click()}>
        Load choices
      </button>
      <input
        ref={picker}
        type="file"
        accept=".json"
        hidden
        onChange={(event) => void pick(event.currentTarget)}
      />
      {fallback}
    </>
  );
}
