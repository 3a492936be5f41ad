/** The views that Sol's share links open: a character, a stage, a challenge, a run, an atlas or a replay. */

import type { ComponentChildren, JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { type AtlasSetup, type Card, checkSettings, type Opened, openLink } from "../../core";
import { Button, LinkButton } from "../../shell/buttons";
import { count, plural } from "../../shell/format";
import { attempt } from "../../shell/notices";
import { go, href, route } from "../../shell/router";
import { FAIR } from "./arena/computers";
import { DemoMatch } from "./arena/DemoMatch";
import { designedOpponent, fightHref, type Pair } from "./arena/lineup";
import { ReplayView } from "./arena/ReplayView";
import { startSharedAtlas } from "./atlas/draft";
import { startSharedBalanced } from "./balanced/draft";
import { breedFrom } from "./balanced/run";
import { AbilityList } from "./characters/AbilityList";
import { StarButton, saveCharacter, shareCharacter } from "./characters/Actions";
import { Avatar } from "./characters/Avatar";
import { CharacterCard } from "./characters/CharacterCard";
import { Moves } from "./characters/Moves";
import { usePicker } from "./characters/Picker";
import { startShared } from "./evolve/draft";
import { SharedStage } from "./stages/SharedStage";
import { codeUnlessPublished } from "./stages/shipped";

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
    case "run":
      return <SharedRun {...opened} />;
    case "atlas":
      return <SharedAtlas setup={opened.setup} />;
    case "balanced":
      return <SharedBalanced {...opened} />;
    case "replay":
      return <ReplayView {...opened} />;
    default:
      return null;
  }
}

function SharedCharacter({ card }: { card: Card }): JSX.Element {
  const pickCards = useCallback((): Pair<Card> => [card, designedOpponent(card)], [card]);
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
            <Button label="More like this" onClick={() => breedFrom([card])} />
            <Button label="Share" onClick={() => shareCharacter(card)} />
            <Button label="Save file" onClick={() => saveCharacter(card)} />
          </div>
        </div>
        <DemoMatch pickCards={pickCards} />
      </section>
    </div>
  );
}

function Challenge({ cards, stage }: Extract<Opened, { kind: "challenge" }>): JSX.Element {
  const [offered, challenger] = cards;
  const [mine, setMine] = useState(offered);
  const [openPicker, picker] = usePicker(setMine);
  const acceptHref = fightHref(mine, challenger, FAIR, stage);
  return (
    <div class="page narrow">
      <h1>{challenger.character.name} challenges you</h1>
      {codeUnlessPublished(stage) && <p>The stage is {stage.stage.name}.</p>}
      <div class="row">
        <LinkButton class="primary big" icon="play" label="Accept" href={acceptHref} />
        <Button class="big" label="Choose my fighter" onClick={openPicker} />
      </div>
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

interface PromptProps {
  title: string;
  start(): void;
  children: ComponentChildren;
}

/** Asks before starting a shared search, which takes every core and replaces the visitor's own. */
function SearchPrompt(props: PromptProps): JSX.Element {
  const start = (): void => {
    props.start();
    go(href("evolve"));
  };
  return (
    <section class="message">
      <h1>{props.title}</h1>
      <p>{props.children}</p>
      <Button class="primary big" icon="evolve" label="Run it" onClick={() => attempt(start)} />
    </section>
  );
}

function SharedRun({ settings, seed, founders }: Extract<Opened, { kind: "run" }>): JSX.Element {
  return (
    <SearchPrompt title="Someone shared a run" start={() => startShared(settings, seed, founders)}>
      {settings.algorithm.toUpperCase()} with {plural(settings.population, "character")} for{" "}
      {plural(settings.generations, "generation")}, and seed {seed}. Your browser will play the same{" "}
      {count(checkSettings(settings, founders.length))} matches, and find the same characters.
    </SearchPrompt>
  );
}

function SharedBalanced({ setup, start }: Extract<Opened, { kind: "balanced" }>): JSX.Element {
  return (
    <SearchPrompt title="Someone shared a run" start={() => startSharedBalanced(start)}>
      With seed {setup.seed}, your browser will play the same {count(setup.games)} matches, and find
      the same balanced fighters.
    </SearchPrompt>
  );
}

function SharedAtlas({ setup }: { setup: AtlasSetup }): JSX.Element {
  return (
    <SearchPrompt title="Someone shared an atlas" start={() => startSharedAtlas(setup)}>
      With seed {setup.seed}, your browser will play the same {count(setup.games)} matches, and find
      the same characters.
    </SearchPrompt>
  );
}
