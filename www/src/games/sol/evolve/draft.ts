/** The settings for the next run, as the visitor has typed them. */

import { signal } from "@preact/signals";
import { type Card, catalogue, freshSeed, type NoveltySettings } from "../../../core";
import { messageOf, notify } from "../../../shell/notices";
import { go, href } from "../../../shell/router";
import { PublishedRun, published } from "./run";
import { method } from "./search";

const MAX_SEED = 2n ** 64n - 1n;

/** Numbers are kept as text, or a half-typed one would be rewritten under the visitor's hands. */
export const changes = signal<Partial<Record<keyof NoveltySettings, string | boolean>>>({});
/** The characters that the next run starts from, if not those of its settings. */
export const founders = signal<Card[]>([]);
export const seedText = signal("");
export const errorMessage = signal("");

function draft(): NoveltySettings {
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

export function startDraft(): void {
  try {
    const codes = founders.value.map(({ code }) => code);
    published.start(new PublishedRun(draft(), seedOf(seedText.value), codes));
    method.value = "published";
    errorMessage.value = "";
  } catch (error) {
    errorMessage.value = messageOf(error);
  }
}

/** Fills in the form with a run from elsewhere, and starts it. */
export function startShared(settings: Partial<NoveltySettings>, seed: string, cards: Card[]): void {
  const typed = Object.entries(settings).map(([setting, value]) => [
    setting,
    typeof value === "number" ? String(value) : value,
  ]);
  changes.value = Object.fromEntries(typed) as typeof changes.value;
  seedText.value = seed;
  founders.value = cards;
  startDraft();
}

/** "More like this": few generations, so that the family likeness stays. */
export function breedFrom(cards: Card[]): void {
  const room = catalogue.defaultSettings.population / 2;
  if (cards.length > room) notify(`Starting from your first ${room} characters.`);
  startShared({ generations: 6 }, "", cards.slice(0, room));
  go(href("evolve"));
}
