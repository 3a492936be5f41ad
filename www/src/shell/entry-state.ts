/** State that belongs to an entry of the tab's history, so that Back and Forward find it as it was. */

import { type Signal, signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { canReturnTo, markEntry, route } from "./router";

/** State is kept for this many of the entries that were left last. */
const MAX_ENTRIES = 8;

interface Lifecycle<Value> {
  /** Called when the visitor leaves the entry, and may come back. */
  suspend?(value: Value): void;
  /** Called when the value will not be shown again. */
  dispose?(value: Value): void;
}

interface Slot<Value> {
  state: Signal<Value>;
  dispose(): void;
}

/** The state that is not being shown, by entry and then by name. The oldest entry comes first. */
const suspended = new Map<string, Map<string, Slot<unknown>>>();

function take<Value>(entry: string, name: string): Slot<Value> | undefined {
  const slots = suspended.get(entry);
  const slot = slots?.get(name);
  slots?.delete(name);
  if (slots?.size === 0) suspended.delete(entry);
  return slot as Slot<Value> | undefined;
}

function put(entry: string, name: string, slot: Slot<unknown>): void {
  const slots = suspended.get(entry) ?? new Map<string, Slot<unknown>>();
  slots.get(name)?.dispose();
  suspended.delete(entry);
  suspended.set(entry, slots.set(name, slot));
  const others = [...suspended].filter(([other]) => other !== route.peek().entry);
  for (const [oldest, dropped] of others.slice(0, -MAX_ENTRIES)) {
    suspended.delete(oldest);
    for (const each of dropped.values()) each.dispose();
  }
}

/**
 * Like `useState`, but each history entry has its own value, which outlasts the component when the
 * visitor leaves the entry. `name` tells an entry's values apart; a new name starts afresh.
 */
export function useEntryState<Value>(
  name: string,
  make: () => Value,
  { suspend, dispose }: Lifecycle<Value> = {},
): [Value, (next: Value) => void] {
  const { entry } = route.value;
  // Disposal waits, because the rest of this frame or render may still use the value.
  const disposeSoon = (value: Value): void => queueMicrotask(() => dispose?.(value));
  const slot = useMemo((): Slot<Value> => {
    const earlier = take<Value>(entry, name);
    if (earlier) return earlier;
    const state = signal(make());
    return { state, dispose: () => disposeSoon(state.peek()) };
  }, [entry, name]);
  useLayoutEffect(() => {
    markEntry();
    return () => {
      if (!canReturnTo(entry)) return slot.dispose();
      suspend?.(slot.state.peek());
      put(entry, name, slot);
    };
  }, [slot]);
  const set = (next: Value): void => {
    slot.dispose();
    slot.state.value = next;
  };
  return [slot.state.value, set];
}
