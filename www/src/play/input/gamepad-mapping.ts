/** Which of a gamepad's buttons and axes do what. */

import { preference } from "../../shell/preference";
import { hasShapeOf, listOf } from "../../shell/shape";
import { ACTIONS } from "./bindings";

export const CONTROLS = [...ACTIONS, "aimUp", "aimLeft", "aimDown", "aimRight", "start"] as const;
export type Control = (typeof CONTROLS)[number];

/** A button, or one direction of an axis. */
export type Source = { button: number } | { axis: number; sign: number };
export type Mapping = Partial<Record<Control, Source[]>>;

const buttons = (...indices: number[]): Source[] => indices.map((button) => ({ button }));

/** Each ability has a shoulder button or two, and a face button. */
export const STANDARD: Mapping = {
  up: [{ axis: 1, sign: -1 }, { button: 12 }],
  down: [{ axis: 1, sign: 1 }, { button: 13 }],
  left: [{ axis: 0, sign: -1 }, { button: 14 }],
  right: [{ axis: 0, sign: 1 }, { button: 15 }],
  aimUp: [{ axis: 3, sign: -1 }],
  aimDown: [{ axis: 3, sign: 1 }],
  aimLeft: [{ axis: 2, sign: -1 }],
  aimRight: [{ axis: 2, sign: 1 }],
  ability1: buttons(7, 0),
  ability2: buttons(5, 1),
  ability3: buttons(6, 4, 2),
  start: buttons(9),
};

/** The mapping of an unknown gamepad. Its other axes may be triggers, so they must not aim. */
export const FALLBACK: Mapping = {
  up: [{ axis: 1, sign: -1 }],
  down: [{ axis: 1, sign: 1 }],
  left: [{ axis: 0, sign: -1 }],
  right: [{ axis: 0, sign: 1 }],
  ability1: buttons(0),
  ability2: buttons(1),
  ability3: buttons(2),
};

/** The player's own mappings, by `Gamepad.id`. */
const stored = preference<Record<string, unknown>>("gamepads", {});

const isSourceList = listOf(
  (source: unknown) =>
    hasShapeOf(source, { button: 0 }) || hasShapeOf(source, { axis: 0, sign: 0 }),
);

function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && Object.values(value).every(isSourceList);
}

export function mappingOf({ id, mapping }: Pick<Gamepad, "id" | "mapping">): Mapping {
  const own = stored.current.value[id];
  if (isMapping(own)) return own;
  return mapping === "" ? FALLBACK : STANDARD;
}

/** Stores the player's own mapping for a gamepad, or forgets it if none is given. */
export function setMapping(id: string, mapping?: Mapping): void {
  stored.set({ ...stored.current.peek(), [id]: mapping });
}

/** Names a button or an axis, counting from 1 as the numbers printed on gamepads do. */
export function sourceLabel(source: Source): string {
  return "button" in source ? `button ${source.button + 1}` : `axis ${source.axis + 1}`;
}
