/** Every character that the visitor can pick, by where it comes from. */

import { type Card, catalogue } from "../../core";
import { run } from "../evolve/run";
import { collection } from "./collection";
import { gallery } from "./gallery";

export interface Shelf {
  title: string;
  cards: Card[];
}

export function shelves(): Shelf[] {
  const members = run.value?.population.value?.members ?? [];
  const feasible = members.filter(({ verdict }) => verdict.measurement.feasible);
  return [
    { title: "My collection", cards: collection.value },
    { title: "Just evolved", cards: feasible.map(({ card }) => card) },
    { title: "Gallery", cards: gallery() },
    { title: "Designed by the game's authors", cards: catalogue.designed },
  ].filter(({ cards }) => cards.length > 0);
}
