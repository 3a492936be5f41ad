import { type ReadonlySignal, signal } from "@preact/signals";
import { warn } from "./notices";
import { hasShapeOf } from "./shape";
import { readAll, write } from "./storage";

interface Preference<Value> {
  current: ReadonlySignal<Value>;
  set(value: Value): void;
}

/** A setting that outlasts the page, and follows other tabs. */
export function preference<Value>(name: string, initial: Value): Preference<Value> {
  const read = (): Value => {
    try {
      const stored: unknown = JSON.parse(readAll("preference.")?.get(name) ?? "null");
      return hasShapeOf(stored, initial) ? (stored as Value) : initial;
    } catch {
      return initial;
    }
  };
  const current = signal(read());
  addEventListener("storage", ({ key }) => {
    if (key?.endsWith(`preference.${name}`)) current.value = read();
  });
  return {
    current,
    set(value: Value): void {
      current.value = value;
      if (!write(`preference.${name}`, JSON.stringify(value))) {
        warn(
          "This browser's storage is full or blocked, so your settings last only until this tab closes.",
        );
      }
    },
  };
}
