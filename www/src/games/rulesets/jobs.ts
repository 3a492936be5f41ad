/** The slow work of board games and chases, which runs on the arcade engine's worker. */

import {
  type Assessed,
  assess,
  type Brief,
  type Controller,
  Generating,
  type Insight,
  insightInto,
  Learning,
} from "../../../wasm/arcade/solarium";
import { slices } from "../../engine/slices";

export const jobs = {
  evolve: (settings: Brief) => slices(new Generating(settings)),
  learn: (code: string) => slices(new Learning(code)),

  *assess({ code, controller }: { code: string; controller: Controller }): Generator<Assessed> {
    yield assess(code, controller);
  },

  *insight(code: string): Generator<Insight> {
    yield insightInto(code);
  },
};
