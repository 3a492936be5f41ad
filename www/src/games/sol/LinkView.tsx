/** The views that Sol's share links open: a character, a challenge, a run, an atlas or a replay. */

import type { JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { type AtlasPlan, type Card, checkSettings, type Opened, openLink } from "../../core";
import { PlayLink } from "../../shell/buttons";
import { count, plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { attempt } from "../../shell/notices";
import { go, href, route } from "../../shell/router";
import { DemoMatch } from "./arena/DemoMatch";
import { defaultOpponent, fightHref, lineupHref, type Pair } from "./arena/lineup";
import { ReplayView } from "./arena/ReplayView";
import { startSharedAtlas } from "./atlas/draft";
import { AbilityList } from "./characters/AbilityList";
import { StarButton, saveCharacter, shareCharacter } from "./characters/Actions";
import { Avatar } from "./characters/Avatar";
import { CharacterCard } from "./characters/CharacterCard";
import { Picker } from "./characters/Picker";
import { Reach } from "./characters/Reach";
import { breedFrom, startShared } from "./evolve/draft";

export function LinkView(): JSX.Element | null {
  const { hash } = route.value;
  const opened = useMemo(() => openLink(hash), [hash]);
  switch (opened.kind) {
    case "character":
      return <SharedCharacter card={opened.card} />;
    case "challenge":
      return <Challenge key={hash} cards={opened.cards} />;
    case "run":
      return <SharedRun {...opened} />;
    case "atlas":
      return <SharedAtlas plan={opened.plan} />;
    case "replay":
      return <ReplayView {...opened} />;
    default:
      return null;
  }
}

function SharedCharacter({ card }: { card: Card }): JSX.Element {
  const pickCards = useCallback((): Pair<Card> => [card, defaultOpponent(card)], [card]);
  return (
    <div class="page">
      <section class="hero shared-character">
        <div class="panel">
          <header class="row">
            <Avatar card={card} />
            <h1>{card.character.name}</h1>
            <StarButton card={card} />
          </header>
          <PlayLink big href={fightHref(card)} />
          <Reach card={card} />
          <AbilityList card={card} />
          <div class="menu-pairs">
            <a class="button" href={href("edit", { character: card.code })}>
              Edit
            </a>
            <button type="button" onClick={() => breedFrom([card])}>
              More like this
            </button>
            <button type="button" onClick={() => shareCharacter(card)}>
              Share
            </button>
            <button type="button" onClick={() => saveCharacter(card)}>
              Save file
            </button>
          </div>
        </div>
        <DemoMatch pickCards={pickCards} />
      </section>
    </div>
  );
}

function Challenge({ cards: [offered, challenger] }: { cards: Pair<Card> }): JSX.Element {
  const [mine, setMine] = useState(offered);
  const [picking, setPicking] = useState(false);
  const pick = (card: Card): void => {
    setMine(card);
    setPicking(false);
  };
  return (
    <div class="page narrow">
      <h1>{challenger.character.name} challenges you</h1>
      <div class="row">
        <a
          class="button primary big"
          href={lineupHref([
            { card: mine, controller: "person" },
            { card: challenger, controller: "classic" },
          ])}
        >
          <Icon name="play" /> Accept
        </a>
        <button type="button" class="big" onClick={() => setPicking(true)}>
          Choose my fighter
        </button>
      </div>
      <div class="cards">
        {Object.entries({ You: mine, Them: challenger }).map(([side, card]) => (
          <section key={side} class="side">
            <h2>{side}</h2>
            <CharacterCard card={card} />
          </section>
        ))}
      </div>
      {picking && <Picker onPick={pick} onClose={() => setPicking(false)} />}
    </div>
  );
}

/** A run takes every core, and replaces the visitor's own, so it waits to be asked. */
function SharedRun({ settings, seed, founders }: Extract<Opened, { kind: "run" }>): JSX.Element {
  const start = (): void => {
    startShared(settings, seed, founders);
    go(href("evolve"));
  };
  return (
    <section class="error-view">
      <h1>Someone shared a run</h1>
      <p>
        {settings.algorithm.toUpperCase()} with {plural(settings.population, "character")} for{" "}
        {plural(settings.generations, "generation")}, and seed {seed}. Your browser will play the
        same {count(checkSettings(settings, founders.length))} matches, and find the same
        characters.
      </p>
      <button type="button" class="primary big" onClick={start}>
        <Icon name="evolve" /> Run it
      </button>
    </section>
  );
}

function SharedAtlas({ plan }: { plan: AtlasPlan }): JSX.Element {
  const start = (): void => {
    startSharedAtlas(plan);
    go(href("evolve"));
  };
  return (
    <section class="error-view">
      <h1>Someone shared an atlas</h1>
      <p>
        With seed {plan.seed}, your browser will play the same {count(plan.games)} matches, and find
        the same characters.
      </p>
      <button type="button" class="primary big" onClick={() => attempt(start)}>
        <Icon name="evolve" /> Run it
      </button>
    </section>
  );
}
