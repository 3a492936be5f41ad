/** The slow work of VGDL levels, which runs on the arcade engine's worker. */

import { type Agent, Performing, type Trial, TryingLevels } from "../../../wasm/arcade/solarium";
import { slices } from "../../engine/slices";

export const jobs = {
  tryLevels: (trial: Trial) => slices(new TryingLevels(trial)),
  playLevel: (play: { code: string; agent: Agent; steps: number; seed: number }) =>
    slices(new Performing(play.code, play.agent, play.steps, play.seed)),
};
