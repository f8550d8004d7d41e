import { useEffect, useState } from "preact/hooks";

const PAUSE_MS = 400;

/** The value as it was when the typing last paused. Values are compared by their JSON. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  const text = JSON.stringify(value);
  useEffect(() => {
    if (text === JSON.stringify(settled)) return undefined;
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
