/** What is said and offered when a game in a room has ended, and the series' score. */

import type { JSX } from "preact";
import { linkHref, linkUrl, saveLink } from "../share/sharing";
import { Button, IconButton } from "../shell/buttons";
import { Confirm } from "../shell/Confirm";
import { Icon } from "../shell/Icon";
import type { GameResult } from "./messages";
import type { DuelOptions, GameProps } from "./plugin";
import type { Room } from "./room";

function winnerText(room: Room, seat: number, what = ""): string {
  return seat === room.seat.value ? `You win${what}!` : `${room.nameOf(seat)} wins${what}`;
}

export function seriesText(room: Room): string | undefined {
  const { seriesWinner, bestOf = 1 } = room.state.value ?? {};
  if (seriesWinner === undefined) return undefined;
  return winnerText(room, seriesWinner, bestOf > 1 ? " the series" : "");
}

function titleOf(room: Room, { winner, cause }: GameResult): string {
  if (winner !== undefined) return seriesText(room) ?? winnerText(room, winner);
  return cause === "played" ? "A draw" : "No result";
}

function causeOf(room: Room, { winner, cause }: GameResult): string {
  if (cause === "mismatch")
    return "The two screens came to show different games, so it was stopped. That is a fault in Solarium, or a changed page. Please save the replay and report it.";
  if (cause === "played") return "";
  const loser = winner === undefined ? undefined : 1 - winner;
  if (loser === undefined) return "Neither player was there when the time for pauses ran out.";
  const isOwn = loser === room.seat.value;
  if (cause === "resigned") return `${isOwn ? "You" : room.nameOf(loser)} gave up.`;
  return `${isOwn ? "You were" : `${room.nameOf(loser)} was`} away for too long.`;
}

export function endingOf(
  room: Room,
  number: number,
  { noun }: DuelOptions,
  toLobby: () => void,
): GameProps["ending"] {
  const result = room.state.value?.results.find((each) => each.number === number);
  if (!result) return undefined;
  const [cause, code] = [causeOf(room, result), room.replays.value.get(number)];
  const menu = (
    <>
      {cause && <p role="alert">{cause}</p>}
      <Score room={room} />
      <ReadyButton room={room} noun={noun} />
      <Button label="Back to the lobby" onClick={toLobby} />
      {code && <ReplayButtons code={code} label="Watch the replay" />}
    </>
  );
  return { title: titleOf(room, result), menu };
}

export function Score({ room }: { room: Room }): JSX.Element | null {
  const state = room.state.value;
  if (!state || state.bestOf === 1) return null;
  return (
    <p class="series-score">
      <bdi class="seat-0">{room.nameOf(0)}</bdi>
      <b>{state.wins.join(" – ")}</b>
      <bdi class="seat-1">{room.nameOf(1)}</bdi>
      <small>best of {state.bestOf}</small>
    </p>
  );
}

/** A spectator gets none. */
export function ReadyButton({ room, noun }: { room: Room; noun: string }): JSX.Element | null {
  const [state, { own, other }] = [room.state.value, room];
  if (!state || !own || !other) return null;
  const name = room.nameOf(room.seat.value === 0 ? 1 : 0);
  const next = state.results.length > 0 ? `Next ${noun}` : "Ready";
  const status = other.ready ? `${name} is ready.` : own.ready ? `Waiting for ${name}…` : "";
  return (
    <div class="ready">
      <Button
        class={own.ready ? "big" : "primary big"}
        icon={own.ready ? "cross" : "play"}
        label={own.ready ? "Not yet" : state.seriesWinner === undefined ? next : "Rematch"}
        disabled={!room.isConnected.value}
        onClick={() => room.setReady(!own.ready)}
      />
      <span role="status">{other.connected ? status : `${name} is not connected.`}</span>
    </div>
  );
}

export function GiveUp({ room, noun }: { room: Room; noun: string }): JSX.Element {
  const resign = async (): Promise<void> => room.send({ type: "resign" });
  return (
    <Confirm label="Give up" confirmLabel={`Give up this ${noun}`} action={resign}>
      The other player wins it.
    </Confirm>
  );
}

/** A replay opens in a new tab, so that this one stays in the room. */
export function ReplayButtons({ code, label }: { code: string; label: string }): JSX.Element {
  return (
    <div class="replay-buttons">
      <a class="button" href={linkHref(code)} target="_blank" rel="noopener">
        <Icon name="eye" /> {label}
      </a>
      <IconButton
        icon="download"
        label="Save the replay"
        title="Save the replay"
        onClick={() => saveLink(linkUrl(code))}
      />
    </div>
  );
}

export function ReplayList({ room }: { room: Room }): JSX.Element | null {
  const replays = [...room.replays.value];
  if (replays.length === 0) return null;
  return (
    <section class="row replay-list" aria-label="Replays">
      {replays.map(([number, code]) => (
        <ReplayButtons key={number} code={code} label={`Replay ${number + 1}`} />
      ))}
    </section>
  );
}
