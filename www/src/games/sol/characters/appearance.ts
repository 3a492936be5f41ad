/** Derives a character's appearance from its genes. SVG and canvas draw the same paths. */

import type { Card } from "../../../core";

/** A character's colours, and the SVG paths of a body of radius 1 that faces right. */
export interface Appearance {
  body: string;
  shade: string;
  glow: string;
  /** The flames around the body. A quick mover has more, and a melee fighter sharper ones. */
  corona: string;
  /** A pattern inside the body, which is drawn in the colour `shade`. */
  marking: string;
  eyes: string;
  pupils: string;
}

/** Nothing is drawn farther from the centre than this many body radii. */
export const AVATAR_EXTENT = 1.45;

const MARKINGS = [
  "M0 -1A1 1 0 0 0 0 1A1.7 1.7 0 0 1 0 -1",
  "M-.97 -.22H-.1L.1 0L-.1 .22H-.97z",
  circle(-0.5, 0, 0.24) + circle(-0.2, -0.58, 0.16) + circle(-0.2, 0.58, 0.16),
  "M-.7 -.7L-.1 0L-.7 .7L-.85 .5L-.45 0L-.85 -.5z",
  "M-.15 -.98L-.5 -.86V.86L-.15 .98z",
];

function circle(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

function polar(angle: number, radius: number): string {
  return `${(Math.cos(angle) * radius).toFixed(3)} ${(Math.sin(angle) * radius).toFixed(3)}`;
}

function corona(flames: number, meleeAbilities: number): string {
  const step = (2 * Math.PI) / flames;
  const flame = (index: number): string => {
    const middle = Math.PI + index * step;
    const end = polar(middle + step / 2, 0.98);
    if (meleeAbilities >= 2) return `L${polar(middle, 1.42)}L${end}`;
    if (meleeAbilities === 1) {
      return `Q${polar(middle - step / 3, 1.35)} ${polar(middle + step / 3, 1.42)}Q${polar(middle + step / 5, 1.15)} ${end}`;
    }
    return `C${polar(middle - step / 3, 1.45)} ${polar(middle + step / 3, 1.45)} ${end}`;
  };
  return `M${polar(Math.PI - step / 2, 0.98)}${Array.from({ length: flames }, (_, index) => flame(index)).join("")}z`;
}

export function appearanceOf({ look, character }: Card): Appearance {
  const hue = (look >>> 3) % 360;
  const meleeAbilities = character.abilities.filter(({ type }) => type === "MELEE").length;
  const flames = Math.min(16, 4 + Math.round(character.moveVelocity / 90));
  const [eyeRadius, eyeOffsets] = (look >>> 16) % 4 === 0 ? [0.4, [0]] : [0.28, [-0.33, 0.33]];
  return {
    body: `hsl(${hue} 78% 66%)`,
    shade: `hsl(${hue} 62% 46%)`,
    glow: `hsl(${(hue + 35) % 360} 90% 60%)`,
    corona: corona(flames, meleeAbilities),
    marking: MARKINGS[(look >>> 10) % MARKINGS.length] ?? "",
    eyes: eyeOffsets.map((y) => circle(0.42, y, eyeRadius)).join(""),
    pupils: eyeOffsets.map((y) => circle(0.42 + eyeRadius * 0.3, y, eyeRadius * 0.52)).join(""),
  };
}

/** Changes only the name that is shown. The card's code, and so its replays, keep the old one. */
export function renamed(card: Card, name: string): Card {
  return { ...card, character: { ...card.character, name } };
}
