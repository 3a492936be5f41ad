/** A character's portrait, as SVG. */

import type { JSX } from "preact";
import type { Card } from "../../../core";
import { INK } from "../../../play/pen";
import { AVATAR_EXTENT, appearanceOf } from "./appearance";

/** Draws the body inside an SVG, with radius 1 and facing right. */
export function Body({ card }: { card: Card }): JSX.Element {
  const appearance = appearanceOf(card);
  return (
    <>
      <path d={appearance.corona} fill={appearance.glow} />
      <circle r="1" fill={appearance.body} />
      <path d={appearance.marking} fill={appearance.shade} />
      <circle r="1" fill="none" stroke={INK} stroke-width="0.07" />
      <path d={appearance.eyes} fill="#fff" />
      <path d={appearance.pupils} fill={INK} />
    </>
  );
}

export function Avatar({ card }: { card: Card }): JSX.Element {
  const box = `${-AVATAR_EXTENT} ${-AVATAR_EXTENT} ${2 * AVATAR_EXTENT} ${2 * AVATAR_EXTENT}`;
  return (
    <svg class="avatar" viewBox={box} aria-hidden="true">
      <g transform="rotate(90)">
        <Body card={card} />
      </g>
    </svg>
  );
}
