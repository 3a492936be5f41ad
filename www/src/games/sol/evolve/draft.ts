/** The settings for the next novelty search, as the visitor has typed them. */

import { signal } from "@preact/signals";
import { type Card, catalogue, freshSeed, type NoveltySettings } from "../../../core";
import { messageOf } from "../../../shell/notices";
import { NoveltyRun, noveltySlot } from "./run";
import { method } from "./search";

const MAX_SEED = 2n ** 64n - 1n;

/** The changes to the default settings. A typed number stays text, so it is not rewritten. */
export const changes = signal<Partial<Record<keyof NoveltySettings, string | number | boolean>>>(
  {},
);
/** The characters that the next run starts from, if not those of its settings. */
export const founders = signal<Card[]>([]);
export const seedText = signal("");
export const errorMessage = signal("");

function draftSettings(): NoveltySettings {
  const settings = Object.entries(catalogue.defaultSettings).map(([setting, initial]) => {
    const value = changes.value[setting as keyof NoveltySettings] ?? initial;
    return [setting, typeof initial === "number" ? Number(value) : value];
  });
  return Object.fromEntries(settings) as NoveltySettings;
}

export function seedOf(typed: string): bigint {
  const text = typed.trim();
  if (text === "") return BigInt(freshSeed());
  if (/^\d{1,20}$/.test(text) && BigInt(text) <= MAX_SEED) return BigInt(text);
  throw new Error(`The seed must be a whole number from 0 to ${MAX_SEED}, or empty for a new one`);
}

/** Starts a run with the typed settings, and returns whether they were valid. */
export function startDraft(): boolean {
  try {
    const codes = founders.value.map(({ code }) => code);
    noveltySlot.start(new NoveltyRun(draftSettings(), seedOf(seedText.value), codes));
    method.value = "published";
    errorMessage.value = "";
  } catch (error) {
    errorMessage.value = messageOf(error);
  }
  return errorMessage.value === "";
}

/** Fills in the form with a run from elsewhere, and starts it. */
export function startShared(settings: Partial<NoveltySettings>, seed: string, cards: Card[]): void {
  changes.value = settings;
  seedText.value = seed;
  founders.value = cards;
  startDraft();
}
