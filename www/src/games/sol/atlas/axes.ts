/** The atlas's axes in words. */

import { catalogue } from "../../../core";
import { percent } from "../../../shell/format";
import { binsOf, type MapAxis, span } from "../evolve/StyleMap";

export const ATLAS_AXES: MapAxis[] = [
  {
    words: ["point-blank", "close", "arm's length", "mid-range", "long-range", "across the arena"],
    ends: "close → far",
  },
  {
    words: ["patient", "measured", "steady", "brisk", "busy", "frantic"],
    ends: "patient → frantic",
  },
  {
    words: ["stays put", "keeps close", "moves about", "roams", "roams all over"],
    ends: "stays → roams",
  },
];

export function styleInFigures(cell: number): string {
  const [[range, tempo, roaming], edges] = [binsOf(cell, ATLAS_AXES), catalogue.atlasEdges];
  return `Hits from ${span(edges[0], range)} units away, ${span(edges[1], tempo)} times a minute, and visits ${span(edges[2], roaming, percent)} of the arena.`;
}
