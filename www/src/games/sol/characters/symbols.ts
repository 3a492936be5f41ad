/** The symbols that stand for an ability's effects, on cards and in the arena. */

import type { Effect } from "../../../core";

/** Chevrons in a unit circle that show where a hit sends the opponent. */
export const EFFECT_PATHS: Record<Effect, string> = {
  push: "M-.45 -.4L-.05 0L-.45 .4M.05 -.4L.45 0L.05 .4",
  pull: "M.45 -.4L.05 0L.45 .4M-.05 -.4L-.45 0L-.05 .4",
  scatter:
    "M.35 -.25L.6 0L.35 .25M-.35 -.25L-.6 0L-.35 .25M-.25 .35L0 .6L.25 .35M-.25 -.35L0 -.6L.25 -.35",
  gather:
    "M.6 -.25L.35 0L.6 .25M-.6 -.25L-.35 0L-.6 .25M-.25 .6L0 .35L.25 .6M-.25 -.6L0 -.35L.25 -.6",
};

/** A star whose tips lie on the unit circle. */
function star(tips: number, valley: number): string {
  const points = Array.from({ length: 2 * tips }, (_, index) => {
    const [angle, radius] = [(index * Math.PI) / tips, index % 2 === 0 ? 1 : valley];
    return `${(radius * Math.cos(angle)).toFixed(3)} ${(radius * Math.sin(angle)).toFixed(3)}`;
  });
  return `M${points.join(" ")}z`;
}

/** A trap has spikes, and teeth if it holds its victim. */
export const TRAP_PATHS = { plain: star(7, 0.6), holding: star(14, 0.76) };
