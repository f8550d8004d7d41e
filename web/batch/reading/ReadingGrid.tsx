/** A table's first rows, with each column's role above it and each component's role beside it. */
import { useId, useState } from "preact/hooks";

import type { ColumnField, Field, PreviewRow, RowField, TableReading } from "../../api";
import { roleName } from "./roles";

interface Actions {
  onOpen: (field: ColumnField | RowField, button: HTMLElement) => void;
  onChoose: (field: Field, role: string) => void;
}

const MOST_TITLES = 2;
/** More would push the results out of sight. A row that has a role is always shown. */
const MOST_PLAIN_ROWS = 4;

export function roleButtons(within: Element | null): HTMLElement[] {
  return [...(within?.querySelectorAll<HTMLElement>("button.role") ?? [])];
}

/** The grid is one stop for the Tab key, however wide it is. */
function moveFocus(event: KeyboardEvent, grid: Element): void {
  const buttons = roleButtons(grid);
  const at = buttons.indexOf(event.target as HTMLElement);
  const places: Record<string, number | undefined> = {
    ArrowLeft: at - 1,
    ArrowUp: at - 1,
    ArrowRight: at + 1,
    ArrowDown: at + 1,
    Home: 0,
    End: buttons.length - 1,
  };
  const next = buttons[places[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  focusRole(next);
}

/** With its whole cell in view, so that the reason can be read. */
export function focusRole(button: HTMLElement): void {
  button.focus();
  button.parentElement?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

interface RoleProps extends Actions {
  field: ColumnField | RowField;
  isTabStop: boolean;
  onFocus: () => void;
}

function Role({ field, isTabStop, onFocus, onOpen, onChoose }: RoleProps) {
  const id = useId();
  const { heading, doubtful, chosen, reason, suggestion } = field;
  return (
    <>
      <button
        type="button"
        class="role"
        data-use={field.use}
        data-doubtful={doubtful}
        tabIndex={isTabStop ? 0 : -1}
        aria-label={`Role of ${heading}: ${roleName(field)}`}
        aria-haspopup="dialog"
        aria-describedby={doubtful || chosen ? id : undefined}
        title={reason}
        onFocus={onFocus}
        onClick={(event) => onOpen(field, event.currentTarget)}
      >
        {roleName(field)}
      </button>
      {(doubtful || chosen) && (
        <small id={id}>
          {doubtful && <b>Check: </b>}
          {reason}
        </small>
      )}
      {doubtful && suggestion && (
        <button
          type="button"
          class="chip"
          tabIndex={-1}
          aria-label={`Use ${suggestion} for ${heading}`}
          onClick={(event) => {
            roleButtons(event.currentTarget.parentElement)[0]?.focus();
            onChoose(field, suggestion);
          }}
        >
          Use {suggestion}
        </button>
      )}
    </>
  );
}

/** A row above the header that gives a stream's condition comes twice: as a title, and as data. */
function rowsShown({ preview }: TableReading): PreviewRow[] {
  const rowsOf = (wanted: PreviewRow["part"]) => preview.filter(({ part }) => part === wanted);
  const data = rowsOf("data").filter(
    ({ role_row: roleRow }, index) => roleRow !== undefined || index < MOST_PLAIN_ROWS,
  );
  const titles = rowsOf("title").filter(({ row }) => !data.some((each) => each.row === row));
  const shown = [...titles.slice(-MOST_TITLES), ...rowsOf("header"), ...data];
  return shown.sort((first, second) => first.row - second.row);
}

export function ReadingGrid({ reading, ...actions }: Actions & { reading: TableReading }) {
  const { columns } = reading;
  const rows = rowsShown(reading);
  const rowFields = new Map(reading.rows.map((field) => [field.row, field]));
  const [focused, setFocused] = useState("");
  const places = [
    ...columns.map(({ column }) => `column ${column}`),
    ...rows.flatMap(({ row, role_row: roleRow }) => (roleRow === undefined ? [] : `row ${row}`)),
  ];
  const tabStop = places.includes(focused) ? focused : places[0];
  const role = (field: ColumnField | RowField, place: string) => (
    <Role
      {...actions}
      field={field}
      isTabStop={place === tabStop}
      onFocus={() => setFocused(place)}
    />
  );

  function line({ row, part, cells, role_row: roleRow }: PreviewRow) {
    const field = rowFields.get(roleRow ?? 0);
    return (
      <tr key={row} data-part={part} data-doubtful={field?.doubtful}>
        <th scope="row">{row}</th>
        {rowFields.size > 0 && <td class="role-cell">{field && role(field, `row ${row}`)}</td>}
        {part === "title" ? (
          <td colSpan={columns.length}>{cells.join(" ")}</td>
        ) : (
          columns.map(({ column, doubtful }) => (
            <td key={column} data-doubtful={doubtful}>
              {cells[column - 1]}
            </td>
          ))
        )}
      </tr>
    );
  }

  return (
    <div class="scroll reading-grid" onKeyDown={(event) => moveFocus(event, event.currentTarget)}>
      <table aria-label="The table’s first rows and their roles">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {rowFields.size > 0 && <th scope="col">Its role</th>}
            {columns.map((field) => (
              <th key={field.column} scope="col" class="role-cell" data-doubtful={field.doubtful}>
                {role(field, `column ${field.column}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows.map(line)}</tbody>
      </table>
    </div>
  );
}
