/** What a person wants their fighter to do, whatever the device. */

import type { Vec2 } from "../../core";

export type Buttons = [boolean, boolean, boolean];
export const SLOTS = [0, 1, 2] as const;
export type Slot = (typeof SLOTS)[number];

/** A point in the window, or a direction on screen. */
export type Aim = { at: Vec2 } | { toward: Vec2 };

export interface Intent {
  /** −1, 0 or 1 on each of the screen's axes. */
  move: Vec2;
  buttons: Buttons;
  /** Without one, the game aims at the opponent. */
  aim?: Aim;
}

export interface Device {
  /** Called once a tick, with how many people play. One intent for each of them. */
  read(people: number): (Intent | undefined)[];
  /** Forgets everything that is held. */
  release(): void;
}

export function buttonsWhere(pressed: (slot: Slot) => boolean): Buttons {
  return [pressed(0), pressed(1), pressed(2)];
}

/** One person's devices as one. A stick's aim beats the mouse's, as it is only there while held. */
export function combine(intents: Intent[]): Intent {
  const sum = (axis: "x" | "y"): number =>
    Math.sign(intents.reduce((all, { move }) => all + move[axis], 0));
  const aims = intents.flatMap(({ aim }) => aim ?? []);
  return {
    move: { x: sum("x"), y: sum("y") },
    buttons: buttonsWhere((slot) => intents.some(({ buttons }) => buttons[slot])),
    aim: aims.find((aim) => "toward" in aim) ?? aims[0],
  };
}

/** Keys or buttons that are down, or that went down since they were last read. */
export class Held<Key> {
  private readonly down = new Set<Key>();
  private readonly tapped = new Set<Key>();

  press(key: Key): void {
    this.down.add(key);
    this.tapped.add(key);
  }

  lift(key: Key): void {
    this.down.delete(key);
  }

  take(): Set<Key> {
    const keys = new Set([...this.down, ...this.tapped]);
    this.tapped.clear();
    return keys;
  }

  clear(): void {
    this.down.clear();
    this.tapped.clear();
  }
}
