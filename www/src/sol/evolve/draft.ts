/** The settings for the next run, as the visitor has typed them. */

import { signal } from "@preact/signals";
import { catalogue, freshSeed, type Settings } from "../../core";
import { messageOf } from "../../shell/notices";
import { startRun } from "./run";

const LARGEST_SEED = 2n ** 64n - 1n;

/** Numbers are kept as text, or a half-typed one would be rewritten under the visitor's hands. */
export const changes = signal<Partial<Record<keyof Settings, string | boolean>>>({});
export const typedSeed = signal("");
export const refusal = signal("");

function draft(): Settings {
  const settings = Object.entries(catalogue.defaultSettings).map(([setting, usual]) => {
    const value = changes.value[setting as keyof Settings] ?? usual;
    return [setting, typeof usual === "number" ? Number(value) : value];
  });
  return Object.fromEntries(settings) as Settings;
}

function seed(): bigint {
  const text = typedSeed.value.trim();
  if (text === "") return BigInt(freshSeed());
  if (/^\d{1,20}$/.test(text) && BigInt(text) <= LARGEST_SEED) return BigInt(text);
  throw new Error(
    `The seed must be a whole number from 0 to ${LARGEST_SEED}, or empty for a new one`,
  );
}

export function startDraft(): void {
  try {
    startRun(draft(), seed());
    refusal.value = "";
  } catch (error) {
    refusal.value = messageOf(error);
  }
}
