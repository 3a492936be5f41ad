/** What the engine of the games beside Sol can be asked to do. */

import {
  type Agent,
  type Assessed,
  assess,
  type Brief,
  type Controller,
  type Delivery,
  type Design,
  Filling,
  type Front,
  frontOf,
  Generating,
  type Hearing,
  type Insight,
  insightInto,
  type Learnability,
  Learning,
  type Order,
  Performing,
  type Recital,
  type Standings,
  type Trial,
  TryingLevels,
} from "../../wasm/arcade/solarium";
import { slices } from "../engine/slices";

export const jobs = {
  waves(order: Order): Generator<Delivery> {
    return slices(new Filling(order));
  },

  *front({
    design,
    index,
    count,
  }: {
    design: Design;
    index: number;
    count: number;
  }): Generator<Front> {
    yield frontOf(design, index, count);
  },

  rulesets(brief: Brief): Generator<Standings> {
    return slices(new Generating(brief));
  },

  *assess({ code, controller }: { code: string; controller: Controller }): Generator<Assessed> {
    yield assess(code, controller);
  },

  *insight(code: string): Generator<Insight> {
    yield insightInto(code);
  },

  learn(code: string): Generator<Learnability> {
    return slices(new Learning(code));
  },

  tryLevels(trial: Trial): Generator<Hearing> {
    return slices(new TryingLevels(trial));
  },

  playLevel(play: { code: string; agent: Agent; steps: number; seed: number }): Generator<Recital> {
    return slices(new Performing(play.code, play.agent, play.steps, play.seed));
  },
};
