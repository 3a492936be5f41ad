/** The names of keys and buttons, for hints and for the Controls dialog. */

import { signal } from "@preact/signals";
import { ABILITIES, bindings } from "./bindings";
import { mappingOf, STANDARD, sourceLabel } from "./gamepad-mapping";
import { padOf } from "./gamepad-state";
import { activeDevice, type Slot } from "./intent";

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

/** Which device a person's hints are for, when so many `people` play. */
function deviceOf(person: 0 | 1, people: number): typeof activeDevice.value {
  if (people < 2) return activeDevice.value;
  if (padOf(person, people)) return "gamepad";
  return person === 0 && activeDevice.value === "touch" ? "touch" : "keyboard";
}

export function moveLabel(person: 0 | 1, people = 1): string {
  if (deviceOf(person, people) !== "keyboard") return "the left stick";
  const { up, left, down, right } = bindings.current.value.keys[person];
  return [up, left, down, right].map(keyLabel).join(" ");
}

/** An ability's button on a person's gamepad. `standard` is its name in the standard layout. */
export function padLabel(slot: Slot, standard: string, person = 0, people = 1): string {
  const pad = padOf(person, people);
  if (!pad || mappingOf(pad) === STANDARD) return standard;
  const [source] = mappingOf(pad)[ABILITIES[slot]] ?? [];
  return source ? sourceLabel(source) : "no button";
}

export function abilityLabel(person: 0 | 1, slot: Slot, people = 1): string {
  if (deviceOf(person, people) === "touch") return `button ${slot + 1}`;
  if (deviceOf(person, people) === "gamepad")
    return padLabel(slot, (["RT", "RB", "LT"] as const)[slot], person, people);
  const key = keyLabel(bindings.current.value.keys[person][ABILITIES[slot]]);
  const button = bindings.current.value.mouse[slot];
  // Few know that a wheel can be clicked, so its key is the better hint.
  return person === 0 && button !== 1 ? `${MOUSE_BUTTONS[button]} / ${key}` : key;
}
