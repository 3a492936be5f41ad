/** The trails, flashes and bursts of a match. */

import type { Card, Scene, Vec2 } from "../../../../core";
import { Effects } from "../../../../play/effects";
import type { Pen } from "../../../../play/pen";
import { length, minus } from "../../../../play/vec2";
import { count } from "../../../../shell/format";
import type { MatchEvent } from "../events";
import { bySeat, type Pair, SEATS, type SeatIndex } from "../lineup";
import type { Fighter } from "./fighter";
import { SEAT_COLOURS } from "./palette";

const TRAIL_TICKS = 10;
const FLASH_SECONDS = 0.16;

/** The visual effects of one match, which have no bearing on its rules. */
export class MatchEffects extends Effects {
  private trails: Pair<Vec2[]> = [[], []];
  private readonly sinceHit: Pair<number> = [Infinity, Infinity];

  onTick(events: MatchEvent[], before: Scene, cards: Pair<Card>): void {
    this.trails = bySeat((seat) =>
      [...this.trails[seat], before.fighters[seat].position].slice(-TRAIL_TICKS),
    );
    for (const event of events) {
      if (event.kind === "hit") this.hit(event.seat, event.at, event.damage);
      if (event.kind === "fall") this.ringOut(event.seat, event.at);
      if (event.kind === "spend" && cards[event.seat].moves[event.source]?.kind === "TRAP")
        this.blast(event.seat, event.at);
      if (event.kind === "block") this.ripple(event.at, 70, "#fff");
      if (event.kind === "parry") this.ripple(event.at, 150, "#ffe27a");
      if (event.kind === "bounce" || event.kind === "dash")
        this.ripple(event.at, 60, SEAT_COLOURS[event.seat]);
    }
  }

  override clear(): void {
    this.trails = [[], []];
    super.clear();
  }

  override age(seconds: number): void {
    super.age(seconds);
    for (const seat of SEATS) this.sinceHit[seat] += seconds;
  }

  flash(seat: SeatIndex): number {
    return Math.max(0, 1 - this.sinceHit[seat] / FLASH_SECONDS);
  }

  drawTrail(pen: Pen, { seat, position, card, dashing }: Fighter): void {
    const points = [...this.trails[seat], position];
    const pace = length(minus(position, points[0] ?? position)) / TRAIL_TICKS;
    // Walking leaves next to nothing; being knocked across the arena leaves a streak.
    const alpha = dashing ? 0.55 : Math.min(0.35, (pace - 6) / 50);
    if (alpha > 0) pen.line(points, card.character.radius * 1.4, SEAT_COLOURS[seat], alpha);
  }

  private hit(seat: SeatIndex, at: Vec2, damage: number): void {
    this.sinceHit[seat] = 0;
    this.shaking = Math.max(this.shaking, Math.min(7, damage / 90));
    this.sparks(at, 10, 130, 0.35, "#fff3c4");
    if (damage >= 1) {
      this.add(0.7, (pen, progress) =>
        pen.text(`+${count(damage)}`, at, 10 + 50 * progress, 28, "#fff", 1 - progress ** 3),
      );
    }
  }

  private ripple(at: Vec2, radius: number, colour: string): void {
    this.add(0.3, (pen, progress) =>
      pen.ring(at, radius * Math.sqrt(progress), 10 * (1 - progress), colour, 1 - progress),
    );
    this.sparks(at, 5, radius, 0.25, colour);
  }

  private blast(seat: SeatIndex, at: Vec2): void {
    this.add(0.4, (pen, progress) =>
      pen.disc(at, 120 * Math.sqrt(progress), SEAT_COLOURS[seat], 0.6 * (1 - progress)),
    );
    this.ripple(at, 170, "#fff");
  }

  private ringOut(seat: SeatIndex, at: Vec2): void {
    this.trails = [[], []];
    this.shaking = 16;
    this.add(0.8, (pen, progress) => {
      const spread = Math.sqrt(progress);
      pen.disc(at, 220 * spread, "#ffd98a", 0.7 * (1 - progress));
      pen.ring(at, 420 * spread, 22 * (1 - progress), SEAT_COLOURS[seat], 1 - progress);
    });
    this.sparks(at, 46, 480, 0.85, "#ffb347");
  }
}
