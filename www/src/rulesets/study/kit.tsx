/** Both genres in rankings and studies. */

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Genre, openRuleset } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { GAMES } from "../../games";
import { inUse } from "../../play/input/intent";
import { attempt } from "../../shell/notices";
import { likingTemplate, type Playable } from "../../study/core";
import { design } from "../../study/design/drafts";
import type { Kit, Readings, TrialProps } from "../../study/kit";
import { PlainChooser } from "../../study/PlainChooser";
import { Enough, useTrialSession } from "../../study/take/recording";
import { type Company, GENRES } from "../genre";
import { Game } from "../play/game";
import { LiveParlour } from "../play/Parlour";
import { keptOf, shelf, stockOf } from "../shelves";

function Trial(props: TrialProps): JSX.Element {
  const game = useTrialSession(props, () => {
    const card = openRuleset(props.playable);
    const { companies, studyCompany } = GENRES[card.ruleset.game];
    const game = new Game(card, companies[studyCompany] as Company);
    let recorded = -1;
    const record = (): void => {
      if (recorded === game.actions.peek().length) return;
      recorded = game.actions.peek().length;
      // No frames are drawn between turns, so there is no frame rate.
      props.onRecorded({ replay: game.replayCode(), device: inUse.peek(), fps: 0 });
    };
    return Object.assign(game, { record });
  });
  const { record } = game;
  const [seconds, setSeconds] = useState(game.seconds);
  useEffect(() => {
    const timer = setInterval(() => setSeconds(game.seconds), 250);
    addEventListener("pagehide", record);
    return () => {
      clearInterval(timer);
      removeEventListener("pagehide", record);
      // The visitor may have pressed Back, and may not return.
      record();
    };
  }, []);
  const over = game.over.value;
  useEffect(() => (over ? record() : undefined), [over]);
  const leave = (): void => {
    record();
    props.onLeave();
  };
  return (
    <LiveParlour game={game} title={props.label}>
      <button type="button" class={over ? "primary" : undefined} onClick={leave}>
        {over ? "Continue" : "Leave the game"}
      </button>
      <Enough
        minimumSeconds={props.minimumSeconds}
        onLeave={leave}
        over={over}
        secondsPlayed={() => seconds}
      />
    </LiveParlour>
  );
}

function measure(code: Playable): Promise<Readings> {
  return new Promise((resolve, reject) => {
    engine.start(
      "assess",
      { code, controller: "rules" },
      {
        output: ({ game, metrics }) =>
          resolve(new Map(GENRES[game].metrics.map(({ key, name }) => [name, metrics[key] ?? 0]))),
        failed: (message) => reject(new Error(message)),
      },
    );
  });
}

function Portrait({ playable }: { playable: Playable }): JSX.Element {
  const { ruleset, opening } = useMemo(() => openRuleset(playable), [playable]);
  const { Picture } = GENRES[ruleset.game];
  return (
    <span class="avatar">
      <Picture tableau={opening} />
    </span>
  );
}

export function kitFor(genre: Genre): Kit {
  const { noun } = GENRES[genre];
  const codesOf = (cards: { code: string }[]): Playable[] => cards.map(({ code }) => code);
  const kit: Kit = {
    words: {
      noun,
      blind: "Game",
      effort: "Make your moves",
      pair: "Read the rules of both, and play them.",
    },
    usualSetting: () => null,
    nameOf: (playable) => openRuleset(playable).ruleset.name,
    everyPlayable: () =>
      codesOf([...keptOf(genre), ...stockOf(genre).gallery, ...stockOf(genre).printed]),
    collection: () => codesOf(keptOf(genre)),
    measure,
    Portrait,
    BlindPortrait: () => (
      <img class="avatar" src={GAMES.find(({ id }) => id === genre)?.picture} alt="" />
    ),
    Trial,
    Chooser: (props) => <PlainChooser {...props} kit={kit} onFiles={shelf.load} />,
    Template: () => (
      <article class="panel template" aria-label={`The published survey of ${noun}s`}>
        <h2>{`The survey of ${noun}s`}</h2>
        <p>
          Halim and Baig's study: their evolved games and a random one, each played more than once,
          and liked or not.
        </p>
        <div class="row">
          <button
            type="button"
            class="primary"
            onClick={() => attempt(() => design(likingTemplate(genre)))}
          >
            Use this survey
          </button>
        </div>
      </article>
    ),
  };
  return kit;
}
