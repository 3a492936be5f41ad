// Tests the rooms over real WebSockets: what they relay, what they refuse, and their limits.

import { execFileSync } from "node:child_process";
import { createHmac } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { controls, SOL_LOBBY, seatPeer } from "../support/duels.mjs";
import { startGame, Visitor } from "../support/rooms.mjs";
import { SAMPLE_LINKS } from "../support/samples.mjs";
import { binary } from "../support/setup.mjs";
import { scratchFolder, solarium } from "../support/solarium.mjs";
import { loadModule } from "../support/wasm.mjs";
import { expect, test } from "./fixtures.mjs";

const arcade = await loadModule("arcade");
const NEW_ROOM = { new: { game: "sol", place: SOL_LOBBY.place } };

async function expectEnd(visitor, words, cause = "refused") {
  await visitor.ended;
  expect(visitor.closed).toMatchObject({ cause, reason: expect.stringContaining(words) });
}

/** The second player walks into the fire until the server ends the game. */
async function playOut(players) {
  const frames = players.map(seatPeer);
  while (
    players.some(({ state }) => state.game) ||
    players.some(({ peer }) => peer.scene().winner === undefined)
  ) {
    frames[0](controls());
    frames[1](controls(0, -1));
    await sleep(2);
  }
}

test("a relayed duel ends alike for both players, a spectator, the server and the command", async ({
  server,
}) => {
  const players = await startGame(server, SOL_LOBBY);
  const spectator = await Visitor.enter(server, { id: players[0].welcome.id });
  expect(spectator.welcome).toMatchObject({
    id: expect.stringMatching(/^[\da-f]{32}$/),
    seat: null,
    iceServers: [],
  });
  await playOut(players);
  const { code } = await spectator.until(({ replay }) => replay);
  expect(players.flatMap(({ peer, replay }) => [peer.replayCode(), replay.code])).toEqual(
    Array(4).fill(code),
  );
  expect(players[0].state).toMatchObject({
    wins: [1, 0],
    results: [{ winner: 0, cause: "played" }],
  });
  expect(solarium("replay", `#/s/${code}`)[0]).toMatchObject({
    winner: 0,
    tick: players[0].peer.scene().tick,
  });
});

test("a bad message ends its own connection with a reason, and harms no other", async ({
  server,
}) => {
  const bystanders = await startGame(server, SOL_LOBBY);
  const packet = (...bytes) => Uint8Array.from(bytes);
  for (const [message, words] of [
    ["{", "EOF"],
    ["[".repeat(5000), ""],
    [{ type: "win" }, "unknown variant"],
    [{ type: "away", away: true, seat: 0 }, "unknown field"],
    [{ type: "profile", name: "two\nlines", direct: false }, "one line"],
    [{ type: "act", turn: 0, action: 1 }, "no turns"],
    ["x".repeat(16_001), "at most 16000 bytes"],
    [new Uint8Array(2_000_000), "at most 16000 bytes"],
    [packet(255, 255, 255), "malformed"],
    [packet(1, 200, 200, 1, 0, 0, 0, 0), "too far in the future"],
    [packet(9, 0, 0, 0, 0, 0), "epoch is in the future"],
  ]) {
    const [host, guest] = await startGame(server, SOL_LOBBY);
    guest.send(message);
    await expectEnd(guest, words);
    await host.until(({ state }) => state.players[1].away);
    expect([host.closed, host.packets]).toEqual([undefined, []]);
    host.socket.close();
  }
  const spectator = await Visitor.enter(server, { id: bystanders[0].welcome.id });
  spectator.send(packet(1, 0, 1, 4, 0, 0, 0, 0, 0));
  await expectEnd(spectator, "can only watch");
  expect(bystanders.map(({ closed, packets }) => [closed, packets])).toEqual([
    [undefined, []],
    [undefined, []],
  ]);
  expect(server.log()).not.toContain("panicked");
});

test("a greeting must be of this release, and name a room or a game that there is", async ({
  server,
}) => {
  for (const [room, changes, words, cause] of [
    [NEW_ROOM, { release: "1", shape: "of another release" }, "different releases", "otherRelease"],
    [{ id: "0".repeat(32) }, {}, "no such room", "gone"],
    [{ new: { game: "waves", place: "" } }, {}, "not for two"],
    [{ new: { game: "board", place: SAMPLE_LINKS.chase } }, {}, "not a board game"],
    [{ new: { game: "sol", place: SOL_LOBBY.place.slice(0, -8) } }, {}, "cut short"],
    [NEW_ROOM, { tab: "short" }, "16 to 64"],
  ])
    await expectEnd(await Visitor.enter(server, room, changes), words, cause);
  const rude = await Visitor.enter(server);
  rude.send(new Uint8Array(3));
  await expectEnd(rude, "greeting");
});

test("messages, inputs, spectators and an address's rooms have limits", async ({ server }) => {
  const [talker, presser] = await startGame(server, SOL_LOBBY);
  const { id } = talker.welcome;
  for (let count = 0; count < 20; count++)
    expect((await Visitor.enter(server, { id })).closed).toBeUndefined();
  await expectEnd(await Visitor.enter(server, { id }), "20 spectators");
  for (let count = 0; count < 1000; count++) talker.send({ type: "signal", data: "" });
  await expectEnd(talker, "too many messages");
  for (let count = 0; count < 200; count++)
    presser.send(Uint8Array.from([0, 0, 64, ...Array(195).fill(0)]));
  await expectEnd(presser, "too many inputs");
  for (let count = 1; count < 250; count++) (await Visitor.enter(server, NEW_ROOM)).socket.close();
  await expectEnd(await Visitor.enter(server, NEW_ROOM), "at most 250 rooms");
});

test("on a board only the mover's legal move counts, and the sides change", async ({ server }) => {
  const lobby = { game: "board", place: SAMPLE_LINKS.board };
  const { ruleset } = arcade.openRuleset(lobby.place);
  const reply = (actions) => arcade.replyOf({ ruleset, seed: 0, actions, seconds: 0 }, "greedy");
  const [white, black] = await startGame(server, lobby);
  black.send({ type: "act", turn: 0, action: reply([]) });
  await expectEnd(black, "other player's turn");
  white.send({ type: "act", turn: 0, action: 0 });
  await expectEnd(white, "");

  const players = await startGame(server, lobby);
  const winners = [];
  for (const first of [0, 1]) {
    const actions = [];
    for (let action = reply(actions); action !== undefined; action = reply(actions)) {
      const [mover, turn] = [players[(first + actions.length) % 2], actions.length];
      await mover.until(({ state }) => state.game?.actions.length === turn);
      for (const _ of ["once", "and again"]) mover.send({ type: "act", turn, action });
      actions.push(action);
      await sleep(50);
    }
    await Promise.all(players.map((it) => it.until(({ state }) => !state.game)));
    expect(arcade.openRulesetReplay(players[0].replay.code).actions).toEqual(actions);
    winners.push(players[0].state.results[first].winner);
    if (first === 0) for (const player of players) player.setReady();
  }
  expect(winners.toSorted()).toEqual([0, 1]);
});

test("a stopping server says so", async ({ server }) => {
  const players = await startGame(server, SOL_LOBBY);
  await server.stop();
  for (const player of players) await expectEnd(player, "server is stopping", "gone");
});

test("players are told of the STUN and TURN servers that the host names, with coturn's credentials", async ({
  launch,
}) => {
  const file = join(scratchFolder(), "secret");
  writeFileSync(file, "\ufeffshared\r\n");
  const turn = ["--ice-server", "turn:127.0.0.1:3478"];
  const server = await launch({ flags: [...turn, "--turn-secret", file] });
  const [{ urls, username, credential }] = (await Visitor.enter(server, NEW_ROOM)).welcome
    .iceServers;
  expect([urls, credential]).toEqual([
    turn[1],
    createHmac("sha1", "shared").update(username).digest("base64"),
  ]);
  expect(Number.parseInt(username, 10)).toBeGreaterThan(Date.now() / 1000);
  await expect(launch({ flags: turn })).rejects.toThrow("needs --turn-secret");
  await expect(launch({ flags: ["--ice-server", "stun://127.0.0.1"] })).rejects.toThrow(
    "with no //",
  );
  const site = () =>
    execFileSync(binary(), ["site", scratchFolder(), "--rooms", "http://a;b"], { stdio: "pipe" });
  expect(site).toThrow("must name a host");
});
