/** The missions that come with the game, and those that the visitor keeps. */

import { Collection } from "../../../game/collection";
import { once } from "../../../shell/functions";
import { waveRules } from "../rules";
import "../styles/index.css";
import { type MissionCard, openMission, presetCodes, readMission } from "../../../arcade/core";

export const collection = new Collection({
  storage: "waves",
  open: openMission,
  files: { read: readMission, maxBytes: () => waveRules().maxFileBytes },
});

export const presets = once((): MissionCard[] => presetCodes().map(openMission));

export function defaultMission(): MissionCard {
  return presets()[0] as MissionCard;
}
