/** A player's input in a form that is the same for every device. */

import { signal } from "@preact/signals";
import { length, type Vec2, ZERO } from "../vec2";

export type Buttons = [boolean, boolean, boolean];
export const SLOTS = [0, 1, 2] as const;
export type Slot = (typeof SLOTS)[number];

/** A point in the window, or a direction on screen. */
export type Aim = { at: Vec2 } | { toward: Vec2 };

/** What one person asks for in one tick. */
export interface Intent {
  /** −1, 0 or 1 on each of the screen's axes. */
  move: Vec2;
  buttons: Buttons;
  /** Without an aim, the game aims at the opponent. */
  aim?: Aim;
}

export interface Device {
  /** This is called once a tick, and returns an intent for each of the `people` who play. */
  read(people: number): (Intent | undefined)[];
  /** Forgets everything that is held. */
  release(): void;
}

/** The kind of device that was used last, for the page to show the right controls and hints. */
export const activeDevice = signal<"keyboard" | "touch" | "gamepad">(
  matchMedia("(pointer: coarse)").matches ? "touch" : "keyboard",
);
function noteDevice(event: KeyboardEvent | PointerEvent): void {
  const isTouch = "pointerType" in event && event.pointerType !== "mouse";
  activeDevice.value = isTouch ? "touch" : "keyboard";
}
addEventListener("keydown", noteDevice, { capture: true });
addEventListener("pointerdown", noteDevice, { capture: true });

const DEAD_ZONE = 0.3;

export function isPushed(stick: Vec2): boolean {
  return length(stick) > DEAD_ZONE;
}

/** The moving stick counts as the nearest of the eight directions that keys give. */
export function stickIntent(move: Vec2, aim: Vec2, buttons: Buttons): Intent {
  const key = (axis: number): number =>
    Math.abs(axis) >= Math.sin(Math.PI / 8) * length(move) ? Math.sign(axis) : 0;
  return {
    move: isPushed(move) ? { x: key(move.x), y: key(move.y) } : ZERO,
    buttons,
    aim: isPushed(aim) ? { toward: aim } : undefined,
  };
}

export function buttonsWhere(pressed: (slot: Slot) => boolean): Buttons {
  return [pressed(0), pressed(1), pressed(2)];
}

/** Merges one person's devices. A stick's aim beats the mouse's, as it is only there while held. */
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
export class HeldKeys<Key> {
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

/** The pointer handlers of an on-screen button that holds `key` down while it is pressed. */
export function holdHandlers<Key>(held: HeldKeys<Key>, key: Key) {
  const lift = (): void => held.lift(key);
  return {
    onPointerDown: () => held.press(key),
    onPointerUp: lift,
    onPointerLeave: lift,
    onPointerCancel: lift,
  };
}
