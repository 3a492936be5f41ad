/** The server's board of a day's scores, and the form that posts one. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { linkHref } from "../../../share/sharing";
import { Button } from "../../../shell/buttons";
import { TextField } from "../../../shell/fields";
import { plural } from "../../../shell/format";
import { TableHead } from "../../../shell/layout";
import { LoadingNote, useLoading } from "../../../shell/loading";
import { MAX_NAME_CHARS, nickname } from "../../../shell/nickname";
import { attempt, notify } from "../../../shell/notices";
import { fetchJson, isServed, send } from "../../../study/api";
import { secret, sendAsHost } from "../../../study/host";
import { voterToken } from "../../../study/voter";
import type { Score } from "../engine/core";
import { scoreText, timeOf, titleOf } from "./results";
import { markPosted, unposted } from "./runs";

interface Scores {
  players: number;
  scores: (Score & { id: number; place: number; name: string; code: string; own: boolean })[];
}

interface Props {
  day: number;
  rounds: number;
  lives: number;
}

/** Leads to the form, which a small screen has out of sight. */
export function ToBoardButton(): JSX.Element | null {
  const focus = (): void => document.querySelector<HTMLElement>(".daily-board input")?.focus();
  return useLoading(isServed, []).value ? (
    <Button icon="down" label="Join the board" onClick={focus} />
  ) : null;
}

/** A site without a server has no board. */
export function Board(props: Props): JSX.Element | null {
  return useLoading(isServed, []).value ? <Scoreboard {...props} /> : null;
}

function Scoreboard({ day, rounds, lives }: Props): JSX.Element {
  const board = useLoading(() => fetchJson<Scores>(`daily/${day}`, { token: voterToken() }), [day]);
  const { players = 0, scores = [] } = board.value ?? {};
  const isHost = secret.current.value !== "";
  const setHidden = (id: number, hidden: boolean): Promise<void> =>
    attempt(async () => {
      await sendAsHost(`daily/${id}/hidden`, { method: "PUT", body: hidden });
      board.reload();
      if (hidden) notify("That player is hidden for the day.", () => setHidden(id, false));
    });
  return (
    <section class="panel daily-board" aria-label="The day's board">
      <h2>
        The day's board <small>{players > 0 && plural(players, "player")}</small>
      </h2>
      <PostForm onPosted={board.reload} />
      <LoadingNote of={board} />
      {board.value && players === 0 && <p class="aside">Nobody has posted a score yet.</p>}
      {players > 0 && (
        <table>
          <TableHead
            columns={["Player", "Won", "Hearts left", "Time", ...(isHost ? ["Host"] : [])]}
          />
          <tbody>
            {scores.map((score) => (
              <tr key={score.id}>
                <th scope="row">
                  {score.place}.{" "}
                  <a href={linkHref(score.code)}>
                    <bdi>{score.name}</bdi>
                  </a>{" "}
                  {score.own && <span class="badge good">You</span>}
                </th>
                <td>{`${score.wins} of ${rounds}`}</td>
                <td>{score.wins === rounds ? lives - score.losses : "–"}</td>
                <td>{timeOf(score)}</td>
                {isHost && (
                  <td>
                    <Button class="quiet" label="Hide" onClick={() => setHidden(score.id, true)} />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

function PostForm({ onPosted }: { onPosted(): void }): JSX.Element | null {
  const waiting = unposted();
  const [state, setState] = useState<"ready" | "sending" | "posted">("ready");
  const [name, setName] = useState(nickname.current.peek());
  const post = async (event: Event): Promise<void> => {
    event.preventDefault();
    setState("sending");
    let hasPassed = false;
    await attempt(async () => {
      const body = { name, run: waiting?.run.code, replays: waiting?.replays };
      await send("daily/scores", { method: "POST", token: voterToken(), body });
      hasPassed = true;
      markPosted();
      nickname.set(name);
      onPosted();
    });
    setState(hasPassed ? "posted" : "ready");
  };
  if (state === "posted")
    return <p role="status">Your score was checked and posted. The board shows your best.</p>;
  if (!waiting) return null;
  const { run } = waiting;
  return (
    <form class="row" onSubmit={post}>
      <p>
        {titleOf(run)}: your best is {scoreText(run.score, run.rounds)}.
      </p>
      <TextField
        label="Your name, for all to see"
        placeholder={run.fighter.character.name}
        maxLength={MAX_NAME_CHARS}
        value={name}
        onChange={setName}
      />
      <Button
        type="submit"
        label={state === "sending" ? "Checking…" : "Post my score"}
        disabled={state === "sending"}
      />
    </form>
  );
}
