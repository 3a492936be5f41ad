/** Sparks, trails, flashes and shakes. They are only drawn: no match depends on them. */

import type { Scene, Vec2 } from "../../../core";
import { prefersStillness } from "../../../play/motion";
import { along, heading, length, minus, ZERO } from "../../../play/vec2";
import { count } from "../../../shell/format";
import type { Happening } from "../happenings";
import { type Pair, SEATS, type SeatIndex } from "../lineup";
import { type Brush, TURN } from "./brush";
import { SEAT_COLOURS } from "./palette";

const MOST_AT_ONCE = 300;
const TRAIL_TICKS = 10;
const FLASH_SECONDS = 0.16;

interface Passing {
  seconds: number;
  age: number;
  /** `progress` goes from 0 to 1 over its life. */
  paint(brush: Brush, progress: number): void;
}

export class Effects {
  private passing: Passing[] = [];
  private trails: Pair<Vec2[]> = [[], []];
  private readonly sinceHit: Pair<number> = [Infinity, Infinity];
  private shaking = 0;

  note(happened: Happening[], before: Scene): void {
    for (const seat of SEATS) {
      this.trails[seat] = [...this.trails[seat], before.fighters[seat].position].slice(
        -TRAIL_TICKS,
      );
    }
    for (const happening of happened) {
      if (happening.kind === "hit") this.hit(happening.seat, happening.at, happening.damage);
      if (happening.kind === "fall") this.ringOut(happening.seat, happening.at);
    }
  }

  clear(): void {
    this.trails = [[], []];
    this.age(Infinity);
  }

  age(seconds: number): void {
    for (const effect of this.passing) effect.age += seconds;
    this.passing = this.passing.filter(({ age, seconds: life }) => age < life);
    for (const seat of SEATS) this.sinceHit[seat] += seconds;
    this.shaking = Math.max(0, this.shaking - 50 * seconds);
  }

  flash(seat: SeatIndex): number {
    return Math.max(0, 1 - this.sinceHit[seat] / FLASH_SECONDS);
  }

  shake(seconds: number): Vec2 {
    return prefersStillness() ? ZERO : along(ZERO, heading(seconds * 97), this.shaking);
  }

  paintTrail(brush: Brush, seat: SeatIndex, position: Vec2, radius: number): void {
    const points = [...this.trails[seat], position];
    const pace = length(minus(position, points[0] ?? position)) / TRAIL_TICKS;
    // Walking leaves next to nothing; being knocked across the arena leaves a streak.
    if (pace > 6)
      brush.line(points, radius * 1.4, SEAT_COLOURS[seat], Math.min(0.35, (pace - 6) / 50));
  }

  paint(brush: Brush): void {
    for (const effect of this.passing) effect.paint(brush, effect.age / effect.seconds);
  }

  private add(seconds: number, paint: Passing["paint"]): void {
    if (this.passing.length < MOST_AT_ONCE) this.passing.push({ seconds, age: 0, paint });
  }

  private hit(seat: SeatIndex, at: Vec2, damage: number): void {
    this.sinceHit[seat] = 0;
    this.shaking = Math.max(this.shaking, Math.min(7, damage / 90));
    this.sparks(at, 10, 130, 0.35, "#fff3c4");
    if (damage >= 1) {
      this.add(0.7, (brush, progress) =>
        brush.text(`+${count(damage)}`, at, 10 + 50 * progress, 28, "#fff", 1 - progress ** 3),
      );
    }
  }

  private ringOut(seat: SeatIndex, at: Vec2): void {
    this.trails = [[], []];
    this.shaking = 16;
    this.add(0.8, (brush, progress) => {
      const spread = Math.sqrt(progress);
      brush.disc(at, 220 * spread, "#ffd98a", 0.7 * (1 - progress));
      brush.ring(at, 420 * spread, 22 * (1 - progress), SEAT_COLOURS[seat], 1 - progress);
    });
    this.sparks(at, 46, 480, 0.85, "#ffb347");
  }

  private sparks(at: Vec2, amount: number, reach: number, seconds: number, colour: string): void {
    if (prefersStillness()) return;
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
