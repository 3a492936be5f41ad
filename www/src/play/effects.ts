/** Sparks, shakes and whatever else passes. They are only drawn: no game depends on them. */

import { type Brush, TURN } from "./brush";
import { prefersReducedMotion } from "./motion";
import { along, heading, type Vec2, ZERO } from "./vec2";

const MAX_EFFECTS = 300;

interface TimedEffect {
  seconds: number;
  age: number;
  /** `progress` goes from 0 to 1 over its life. */
  paint(brush: Brush, progress: number): void;
}

export class Effects {
  protected shaking = 0;
  private passing: TimedEffect[] = [];

  clear(): void {
    this.age(Infinity);
  }

  age(seconds: number): void {
    for (const effect of this.passing) effect.age += seconds;
    this.passing = this.passing.filter(({ age, seconds: life }) => age < life);
    this.shaking = Math.max(0, this.shaking - 50 * seconds);
  }

  shake(seconds: number): Vec2 {
    return prefersReducedMotion() ? ZERO : along(ZERO, heading(seconds * 97), this.shaking);
  }

  paint(brush: Brush): void {
    for (const effect of this.passing) effect.paint(brush, effect.age / effect.seconds);
  }

  protected add(seconds: number, paint: TimedEffect["paint"]): void {
    if (this.passing.length < MAX_EFFECTS) this.passing.push({ seconds, age: 0, paint });
  }

  protected sparks(at: Vec2, amount: number, reach: number, seconds: number, colour: string): void {
    if (prefersReducedMotion()) return;
    for (let spark = 0; spark < amount; spark++) {
      const [direction, distance] = [
        heading(Math.random() * TURN),
        reach * (0.4 + 0.6 * Math.random()),
      ];
      this.add(seconds, (brush, progress) => {
        const head = along(at, direction, distance * Math.sqrt(progress));
        brush.line([head, along(head, direction, -22 * (1 - progress))], 5, colour, 1 - progress);
      });
    }
  }
}
