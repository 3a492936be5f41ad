/** The colours and the extent of a character's figure. SVG and canvas draw the same paths. */

import type { Card, Figure, Paint } from "../../../core";
import { INK } from "../../../play/pen";

/** The body's radius in a figure's paths. */
export const FIGURE_RADIUS = 100;
/** The width of the line around each of its shapes. The shape covers the inner half. */
export const OUTLINE = 11;

export function coloursOf({ hue, gearHue }: Figure): Record<Paint, string> {
  return {
    body: `hsl(${hue} 78% 66%)`,
    shade: `hsl(${hue} 62% 48%)`,
    gear: `hsl(${gearHue} 80% 62%)`,
    metal: "#cfd3e6",
    flame: "#ffb347",
    white: "#fff",
    ink: INK,
  };
}

/** The smallest square around a figure that faces right, as an SVG view box. */
export function viewBoxOf({ layers }: Figure): string {
  const numbers = layers.flatMap(({ path }) => path.slice(1, -1).split(" ").map(Number));
  const spanOf = (axis: number): [middle: number, size: number] => {
    const values = numbers.filter((_, index) => index % 2 === axis);
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return [(min + max) / 2, max - min + OUTLINE];
  };
  const [[x, width], [y, height]] = [spanOf(0), spanOf(1)];
  const size = Math.max(width, height);
  return `${x - size / 2} ${y - size / 2} ${size} ${size}`;
}

/** Changes only the name that is shown. The card's code, and so its replays, keep the old one. */
export function renamed(card: Card, name: string): Card {
  return { ...card, character: { ...card.character, name } };
}
