/** Which physical keys do what. */

import { signal } from "@preact/signals";

export const ACTIONS = ["up", "left", "down", "right", "ability1", "ability2", "ability3"] as const;
export type Action = (typeof ACTIONS)[number];
/** `KeyboardEvent.code`s: places on the keyboard, whatever is printed there. */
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

export const bindings = signal(DEFAULT_BINDINGS);
