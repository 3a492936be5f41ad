/** A room between its games: who is there, what they bring, and what they will play. */

import type { JSX } from "preact";
import { LinkBox } from "../share/LinkBox";
import { urlOf } from "../share/sharing";
import { Button } from "../shell/buttons";
import { Checkbox, Select, TextField } from "../shell/fields";
import { Header } from "../shell/layout";
import { MAX_NAME_CHARS, nickname } from "../shell/nickname";
import { CAN_CONNECT_DIRECTLY } from "./direct";
import { roomHref } from "./links";
import type { DuelOptions } from "./plugin";
import { ReadyButton, ReplayList, Score, seriesText } from "./results";
import { type Room, relayOnly } from "./room";
import { audienceOf, Ping, Reconnecting } from "./status";

interface Props {
  room: Room;
  options: DuelOptions;
}

export function Lobby({ room, options }: Props): JSX.Element | null {
  const state = room.state.value;
  if (!state) return null;
  const { own, other } = room;
  const isFull = state.players[0] && state.players[1];
  const about = own ? "It starts when you are both ready." : "It starts when both are ready.";
  const invitation = <LinkBox title="Play me" url={urlOf(roomHref(room.id, room.game.value))} />;
  const setRelayOnly = (value: boolean): void => {
    relayOnly.set(value);
    room.sendProfile();
  };
  return (
    <div class="page lobby">
      <Header
        title={seriesText(room) ?? (own ? "Duel a friend" : "You are watching a duel")}
        about={isFull ? about : "Whoever opens the link first plays. The others can watch."}
      >
        {state.results.length > 0 && <Score room={room} />}
        <ReadyButton room={room} noun={options.noun} />
      </Header>
      <Reconnecting room={room} />
      {own && options.isRealTime && CAN_CONNECT_DIRECTLY && (
        <Checkbox
          label="Relay only: hide my network address from the other player, for a little more lag"
          value={relayOnly.current.value}
          onChange={setRelayOnly}
        />
      )}
      <div class={options.pick ? "seats" : "seats without-picks"}>
        {[0, 1].map((seat) =>
          state.players[seat] ? (
            <Seat key={seat} {...{ room, options, seat }} />
          ) : (
            <section key={seat} class="panel invitation" aria-label="Invitation">
              <h2>{own ? "Send this link to a friend" : "This seat is free"}</h2>
              {own ? (
                invitation
              ) : (
                <Button class="primary" label="Take it" onClick={() => location.reload()} />
              )}
            </section>
          ),
        )}
        <section class="panel place" aria-label="What is played">
          <options.Place
            code={state.place}
            onChange={own && ((code) => room.send({ type: "place", code }))}
          />
          {own && (
            <Select
              label="Series"
              options={{ 1: `One ${options.noun}`, 3: "Best of three", 5: "Best of five" }}
              value={state.bestOf}
              onChange={(games) => room.send({ type: "bestOf", games: Number(games) })}
            />
          )}
          <p class="row aside">
            {options.isRealTime && <Ping room={room} />}
            {own && <span>{audienceOf(room)}</span>}
          </p>
          {other && (
            <details>
              <summary>Invite spectators</summary>
              {invitation}
            </details>
          )}
        </section>
      </div>
      <ReplayList room={room} />
      {own && (
        <div class="row">
          <Button
            class="quiet"
            label="Leave the room"
            onClick={() => room.send({ type: "leave" })}
          />
        </div>
      )}
    </div>
  );
}

function Seat({ room, options, seat }: Props & { seat: number }): JSX.Element | null {
  const player = room.state.value?.players[seat];
  if (!player) return null;
  const isOwn = seat === room.seat.value;
  const status = player.ready ? "Ready" : player.connected ? "Not ready" : "Not connected";
  const rename = (name: string): void => {
    nickname.set(name);
    room.sendProfile();
  };
  return (
    <section
      class={`panel seat seat-${seat} ${isOwn ? "own" : ""}`}
      aria-label={isOwn ? "You" : room.nameOf(seat)}
    >
      <header>
        {isOwn ? (
          <TextField
            label="You"
            placeholder="Your name"
            maxLength={MAX_NAME_CHARS}
            value={nickname.current.value}
            onChange={rename}
          />
        ) : (
          <h2>
            <bdi>{room.nameOf(seat)}</bdi>
          </h2>
        )}
        <span class={player.ready ? "badge good" : "badge"}>{status}</span>
      </header>
      {room.own && !isOwn && !player.connected && (
        <Button label="Free this seat" onClick={() => room.send({ type: "freeSeat" })} />
      )}
      {options.pick && player.pick && (
        <options.pick.View
          code={player.pick}
          onChange={isOwn ? (code) => room.send({ type: "pick", code }) : undefined}
        />
      )}
    </section>
  );
}
