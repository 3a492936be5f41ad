/** Draws one enemy, with its wind-up and its health. */

import type { EnemyInfo } from "../../../../arcade/core";
import { INK, type Pen, pathOf } from "../../../../play/pen";
import { along, angleOf, heading, minus, type Vec2 } from "../../../../play/vec2";
import { appearanceOf } from "../../appearance";
import { waveRules } from "../../rules";
import { onCanvas, UNITS_PER_METRE } from "../field";

/** An enemy winds up for this many ticks before it strikes. */
const WIND_UP_TICKS = 45;

export function drawEnemy(
  pen: Pen,
  enemy: EnemyInfo,
  at: Vec2,
  flash: number,
  seconds: number,
): void {
  const { kind, id, health, strikesIn } = enemy;
  const { colour, outline } = appearanceOf(kind);
  const path = pathOf(outline);
  const { health: full = health, speed = 1 } = waveRules().enemies[kind] ?? {};
  const radius = waveRules().enemyRadius * UNITS_PER_METRE;
  const toFort = angleOf(minus(onCanvas(waveRules().fort), at));
  const windUp = Math.max(0, 1 - strikesIn / WIND_UP_TICKS);
  const body = along(at, heading(toFort), -9 * windUp ** 2);
  const waddle = 0.14 * Math.sin(seconds * 6 * speed + id);

  if (windUp > 0) pen.ring(at, radius * (2.4 - windUp), 4, "#ff5a2b", windUp);
  pen.placed(body, toFort - Math.PI / 2 + waddle, radius / 9, () => {
    pen.stroke(3, INK, 1, path);
    pen.fill(colour, 1, path);
    pen.fill("#fff", flash, path);
    for (const x of [-3, 3]) pen.disc({ x, y: 0 }, 1.7, INK);
  });
  if (health < full) {
    const start = { x: at.x - radius, y: at.y - radius - 13 };
    const bar = (share: number): Vec2[] => [start, along(start, heading(0), 2 * radius * share)];
    pen.line(bar(1), 9, INK);
    pen.line(bar(health / full), 5, colour);
  }
}
