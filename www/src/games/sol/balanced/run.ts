/** A run of the balanced search, and the slot that holds the latest one. */

import { type Card, catalogue, freshSeed } from "../../../core";
import { RunSlot } from "../../../game/run-slot";
import { notify } from "../../../shell/notices";
import { go, href } from "../../../shell/router";
import {
  type BalancedMap,
  balancedMapOf,
  extendBalanced,
  loadJobsCore,
  newBalanced,
} from "../engine/core";
import { engine } from "../engine/engine";
import { founders } from "../evolve/draft";
import { MapRun, type MapSearch } from "../evolve/map-run";
import { method } from "../evolve/search";

/** "More like this" has few matches, so that the results stay similar. */
const LIKE_GAMES = 30_000;
const MAX_LIKE = 24;

export type BalancedRun = MapRun<BalancedMap>;

const BALANCED: MapSearch<BalancedMap> = {
  defaultGames: ({ setup }) =>
    JSON.parse(setup.settings).moves === "classic"
      ? catalogue.classicBalancedGames
      : catalogue.balancedGames,
  mapOf: balancedMapOf,
  extend: extendBalanced,
  start: (checkpoint, listener) => engine.start("balanced", checkpoint, listener),
  occupants: ({ elites }) =>
    elites.map(({ cell, assessed, confirmedOn }) => [
      cell,
      confirmedOn ? assessed.card : undefined,
    ]),
};

export const balancedSlot = new RunSlot("balanced", (stored) => new MapRun(BALANCED, stored));

/** Replaces the present run, which can be undone. Throws if the checkpoint cannot be read. */
export function openBalanced(checkpoint: string): BalancedRun {
  const next = new MapRun(BALANCED, checkpoint);
  balancedSlot.replace(next);
  method.value = "balanced";
  return next;
}

/** Starts a run with the default settings. Without `like`, it breeds from the shipped characters. */
export function startBalanced(games = catalogue.balancedGames, like: Card[] = []): void {
  const codes = like.map(({ code }) => code);
  openBalanced(newBalanced("{}", games, BigInt(freshSeed()), codes)).resume();
}

/** Starts a "More like this" run, and shows it. */
export async function breedFrom(cards: Card[]): Promise<void> {
  await loadJobsCore();
  if (cards.length > MAX_LIKE) notify(`Starting from your first ${MAX_LIKE} characters.`);
  startBalanced(LIKE_GAMES, cards.slice(0, MAX_LIKE));
  // The published search is then ready to start from them too.
  founders.value = cards.slice(0, catalogue.defaultSettings.population / 2);
  go(href("evolve", { method: "balanced" }));
}
