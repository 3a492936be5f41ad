/** The slow work of the wave game, which runs on the arcade engine's worker. */

import {
  type Delivery,
  type Design,
  Filling,
  type Front,
  frontOf,
  type WaveRequest,
} from "../../../wasm/arcade/solarium";
import { slices } from "../../engine/slices";

export const jobs = {
  waves: (settings: WaveRequest): Generator<Delivery> => slices(new Filling(settings)),

  *front(wave: { design: Design; index: number; count: number }): Generator<Front> {
    yield frontOf(wave.design, wave.index, wave.count);
  },
};
