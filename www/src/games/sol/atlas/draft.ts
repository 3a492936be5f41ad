/** The settings of the next atlas, as the form has them: a settings file, a budget and a seed. */

import { signal } from "@preact/signals";
import { type AtlasSetup, catalogue, type Metric, type Profile, readSettings } from "../../../core";
import { startAtlas } from "./run";

type Ends = [number | null, number | null];

export interface SettingsFile {
  player: Profile;
  /** Designed characters' names, or link codes. */
  opponents: string[];
  criteria: Record<Metric, { least?: number | null; most?: number | null }>;
  leastWorth: number | null;
  bounds: Record<"body" | "melee" | "projectile", Record<string, Ends>>;
}

export interface AtlasDraft {
  settings: SettingsFile;
  games: number;
  seed: string;
  /** Changes when it is replaced as a whole, so that the form's fields start afresh. */
  revision: number;
}

export function settingsOf(file: Uint8Array): SettingsFile {
  return JSON.parse(readSettings(file));
}

export function defaultAtlasDraft(): AtlasDraft {
  return {
    settings: settingsOf(new TextEncoder().encode("{}")),
    games: catalogue.atlasGames,
    seed: "",
    revision: Date.now(),
  };
}

export const atlasDraft = signal(defaultAtlasDraft());

export function fillDraft({ settings, games, seed }: AtlasSetup): void {
  atlasDraft.value = { settings: JSON.parse(settings), games, seed, revision: Date.now() };
}

export function startSharedAtlas(plan: AtlasSetup): void {
  fillDraft(plan);
  startAtlas(
    plan.settings,
    plan.games,
    BigInt(plan.seed),
    plan.founders.map(({ code }) => code),
  );
}

export function change(changes: Partial<AtlasDraft>): void {
  atlasDraft.value = { ...atlasDraft.value, ...changes };
}

export function edit(modify: (settings: SettingsFile) => void): void {
  const settings = structuredClone(atlasDraft.value.settings);
  modify(settings);
  change({ settings });
}
