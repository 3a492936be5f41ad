// Visits a server's rooms without a browser, and delays or cuts connections on loopback.

import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import WebSocket from "ws";

const secret = () => randomBytes(16).toString("hex");

/** One connection to a room. `notices` has every notice so far, and `state` the room's latest. */
export class Visitor {
  notices = [];
  packets = [];
  #waiting = [];

  /** Connects, and greets unless `room` is undefined. `changes` replace parts of the greeting. */
  static async enter(server, room, changes = {}) {
    const { release } = await (await fetch(`${server.url}api/server`)).json();
    const visitor = new Visitor();
    const socket = new WebSocket(`${server.url.replace("http", "ws")}api/rooms`);
    Object.assign(visitor, {
      socket,
      hello: { release, room, tab: secret(), browser: secret(), ...changes },
    });
    visitor.ended = new Promise((resolve) => socket.on("close", resolve));
    socket.on("error", () => {});
    socket.on("message", (data, isBinary) => visitor.#take(data, isBinary));
    await once(socket, "open");
    if (room === undefined) return visitor;
    visitor.send(visitor.hello);
    await visitor.until(() => visitor.state ?? visitor.closed);
    return visitor;
  }

  #take(data, isBinary) {
    if (isBinary) (this.onPacket ?? ((bytes) => this.packets.push(bytes)))(data);
    else {
      const notice = JSON.parse(data);
      if (notice.type !== "pings") this.notices.push(notice);
      this[notice.type] = notice;
    }
    this.#waiting = this.#waiting.filter((isDone) => !isDone());
  }

  send(message) {
    const isRaw = typeof message === "string" || message instanceof Uint8Array;
    this.socket.send(isRaw ? message : JSON.stringify(message));
  }

  /** Resolves to the first truthy value of `test`, which is tried after every message. */
  until(test) {
    return new Promise((resolve) => {
      const isDone = () => {
        const value = test(this);
        if (value) resolve(value);
        return value;
      };
      if (!isDone()) this.#waiting.push(isDone);
    });
  }

  setReady() {
    this.send({ type: "ready", ready: true, revision: this.state.revision });
  }
}

/** Opens a room, seats two visitors and starts their game. `picks` is absent for a board game. */
export async function startGame(server, { game = "sol", place, picks = [] }) {
  const host = await Visitor.enter(server, { new: { game, place } });
  if (host.closed) throw new Error(host.closed.reason);
  const players = [host, await Visitor.enter(server, { id: host.welcome.id })];
  for (const [seat, code] of picks.entries()) players[seat].send({ type: "pick", code });
  for (const player of players) {
    await player.until(({ state }) => state.revision === 2 + picks.length);
    player.setReady();
  }
  await Promise.all(
    players.map((it) => it.until(() => (picks.length > 0 ? it.frames : it.state.game))),
  );
  return players;
}

/** Passes TCP on to `server`, with this delay in each direction. `cut` drops what is open. */
export async function startProxy(server, milliseconds = 0) {
  const sockets = new Set();
  const proxy = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: new URL(server.url).port, host: "127.0.0.1", noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("data", (data) => setTimeout(() => to.writable && to.write(data), milliseconds));
      from.on("error", () => {});
      from.on("close", () => sockets.delete(from) && setTimeout(() => to.end(), milliseconds));
    }
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  return { url: `http://127.0.0.1:${proxy.address().port}/`, cut, stop: () => cut(proxy.close()) };
}
