/** The labels and units of the genes, in plain words. */

import { catalogue, type Kind } from "../../../core";

/** Each gene's label, and the unit that it is stored in. */
const GENES: Record<string, [label: string, unit: string]> = {
  radius: ["Size", "units"],
  moveVelocity: ["Pace", "units/s"],
  distanceFromChar: ["Distance", "units"],
  speed: ["Shot speed", "units/s"],
  startupTime: ["Wind-up", "ticks"],
  activeTime: ["Lasts", "ticks"],
  executionTime: ["Follow-through", "ticks"],
  endlagTime: ["Recovery", "ticks"],
  rechargeTime: ["Recharge", "ticks"],
  damage: ["Damage", "points"],
  baseKnockback: ["Knockback", "units/s"],
  knockbackRatio: ["Knockback growth", "× damage"],
  knockbackPoint: ["Knockback origin", "units"],
  count: ["Fan", "at once"],
  spread: ["Fan's spread", "degrees"],
  curve: ["Curve", "degrees/s"],
  bounces: ["Bounces", "times"],
  armTime: ["Arms after", "ticks"],
  holdTime: ["Holds for", "ticks"],
  parryTime: ["Parries for", "ticks"],
  backward: ["Backward", ""],
  reflects: ["Reflects shots", ""],
};

/** The genes that mean something else to one kind of ability. */
const BY_KIND: Partial<Record<Kind, Record<string, string>>> = {
  DASH: { speed: "Dash speed", executionTime: "Dashes for" },
  GUARD: { executionTime: "Guards for" },
  TRAP: { distanceFromChar: "Throw", speed: "Creep speed" },
};

export const KIND_NAMES: Record<Kind, string> = {
  MELEE: "Strike",
  PROJECTILE: "Shot",
  DASH: "Dash",
  GUARD: "Guard",
  TRAP: "Trap",
};

export function geneLabel(key: string, kind?: Kind): string {
  return (kind && BY_KIND[kind]?.[key]) ?? GENES[key]?.[0] ?? key;
}

export function geneUnit(key: string): string {
  return GENES[key]?.[1] ?? "";
}

/** A gene's value and unit as a player reads them. Times are in seconds, as they are on cards. */
export function formatGene(key: string, value: number, decimals: number): [string, string] {
  const unit = geneUnit(key);
  return unit === "ticks"
    ? [(value / catalogue.arena.ticksPerSecond).toFixed(2), "s"]
    : [value.toFixed(decimals), unit];
}
