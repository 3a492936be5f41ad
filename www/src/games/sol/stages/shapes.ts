/** A stage's edges as shapes like its other pits and walls, for drawing. */

import { catalogue, type Edge, type Edges, type Shape, type Stage, type Vec2 } from "../../../core";
import { between, minus } from "../../../play/vec2";

export const SIDES = ["top", "bottom", "left", "right"] as const;

/** A bar whose middle line is one side of the arena. */
function border(side: keyof Edges): Shape {
  const { width, height, pitDepth: radius } = catalogue.arena;
  const from = { x: side === "right" ? width : 0, y: side === "bottom" ? height : 0 };
  const to = { x: side === "left" ? 0 : width, y: side === "top" ? 0 : height };
  return { from, to, radius };
}

function sidesWith({ edges }: Stage, edge: Edge): (keyof Edges)[] {
  return SIDES.filter((side) => edges[side] === edge);
}

export function pitsOf(stage: Stage): Shape[] {
  return [...sidesWith(stage, "pit").map(border), ...stage.pits];
}

export function wallsOf(stage: Stage): Shape[] {
  const wall = (side: keyof Edges): Shape => {
    if (side === "top" || side === "bottom") return border(side);
    const { centre, radius } = catalogue.arena.sideWalls[side === "left" ? 0 : 1];
    return { from: centre, to: centre, radius };
  };
  return [...sidesWith(stage, "wall").map(wall), ...stage.walls];
}

/** The point of a shape's middle line that is nearest to `point`. */
export function nearestOnLine({ from, to }: Shape, point: Vec2): Vec2 {
  const [line, offset] = [minus(to, from), minus(point, from)];
  const share = (line.x * offset.x + line.y * offset.y) / (line.x ** 2 + line.y ** 2 || 1);
  return between(from, to, Math.max(0, Math.min(1, share)));
}
