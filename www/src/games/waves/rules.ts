/** The constants of the wave game, which are read from the arcade module at their first use. */

import { readWaveRules } from "../../arcade/core";
import { once } from "../../shell/functions";

export const waveRules = once(readWaveRules);
