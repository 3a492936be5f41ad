/** Gamepads in the standard layout. They raise no events, so they are read every frame. */

import { signal } from "@preact/signals";
import type { Pausable } from "../pausing";
import {
  buttonsWhere,
  combine,
  type Device,
  Held,
  type Intent,
  inUse,
  stickIntent,
} from "./intent";

/** For each ability a shoulder button or two, and a face button. */
const ABILITY_BUTTONS = [
  [7, 0],
  [5, 1],
  [6, 4, 2],
] as const;
const [CONFIRM, BACK, START, UP, DOWN, LEFT, RIGHT] = [0, 1, 9, 12, 13, 14, 15];

export const padCount = signal(0);

function openDialog(): HTMLDialogElement | null {
  return document.querySelector("dialog[open]");
}

function connected(): Gamepad[] {
  // Missing outside a secure context.
  return (navigator.getGamepads?.() ?? []).filter((pad): pad is Gamepad => pad?.connected === true);
}

export function gamepads(game: Pausable, ending: AbortSignal): Device {
  const states = new Map<number, { before: Set<number>; held: Held<number> }>();

  const poll = (): void => {
    if (ending.aborted) return;
    const pads = connected();
    padCount.value = pads.length;
    for (const pad of pads) {
      const down = new Set(pad.buttons.flatMap(({ pressed }, index) => (pressed ? index : [])));
      // What is down already when a pad is first seen was meant for something else.
      const { before, held } = states.get(pad.index) ?? { before: down, held: new Held<number>() };
      states.set(pad.index, { before: down, held });
      const fresh = [...down].filter((button) => !before.has(button));
      for (const button of fresh) held.press(button);
      for (const button of before) if (!down.has(button)) held.lift(button);
      if (fresh.length > 0 || pad.axes.some((axis) => Math.abs(axis) > 0.5))
        inUse.value = "gamepad";
      if (fresh.includes(START) && !openDialog()) game.togglePause();
      fresh.forEach(workMenu);
    }
    requestAnimationFrame(poll);
  };
  poll();
  addEventListener("gamepaddisconnected", () => game.pause(), { signal: ending });

  const intentOf = (pad: Gamepad): Intent => {
    const down = states.get(pad.index)?.held.take();
    const held = (button: number): boolean => down?.has(button) === true;
    const [moveX = 0, moveY = 0, aimX = 0, aimY = 0] = pad.axes;
    const move = {
      x: moveX + Number(held(RIGHT)) - Number(held(LEFT)),
      y: moveY + Number(held(DOWN)) - Number(held(UP)),
    };
    const buttons = buttonsWhere((slot) => ABILITY_BUTTONS[slot].some(held));
    return stickIntent(move, { x: aimX, y: aimY }, buttons);
  };
  return {
    read(people: number): (Intent | undefined)[] {
      const intents = connected().map(intentOf);
      if (people < 2) return [combine(intents)];
      // A single pad goes to the second person, since the first has the mouse.
      return intents.length === 1 ? [undefined, ...intents] : intents;
    },
    release(): void {
      for (const { held } of states.values()) held.clear();
    },
  };
}

/** The direction pad and the face buttons work a dialog, or a menu over the arena. */
function workMenu(button: number): void {
  if (button === BACK) openDialog()?.dispatchEvent(new Event("cancel"));
  const items = [
    ...((openDialog() ?? document.querySelector(".menu"))?.querySelectorAll<HTMLElement>(
      "button, a",
    ) ?? []),
  ];
  const at = items.indexOf(document.activeElement as HTMLElement);
  if (button === CONFIRM) items[at]?.click();
  if (button === DOWN) items[(at + 1) % items.length]?.focus();
  if (button === UP) items.at(Math.max(at, 0) - 1)?.focus();
}
