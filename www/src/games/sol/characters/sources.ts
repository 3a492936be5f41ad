/** Lists every character that the visitor can pick, by where it comes from. */

import { type Card, catalogue } from "../../../core";
import { atlasSlot } from "../atlas/run";
import { balancedSlot } from "../balanced/run";
import { noveltySlot } from "../evolve/run";
import { canOpenSearches } from "../evolve/stored";
import { collection } from "./collection";
import { gallery } from "./gallery";

/** A list of characters with the same origin. */
interface CharacterSource {
  title: string;
  /** The group that a study puts these characters in. */
  group: string;
  cards: Card[];
}

export function sources(): CharacterSource[] {
  const evolved = !canOpenSearches()
    ? []
    : [
        ...[balancedSlot, atlasSlot].flatMap(({ run }) => run?.confirmed ?? []),
        ...(noveltySlot.run?.feasible ?? []).map(({ card }) => card),
      ];
  return [
    { title: "My collection", group: "mine", cards: collection.cards.value },
    { title: "Just evolved", group: "evolved", cards: evolved },
    { title: "Gallery", group: "evolved", cards: gallery() },
    { title: "Designed by the game's authors", group: "designed", cards: catalogue.designed },
  ].filter(({ cards }) => cards.length > 0);
}
