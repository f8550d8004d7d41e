import { useState } from "preact/hooks";

import type { Table } from "../context/batchTable";
import { useRemembered } from "../context/page";
import { EXAMPLES } from "./examples";

/** A browser takes seconds to lay out more than this in a text box. */
const MOST_SHOWN_CHARACTERS = 50_000;

interface Props {
  offered: Table | undefined;
  onTable: (table: Table) => void;
}

export function BatchInput({ offered, onTable }: Props) {
  const [text, setText] = useRemembered<string>("batch text", "");
  const [dragging, setDragging] = useState(false);

  function drop(event: DragEvent): void {
    setDragging(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onTable(file);
  }

  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted.length <= MOST_SHOWN_CHARACTERS) return;
    event.preventDefault();
    onTable(pasted);
  }

  function pick(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (file) onTable(file);
    // Otherwise choosing the same file again, after correcting it, would be no change.
    input.value = "";
  }

  function tryExample(example: string): void {
    setText(example);
    onTable(example);
  }

  // An example never replaces what the user typed.
  const offersExamples = !text.trim() || EXAMPLES.some(({ lines }) => lines.join("\n") === text);

  const isEdited = typeof offered === "string" && text.trim() !== "" && text !== offered;

  return (
    <div
      class="batch-drop"
      data-dragging={dragging}
      onDragOver={(event) => {
        event.preventDefault();
        setDragging(true);
      }}
      onDragLeave={() => setDragging(false)}
      onDrop={drop}
    >
      <label class="field">
        <span>Drop a CSV, TSV or .xlsx file here, or choose one</span>
        <input
          type="file"
          accept=".csv,.tsv,.txt,.prn,.smi,.xlsx"
          onChange={(event) => pick(event.currentTarget)}
        />
      </label>
      <label class="field share-text">
        <span>Or paste cells from a spreadsheet</span>
        <textarea
          rows={3}
          wrap="off"
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onPaste={paste}
        />
      </label>
      <div class="row">
        <button
          type="button"
          class="button primary"
          disabled={!text.trim()}
          onClick={() => onTable(text)}
        >
          Calculate the table
        </button>
        {offersExamples &&
          EXAMPLES.map(({ label, lines }) => (
            <button
              key={label}
              type="button"
              class="button"
              onClick={() => tryExample(lines.join("\n"))}
            >
              {label}
            </button>
          ))}
        {isEdited && (
          <strong class="problem" role="status">
            The results below are not of this text yet.
          </strong>
        )}
      </div>
    </div>
  );
}
