/** Converts the game's metres to the canvas's units. The fort is at the bottom, so y is flipped. */

import type { Vec2 } from "../../../play/vec2";
import { waveRules } from "../rules";

export const UNITS_PER_METRE = 30;
/** The margin around the field, in metres, keeps the gun and the gates from being cut off. */
const MARGIN = { side: 0.5, top: 1.2, bottom: 1.6 };

export function canvasSize(): Vec2 {
  return onCanvas({ x: waveRules().field.x + MARGIN.side, y: -MARGIN.bottom });
}

export function onCanvas({ x, y }: Vec2): Vec2 {
  return {
    x: (x + MARGIN.side) * UNITS_PER_METRE,
    y: (waveRules().field.y + MARGIN.top - y) * UNITS_PER_METRE,
  };
}

/** Returns the angle from the fort to each spawn point, in the game's axes, from left to right. */
export function laneAngles(): number[] {
  const { fort, spawnPoints } = waveRules();
  return spawnPoints.map(({ x, y }) => Math.atan2(y - fort.y, x - fort.x));
}
