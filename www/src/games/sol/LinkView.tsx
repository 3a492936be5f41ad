/** The views that Sol's share links open: a character, a stage, a challenge, a search, a run or a replay. */

import type { JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { type Card, type Opened, openLink } from "../../core";
import { Button, LinkButton } from "../../shell/buttons";
import { attempt } from "../../shell/notices";
import { href, route } from "../../shell/router";
import { FAIR } from "./arena/computers";
import { DemoMatch } from "./arena/DemoMatch";
import { fightHref, type Pair } from "./arena/lineup";
import { ReplayView } from "./arena/ReplayView";
import { breedFrom } from "./balanced/run";
import { AbilityList } from "./characters/AbilityList";
import { StarButton, saveCharacter, shareCharacter } from "./characters/Actions";
import { Avatar } from "./characters/Avatar";
import { CharacterCard } from "./characters/CharacterCard";
import { randomPair } from "./characters/gallery";
import { Moves } from "./characters/Moves";
import { usePicker } from "./characters/Picker";
import { jobsView } from "./engine/lazy";
import { SharedStage } from "./stages/SharedStage";
import { codeUnlessPublished } from "./stages/shipped";
import { WhatIsSol } from "./WhatIsSol";

const SharedSearch = jobsView(async () => (await import("./evolve/SharedSearch")).SharedSearch);
const SharedGauntlet = jobsView(async () => (await import("./gauntlet/views")).ChampionView);

export function LinkView(): JSX.Element | null {
  const { hash } = route.value;
  const opened = useMemo(() => openLink(hash), [hash]);
  switch (opened.kind) {
    case "character":
      return <SharedCharacter card={opened.card} />;
    case "challenge":
      return <Challenge key={hash} {...opened} />;
    case "stage":
      return <SharedStage card={opened.stage} />;
    case "search":
      return <SharedSearch />;
    case "gauntlet":
      return <SharedGauntlet />;
    case "replay":
      return <ReplayView {...opened} />;
    default:
      return null;
  }
}

function SharedCharacter({ card }: { card: Card }): JSX.Element {
  const pickCards = useCallback((): Pair<Card> => [card, randomPair()[0]], [card]);
  return (
    <div class="page">
      <section class="hero shared-character">
        <div class="panel">
          <header class="row">
            <Avatar card={card} />
            <h1>{card.character.name}</h1>
            <StarButton card={card} />
          </header>
          <LinkButton class="primary big" icon="play" label="Play" href={fightHref(card)} />
          <Moves card={card} />
          <AbilityList card={card} />
          <div class="button-pairs">
            <LinkButton label="Edit" href={href("edit", { character: card.code })} />
            <Button label="More like this" onClick={() => attempt(() => breedFrom([card]))} />
            <Button label="Share" onClick={() => shareCharacter(card)} />
            <Button label="Save file" onClick={() => saveCharacter(card)} />
          </div>
        </div>
        <div class="showcase">
          <DemoMatch pickCards={pickCards} />
          <WhatIsSol />
        </div>
      </section>
    </div>
  );
}

function Challenge({ cards, stage }: Extract<Opened, { kind: "challenge" }>): JSX.Element {
  const [offered, challenger] = cards;
  const [mine, setMine] = useState(offered);
  const [openPicker, picker] = usePicker(setMine);
  const acceptHref = fightHref(mine, challenger, FAIR, stage);
  const pickCards = useCallback((): Pair<Card> => [mine, challenger], [mine, challenger]);
  const pickStage = useCallback(() => stage, [stage]);
  return (
    <div class="page narrow">
      <h1>{challenger.character.name} challenges you</h1>
      {codeUnlessPublished(stage) && <p>The stage is {stage.stage.name}.</p>}
      <div class="row">
        <LinkButton class="primary big" icon="play" label="Accept" href={acceptHref} />
        <Button class="big" label="Choose my fighter" onClick={openPicker} />
      </div>
      <DemoMatch pickCards={pickCards} pickStage={pickStage} />
      <WhatIsSol />
      <div class="cards">
        {Object.entries({ You: mine, Them: challenger }).map(([side, card]) => (
          <section key={side} class="challenge-side">
            <h2>{side}</h2>
            <CharacterCard card={card} />
          </section>
        ))}
      </div>
      {picker}
    </div>
  );
}
