/** A stage from above, as SVG. */

import type { JSX } from "preact";
import { catalogue, type Shape, type Stage } from "../../../core";
import { SEATS } from "../arena/lineup";
import "../styles/stages.css";
import { pitsOf, wallsOf } from "./shapes";

export const SPAWN_RADIUS = 44;

export function viewBox(): string {
  return `0 0 ${catalogue.arena.width} ${catalogue.arena.height}`;
}

/** The attributes of a line with round ends that covers all that is `inset` deep in a shape. */
export function strokeOf(
  { from, to, radius }: Shape,
  inset = 0,
): { d: string; "stroke-width": number } {
  return { d: `M${from.x} ${from.y}L${to.x} ${to.y}`, "stroke-width": 2 * (radius - inset) };
}

/** Draws a stage inside an SVG. */
export function Terrain({ stage }: { stage: Stage }): JSX.Element {
  const layer = (name: string, shapes: Shape[], inset: number): JSX.Element => (
    <g class={name}>
      {shapes.map((shape, index) => (
        <path key={index} {...strokeOf(shape, inset)} />
      ))}
    </g>
  );
  const [walls, pits] = [wallsOf(stage), pitsOf(stage)];
  return (
    <>
      {layer("wall-rim", walls, 0)}
      {layer("wall", walls, 10)}
      {layer("pit-rim", pits, 0)}
      {layer("pit", pits, 22)}
      {SEATS.map((seat) => (
        <g key={seat} class={`spawn seat-${seat}`}>
          <circle cx={stage.spawns[seat].x} cy={stage.spawns[seat].y} r={SPAWN_RADIUS} />
          <text {...stage.spawns[seat]}>{seat + 1}</text>
        </g>
      ))}
    </>
  );
}

export function StagePicture({ stage }: { stage: Stage }): JSX.Element {
  return (
    <svg class="stage-picture" viewBox={viewBox()} aria-hidden="true">
      <Terrain stage={stage} />
    </svg>
  );
}
