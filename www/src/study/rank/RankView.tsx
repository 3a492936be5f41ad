/** Which of a game's playables are the most fun: by everyone's votes, and by the visitor's own. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { currentGame } from "../../games";
import { plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { LoadingNote, useLoading } from "../../shell/loading";
import { attempt, tell } from "../../shell/notices";
import { href, route } from "../../shell/router";
import { ask, hasServer } from "../api";
import { type Board, type Game, ownBoard } from "../core";
import { KITS } from "../games";
import { secret } from "../host";
import type { Choice, Kit } from "../kit";
import { BlindPair } from "./BlindPair";
import { Moderation, Standings } from "./Boards";
import { ballots, ownVotes, sendVotes, voterToken } from "./votes";

/** Null where there is no server. */
async function sharedBoard(game: Game): Promise<Board | null> {
  if (!(await hasServer())) return null;
  await sendVotes();
  return ask(`leaderboard?game=${game}`);
}

function collectionBoard(kit: Kit): Board {
  const mine = kit.collection();
  return ownBoard(
    mine,
    ownVotes(kit).filter(({ playables }) => playables.every((each) => mine.includes(each))),
  );
}

export function RankView(): JSX.Element {
  const { id } = currentGame.value;
  return <Ranking key={id} game={id} />;
}

function Ranking({ game }: { game: Game }): JSX.Element {
  const kit = KITS[game];
  const rankHref = (pair?: string): string =>
    href("rank", { game: game === "sol" ? undefined : game, pair });
  const from = route.value.query.get("pair");
  const shared = useLoading(() => sharedBoard(game), [from]);
  const own = useMemo(
    () => ownBoard(kit.everyPlayable(), ownVotes(kit)),
    [ballots.all.value, kit.collection().join()],
  );
  const [round, setRound] = useState(0);
  if (from !== null) {
    if (shared.value === undefined && !shared.error) return <p class="splash">Loading…</p>;
    const board = from === "mine" ? collectionBoard(kit) : (shared.value ?? own);
    return (
      <BlindPair
        key={`${route.value.entry} ${round}`}
        board={board}
        shared={board === shared.value}
        ranking={rankHref()}
        onVoted={shared.reload}
        onAnother={() => setRound(round + 1)}
      />
    );
  }
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>Which is the most fun?</h1>
          <p>
            Play two {kit.words.noun}s without knowing which they are, and say which you enjoyed
            more.
          </p>
        </div>
        <div class="row">
          <a class="button primary big" href={rankHref("any")}>
            <Icon name="play" /> Play a blind pair
          </a>
          {kit.collection().length > 1 && (
            <a class="button big" href={rankHref("mine")}>
              From my collection
            </a>
          )}
        </div>
      </header>
      <LoadingNote of={shared} />
      <div class="results">
        {shared.value && <Everyones kit={kit} board={shared.value} onChanged={shared.reload} />}
        <div>
          <section class="panel" aria-label="My ranking">
            <h2>My ranking</h2>
            {shared.value === null && (
              <p class="aside">This site has no server, so your votes stay in this browser.</p>
            )}
            <Standings board={own} />
          </section>
          {kit.Shelf && <kit.Shelf />}
          {shared.value && secret.current.value && (
            <Moderation game={game} board={shared.value} onChanged={shared.reload} />
          )}
        </div>
      </div>
    </div>
  );
}

function Everyones({
  kit,
  board,
  onChanged,
}: {
  kit: Kit;
  board: Board;
  onChanged: () => void;
}): JSX.Element {
  const [picking, setPicking] = useState(false);
  const waiting = board.contenders.filter(({ votes }) => votes === 0).length;
  const submit = async ({ playable, name }: Choice): Promise<void> => {
    const call = { method: "POST", token: voterToken(), body: playable } as const;
    const { added } = await ask<{ added: boolean }>("leaderboard/contenders", call);
    setPicking(false);
    tell(added ? `${name} will now come up in blind pairs.` : `${name} has been submitted before.`);
    onChanged();
  };
  return (
    <section class="panel" aria-label="Everyone's ranking">
      <header class="page-head">
        <h2>Everyone's ranking</h2>
        <button type="button" onClick={() => setPicking(true)}>
          <Icon name="plus" /> Submit a {kit.words.noun}
        </button>
      </header>
      {board.votes > 0 && (
        <p class="aside">
          {`${plural(board.votes, "vote")} from ${plural(board.voters, "visitor")}. `}A line is a
          95% interval. It comes with a {kit.words.noun}'s tenth voter; before that it would
          mislead, so go by the counts.
        </p>
      )}
      <Standings board={board} />
      {waiting > 0 && (
        <p class="aside">{`${plural(waiting, kit.words.noun)} still to get a first vote.`}</p>
      )}
      {picking && (
        <kit.Chooser
          onChosen={(choices) => attempt(() => Promise.all(choices.map(submit)))}
          onClose={() => setPicking(false)}
        />
      )}
    </section>
  );
}
