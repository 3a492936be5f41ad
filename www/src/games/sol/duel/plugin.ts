/** Sol in a room. */

import init from "../../../../wasm/duel/solarium";
import wasmUrl from "../../../../wasm/duel/solarium_bg.wasm?url";
import type { DuelOptions } from "../../../duel/plugin";
import { initOptions, RustModule } from "../../../engine/rust-module";
import { onceItWorks } from "../../../shell/functions";
import { randomPair } from "../characters/gallery";
import { publishedStage } from "../stages/shipped";
import { FighterChoice, StageChoice } from "./choices";
import { DuelScreen } from "./DuelScreen";

/** The module comes first, so that no fight waits for a download. */
export const load = onceItWorks(async (): Promise<DuelOptions> => {
  await init(initOptions((await RustModule.load(wasmUrl)).unshared));
  return {
    noun: "fight",
    isRealTime: true,
    defaultPlace: () => publishedStage().code,
    Place: StageChoice,
    pick: { byDefault: () => randomPair()[0].code, View: FighterChoice },
    Game: DuelScreen,
  };
});
