/** Draws the pieces of a board game, whose pictures show how they move. */

import type { JSX } from "preact";
import type { BoardScene, Movement, PieceType, RulesetScene } from "../../../arcade/core";
import type { IconProps } from "../genre";

type Vector = [x: number, y: number];

const FORWARD: Vector = [0, 1];
const STRAIGHTS: Vector[] = [FORWARD, [0, -1]];
const DIAGONALS = [1, -1].flatMap((y) => [-1, 1].map((x): Vector => [x, y]));
/** The steps that each movement allows, with y forward. */
const VECTORS: Record<Movement, Vector[]> = {
  diagonalForward: DIAGONALS.slice(0, 2),
  diagonal: DIAGONALS,
  any: [...DIAGONALS, ...STRAIGHTS, [1, 0], [-1, 0]],
  leap: DIAGONALS.flatMap(([x, y]): Vector[] => [
    [x, 2 * y],
    [2 * x, y],
  ]),
  straight: STRAIGHTS,
  straightForward: [FORWARD],
};

export const SIDES = ["White", "Black"];

export function asBoard(scene: RulesetScene): BoardScene {
  if (scene.game !== "board") throw new Error("this is not a board game");
  return scene;
}

/** Draws a dot for a step and an arrow for a slide. A leap's line is bent. */
function MoveMarker({ vector: [x, y], slides }: { vector: Vector; slides: boolean }): JSX.Element {
  const isLeap = Math.abs(x * y) === 2;
  const scale = (slides ? 20.5 : 18) / Math.hypot(x, y);
  const [endX, endY] = [x * scale, -y * scale];
  const corner = Math.abs(x) > Math.abs(y) ? `${endX} 0` : `0 ${endY}`;
  const degrees = (Math.atan2(endY, endX) * 180) / Math.PI;
  return (
    <>
      <path class="move-line" d={`M0 0${isLeap ? `L${corner}` : ""}L${endX} ${endY}`} />
      {slides ? (
        <path d="M3.5 0L-3.5-4V4z" transform={`translate(${endX} ${endY}) rotate(${degrees})`} />
      ) : (
        <circle cx={endX} cy={endY} r="2.8" />
      )}
    </>
  );
}

interface Props {
  type: PieceType;
  kind: number;
  side: number;
  /** Whether forward is down the screen for this piece. */
  descends: boolean;
}

/** A piece fits within ±25. It is square if it jumps to capture, and round otherwise. */
export function Piece({ type, kind, side, descends }: Props): JSX.Element {
  return (
    <g class={`piece seat-${side}`}>
      <g transform={descends ? "scale(1 -1)" : undefined}>
        {VECTORS[type.movement].map((vector) => (
          <MoveMarker key={vector.join()} vector={vector} slides={type.slides} />
        ))}
      </g>
      <rect class="body" x="-10.5" y="-10.5" width="21" height="21" rx={type.jumps ? 2 : 10.5} />
      {type.honour && <path class="crown" d="M-8-8L-10-19-4.5-14 0-21 4.5-14 10-19 8-8z" />}
      <text y="5">{kind + 1}</text>
    </g>
  );
}

export function EntityIcon({ scene, subject }: IconProps): JSX.Element {
  const type = asBoard(scene).types[subject];
  return (
    <svg class="entity-icon dark-backdrop" viewBox="-25 -25 50 50" aria-hidden="true">
      {type && <Piece type={type} kind={subject} side={0} descends={false} />}
    </svg>
  );
}
