import type { JSX } from "preact";
import type { Card } from "../../../core";
import { INK } from "../../../play/pen";
import { AVATAR_EXTENT, appearanceOf } from "./appearance";

/** The body, with radius 1 and facing right, for use inside an SVG. */
export function Body({ card }: { card: Card }): JSX.Element {
  const look = appearanceOf(card);
  return (
    <>
      <path d={look.corona} fill={look.glow} />
      <circle r="1" fill={look.body} />
      <path d={look.marking} fill={look.shade} />
      <circle r="1" fill="none" stroke={INK} stroke-width="0.07" />
      <path d={look.eyes} fill="#fff" />
      <path d={look.pupils} fill={INK} />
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
