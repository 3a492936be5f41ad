/** Defines how the enemies and the measures look, on the canvas and in pictures. */

import type { Measures } from "../../arcade/core";

interface Appearance {
  colour: string;
  /** An SVG path of radius about 10, facing down. Each is unique, so colour is never needed. */
  outline: string;
}

const BRUTE: Appearance = { colour: "#ff7a6b", outline: "M-9-9H9V9H-9z" };
const APPEARANCES: Appearance[] = [
  BRUTE,
  { colour: "#7ee8b5", outline: "M0-11L10 0 0 11-10 0z" },
  { colour: "#ffd166", outline: "M-11-8H11L0 12z" },
  { colour: "#ff8ad8", outline: "M-10-11L0-6 10-11 6 3 0 12-6 3z" },
  { colour: "#b9a6ff", outline: "M-11-11L-4-7H4L11-11 10 4 5 10H-5L-10 4z" },
  { colour: "#dfe3f0", outline: "M-9 0a9 9 0 1018 0 9 9 0 10-18 0z" },
];

export function appearanceOf(kind: number): Appearance {
  return APPEARANCES[kind] ?? BRUTE;
}

export const FORT_COLOUR = "#55d6ff";

export type Measure = keyof Measures;
export const MEASURES: Measure[] = ["difficulty", "intensity"];
export const MEASURE_NAMES = { difficulty: "Difficulty", intensity: "Intensity" };
