/** What the engine of the games beside Sol can be asked to do. */

import {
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
  type Insight,
  insightInto,
  type Learnability,
  Learning,
  type Order,
  type Standings,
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
};
