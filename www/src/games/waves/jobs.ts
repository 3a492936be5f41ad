/** The slow work of the wave game, which runs on the arcade engine's worker. */

import { type Design, frontOf, startWaves, type WaveRequest } from "../../../wasm/arcade/solarium";
import { slices } from "../../engine/slices";

export const jobs = {
  waves: (request: WaveRequest) => slices(startWaves(request)),

  *front(wave: { design: Design; index: number; count: number }) {
    yield frontOf(wave.design, wave.index, wave.count);
  },
};
