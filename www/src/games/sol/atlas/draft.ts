/** The settings of the next atlas, as the form has them: a settings file, a budget and a seed. */

import { signal } from "@preact/signals";
import { type AtlasSetup, catalogue, type Metric, type Profile, readSettings } from "../../../core";
import { startAtlas } from "./run";

/** The JSON of an atlas's settings file. A limit that is null or absent does not apply. */
export interface SettingsFile {
  player: Profile;
  /** Each opponent is a designed character's name or a link code. */
  opponents: string[];
  criteria: Record<Metric, { least?: number | null; most?: number | null }>;
  leastWorth: number | null;
  bounds: Record<"body" | "melee" | "projectile", Record<string, (number | null)[]>>;
}

interface AtlasDraft {
  settings: SettingsFile;
  games: number;
  seed: string;
  /** It changes when the whole draft is replaced, so that the form's fields start afresh. */
  revision: number;
}

export function settingsOf(file: Uint8Array): SettingsFile {
  return JSON.parse(readSettings(file));
}

export function defaultAtlasDraft(): AtlasDraft {
  const settings = settingsOf(new TextEncoder().encode("{}"));
  return { settings, games: catalogue.atlasGames, seed: "", revision: Date.now() };
}

export const atlasDraft = signal(defaultAtlasDraft());

export function fillDraft({ settings, games, seed }: AtlasSetup): void {
  atlasDraft.value = { settings: JSON.parse(settings), games, seed, revision: Date.now() };
}

export function startSharedAtlas(setup: AtlasSetup): void {
  fillDraft(setup);
  const founders = setup.founders.map(({ code }) => code);
  startAtlas(setup.settings, setup.games, BigInt(setup.seed), founders);
}

export function changeDraft(changes: Partial<AtlasDraft>): void {
  atlasDraft.value = { ...atlasDraft.value, ...changes };
}

export function editSettings(modify: (settings: SettingsFile) => void): void {
  const settings = structuredClone(atlasDraft.value.settings);
  modify(settings);
  changeDraft({ settings });
}
