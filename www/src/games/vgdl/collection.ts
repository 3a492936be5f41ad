/** The levels that come with Solarium, those that the visitor keeps, and their addresses. */

import { type LevelCard, levelCard, openLevel, vgdlFacts } from "../../arcade/core";
import { Collection } from "../../game/collection";
import { once } from "../../shell/functions";
import "./styles/index.css";
import { href } from "../../shell/router";

export const facts = once(() => {
  const { presets, ...rest } = vgdlFacts();
  return { ...rest, presets: presets.map(levelCard) };
});

export const collection = new Collection({ storage: "vgdl", open: openLevel });

/** Returns the level with this code, or else the first preset. */
export function cardOf(code: string | null): LevelCard {
  return code ? openLevel(code) : (facts().presets[0] as LevelCard);
}

export function playHref({ code }: LevelCard, by?: string): string {
  return href("vgdl-play", { level: code, by });
}

export function paintHref({ code }: LevelCard): string {
  return href("vgdl-level", { level: code });
}
