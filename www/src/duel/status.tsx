/** What a room says of its connections. */

import type { JSX } from "preact";
import { plural } from "../shell/format";
import { Callout } from "../shell/loading";
import type { Room } from "./room";

/** Above this round trip, inputs are delayed by more than two frames. */
const SLOW_MILLISECONDS = 130;

export function Ping({ room }: { room: Room }): JSX.Element | null {
  const ping = room.ping.value;
  if (ping === undefined) return null;
  const way = room.direct.ping.value === undefined ? "by relay" : "direct";
  return (
    <span class="ping" title="The time there and back between the two players">
      Ping {ping} ms{ping > SLOW_MILLISECONDS && " (slow)"}, {way}
    </span>
  );
}

export function audienceOf(room: Room): string {
  const count = room.state.value?.spectators ?? 0;
  if (room.seat.value === undefined) return "You are watching";
  return count > 0 ? plural(count, "spectator") : "";
}

export function Reconnecting({ room }: { room: Room }): JSX.Element | null {
  if (room.isConnected.value) return null;
  return <Callout kind="status">The connection to the server is lost. Trying again…</Callout>;
}
