/** Settings that outlast the page, and follow other tabs. */

import { type ReadonlySignal, signal } from "@preact/signals";
import { tryOr } from "./functions";
import { warn } from "./notices";
import { parseAs } from "./shape";
import { readAll, write } from "./storage";

interface Preference<Value> {
  current: ReadonlySignal<Value>;
  set(value: Value): void;
}

export function preference<Value>(name: string, initial: Value): Preference<Value> {
  const read = (): Value =>
    tryOr(() => parseAs(readAll("preference.")?.get(name) ?? "null", initial), initial);
  const current = signal(read());
  addEventListener("storage", ({ key }) => {
    if (key?.endsWith(`preference.${name}`)) current.value = read();
  });
  return {
    current,
    set(value: Value): void {
      current.value = value;
      if (!write(`preference.${name}`, JSON.stringify(value)))
        warn(
          "This browser's storage is full or blocked, so your settings last only until this tab closes.",
        );
    },
  };
}
