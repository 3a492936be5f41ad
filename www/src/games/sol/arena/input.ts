/** Turns what a person does on their devices into one seat's controls. */

import type { Card, Controls, Scene, Vec2 } from "../../../core";
import { buttonsWhere, type Intent, SLOTS } from "../../../play/input/intent";
import { along } from "../../../play/vec2";
import type { Viewport } from "../../../play/viewport";
import { otherSeat, type SeatIndex } from "./lineup";

/** A press is kept this long, so one that comes just before control returns is not lost. */
const PRESS_TICKS = 9;
/** How far from the fighter a stick aims, in arena units. */
const STICK_REACH = 400;

/** The input of one person's seat, which buffers presses for a few ticks. */
export class SeatInput {
  private readonly bufferedTicks: [number, number, number] = [0, 0, 0];

  constructor(
    readonly seat: SeatIndex,
    private readonly viewport: Viewport,
    /** The slot that each button casts. */
    private readonly slots: Card["buttons"],
  ) {}

  controlsFor(intent: Intent, scene: Scene): Controls {
    const { cast } = scene.fighters[this.seat];
    for (const button of SLOTS) {
      const slot = this.slots[button];
      const isCasting = cast?.slot === slot;
      const kept = isCasting ? 0 : Math.max(0, this.bufferedTicks[slot] - 1);
      this.bufferedTicks[slot] = intent.buttons[button] && !isCasting ? PRESS_TICKS : kept;
    }
    return {
      keys: this.viewport.directionInWorld(intent.move),
      buttons: buttonsWhere((slot) => this.bufferedTicks[slot] > 0),
      aim: this.aimPoint(intent, scene),
    };
  }

  release(): void {
    this.bufferedTicks.fill(0);
  }

  private aimPoint({ aim }: Intent, { fighters }: Scene): Vec2 {
    if (!aim) return fighters[otherSeat(this.seat)].position;
    if ("at" in aim) return this.viewport.pointInWorld(aim.at);
    const direction = this.viewport.directionInWorld(aim.toward);
    return along(fighters[this.seat].position, direction, STICK_REACH);
  }
}
