/** The labels and units of the genes, in plain words. */

import { catalogue } from "../../../core";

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
};

export function geneLabel(key: string): string {
  return GENES[key]?.[0] ?? key;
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
