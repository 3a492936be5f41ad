/** What to call keys and buttons. */

import { signal } from "@preact/signals";
import { bindings } from "./bindings";
import type { Slot } from "./intent";

export const MOUSE_BUTTONS = ["Click", "Middle click", "Right click"];
const ARROWS: Record<string, string> = {
  ArrowUp: "↑",
  ArrowLeft: "←",
  ArrowDown: "↓",
  ArrowRight: "→",
};

interface KeyboardLayout {
  getLayoutMap(): Promise<ReadonlyMap<string, string>>;
}

/** What is printed on each key: from the browser where it says, else learnt as keys are pressed. */
const printed = signal<ReadonlyMap<string, string>>(new Map());
(navigator as { keyboard?: KeyboardLayout }).keyboard?.getLayoutMap().then(
  (layout) => {
    printed.value = new Map([...layout, ...printed.value]);
  },
  () => undefined,
);
addEventListener("keydown", ({ code, key, shiftKey, altKey }) => {
  const plain = key?.length === 1 && key !== " " && !shiftKey && !altKey;
  if (plain && printed.value.get(code) !== key)
    printed.value = new Map([...printed.value, [code, key]]);
});

export function keyLabel(code: string): string {
  return ARROWS[code] ?? printed.value.get(code)?.toUpperCase() ?? code.replace(/^(Key|Digit)/, "");
}

export function moveLabel(person: 0 | 1): string {
  const { up, left, down, right } = bindings.value.keys[person];
  return [up, left, down, right].map(keyLabel).join(" ");
}

export function abilityLabel(person: 0 | 1, slot: Slot): string {
  const { ability1, ability2, ability3 } = bindings.value.keys[person];
  const key = keyLabel(([ability1, ability2, ability3] as const)[slot]);
  const button = bindings.value.mouse[slot];
  // Few know that a wheel can be clicked, so its key is the better hint.
  return person === 0 && button !== 1 ? `${MOUSE_BUTTONS[button]} / ${key}` : key;
}
