/** The diagram of a character's body with its three attacks fanned out, to scale. */

import type { JSX } from "preact";
import { type Ability, type Card, catalogue, type Effect } from "../../../core";
import { Body } from "./Avatar";

/** The view box is in arena units, so that every character is pictured at the same scale. */
const VIEW = { left: -190, top: -200, width: 1000, height: 400 };
const MAX_DISTANCE = 700;
const MAX_FAN_DEGREES = 40;

/** Chevrons in a unit circle that show where a hit sends the opponent. */
export const EFFECT_PATHS: Record<Effect, string> = {
  push: "M-.45 -.4L-.05 0L-.45 .4M.05 -.4L.45 0L.05 .4",
  pull: "M.45 -.4L.05 0L.45 .4M-.05 -.4L-.45 0L-.05 .4",
  scatter:
    "M.35 -.25L.6 0L.35 .25M-.35 -.25L-.6 0L-.35 .25M-.25 .35L0 .6L.25 .35M-.25 -.35L0 -.6L.25 -.35",
  gather:
    "M.6 -.25L.35 0L.6 .25M-.6 -.25L-.35 0L-.6 .25M-.25 .6L0 .35L.25 .6M-.25 -.6L0 -.35L.25 -.6",
};

/** How far an ability's hitbox flies. */
export function travelOf({ speed, activeTime }: Ability): number {
  return (speed * activeTime) / catalogue.arena.ticksPerSecond;
}

export function Reach({ card }: { card: Card }): JSX.Element {
  const { abilities, radius } = card.character;
  const viewBox = `${VIEW.left} ${VIEW.top} ${VIEW.width} ${VIEW.height}`;
  return (
    <svg class="reach" viewBox={viewBox} aria-hidden="true">
      {card.buttons.map((slot, button) => {
        const ability = abilities[slot];
        const start = Math.min(ability.distanceFromChar, MAX_DISTANCE);
        const end = Math.min(start + travelOf(ability), MAX_DISTANCE);
        const size = Math.max(ability.radius, 8);
        // The attacks fan out as far as the picture has room for.
        const room = Math.max(0, VIEW.height / 2 - size - 12) / Math.max(end, 1);
        const degrees =
          (button - 1) * Math.min(MAX_FAN_DEGREES, (Math.asin(Math.min(1, room)) * 180) / Math.PI);
        // The arrows of a small hitbox go behind it, where they can be seen.
        const [arrowsX, scale] = size < 36 ? [end - size - 34, 44] : [end, Math.min(size, 70)];
        return (
          <g key={slot} class={`slot-${button}`} transform={`rotate(${degrees})`}>
            {end > start && (
              <path class="flight" d={`M${start} 0H${end}`} stroke-width={2 * size} />
            )}
            <circle cx={end} r={size} />
            <path
              class="effect"
              d={EFFECT_PATHS[card.summaries[slot].effect]}
              transform={`translate(${arrowsX}) scale(${scale})`}
            />
            <text transform={`translate(${end + size + 26}) rotate(${-degrees})`}>
              {button + 1}
            </text>
          </g>
        );
      })}
      <g transform={`scale(${radius})`}>
        <Body card={card} />
      </g>
    </svg>
  );
}
