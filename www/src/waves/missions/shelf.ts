/** The missions that come with the game, and those that the visitor keeps. */

import { computed } from "@preact/signals";
import {
  type MissionCard,
  openMission,
  presetCodes,
  readMission,
  waveRules,
} from "../../arcade/core";
import { Shelf } from "../../arcade/shelf";

export const shelf = new Shelf("mission.", {
  open: openMission,
  read: readMission,
  maxBytes: () => waveRules.maxFileBytes,
});

export const presets = computed((): MissionCard[] => presetCodes().map(openMission));

export function usualMission(): MissionCard {
  return presets.value[0] as MissionCard;
}
