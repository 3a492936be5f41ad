/** The slow work of VGDL levels, which runs on the arcade engine's worker. */

import {
  type Agent,
  type Playtest,
  startLevelPlay,
  startPlaytest,
} from "../../../wasm/arcade/solarium";
import { slices } from "../../engine/slices";

export const jobs = {
  playtest: (playtest: Playtest) => slices(startPlaytest(playtest)),
  playLevel: (play: { code: string; agent: Agent; steps: number; seed: number }) =>
    slices(startLevelPlay(play.code, play.agent, play.steps, play.seed)),
};
