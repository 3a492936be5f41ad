/** The missions that come with the game, and those that the visitor keeps. */

import { type MissionCard, openMission, presetCodes, readMission } from "../../../arcade/core";
import { Collection } from "../../../game/collection";
import { once } from "../../../shell/functions";
import { waveRules } from "../rules";
import "../styles/index.css";

export const collection = new Collection({
  storage: "waves",
  open: openMission,
  files: { read: readMission, maxBytes: () => waveRules().maxFileBytes },
});

export const presets = once((): MissionCard[] => presetCodes("waves").map(openMission));

export function defaultMission(): MissionCard {
  return presets()[0] as MissionCard;
}
