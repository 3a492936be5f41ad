/** The computer players, their ladder, and the weights that the learned ones need. */

import { signal } from "@preact/signals";
import { computerName, installWeights } from "../../../core";
import { onceItWorks } from "../../../shell/functions";
import { installShippedWeights } from "../weights";

/** The learned player's levels, easiest first. Each beats the one before it. */
export const LADDER: Record<string, string> = {
  "novice-1": "Novice",
  "amateur-1": "Amateur",
  "skilled-1": "Skilled",
  "expert-1": "Expert",
  "learned-1": "Master",
};
export const RUNGS = Object.keys(LADDER);
export const [EASIEST, FAIR, BEST] = ["novice-1", "amateur-1", "learned-1"];

const RULE_BASED: Record<string, string> = {
  beginner: "Gentle computer",
  classic: "Fair computer",
  described: "Wary computer",
  sharp: "Quick computer",
  strong: "Hard computer",
};

/** The computers that come with Solarium, as the groups of a list. */
export const COMPUTER_GROUPS: Record<string, [name: string, label: string][]> = {
  "Learned by practice": [
    ...RUNGS.map((name, index): [string, string] => [name, `${index + 1}. ${LADDER[name]}`]),
    ["learned-2", "Rival master"],
  ],
  "Following rules": Object.entries(RULE_BASED),
};

/** What the page calls a computer. Somebody's own weights go by their name. */
export function labelOf(computer: string): string {
  const known = Object.values(COMPUTER_GROUPS).flat();
  return LADDER[computer] ?? known.find(([name]) => name === computer)?.[1] ?? computer;
}

const HARDER_RULES: Record<string, string> = {
  dummy: EASIEST,
  beginner: "classic",
  classic: "sharp",
  described: "sharp",
  sharp: "strong",
  strong: BEST,
};

/** The computer to offer next to a person who has beaten this one. */
export function harderThan(controller: string): string | undefined {
  const rung = RUNGS.indexOf(controller);
  return rung < 0 ? HARDER_RULES[controller] : RUNGS[rung + 1];
}

/** Whether it is the name of somebody's own weights. */
export function isOwn(controller: string): boolean {
  return /^weights-[\da-f]{8}$/.test(controller);
}

/** The name that a computer keeps for good, if `asked` is any of its names. */
export function computerNamed(asked: string): string | undefined {
  return isOwn(asked) ? asked : computerName(asked);
}

export function needsShippedWeights(controller: string): boolean {
  return computerName(controller) !== undefined && !Object.hasOwn(RULE_BASED, controller);
}

export const hasShippedWeights = signal(false);

/** Fetches the weights for the page's own matches. */
export const loadShippedWeights = onceItWorks(async () => {
  await installShippedWeights(installWeights);
  hasShippedWeights.value = true;
});
