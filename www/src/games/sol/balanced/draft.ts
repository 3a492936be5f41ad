/** The settings of the next run of the balanced search. */

import { type Axis, catalogue, type Limits } from "../../../core";
import { newBalanced, readBalancedSettings } from "../engine/core";
import { MapDraft, type SettingsFile } from "../evolve/map-draft";
import { openBalanced } from "./run";

interface BalancedFile extends SettingsFile {
  balance: Record<keyof Limits, number | null>;
  axes: Axis[];
  moves: "all" | "classic";
}

export const balancedDraft = new MapDraft<BalancedFile>({
  defaultGames: catalogue.balancedGames,
  read: readBalancedSettings,
  open: (checkpoint) => openBalanced(checkpoint).map.value.setup,
  start: (settings, games, seed) => openBalanced(newBalanced(settings, games, seed, [])).resume(),
});

/** Starts a run from elsewhere, from its checkpoint, and fills in the form with its settings. */
export function startSharedBalanced(checkpoint: string): void {
  const run = openBalanced(checkpoint);
  balancedDraft.fill(run.map.value.setup);
  run.resume();
}
