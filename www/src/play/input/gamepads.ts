/** Gamepads as a device of a game, and of its menus. */

import { notify } from "../../shell/notices";
import { ABILITIES } from "./bindings";
import { CONTROLS, type Control, FALLBACK, mappingOf, STANDARD } from "./gamepad-mapping";
import { type PadState, PRESSED, padOf, pollPads, usedPads } from "./gamepad-state";
import type { Device, Intent } from "./intent";
import { activeDevice, buttonsWhere, combine, HeldKeys, stickIntent } from "./intent";

/** The standard layout's A and B. */
const [CONFIRM, BACK] = [0, 1];

/** The controls and the numbered buttons that are down. */
type Pressed = Set<Control | number>;

interface Pausable {
  pause(): void;
  togglePause(): void;
}

function openDialog(): HTMLDialogElement | null {
  return document.querySelector("dialog[open]");
}

function pressedOn(pad: PadState): Pressed {
  return new Set([
    ...CONTROLS.filter((control) => pad.control(control) > PRESSED),
    ...pad.buttons.flatMap((pressed, button) => (pressed ? button : [])),
  ]);
}

function noteUse(pad: PadState): void {
  activeDevice.value = "gamepad";
  if (usedPads.peek().includes(pad)) return;
  usedPads.value = [...usedPads.peek(), pad];
  if (mappingOf(pad) === FALLBACK && !openDialog())
    notify("This gamepad's layout is unknown. You can map it under Controls, in the pause menu.");
}

export function gamepads(game: Pausable, signal: AbortSignal): Device {
  const states = new WeakMap<PadState, { before: Pressed; held: HeldKeys<Control | number> }>();

  const poll = (): void => {
    const used = usedPads.peek();
    const pads = pollPads();
    if (used.some((pad) => !pads.includes(pad))) game.pause();
    for (const pad of pads) {
      const down = pressedOn(pad);
      // What is down already when a game begins was meant for something else.
      const { before, held } = states.get(pad) ?? { before: down, held: new HeldKeys() };
      states.set(pad, { before: down, held });
      const fresh = [...down].filter((each) => !before.has(each));
      if (fresh.length > 0) noteUse(pad);
      for (const each of fresh) held.press(each);
      for (const each of before) if (!down.has(each)) held.lift(each);
      if (fresh.includes("start") && !openDialog()) game.togglePause();
      if (fresh.length > 0) navigateMenu(pad, fresh);
    }
  };
  const pollEveryFrame = (): void => {
    if (signal.aborted) return;
    poll();
    requestAnimationFrame(pollEveryFrame);
  };
  // A gamepad that was unplugged before this game began must not pause it.
  pollPads();
  pollEveryFrame();
  addEventListener("gamepaddisconnected", poll, { signal });

  const intentOf = (pad: PadState): Intent => {
    const down = states.get(pad)?.held.take();
    // A tap that was over before this tick still counts.
    const push = (control: Control): number =>
      pad.control(control) || Number(down?.has(control) === true);
    const move = { x: push("right") - push("left"), y: push("down") - push("up") };
    const aim = {
      x: pad.control("aimRight") - pad.control("aimLeft"),
      y: pad.control("aimDown") - pad.control("aimUp"),
    };
    const buttons = buttonsWhere((slot) => down?.has(ABILITIES[slot]) === true);
    return stickIntent(move, aim, buttons);
  };
  return {
    read(people: number): (Intent | undefined)[] {
      if (people < 2) return [combine(usedPads.peek().map(intentOf))];
      return [padOf(0, people), padOf(1, people)].map((pad) => pad && intentOf(pad));
    },
    release(): void {
      for (const pad of usedPads.peek()) states.get(pad)?.held.clear();
    },
  };
}

/** Up, down and the first two buttons work a dialog, or a menu over the arena. */
function navigateMenu(pad: PadState, fresh: (Control | number)[]): void {
  // While a pad is being mapped, its presses are answers.
  if (document.querySelector("[data-captures-gamepad]")) return;
  const [confirm, back] = mappingOf(pad) === STANDARD ? [CONFIRM, BACK] : ABILITIES;
  if (fresh.includes(back)) openDialog()?.dispatchEvent(new Event("cancel"));
  const menu = openDialog() ?? document.querySelector(".menu");
  const items = [...(menu?.querySelectorAll<HTMLElement>("button, a") ?? [])];
  const at = items.indexOf(document.activeElement as HTMLElement);
  if (fresh.includes(confirm)) items[at]?.click();
  if (fresh.includes("down")) items[(at + 1) % items.length]?.focus();
  if (fresh.includes("up")) items.at(Math.max(at, 0) - 1)?.focus();
}
