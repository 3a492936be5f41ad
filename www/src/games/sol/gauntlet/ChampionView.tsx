/** The view that a link to a run opens: its champion, and its result to beat. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Button, LinkButton } from "../../../shell/buttons";
import { go, href, route } from "../../../shell/router";
import { fightHref, opponentFor } from "../arena/lineup";
import { gallery } from "../characters/gallery";
import { acceptGauntlet, gauntletCard } from "../engine/core";
import { WhatIsSol } from "../WhatIsSol";
import { Champion, FamilyTree } from "./Champion";
import { shareResult } from "./results";
import { hall, isOpen, startRun } from "./runs";
import { savedRuns } from "./storage";

export function ChampionView(): JSX.Element {
  const { hash } = route.value;
  const run = useMemo(() => gauntletCard(hash), [hash]);
  const { fighter } = run;
  const kind = isOpen(run.day) ? "daily" : "run";
  const isOwn = hall.has(run.code);
  const underWay = savedRuns.get(kind)?.round;
  const accept = (): void => {
    startRun(kind, acceptGauntlet(run.code));
    go(href(kind));
  };
  const title = isOwn
    ? fighter.character.name
    : `Can you top the run of ${fighter.character.name}?`;
  return (
    <div class="page">
      <Champion run={run} title={title}>
        {!isOwn && <WhatIsSol />}
        <Button class="primary big" icon="play" label="Beat this run" onClick={accept} />
        <p class="aside">
          You get the same fighters to pick from, and the same stages.
          {underWay && ` This ends the run in which you are at fight ${underWay}.`}
        </p>
        <div class="button-pairs">
          <LinkButton
            label="Play as it"
            href={fightHref(fighter, opponentFor(fighter, gallery()))}
          />
          <LinkButton label="Breed from it" href={href("breed", { from: fighter.code })} />
          <Button icon="share" label="Share result" onClick={() => shareResult(run)} />
        </div>
      </Champion>
      <FamilyTree code={run.code} />
    </div>
  );
}
