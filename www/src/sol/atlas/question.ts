/** The designer's question, as the form has it: a settings file, a budget and a seed. */

import { signal } from "@preact/signals";
import { type AtlasPlan, catalogue, type Metric, type Profile, readSettings } from "../../core";
import { startAtlas } from "./charting";

type Ends = [number | null, number | null];

export interface SettingsFile {
  player: Profile;
  /** Designed characters' names, or link codes. */
  opponents: string[];
  criteria: Record<Metric, { least?: number | null; most?: number | null }>;
  leastWorth: number | null;
  bounds: Record<"body" | "melee" | "projectile", Record<string, Ends>>;
}

export interface Question {
  settings: SettingsFile;
  games: number;
  seed: string;
  /** Changes when it is replaced as a whole, so that the form's fields start afresh. */
  edition: number;
}

export function settingsOf(file: Uint8Array): SettingsFile {
  return JSON.parse(readSettings(file));
}

export function publishedQuestion(): Question {
  return {
    settings: settingsOf(new TextEncoder().encode("{}")),
    games: catalogue.atlasGames,
    seed: "",
    edition: Date.now(),
  };
}

export const question = signal(publishedQuestion());

export function ask({ settings, games, seed }: AtlasPlan): void {
  question.value = { settings: JSON.parse(settings), games, seed, edition: Date.now() };
}

export function startSharedAtlas(plan: AtlasPlan): void {
  ask(plan);
  startAtlas(
    plan.settings,
    plan.games,
    BigInt(plan.seed),
    plan.founders.map(({ code }) => code),
  );
}

export function change(changes: Partial<Question>): void {
  question.value = { ...question.value, ...changes };
}

export function edit(mend: (settings: SettingsFile) => void): void {
  const settings = structuredClone(question.value.settings);
  mend(settings);
  change({ settings });
}
