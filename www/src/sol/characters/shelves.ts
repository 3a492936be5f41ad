/** Every character that the visitor can pick, by where it comes from. */

import { type Card, catalogue } from "../../core";
import { run } from "../evolve/run";
import { loaded } from "./loading";

export interface Shelf {
  title: string;
  cards: Card[];
}

export function shelves(): Shelf[] {
  const members = run.value?.population.value?.members ?? [];
  const feasible = members.filter(({ verdict }) => verdict.measurement.feasible);
  return [
    { title: "Loaded from files", cards: loaded.value },
    { title: "Just evolved", cards: feasible.map(({ card }) => card) },
    { title: "Designed by the game's authors", cards: catalogue.designed },
  ].filter(({ cards }) => cards.length > 0);
}
