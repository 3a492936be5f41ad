/** The missions that come with the game, and those that the visitor keeps. */

import { computed } from "@preact/signals";
import {
  type MissionCard,
  openMission,
  presetCodes,
  readMission,
  waveRules,
} from "../../arcade/core";
import { Drawer } from "../../shell/drawer";
import { readUpTo } from "../../shell/files";
import { messageOf, tell, warn } from "../../shell/notices";

const MOST_KEPT = 500;

/** When each was kept, by its code. */
const drawer = new Drawer<number>("mission.");

/** One that cannot be opened is left out, and left alone. */
export const kept = computed((): MissionCard[] =>
  [...drawer.all.value]
    .sort(([, a], [, b]) => b - a)
    .flatMap(([code]) => {
      try {
        return openMission(code);
      } catch {
        return [];
      }
    }),
);

export const presets = computed((): MissionCard[] => presetCodes().map(openMission));

export function usualMission(): MissionCard {
  return presets.value[0] as MissionCard;
}

export function isKept(code: string): boolean {
  return drawer.get(code) !== undefined;
}

export function keep(code: string): void {
  if (drawer.all.peek().size >= MOST_KEPT && !isKept(code)) {
    warn(
      `You keep ${MOST_KEPT} missions already, which is the limit. Export this one, or let another go.`,
    );
    return;
  }
  drawer.set(code, Date.now());
  if (drawer.unsaved.peek().has(code))
    warn(
      "This browser's storage is full or blocked, so export the mission before you close the tab.",
    );
}

export function letGo(code: string): void {
  drawer.set(code, undefined);
  tell("The mission is no longer kept.", () => keep(code));
}

/** A bad file is reported by name, and does not keep the others out. */
export async function readMissions(files: File[]): Promise<MissionCard[]> {
  const cards: MissionCard[] = [];
  for (const file of files) {
    try {
      cards.push(readMission(await readUpTo(file, waveRules.maxFileBytes)));
    } catch (error) {
      warn(`${file.name}: ${messageOf(error)}`);
    }
  }
  return cards;
}

export async function loadMissions(files: File[]): Promise<void> {
  for (const { code } of await readMissions(files)) keep(code);
}
