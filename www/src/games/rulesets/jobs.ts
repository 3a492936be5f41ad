/** The slow work of board games and chases, which runs on the arcade engine's worker. */

import {
  type EvaluatedRuleset,
  assess,
  type RunSettings,
  type Controller,
  Generating,
  type Insight,
  insightInto,
  Learning,
} from "../../../wasm/arcade/solarium";
import { slices } from "../../engine/slices";

export const jobs = {
  evolve: (settings: RunSettings) => slices(new Generating(settings)),
  learn: (code: string) => slices(new Learning(code)),

  *assess({ code, controller }: { code: string; controller: Controller }): Generator<EvaluatedRuleset> {
    yield assess(code, controller);
  },

  *insight(code: string): Generator<Insight> {
    yield insightInto(code);
  },
};
