/** The settings of the next atlas. */

import { catalogue } from "../../../core";
import { type AtlasSetup, readSettings } from "../engine/core";
import { MapDraft, type SettingsFile } from "../evolve/map-draft";
import { openAtlas, startAtlas } from "./run";

export const atlasDraft = new MapDraft<SettingsFile & { leastWorth: number | null }>({
  defaultGames: catalogue.atlasGames,
  read: readSettings,
  open: (checkpoint) => openAtlas(checkpoint).map.value.setup,
  start: (settings, games, seed) => startAtlas(settings, games, seed, []),
});

export function startSharedAtlas(setup: AtlasSetup): void {
  atlasDraft.fill(setup);
  const founders = setup.founders.map(({ code }) => code);
  startAtlas(setup.settings, setup.games, BigInt(setup.seed), founders);
}
