/** Values in the browser's storage. Each has its own key, so that tabs cannot undo each other. */

import { signal } from "@preact/signals";
import { readAllJson, write } from "./storage";

/** A map of JSON values that follows other tabs, and holds on to what storage will not take. */
export class Store<Value> {
  readonly all = signal(new Map<string, Value>());
  /** The values that storage refused, which last only as long as the tab. */
  readonly unsaved = signal(new Map<string, Value>());

  /** Without a `prefix`, nothing is stored. */
  constructor(private readonly prefix?: string) {
    if (prefix === undefined) return;
    this.refresh();
    addEventListener("storage", ({ key }) => key?.includes(prefix) && this.refresh());
    addEventListener("beforeunload", (event) => {
      if (this.unsaved.peek().size > 0) event.preventDefault();
    });
  }

  /** Reads the values from storage again. */
  refresh(): void {
    if (this.prefix !== undefined)
      this.all.value = new Map([...readAllJson<Value>(this.prefix), ...this.unsaved.peek()]);
  }

  get(key: string): Value | undefined {
    return this.all.value.get(key);
  }

  /** Stores `value`, or removes the key if it is undefined. */
  set(key: string, value: Value | undefined): void {
    const saved = this.prefix === undefined || write(this.prefix + key, JSON.stringify(value));
    this.unsaved.value = withEntry(this.unsaved.peek(), key, saved ? undefined : value);
    this.all.value = withEntry(this.all.peek(), key, value);
  }

  /** Tries again to store what storage would not take. */
  retry(): void {
    for (const [key, value] of this.unsaved.peek()) this.set(key, value);
  }

  clear(): void {
    for (const key of this.all.peek().keys()) this.set(key, undefined);
  }
}

function withEntry<Value>(map: Map<string, Value>, key: string, value?: Value): Map<string, Value> {
  const next = new Map(map);
  if (value === undefined) next.delete(key);
  else next.set(key, value);
  return next;
}
