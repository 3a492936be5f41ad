/** Our own pictures for sprites, as SVG paths on a 24 × 24 grid. */

/** A body in the sprite's colour, with dark and light strokes over it. */
export interface Glyph {
  body: string;
  dark?: string;
  light?: string;
  /** It is drawn pointing right, and turns with the sprite. */
  turns?: boolean;
}

const disc = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 10${2 * r} 0a${r} ${r} 0 10${-2 * r} 0z`;
const EYES = "M9 10v2M15 10v2";
const SCOWL = "M7.5 9.5l3 2M16.5 9.5l-3 2";
const TILE = "M0 0h24v24H0z";

export const GLYPHS = {
  hero: {
    body: `${disc(12, 11, 8.5)}M6 22h4v-6H6zM14 22h4v-6h-4z`,
    dark: "M9 8.5v2M15 8.5v2M9.5 14q2.5 2 5 0",
  },
  ship: { body: "M12 2l4 9 6 6v5l-7-3H9l-7 3v-5l6-6z", dark: "M12 9v4" },
  tile: { body: TILE },
  brick: { body: TILE, dark: "M0 12h24M0 23.5h24M8 0v12M18 12v12" },
  soil: { body: TILE, dark: "M5 6h1M15 4h1M19 12h1M9 14h1M4 20h1M15 20h1" },
  liquid: {
    body: "M4 1h16q3 0 3 3v16q0 3-3 3H4q-3 0-3-3V4q0-3 3-3z",
    light: "M5 9q2-2.5 4.5 0t4.5 0M10 16q2-2.5 4.5 0t4.5 0",
  },
  door: { body: "M4 22V10a8 8 0 0116 0v12z", dark: `${disc(12, 11, 1.6)}M12 13v4` },
  lantern: { body: "M8 6h8l3 5-2 11H7L5 11z", dark: "M9 12l1 7h4l1-7z", light: "M9 5a3 3 0 016 0" },
  dome: { body: "M2 21a10 12 0 0120 0z", dark: "M8 17v1M12 14v4M16 17v1" },
  key: { body: `${disc(7, 12, 5)}M11 10.5v3h3v3h3v-3h2v4h3v-7z`, dark: "M7 12v.1" },
  coin: { body: disc(12, 12, 5), dark: "M12 10v4" },
  gem: { body: "M8 5h8l4 5-8 10-8-10z", light: "M8 10h8" },
  mushroom: { body: "M3 13a9 9 0 0118 0h-6v8H9v-8z", light: "M9 9v.1M14.5 8v.1" },
  crate: { body: "M5 3h14q2 0 2 2v14q0 2-2 2H5q-2 0-2-2V5q0-2 2-2z", light: "M7 12l5-5M9 17l8-8" },
  rock: { body: "M3 15l2-8 7-4 7 3 3 9-5 6H7z", dark: "M9 9l3 4-1 4" },
  spikes: { body: "M1 21l4-13 3.5 9L12 3l3.5 14L19 8l4 13z" },
  flame: {
    body: "M12 2c1 5 7 7 7 13a7 7 0 01-14 0c0-3 2-5 3-7l2 3c2-3 2-6 2-9z",
    light: "M12 15v3",
  },
  portal: { body: disc(12, 12, 10), dark: "M12 12a2 2 0 114 0 4.5 4.5 0 01-9 0 6.5 6.5 0 019-6" },
  pad: { body: "M12 4l8 8-8 8-8-8z", dark: "M12 9l3 3-3 3-3-3z" },
  nest: { body: "M12 2l3 5 6-1-3 6 3 6-6-1-3 5-3-5-6 1 3-6-3-6 6 1z", dark: disc(12, 12, 2.5) },
  bolt: { body: "M3 12l11-3.5a3.5 3.5 0 110 7z", turns: true },
  comet: {
    body: "M0 8l8 1-5-5 11 2a6 6 0 110 12L3 20l5-5-8 1 5-4z",
    light: "M15 12v.1",
    turns: true,
  },
  slash: { body: "M12 2l2.5 7.5L22 12l-7.5 2.5L12 22l-2.5-7.5L2 12l7.5-2.5z" },
  brute: { body: "M3 2l5 4h8l5-4v14q0 6-9 6t-9-6z", dark: `${SCOWL}M8 17l2-1.5 2 1.5 2-1.5 2 1.5` },
  ghost: { body: "M3 22V11a9 9 0 0118 0v11l-3-3-3 3-3-3-3 3-3-3z", dark: SCOWL },
  slime: {
    body: "M1 19c0-7 5-15 11-15s11 8 11 15q0 3-11 3T1 19z",
    dark: SCOWL,
    light: "M5.5 16v1",
  },
  bat: { body: "M0 7l7 2 2-5 2 3h2l2-3 2 5 7-2-2 10-4-2-6 6-6-6-4 2z", dark: "M10 11v1M14 11v1" },
  fly: { body: `${disc(12, 14, 4.5)}${disc(7, 8, 3)}${disc(17, 8, 3)}`, dark: "M9.5 14.5h5" },
  critter: {
    body: `${disc(12, 13, 8)}${disc(5.5, 5.5, 3)}${disc(18.5, 5.5, 3)}`,
    dark: `${EYES}M12 15.5v.1`,
  },
  sentry: { body: "M6 3h7l10 9-10 9H6q-4 0-4-4V7q0-4 4-4z", dark: "M13 9v6", turns: true },
} satisfies Record<string, Glyph>;

export type GlyphName = keyof typeof GLYPHS;
