/** Lists every character that the visitor can pick, by where it comes from. */

import { type Card, catalogue } from "../../../core";
import { atlas } from "../atlas/run";
import { published } from "../evolve/run";
import { collection } from "./collection";
import { gallery } from "./gallery";

export interface CharacterSource {
  title: string;
  /** What a study calls those that come from here. */
  group: string;
  cards: Card[];
}

export function sources(): CharacterSource[] {
  const members = published.run?.population.value?.members ?? [];
  const feasible = members.filter(({ verdict }) => verdict.measurement.feasible);
  return [
    { title: "My collection", group: "mine", cards: collection.cards.value },
    {
      title: "Just evolved",
      group: "evolved",
      cards: [...(atlas.run?.confirmed ?? []).map(({ judged }) => judged), ...feasible].map(
        ({ card }) => card,
      ),
    },
    { title: "Gallery", group: "evolved", cards: gallery() },
    { title: "Designed by the game's authors", group: "designed", cards: catalogue.designed },
  ].filter(({ cards }) => cards.length > 0);
}
