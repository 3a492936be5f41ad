/** The lists on the Rank view. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, signed } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { LoadingNote, useLoading } from "../../shell/loading";
import { attempt } from "../../shell/notices";
import { collection, swap } from "../../sol/characters/collection";
import { Named } from "../../sol/study/Portraits";
import type { Board, Submission } from "../core";
import { askAsHost, sendAsHost } from "../host";
import { IntervalPlot, rangeOf } from "../plots";

export function Standings({ board }: { board: Board }): JSX.Element {
  const rows = board.contenders
    .filter(({ votes }) => votes > 0)
    .map(({ playable, wins, votes, strength, interval }) => ({
      key: playable,
      name: <Named playable={playable} />,
      detail: `won ${wins} of ${votes}`,
      value: strength,
      interval,
    }));
  if (rows.length === 0)
    return <p class="aside">No votes yet. Play a blind pair to cast the first.</p>;
  return (
    <>
      <IntervalPlot
        columns={["Character", "Strength"]}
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

export function CollectionOrder(): JSX.Element {
  const cards = collection.value;
  const mover = (name: "up" | "down", index: number, first: number): JSX.Element => {
    const [a, b] = [cards[first], cards[first + 1]];
    return (
      <button
        type="button"
        class="quiet"
        aria-label={`Move ${cards[index]?.character.name} ${name}`}
        // Not `disabled`, which would take the focus from whoever moves one to the top by keyboard.
        aria-disabled={!a || !b}
        onClick={() => a && b && swap(a, b)}
      >
        <Icon name={name} />
      </button>
    );
  };
  return (
    <section class="panel" aria-label="My collection">
      <h2>My collection, in my order</h2>
      {cards.length === 0 && <p class="aside">Star a character to keep it, and order it here.</p>}
      <ol class="lines scrolls">
        {cards.map(({ code }, index) => (
          <li key={code}>
            <Named playable={code} />
            <div class="list-tools">
              {mover("up", index, index - 1)}
              {mover("down", index, index)}
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Moderation({
  board,
  onChanged,
}: {
  board: Board;
  onChanged: () => void;
}): JSX.Element {
  const submissions = useLoading(() => askAsHost<Submission[]>("contenders"), [board]);
  const [shown, setShown] = useState(200);
  const toggle = ({ id, hidden }: Submission): Promise<void> =>
    sendAsHost(`contenders/${id}/hidden`, { method: "PUT", body: !hidden }).then(onChanged);
  const all = submissions.value ?? [];
  return (
    <section class="panel" aria-label="Moderation">
      <h2>Moderation</h2>
      <p class="aside">{`${plural(all.length, "character")}, the newest first. A hidden one is not shown or offered, and its votes are set aside.`}</p>
      <LoadingNote of={submissions} />
      <ul class="lines scrolls">
        {all.slice(0, shown).map((submission) => (
          <li key={submission.id}>
            <Named playable={submission.playable} />
            {submission.hidden && <span class="badge">Hidden</span>}
            <button type="button" onClick={() => attempt(() => toggle(submission))}>
              {submission.hidden ? "Show" : "Hide"}
            </button>
          </li>
        ))}
      </ul>
      {all.length > shown && (
        <button type="button" onClick={() => setShown(all.length)}>
          Show the older ones
        </button>
      )}
    </section>
  );
}
