/** Which characters are the most fun: by everyone's votes, and by the visitor's own. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Card } from "../../core";
import { plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { LoadingNote, useLoading } from "../../shell/loading";
import { attempt, tell } from "../../shell/notices";
import { href, route } from "../../shell/router";
import { collection } from "../../sol/characters/collection";
import { Picker } from "../../sol/characters/Picker";
import { everyPlayable } from "../../sol/study/choosing";
import { ask, hasServer } from "../api";
import { type Board, ownBoard } from "../core";
import { secret } from "../host";
import { BlindPair } from "./BlindPair";
import { CollectionOrder, Moderation, Standings } from "./Boards";
import { ballots, ownVotes, sendVotes, voterToken } from "./votes";

/** Null where there is no server. */
async function sharedBoard(): Promise<Board | null> {
  if (!(await hasServer())) return null;
  await sendVotes();
  return ask("leaderboard");
}

function collectionBoard(): Board {
  const mine = collection.value.map(({ code }) => code);
  return ownBoard(
    mine,
    ownVotes().filter(({ playables }) => playables.every((each) => mine.includes(each))),
  );
}

export function RankView(): JSX.Element {
  const from = route.value.query.get("pair");
  const shared = useLoading(sharedBoard, [from]);
  const own = useMemo(
    () => ownBoard(everyPlayable(), ownVotes()),
    [ballots.all.value, collection.value],
  );
  const [round, setRound] = useState(0);
  if (from !== null) {
    if (shared.value === undefined && !shared.error) return <p class="splash">Loading…</p>;
    const board = from === "mine" ? collectionBoard() : (shared.value ?? own);
    return (
      <BlindPair
        key={round}
        board={board}
        shared={board === shared.value}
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
          <p>Play two characters without knowing which they are, and say which you enjoyed more.</p>
        </div>
        <div class="row">
          <a class="button primary big" href={href("rank", { pair: "any" })}>
            <Icon name="play" /> Play a blind pair
          </a>
          {collection.value.length > 1 && (
            <a class="button big" href={href("rank", { pair: "mine" })}>
              From my collection
            </a>
          )}
        </div>
      </header>
      <LoadingNote of={shared} />
      <div class="results">
        {shared.value && <Everyones board={shared.value} onChanged={shared.reload} />}
        <div>
          <section class="panel" aria-label="My ranking">
            <h2>My ranking</h2>
            {shared.value === null && (
              <p class="aside">This site has no server, so your votes stay in this browser.</p>
            )}
            <Standings board={own} />
          </section>
          <CollectionOrder />
          {shared.value && secret.current.value && (
            <Moderation board={shared.value} onChanged={shared.reload} />
          )}
        </div>
      </div>
    </div>
  );
}

function Everyones({ board, onChanged }: { board: Board; onChanged: () => void }): JSX.Element {
  const [picking, setPicking] = useState(false);
  const waiting = board.contenders.filter(({ votes }) => votes === 0).length;
  const submit = async ({ code, character }: Card): Promise<void> => {
    const call = { method: "POST", token: voterToken(), body: code } as const;
    const { added } = await ask<{ added: boolean }>("leaderboard/contenders", call);
    setPicking(false);
    tell(
      added
        ? `${character.name} will now come up in blind pairs.`
        : `${character.name} has been submitted before.`,
    );
    onChanged();
  };
  return (
    <section class="panel" aria-label="Everyone's ranking">
      <header class="page-head">
        <h2>Everyone's ranking</h2>
        <button type="button" onClick={() => setPicking(true)}>
          <Icon name="plus" /> Submit a character
        </button>
      </header>
      {board.votes > 0 && (
        <p class="aside">
          {`${plural(board.votes, "vote")} from ${plural(board.voters, "visitor")}. `}A line is a
          95% interval. It comes with a character's tenth voter; before that it would mislead, so go
          by the counts.
        </p>
      )}
      <Standings board={board} />
      {waiting > 0 && (
        <p class="aside">{`${plural(waiting, "character")} still to get a first vote.`}</p>
      )}
      {picking && (
        <Picker onPick={(card) => attempt(() => submit(card))} onClose={() => setPicking(false)} />
      )}
    </section>
  );
}
