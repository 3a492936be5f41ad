/** Two sticks on a touch screen. The right one aims, and fires the chosen ability while it is pushed. */

import { signal } from "@preact/signals";
import { type Vec2, ZERO } from "../vec2";
import type { Device, Intent, Slot } from "./intent";
import { buttonsWhere, HeldKeys, isPushed, stickIntent } from "./intent";

export class TouchInput implements Device {
  readonly move = signal<Vec2>(ZERO);
  readonly aim = signal<Vec2>(ZERO);
  readonly chosen = signal<Slot>(0);
  readonly buttons = new HeldKeys<Slot>();

  read(): Intent[] {
    const [held, aim] = [this.buttons.take(), this.aim.peek()];
    const buttons = buttonsWhere(
      (slot) => held.has(slot) || (isPushed(aim) && slot === this.chosen.peek()),
    );
    return [stickIntent(this.move.peek(), aim, buttons)];
  }

  release(): void {
    this.move.value = ZERO;
    this.aim.value = ZERO;
    this.buttons.clear();
  }
}
