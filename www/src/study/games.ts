import { kitFor } from "../rulesets/study/kit";
import { kit as sol } from "../sol/study/kit";
import { kit as vgdl } from "../vgdl/study/kit";
import { kit as waves } from "../waves/study/kit";
import { type Game, gameOf, type Playable, type Study } from "./core";
import type { Kit } from "./kit";

export const KITS: Record<Game, Kit> = {
  sol,
  waves,
  board: kitFor("board"),
  chase: kitFor("chase"),
  vgdl,
};

const known = new Map<Playable, Kit>();

/** Sol's, for no playable. */
export function kitOf(playable: Playable | undefined): Kit {
  if (!playable) return sol;
  const kit = known.get(playable) ?? KITS[gameOf(playable)];
  known.set(playable, kit);
  return kit;
}

export function kitsIn({ items }: Study): Kit[] {
  return [...new Set(items.map(({ content }) => kitOf(content)))];
}
