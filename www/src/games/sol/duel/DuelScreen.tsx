/** The screen of a fight in a room, for a player or a spectator. */

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { GameProps } from "../../../duel/plugin";
import { GiveUp, ReplayButtons } from "../../../duel/results";
import { audienceOf, Ping } from "../../../duel/status";
import { ControlsButton } from "../../../play/ControlsButton";
import { FOCUS_MILLISECONDS, Menu, PauseMenu } from "../../../play/Menu";
import { SEATS, type SeatIndex } from "../arena/lineup";
import { MatchScreen } from "../arena/MatchScreen";
import { PlayerSession } from "./player-session";
import type { DuelSession } from "./session";
import { SpectatorSession } from "./spectator-session";

export function DuelScreen(props: GameProps): JSX.Element {
  const { room, game } = props;
  const own = room.seat.value;
  // A spectator who reconnects may find a seat free, and gets it.
  const session = useMemo(
    () => new (own === undefined ? SpectatorSession : PlayerSession)(room, game),
    [own],
  );
  useLayoutEffect(() => {
    const replay = (): string => session.replayCode();
    room.replaySoFar = replay;
    return () => {
      if (room.replaySoFar === replay) room.replaySoFar = undefined;
      queueMicrotask(() => session.free());
    };
  }, [session]);
  const { wins = [0, 0], bestOf = 1 } = room.state.value ?? {};
  const heading = (seat: SeatIndex): JSX.Element => (
    <>
      <b>
        <bdi>{seat === own ? "You" : room.nameOf(seat)}</bdi>
      </b>
      <small>{session.cards[seat].character.name}</small>
    </>
  );
  return (
    <MatchScreen
      {...{ session, heading }}
      title="Duel"
      menu={null}
      notice={noticeOf(props, session)}
    >
      <p class="duel-status">
        {bestOf > 1 && <span>{`${wins.join(" – ")}, best of ${bestOf}`}</span>}
        <Ping room={room} />
        <span>{audienceOf(room)}</span>
      </p>
    </MatchScreen>
  );
}

/** What is laid over the arena for the room's sake. Without it, the countdown and the clock show. */
function noticeOf({ room, game, ending }: GameProps, session: DuelSession): ComponentChildren {
  if (ending && session.over.value)
    return (
      <Menu key="over" title={ending.title} delay={FOCUS_MILLISECONDS}>
        {ending.menu}
      </Menu>
    );
  if (!room.isConnected.value) {
    const code = room.replays.value.get(game.number);
    return (
      <Menu key="lost" title="Connection lost" delay={FOCUS_MILLISECONDS}>
        <p role="status">Trying again. The fight goes on from here if the server still has it.</p>
        {code && <ReplayButtons code={code} label="Watch it so far" />}
      </Menu>
    );
  }
  const own = room.seat.value;
  const seconds = (seat: number): number => game.pauseSeconds[seat] ?? 0;
  if (session.paused.value && own !== undefined)
    return (
      <PauseMenu key="paused" onResume={() => session.togglePause()}>
        <p>It is paused for both. You lose this fight in {seconds(own)} s, unless you resume.</p>
        <ControlsButton />
        <GiveUp room={room} noun="fight" />
      </PauseMenu>
    );
  const players = room.state.value?.players;
  const away = SEATS.find((seat) => seat !== own && players?.[seat]?.away);
  if (away !== undefined)
    return (
      <Menu key="away" title="Paused" delay={0}>
        <p>
          <bdi>{room.nameOf(away)}</bdi>{" "}
          {players?.[away]?.connected ? "is away" : "is not connected"}, and has {seconds(away)} s
          to come back.
        </p>
      </Menu>
    );
  if (own === undefined && session.phase.value === "countdown")
    return <p class="banner play-hint">The fight is about to start.</p>;
  return undefined;
}
