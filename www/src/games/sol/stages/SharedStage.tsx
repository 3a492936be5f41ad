/** The view that a link to a stage opens. */

import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import type { StageCard } from "../../../core";
import { Button, LinkButton } from "../../../shell/buttons";
import { DemoMatch } from "../arena/DemoMatch";
import { randomPair } from "../characters/gallery";
import { WhatIsSol } from "../WhatIsSol";
import { editHref, playHref, saveStage, shareStage } from "./actions";

export function SharedStage({ card }: { card: StageCard }): JSX.Element {
  return (
    <div class="page">
      <section class="hero shared-character">
        <div class="panel">
          <h1>{card.stage.name}</h1>
          <p class="aside">A stage to fight on.</p>
          <LinkButton class="primary big" icon="play" label="Play" href={playHref(card)} />
          <div class="button-pairs">
            <LinkButton label="Edit and measure" href={editHref(card)} />
            <Button label="Share" onClick={() => shareStage(card)} />
            <Button label="Save file" onClick={() => saveStage(card.stage)} />
          </div>
        </div>
        <div class="showcase">
          <DemoMatch pickCards={randomPair} pickStage={useCallback(() => card, [card])} />
          <WhatIsSol />
        </div>
      </section>
    </div>
  );
}
