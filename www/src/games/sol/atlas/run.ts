/** A run that fills the atlas of play styles, and the slot that holds the latest one. */

import { catalogue } from "../../../core";
import { RunSlot } from "../../../game/run-slot";
import { type AtlasMap, extendAtlas, mapOf, newAtlas } from "../engine/core";
import { engine } from "../engine/engine";
import { MapRun, type MapSearch } from "../evolve/map-run";
import { method } from "../evolve/search";

export type AtlasRun = MapRun<AtlasMap>;

const ATLAS: MapSearch<AtlasMap> = {
  defaultGames: () => catalogue.atlasGames,
  mapOf,
  extend: extendAtlas,
  start: (checkpoint, listener) => engine.start("atlas", checkpoint, listener),
  occupants: ({ elites }) =>
    elites.map(({ cell, measured, confirmedOn }) => [
      cell,
      confirmedOn ? measured.card : undefined,
    ]),
};

export const atlasSlot = new RunSlot("atlas", (stored) => new MapRun(ATLAS, stored), "atlas");

/** Replaces the present atlas, which can be undone. Throws if the checkpoint cannot be read. */
export function openAtlas(checkpoint: string): AtlasRun {
  const next = new MapRun(ATLAS, checkpoint);
  atlasSlot.replace(next);
  method.value = "atlas";
  return next;
}

/** Throws, and leaves the present atlas in place, if the settings are nonsensical. */
export function startAtlas(...setup: Parameters<typeof newAtlas>): void {
  openAtlas(newAtlas(...setup)).resume();
}
