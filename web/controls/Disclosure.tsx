import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";

import { useRemembered } from "../context/page";

interface Props {
  label: string;
  /** Under which it is remembered to be open, if not its label. */
  name?: string;
  /** Opens it, for instance because it holds a value or an error. It never closes it. */
  wanted?: boolean;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** Detail on request. What is closed is not rendered, and so costs nothing while a slider moves. */
export function Disclosure({ label, name, wanted = false, startsOpen = false, children }: Props) {
  const id = useId();
  const [open, setOpen] = useRemembered(`disclosure ${name ?? label}`, wanted || startsOpen);
  useLayoutEffect(() => {
    if (wanted) setOpen(true);
  }, [wanted]);
  return (
    <div class="disclosure">
      <Toggle label={label} open={open} controls={id} onToggle={setOpen} />
      {open && (
        <div class="stack" id={id}>
          {children}
        </div>
      )}
    </div>
  );
}

interface ToggleProps {
  label: string;
  /** Tells apart toggles of the same label for a screen reader. */
  subject?: string;
  open: boolean;
  controls: string;
  onToggle: (open: boolean) => void;
}

export function Toggle({ label, subject, open, controls, onToggle }: ToggleProps) {
  return (
    <button
      type="button"
      class="toggle"
      aria-label={subject && `${label}: ${subject}`}
      aria-expanded={open}
      aria-controls={open ? controls : undefined}
      onClick={() => onToggle(!open)}
    >
      {label}
    </button>
  );
}
