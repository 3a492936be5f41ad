/** Gamepads in the standard layout. They raise no events, so they are read every frame. */

import { buttonsWhere, combine, type Device, type Intent, inUse, stickIntent } from "./intent";

/** For each ability a shoulder button or two, and a face button. */
const ABILITY_BUTTONS = [
  [7, 0],
  [5, 1],
  [6, 4, 2],
] as const;
const [CONFIRM, START, UP, DOWN, LEFT, RIGHT] = [0, 9, 12, 13, 14, 15];

interface Menus {
  togglePause(): void;
  pause(): void;
}

function connected(): Gamepad[] {
  // Missing outside a secure context.
  return (navigator.getGamepads?.() ?? []).filter((pad): pad is Gamepad => pad?.connected === true);
}

export function gamepads(game: Menus, signal: AbortSignal): Device {
  /** Each pad's buttons that are down, and those that went down since the last tick. */
  const state = new Map<number, { down: Set<number>; tapped: Set<number> }>();

  const poll = (): void => {
    if (signal.aborted) return;
    for (const pad of connected()) {
      const down = new Set(pad.buttons.flatMap(({ pressed }, index) => (pressed ? index : [])));
      const before = state.get(pad.index) ?? { down, tapped: new Set<number>() };
      const fresh = [...down].filter((button) => !before.down.has(button));
      state.set(pad.index, { down, tapped: new Set([...before.tapped, ...fresh]) });
      if (fresh.length > 0 || pad.axes.some((axis) => Math.abs(axis) > 0.5))
        inUse.value = "gamepad";
      if (fresh.includes(START)) game.togglePause();
      fresh.forEach(workMenu);
    }
    requestAnimationFrame(poll);
  };
  poll();
  addEventListener("gamepaddisconnected", () => game.pause(), { signal });

  const intentOf = (pad: Gamepad): Intent => {
    const { down, tapped } = state.get(pad.index) ?? {};
    const held = (button: number): boolean => (down?.has(button) || tapped?.has(button)) === true;
    const [moveX = 0, moveY = 0, aimX = 0, aimY = 0] = pad.axes;
    const move = {
      x: moveX + Number(held(RIGHT)) - Number(held(LEFT)),
      y: moveY + Number(held(DOWN)) - Number(held(UP)),
    };
    const buttons = buttonsWhere((slot) => ABILITY_BUTTONS[slot].some(held));
    tapped?.clear();
    return stickIntent(move, { x: aimX, y: aimY }, buttons);
  };
  return {
    read(people: number): (Intent | undefined)[] {
      const intents = connected().map(intentOf);
      if (people < 2) return [combine(intents)];
      // A single pad goes to the second person, since the first has the mouse.
      return intents.length === 1 ? [undefined, ...intents] : intents;
    },
    release: () => state.clear(),
  };
}

/** The direction pad and the lowest face button work a menu over the arena. */
function workMenu(button: number): void {
  const items = [...document.querySelectorAll<HTMLElement>(".menu button, .menu a")];
  const at = items.indexOf(document.activeElement as HTMLElement);
  if (button === CONFIRM) items[at]?.click();
  if (button === DOWN) items[(at + 1) % items.length]?.focus();
  if (button === UP) items.at(Math.max(at, 0) - 1)?.focus();
}
