/** The keyboard as an input device. */

import { bindings, type KeySet } from "./bindings";
import { combine, type Device, HeldKeys, type Intent } from "./intent";
import { onFocusTaken } from "./lost-events";

/** `isPlaying` says when the keys are the game's, and when they are the page's. */
export function keyboard(isPlaying: () => boolean, signal: AbortSignal): Device {
  const held = new HeldKeys<string>();
  const onKeyDown = (event: KeyboardEvent): void => {
    const { keys } = bindings.current.value;
    const bound = keys.some((set) => Object.values(set).includes(event.code));
    if (!bound || !isPlaying() || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    held.press(event.code);
  };
  addEventListener("keydown", onKeyDown, { signal });
  addEventListener("keyup", (event) => held.lift(event.code), { signal });
  // macOS sends no key-up while Cmd is down, so no key can be known to be held past it.
  const onMeta = ({ key, metaKey }: KeyboardEvent): void => {
    if (metaKey || key === "Meta") held.clear();
  };
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, onMeta, { signal });
  onFocusTaken(() => held.clear(), signal);
  return {
    read(people: number): Intent[] {
      const down = held.take();
      const intents = bindings.current.value.keys.map((set) => intentOf(set, down));
      return people > 1 ? intents : [combine(intents)];
    },
    release: () => held.clear(),
  };
}

function intentOf(set: KeySet, down: Set<string>): Intent {
  const axis = (back: string, forth: string): number =>
    Number(down.has(forth)) - Number(down.has(back));
  return {
    move: { x: axis(set.left, set.right), y: axis(set.up, set.down) },
    buttons: [down.has(set.ability1), down.has(set.ability2), down.has(set.ability3)],
  };
}
