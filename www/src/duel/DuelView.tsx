/** The view that opens a new room, or enters the one that its address names. */

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { currentGame } from "../game/registry";
import { Button, LinkButton } from "../shell/buttons";
import { ErrorView } from "../shell/ErrorView";
import { Failure, useLoading } from "../shell/loading";
import { sentenceOf } from "../shell/notices";
import { href, replace, route } from "../shell/router";
import { Connection, hasRooms } from "./connection";
import "./duel.css";
import { Lobby } from "./Lobby";
import { roomHref } from "./links";
import type { GameState } from "./messages";
import type { DuelOptions } from "./plugin";
import { endingOf, ReplayList } from "./results";
import { type Closed, Room } from "./room";

/** What the visitor brought to the room that they have just opened. */
let brought: string | undefined;

export function DuelView(): JSX.Element {
  const [{ query }, game] = [route.value, currentGame.value];
  const loading = useLoading(async () => {
    const options = (await hasRooms()) ? await game.duel?.() : undefined;
    return { game, options };
  }, [game]);
  if (!game.duel) return <ErrorView title="Nothing here">This game is not for two.</ErrorView>;
  if (loading.error) return <Failure cause={loading.error} retry={() => location.reload()} />;
  if (loading.value?.game !== game) return <p class="splash">Loading…</p>;
  const [{ options }, id] = [loading.value, query.get("room")];
  if (!options)
    return (
      <ErrorView title="This site has no rooms">
        Playing over the network needs a Solarium server, and this site names none. Two can still
        play at one screen.
      </ErrorView>
    );
  return id ? (
    <RoomView key={`${game.id} ${id}`} id={id} options={options} />
  ) : (
    <NewRoom options={options} />
  );
}

function NewRoom({ options }: { options: DuelOptions }): JSX.Element {
  const [closed, setClosed] = useState<Closed>();
  useEffect(() => {
    const { query } = route.peek();
    const place = query.get("place") ?? options.defaultPlace();
    const connection = new Connection(
      { new: { game: currentGame.peek().id, place } },
      {
        notice(notice) {
          if (notice.type === "closed") setClosed(notice);
          if (notice.type !== "welcome") return;
          brought = query.get("pick") ?? undefined;
          connection.close();
          replace(roomHref(notice.id, notice.game));
        },
      },
    );
    return () => connection.close();
  }, []);
  return closed ? <ClosedView closed={closed} /> : <p class="splash">Opening a room…</p>;
}

function RoomView({ id, options }: { id: string; options: DuelOptions }): JSX.Element {
  const room = useMemo(() => new Room(id, options.isRealTime), []);
  useLayoutEffect(() => {
    const keep = (): void => room.keepReplaySoFar();
    addEventListener("pagehide", keep);
    return () => {
      removeEventListener("pagehide", keep);
      room.disconnect();
    };
  }, []);
  const [state, closed, game] = [room.state.value, room.closed.value, room.game.value];
  const isOtherGame = game !== "" && game !== currentGame.value.id;
  const needsPick = !isOtherGame && room.isConnected.value && room.own && !room.own.pick;
  useEffect(() => {
    if (isOtherGame) replace(roomHref(id, game));
    if (!needsPick || !options.pick) return;
    room.send({ type: "pick", code: brought ?? options.pick.byDefault() });
    brought = undefined;
  }, [needsPick, isOtherGame]);

  // A finished game stays on the screen until the visitor leaves it, or the lobby is changed.
  const last = useRef<{ game: GameState; revision: number } | undefined>(undefined);
  const [dismissed, setDismissed] = useState<number>();
  if (state?.game) last.current = { game: state.game, revision: state.revision };
  if (closed) return <ClosedView closed={closed} room={room} />;
  if (!state || isOtherGame) return <p class="splash">Entering the room…</p>;
  const shown = last.current?.revision === state.revision ? last.current.game : undefined;
  if (!shown || shown.number === dismissed) return <Lobby room={room} options={options} />;
  const ending = endingOf(room, shown.number, options, () => setDismissed(shown.number));
  return <options.Game key={shown.number} room={room} game={shown} ending={ending} />;
}

const CLOSED_TITLES: Record<Closed["cause"], string> = {
  otherRelease: "This page is another release",
  gone: "This room has closed",
  replaced: "Your seat is in another tab",
  left: "You have left",
  refused: "The connection has ended",
};

function ClosedView({ closed, room }: { closed: Closed; room?: Room }): JSX.Element {
  const { cause, reason } = closed;
  const game = route.value.query.get("game") ?? undefined;
  const isFinal = cause === "gone" || cause === "left";
  const again = { otherRelease: "Reload", replaced: "Play here", refused: "Try again" };
  return (
    <section class="message">
      <h1>{CLOSED_TITLES[cause]}</h1>
      <p role="alert">
        {sentenceOf(reason)}
        {cause === "otherRelease" &&
          " They would not play alike. If reloading does not help, the site's host must upgrade."}
      </p>
      {isFinal ? (
        <LinkButton class="primary" label="Open a new room" href={href("duel", { game })} />
      ) : (
        <Button class="primary" label={again[cause]} onClick={() => location.reload()} />
      )}
      {room && <ReplayList room={room} />}
    </section>
  );
}
