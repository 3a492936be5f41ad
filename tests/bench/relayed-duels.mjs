// A worker thread in which many pairs send recorded packets to their rooms, sixty a second each.

import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { startGame } from "../support/rooms.mjs";

const { url, lobby, packets, duels, frames } = workerData;
const pairs = [];
for (let count = 0; count < duels; count++) pairs.push(await startGame({ url }, lobby));
const [players, sentAt, trips] = [pairs.flat(), new Map(), []];
for (const pair of pairs)
  for (const [seat, player] of pair.entries()) {
    sentAt.set(player, []);
    player.onPacket = () => trips.push(performance.now() - sentAt.get(pair[1 - seat]).shift());
  }
const total = (name) => players.reduce((sum, { socket }) => sum + socket._socket[name], 0);
const [written, read, started] = [total("bytesWritten"), total("bytesRead"), performance.now()];
parentPort.postMessage("started");

for (let frame = 0; frame < frames; frame++) {
  for (const [index, player] of players.entries()) {
    sentAt.get(player).push(performance.now());
    player.send(packets[index % 2][frame]);
  }
  await sleep(Math.max(0, started + ((frame + 1) * 1000) / 60 - performance.now()));
}
await sleep(500);
const isDisturbed = ({ closed, notices }) =>
  closed || notices.some((it) => it.players?.some((each) => each?.away));
parentPort.postMessage({
  trips,
  missing: players.length * frames - trips.length,
  disturbed: pairs.filter((pair) => pair.some(isDisturbed)).length,
  sent: total("bytesWritten") - written,
  received: total("bytesRead") - read,
});
