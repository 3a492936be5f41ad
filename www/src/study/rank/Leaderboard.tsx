/** The lists on the Rank view. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../shell/buttons";
import { plural, signed } from "../../shell/format";
import { LoadingNote, useLoading } from "../../shell/loading";
import { attempt } from "../../shell/notices";
import { ContentLink } from "../ContentLink";
import type { Leaderboard, Submission } from "../core";
import { fetchAsHost, sendAsHost } from "../host";
import { IntervalPlot, rangeOf } from "../plots";
import { pluginOfGame } from "../plugins";

export function LeaderboardTable({ board }: { board: Leaderboard }): JSX.Element {
  const rows = board.contenders
    .filter(({ votes }) => votes > 0)
    .map(({ playable, wins, votes, strength, interval }) => ({
      key: playable,
      name: <ContentLink playable={playable} />,
      detail: `won ${wins} of ${votes}`,
      value: strength,
      interval,
    }));
  if (rows.length === 0)
    return <p class="aside">No votes yet. Play a blind pair to cast the first.</p>;
  return (
    <>
      <IntervalPlot
        columns={["Name", "Strength"]}
        rows={rows}
        range={rangeOf(rows)}
        format={signed}
      />
      {board.components > 1 && (
        <p class="aside">{`They fall into ${board.components} sets that no vote connects yet, so the order between sets is a guess.`}</p>
      )}
    </>
  );
}

/** The props of a panel that shows or changes the server's leaderboard of a game. */
export interface SharedBoardProps {
  game: string;
  board: Leaderboard;
  onChanged: () => void;
}

export function Moderation({ board, game, onChanged }: SharedBoardProps): JSX.Element {
  const load = (): Promise<Submission[]> => fetchAsHost(`contenders?game=${game}`);
  const submissions = useLoading(load, [board]);
  const [shown, setShown] = useState(200);
  const toggle = ({ id, hidden }: Submission): Promise<void> =>
    sendAsHost(`contenders/${id}/hidden`, { method: "PUT", body: !hidden }).then(onChanged);
  const all = submissions.value ?? [];
  return (
    <section class="panel" aria-label="Moderation">
      <h2>Moderation</h2>
      <p class="aside">{`${plural(all.length, pluginOfGame(game).noun)}, the newest first. A hidden one is not shown or offered, and its votes are set aside.`}</p>
      <LoadingNote of={submissions} />
      <ul class="lines scrollable">
        {all.slice(0, shown).map((submission) => (
          <li key={submission.id}>
            <ContentLink playable={submission.playable} />
            {submission.hidden && <span class="badge">Hidden</span>}
            <Button
              label={submission.hidden ? "Show" : "Hide"}
              onClick={() => attempt(() => toggle(submission))}
            />
          </li>
        ))}
      </ul>
      {all.length > shown && (
        <Button label="Show the older ones" onClick={() => setShown(all.length)} />
      )}
    </section>
  );
}
