/** Which physical keys do what. */

import { preference } from "../../shell/preference";
import type { Slot } from "./intent";

export const ABILITIES = ["ability1", "ability2", "ability3"] as const;
export const ACTIONS = ["up", "left", "down", "right", ...ABILITIES] as const;
export type Action = (typeof ACTIONS)[number];
/** Each action's `KeyboardEvent.code`, which is a place on the keyboard, whatever is printed there. */
export type KeySet = Record<Action, string>;

export interface Bindings {
  /** One set for each of two people. Someone who plays alone can use both. */
  keys: [KeySet, KeySet];
  /** `MouseEvent.button` for each ability. */
  mouse: [number, number, number];
}

export const DEFAULT_BINDINGS: Bindings = {
  keys: [
    {
      up: "KeyW",
      left: "KeyA",
      down: "KeyS",
      right: "KeyD",
      ability1: "KeyQ",
      ability2: "KeyE",
      ability3: "Space",
    },
    {
      up: "ArrowUp",
      left: "ArrowLeft",
      down: "ArrowDown",
      right: "ArrowRight",
      ability1: "KeyJ",
      ability2: "KeyK",
      ability3: "KeyL",
    },
  ],
  mouse: [0, 2, 1],
};

export const bindings = preference("bindings", DEFAULT_BINDINGS);

/** Binds a key. An action that had that key gets this action's old one, so that none is unbound. */
export function rebindKey(person: 0 | 1, action: Action, code: string): void {
  const next = structuredClone(bindings.current.value);
  const old = next.keys[person][action];
  for (const set of next.keys)
    for (const other of ACTIONS) if (set[other] === code) set[other] = old;
  next.keys[person][action] = code;
  bindings.set(next);
}

export function rebindMouse(slot: Slot, button: number): void {
  const next = structuredClone(bindings.current.value);
  const taken = next.mouse.indexOf(button);
  if (taken >= 0) next.mouse[taken] = next.mouse[slot];
  next.mouse[slot] = button;
  bindings.set(next);
}
