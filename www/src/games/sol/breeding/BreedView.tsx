/** The view in which the visitor breeds fighters by picking their favourites from each brood. */

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Card, cardOf } from "../../../core";
import { Button, LinkButton } from "../../../shell/buttons";
import { Checkbox } from "../../../shell/fields";
import { plural } from "../../../shell/format";
import { tryOr } from "../../../shell/functions";
import { Header } from "../../../shell/layout";
import { Failure, LoadingNote, useLoading } from "../../../shell/loading";
import { attempt, notify } from "../../../shell/notices";
import { href, replace, route } from "../../../shell/router";
import { secret } from "../../../study/host";
import { fightHref, opponentFor } from "../arena/lineup";
import { AbilityList } from "../characters/AbilityList";
import { ExportButtons, StarButton } from "../characters/Actions";
import { Avatar } from "../characters/Avatar";
import { gallery } from "../characters/gallery";
import { Moves } from "../characters/Moves";
import type { Judgements } from "../engine/core";
import { engine } from "../engine/engine";
import "../styles/breeding.css";
import {
  type Brood,
  breed,
  broods,
  changeNewest,
  goBack,
  learn,
  ownJudgements,
  picks,
  startOver,
} from "./broods";
import { TasteNote } from "./TasteNote";
import { favourites, fetchVotes, putToTheVote } from "./votes";

const BROOD_SIZE = 6;
/** The broods that the votes breed by themselves at one press. */
const STEERED_BROODS = 5;

const cardsOf = (codes: string[]): Card[] =>
  codes.flatMap((code) => tryOr(() => [cardOf(code)], []));

/** Breeds the newest brood, if its children have yet to come. */
function useBreeding(brood: Brood | undefined, judgements: Judgements): JSX.Element {
  const [failure, setFailure] = useState("");
  const [tries, setTries] = useState(0);
  useEffect(() => {
    setFailure("");
    if (brood?.seed === undefined) return;
    const children: string[] = [];
    return engine.start(
      "brood",
      { parents: brood.parents, judgements, seed: brood.seed },
      {
        output: ({ value, finished }) => {
          children.push(...value.map(({ code }) => code));
          if (value.length > 0 || finished)
            changeNewest(({ seed }) =>
              seed !== brood.seed
                ? {}
                : { children: [...children], seed: finished ? undefined : seed },
            );
        },
        failed: setFailure,
      },
    ).stop;
  }, [brood?.seed, tries]);
  return <Failure cause={failure} retry={() => setTries(tries + 1)} />;
}

export function BreedView(): JSX.Element {
  const all = broods.current.value;
  const brood = all.at(-1);
  const [byVotes, setByVotes] = useState(false);
  const votes = useLoading(async () => (byVotes ? fetchVotes() : undefined), [byVotes]);
  const everyone = byVotes ? votes.value : undefined;
  const own = useMemo(ownJudgements, [picks.current.value]);
  const judgements = everyone?.judgements ?? own;
  const [picked, setPicked] = useState<string[]>([]);
  const [steered, setSteered] = useState(0);
  const failure = useBreeding(brood, judgements);
  const isBreeding = brood?.seed !== undefined;
  const children = useMemo(() => cardsOf(brood?.children ?? []), [brood?.children.join()]);
  const parents = useMemo(() => cardsOf(brood?.parents ?? []), [brood?.parents.join()]);
  const liked = picked.filter((code) => brood?.children.includes(code));
  useLayoutEffect(() => {
    if (!brood) startOver(judgements);
  }, [brood]);
  const founder = route.value.query.get("from");
  useLayoutEffect(() => {
    if (!founder) return;
    void attempt(() => breed([cardOf(founder).code]));
    replace(href("breed"));
  }, [founder]);
  useEffect(() => {
    if (steered === 0 || !brood || isBreeding) return;
    setSteered(steered - 1);
    breed(favourites(judgements, [...brood.children, ...brood.parents]));
  }, [steered, isBreeding]);

  const next = (): void => {
    if (brood && !everyone) learn(liked, brood);
    breed(liked);
    scrollTo(0, 0);
  };
  const toggle = (code: string): void =>
    setPicked(liked.includes(code) ? liked.filter((other) => other !== code) : [...liked, code]);
  const forget = (): void => {
    const before = picks.current.peek();
    picks.set([]);
    notify("Your picks are forgotten.", () => picks.set(before));
  };
  const restart = (): void => {
    startOver(judgements);
    notify("Here is a new first brood.", () => broods.set(all));
  };
  const submit = (): Promise<void> =>
    attempt(() =>
      putToTheVote(brood?.children ?? []).then(() =>
        notify("They are on the leaderboard, under Rank."),
      ),
    );
  const waiting = isBreeding ? BROOD_SIZE - children.length : 0;
  return (
    <div class="page breeding">
      <Header
        title="Breed by hand"
        about="Pick the ones you like, and meet their children. Each child is tried in real fights first, so it is fit to play."
      >
        {all.length > 1 && <Button label="Previous brood" onClick={goBack} />}
        <Button label="Start over" onClick={restart} />
      </Header>
      {secret.current.value && (
        <section class="panel" aria-label="For the host">
          <Checkbox
            label="Steer by everyone's votes on this server, in place of my own taste"
            value={byVotes}
            onChange={setByVotes}
          />
          {byVotes && <LoadingNote of={votes} />}
          {everyone && (
            <>
              <TasteNote judgements={judgements} who="Voters" from={everyone.source} />
              <div class="row">
                <Button
                  icon={steered > 0 ? "stop" : "evolve"}
                  label={steered > 0 ? "Stop" : `Let the votes breed ${STEERED_BROODS} broods`}
                  onClick={() => setSteered(steered > 0 ? 0 : STEERED_BROODS)}
                />
                <Button label="Put this brood to the vote" disabled={isBreeding} onClick={submit} />
              </div>
            </>
          )}
        </section>
      )}
      {failure}
      <section aria-label="Brood">
        <h2 class="row">
          Brood {brood?.number}
          {parents.length > 0 && (
            <small>
              Children of {parents.map(({ character }) => character.name).join(" and ")}
            </small>
          )}
          {parents.map((card) => (
            <Avatar key={card.code} card={card} />
          ))}
        </h2>
        <div class="brood">
          {children.map((card) => (
            <Child
              key={card.code}
              card={card}
              parents={parents}
              isPicked={liked.includes(card.code)}
              onToggle={() => toggle(card.code)}
            />
          ))}
          {[...Array(waiting).keys()].map((index) => (
            <p key={index} class="panel hatching aside">
              Having its trial fights…
            </p>
          ))}
        </div>
        {!isBreeding && children.length === 0 && (
          <p>None of their children was fit to play. Go back, and try again.</p>
        )}
      </section>
      {!everyone && own.length > 0 && (
        <section class="panel" aria-label="Your taste">
          <TasteNote
            judgements={own}
            who="You"
            from={`your ${plural(own.length, "choice")} here and under Rank`}
          />
          <div class="row">
            <Button class="quiet" label="Forget my picks" onClick={forget} />
          </div>
        </section>
      )}
      <footer class="row breed-bar">
        <Button
          class="primary big"
          icon="evolve"
          label={
            liked.length === 0
              ? "Pick one or more first"
              : liked.length === 1
                ? "Breed from this one"
                : `Breed from these ${liked.length}`
          }
          disabled={liked.length === 0}
          onClick={next}
        />
      </footer>
    </div>
  );
}

function Child(props: {
  card: Card;
  parents: Card[];
  isPicked: boolean;
  onToggle(): void;
}): JSX.Element {
  const { card, parents, isPicked, onToggle } = props;
  const { name } = card.character;
  return (
    <article class="card child" aria-label={name}>
      <header>
        <Avatar card={card} />
        <h3>{name}</h3>
        <StarButton card={card} />
      </header>
      <Moves card={card} />
      <AbilityList card={card} parents={parents} />
      <footer>
        <Button
          class="pick-child"
          icon={isPicked ? "check" : "heart"}
          label={isPicked ? "Picked" : "Pick"}
          aria-pressed={isPicked}
          onClick={onToggle}
        />
        <LinkButton icon="play" label="Play" href={fightHref(card, opponentFor(card, gallery()))} />
        <ExportButtons card={card} />
      </footer>
    </article>
  );
}
