/** Which of a game's playables are the most fun: by everyone's votes, and by the visitor's own. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { currentGame, gameQuery } from "../../game/registry";
import { Button, LinkButton } from "../../shell/buttons";
import { plural } from "../../shell/format";
import { Header } from "../../shell/layout";
import { LoadingNote, useLoading } from "../../shell/loading";
import { attempt, notify } from "../../shell/notices";
import { href, route } from "../../shell/router";
import { fetchJson, hasServer } from "../api";
import { type Leaderboard, ownLeaderboard } from "../core";
import { secret } from "../host";
import { allPlayables, type Choice, type StudyPlugin } from "../plugin";
import { pluginOfGame } from "../plugins";
import { voterToken } from "../voter";
import { BlindPair } from "./BlindPair";
import { LeaderboardTable, Moderation, type SharedBoardProps } from "./Leaderboard";
import { ballots, ownVotes, sendVotes } from "./votes";

/** Sends the waiting votes and fetches the server's leaderboard, or returns null without a server. */
async function sharedBoard(game: string): Promise<Leaderboard | null> {
  if (!(await hasServer())) return null;
  await sendVotes();
  return fetchJson(`leaderboard?game=${game}`);
}

function collectionBoard(plugin: StudyPlugin): Leaderboard {
  const mine = plugin.kept();
  const votes = ownVotes(plugin).filter((vote) => vote.playables.every((it) => mine.includes(it)));
  return ownLeaderboard(mine, votes);
}

export function RankView(): JSX.Element {
  const { id } = currentGame.value;
  return <Ranking key={id} game={id} />;
}

function Ranking({ game }: { game: string }): JSX.Element {
  const plugin = pluginOfGame(game);
  const rankHref = (pair?: string): string => href("rank", { ...gameQuery(), pair });
  const from = route.value.query.get("pair");
  const shared = useLoading(() => sharedBoard(game), [from]);
  const own = useMemo(
    () => ownLeaderboard(allPlayables(plugin), ownVotes(plugin)),
    [ballots.all.value, plugin.kept().join()],
  );
  const [round, setRound] = useState(0);
  if (from !== null) {
    if (shared.value === undefined && !shared.error) return <p class="splash">Loading…</p>;
    const board = from === "mine" ? collectionBoard(plugin) : (shared.value ?? own);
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
  const server = shared.value && { game, board: shared.value, onChanged: shared.reload };
  return (
    <div class="page">
      <Header
        title="Which is the most fun?"
        about={`Play two ${plugin.noun}s without knowing which they are, and say which you enjoyed more.`}
      >
        <LinkButton
          class="primary big"
          icon="play"
          label="Play a blind pair"
          href={rankHref("any")}
        />
        {plugin.kept().length > 1 && (
          <LinkButton class="big" label="From my collection" href={rankHref("mine")} />
        )}
      </Header>
      <LoadingNote of={shared} />
      <div class="results">
        {server && <SharedRanking {...server} />}
        <div>
          <section class="panel" aria-label="My ranking">
            <h2>My ranking</h2>
            {shared.value === null && (
              <p class="aside">This site has no server, so your votes stay in this browser.</p>
            )}
            <LeaderboardTable board={own} />
          </section>
          {plugin.RankPanel && <plugin.RankPanel />}
          {server && secret.current.value && <Moderation {...server} />}
        </div>
      </div>
    </div>
  );
}

function SharedRanking({ game, board, onChanged }: SharedBoardProps): JSX.Element {
  const plugin = pluginOfGame(game);
  const [picking, setPicking] = useState(false);
  const waiting = board.contenders.filter(({ votes }) => votes === 0).length;
  const submit = async ({ playable, name }: Choice): Promise<void> => {
    const call = { method: "POST", token: voterToken(), body: playable } as const;
    const { added } = await fetchJson<{ added: boolean }>("leaderboard/contenders", call);
    setPicking(false);
    notify(`${name} ${added ? "will now come up in blind pairs" : "has been submitted before"}.`);
    onChanged();
  };
  return (
    <section class="panel" aria-label="Everyone's ranking">
      <header class="page-head">
        <h2>Everyone's ranking</h2>
        <Button icon="plus" label={`Submit a ${plugin.noun}`} onClick={() => setPicking(true)} />
      </header>
      {board.votes > 0 && (
        <p class="aside">
          {`${plural(board.votes, "vote")} from ${plural(board.voters, "visitor")}. `}A line is a
          95% interval. It comes with a {plugin.noun}'s tenth voter; before that it would mislead,
          so go by the counts.
        </p>
      )}
      <LeaderboardTable board={board} />
      {waiting > 0 && (
        <p class="aside">{`${plural(waiting, plugin.noun)} still to get a first vote.`}</p>
      )}
      {picking && (
        <plugin.Chooser
          onChosen={(choices) => attempt(() => Promise.all(choices.map(submit)))}
          onClose={() => setPicking(false)}
        />
      )}
    </section>
  );
}
