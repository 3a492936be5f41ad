/** What the engine of the games beside Sol can be asked to do. */

import {
  type Delivery,
  type Design,
  Filling,
  type Front,
  frontOf,
  type Order,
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
};
