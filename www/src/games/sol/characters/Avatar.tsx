/** A character's portrait, as SVG. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Card, Layer } from "../../../core";
import { INK } from "../../../play/pen";
import { coloursOf, OUTLINE, viewBoxOf } from "./appearance";

/** Draws the figure inside an SVG, facing right. */
export function Body({ card: { figure } }: { card: Card }): JSX.Element {
  const colours = coloursOf(figure);
  const draw = ({ paint, path }: Layer, index: number): JSX.Element => (
    <path key={index} d={path} fill={colours[paint]} />
  );
  return (
    <>
      <g stroke={INK} stroke-width={OUTLINE} stroke-linejoin="round" paint-order="stroke">
        {figure.layers.map(draw)}
      </g>
      <g>{figure.faceLayers.map(draw)}</g>
    </>
  );
}

export function Avatar({ card }: { card: Card }): JSX.Element {
  const viewBox = useMemo(() => viewBoxOf(card.figure), [card.figure]);
  return (
    <svg class="avatar" viewBox={viewBox} aria-hidden="true">
      <Body card={card} />
    </svg>
  );
}
