/** What there is to watch while a search runs: its fighters at work, and each newcomer. */

import type { JSX } from "preact";
import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import type { Card } from "../../../core";
import { Button, LinkButton } from "../../../shell/buttons";
import { plural } from "../../../shell/format";
import { DemoMatch } from "../arena/DemoMatch";
import { fightHref, opponentFor, type Pair } from "../arena/lineup";
import { AbilityList } from "../characters/AbilityList";
import { StarButton } from "../characters/Actions";
import { Avatar } from "../characters/Avatar";
import { gallery, randomPair } from "../characters/gallery";
import type { Search } from "./search";

/** A newcomer has the arena for this long, however fast others arrive. */
const TURN_MILLISECONDS = 8000;
const MAX_FACES = 12;

/** The codes of each search's results in the order in which they came. */
const arrivals = new WeakMap<Search, Set<string>>();

function newestFirst(run: Search, found: Card[]): Card[] {
  const order = new Set([...(arrivals.get(run) ?? []), ...found.map(({ code }) => code)]);
  const byCode = new Map(found.map((card) => [card.code, card]));
  const present = [...order].filter((code) => byCode.has(code));
  arrivals.set(run, new Set(present));
  return present.flatMap((code) => byCode.get(code) ?? []).reverse();
}

interface Props {
  run: Search;
  /** The fighters that have passed, and all that it holds. */
  found: Card[];
  tried: Card[];
}

export function SearchShow({ run, found, tried }: Props): JSX.Element | null {
  const newest = newestFirst(run, found);
  const best = newest.length > 0 ? newest : tried;
  const latest = useRef(best);
  latest.current = best;
  const [shown, setShown] = useState<{ run: Search; card?: Card; isChosen?: boolean }>({ run });
  const { card, isChosen } = shown.run === run ? shown : { card: undefined, isChosen: false };
  const isRunning = run.status.value === "running";
  useEffect(() => {
    if (isChosen) return;
    const showNewest = (): void => setShown({ run, card: latest.current[0] });
    showNewest();
    const timer = isRunning ? setInterval(showNewest, TURN_MILLISECONDS) : undefined;
    return () => clearInterval(timer);
  }, [run, isRunning, isChosen, newest.length > 0, tried.length > 0]);
  const pickCards = useCallback((): Pair<Card> => {
    const [stranger, other] = randomPair();
    return [card ?? stranger, latest.current.find(({ code }) => code !== card?.code) ?? other];
  }, [card?.code]);

  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isRunning) box.current?.scrollIntoView({ block: "nearest" });
  }, [run]);

  if (!card && !isRunning) return null;
  const hasPassed = newest.length > 0;
  const status = !hasPassed ? "Being tried" : isChosen ? "Found" : "Just found";
  return (
    <section class="search-show" aria-label="Newcomers" ref={box}>
      <DemoMatch pickCards={pickCards} />
      <div class="panel">
        <div class="row tally">
          <span class="aside">
            {plural(newest.length, "fighter")} found{isRunning && " so far"}
          </span>
          {run.isActive && <progress value={run.done} aria-label="How far it has got" />}
          {run.isActive && <Button icon="stop" label="Enough" onClick={() => run.stop()} />}
        </div>
        {card ? (
          <>
            <header class="row">
              <Avatar card={card} />
              <h2>
                <small>{status}</small> {card.character.name}
              </h2>
              <StarButton card={card} />
            </header>
            <LinkButton
              class={hasPassed ? "primary big" : "big"}
              icon="play"
              label="Fight with this one"
              href={fightHref(card, opponentFor(card, gallery()))}
            />
            <AbilityList card={card} />
          </>
        ) : (
          <p>The first children are having their trial fights. These two evolved earlier.</p>
        )}
        <div class="faces">
          {newest.slice(0, MAX_FACES).map((each) => (
            <button
              key={each.code}
              type="button"
              aria-label={`Watch ${each.character.name}`}
              aria-pressed={each.code === card?.code}
              onClick={() => setShown({ run, card: each, isChosen: true })}
            >
              <Avatar card={each} />
            </button>
          ))}
        </div>
      </div>
    </section>
  );
}
