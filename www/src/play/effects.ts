/** Sparks, shakes and other brief effects. They are only drawn, and no game depends on them. */

import { prefersReducedMotion } from "./motion";
import { type Pen, TURN } from "./pen";
import { along, heading, type Vec2, ZERO } from "./vec2";

const MAX_EFFECTS = 300;

interface TimedEffect {
  seconds: number;
  age: number;
  /** `progress` goes from 0 to 1 over its life. */
  draw(pen: Pen, progress: number): void;
}

/** The effects that are showing. A game extends it with its own kinds. */
export class Effects {
  protected shaking = 0;
  private active: TimedEffect[] = [];

  clear(): void {
    this.age(Infinity);
  }

  age(seconds: number): void {
    for (const effect of this.active) effect.age += seconds;
    this.active = this.active.filter(({ age, seconds: life }) => age < life);
    this.shaking = Math.max(0, this.shaking - 50 * seconds);
  }

  shake(seconds: number): Vec2 {
    return prefersReducedMotion() ? ZERO : along(ZERO, heading(seconds * 97), this.shaking);
  }

  draw(pen: Pen): void {
    for (const effect of this.active) effect.draw(pen, effect.age / effect.seconds);
  }

  protected add(seconds: number, draw: TimedEffect["draw"]): void {
    if (this.active.length < MAX_EFFECTS) this.active.push({ seconds, age: 0, draw });
  }

  protected sparks(at: Vec2, amount: number, reach: number, seconds: number, colour: string): void {
    if (prefersReducedMotion()) return;
    for (let spark = 0; spark < amount; spark++) {
      const direction = heading(Math.random() * TURN);
      const distance = reach * (0.4 + 0.6 * Math.random());
      this.add(seconds, (pen, progress) => {
        const head = along(at, direction, distance * Math.sqrt(progress));
        pen.line([head, along(head, direction, -22 * (1 - progress))], 5, colour, 1 - progress);
      });
    }
  }
}
