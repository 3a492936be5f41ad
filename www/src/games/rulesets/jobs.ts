/** The slow work of board games and chases, which runs on the arcade engine's worker. */

import {
  type Controller,
  evaluateRuleset,
  insightInto,
  type RunSettings,
  startLearning,
  startRulesets,
} from "../../../wasm/arcade/solarium";
import { slices } from "../../engine/slices";

export const jobs = {
  evolve: (settings: RunSettings) => slices(startRulesets(settings)),
  learn: (code: string) => slices(startLearning(code)),

  *evaluate({ code, controller }: { code: string; controller: Controller }) {
    yield evaluateRuleset(code, controller);
  },

  *insight(code: string) {
    yield insightInto(code);
  },
};
