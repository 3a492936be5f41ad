// Measures rollback in the page, and 200 relayed duels at once on loopback: node tests/bench-duels.mjs

import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { quantile, report } from "./bench/report.mjs";
import { peakMegabytes } from "./bench/scaling.mjs";
import {
  installChromium,
  installPackages,
  launchOptions,
  root,
  runOrExit,
} from "./support/setup.mjs";
import { solarium, startServer } from "./support/solarium.mjs";

installPackages();
await installChromium();
if (!process.env.SOLARIUM_BINARY) runOrExit("cargo", ["build", "--release", "--locked"]);
// These need the packages and the WebAssembly that were just made.
const { chromium } = await import("@playwright/test");
const { controls, SOL_LOBBY, seatPeer } = await import("./support/duels.mjs");
const { startGame } = await import("./support/rooms.mjs");
const { noisyUtility, Participant, publish, seededRandom } = await import("./support/studies.mjs");
const { loadModule } = await import("./support/wasm.mjs");

const DUELS = 200;
const SECONDS = 20;
const FRAME_MILLISECONDS = 1000 / 60;

/** Runs in the page. One end gets the other's inputs late, so each frame rolls back eight ticks. */
async function timeRollbacks(setups) {
  const duel = await import("./duel/solarium.js");
  await duel.default();
  const [none, times] = [{ epoch: 1, first: 0, count: 0, packed: "AwA=" }, []];
  for (const setup of setups) {
    const [peers, packets] = [[0, 1].map((seat) => new duel.DuelPeer(setup, none, seat)), []];
    for (let frame = 0; frame < 900; frame++) {
      const pressed = (seat) => ({
        keys: { x: Math.sin(frame / 40 + 3 * seat), y: Math.cos(frame / 9) },
        buttons: [0, 1, 2].map((slot) => (frame >> 4) % 3 === slot),
        aim: { x: 800 + 300 * Math.sin(frame / 10), y: 450 + 300 * Math.cos(frame / 10) },
      });
      peers[1].advance(pressed(1), 0);
      packets.push(peers[1].directPacket());
      const started = performance.now();
      if (frame >= 8) peers[0].receive(packets[frame - 8]);
      const { scenes } = peers[0].advance(pressed(0), 0);
      const packet = peers[0].directPacket();
      if (scenes.length === 9) times.push(performance.now() - started);
      peers[1].receive(packet);
    }
  }
  return times;
}

async function rollback(server) {
  const sol = await loadModule("sol");
  const gallery = join(root, "characters/gallery");
  const seats = readdirSync(gallery).map((file) => ({
    code: sol.readCharacter(readFileSync(join(gallery, file))).code,
  }));
  const setups = seats.map((seat, index) =>
    new sol.Match(seat, seats.at(index - 1), 0).replayCode(),
  );
  const browser = await chromium.launch(await launchOptions());
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.route("**/duel/*", (route) =>
    route.fulfill({ path: join(root, "www/wasm/duel", route.request().url().split("/").at(-1)) }),
  );
  await page.goto(`${server.url}#/backup`);
  const times = await page.evaluate(timeRollbacks, setups);
  await browser.close();
  console.log(
    `\nA frame that rolls back eight ticks, in Chromium, ${times.length} times over the gallery`,
  );
  report("  median ÷ a frame", quantile(times, 0.5) / FRAME_MILLISECONDS, 0.1, 3);
  report("  99th percentile ÷ a frame", quantile(times, 0.99) / FRAME_MILLISECONDS, 0.1, 3);
}

/** Resolves to how long each of some participants' answers took. */
async function answerTimes(server, study) {
  const times = [];
  for (let count = 0; count < 6; count++) {
    const who = new Participant(server, study, noisyUtility(seededRandom(count)));
    await who.start();
    for (const turn of who.turns.keys()) {
      await who.playAll(turn);
      const started = performance.now();
      await who.sendAnswer(turn);
      times.push(performance.now() - started);
    }
  }
  return times;
}

/** One real pair's packets, with aims that move as a mouse's do, for all the others to send again. */
async function recordPackets(server) {
  const players = await startGame(server, SOL_LOBBY);
  const [frames, recorded] = [players.map(seatPeer), [[], []]];
  for (const [seat, player] of players.entries()) {
    const send = player.send.bind(player);
    player.send = (packet) => send(packet, recorded[seat].push(packet));
  }
  for (let frame = 0; recorded.some((packets) => packets.length < 60 * SECONDS); frame++) {
    const aim = { x: 800 + 300 * Math.sin(frame / 10), y: 450 + 300 * Math.cos(frame / 10) };
    for (const play of frames) play(controls(Math.sin(frame / 20), 0, (frame >> 4) % 3, aim));
    await sleep(4);
  }
  for (const { socket } of players) socket.close();
  return recorded;
}

async function load(server) {
  const study = await publish(server, solarium("study", "template", "--seed", "1")[0]);
  const alone = await answerTimes(server, study);
  const packets = await recordPackets(server);
  // The duels run in a thread of their own, so that this one's waits are the server's alone.

  const workerData = {
    url: server.url,
    lobby: SOL_LOBBY,
    packets,
    duels: DUELS,
    frames: 60 * SECONDS,
  };
  const worker = new Worker(new URL("bench/relayed-duels.mjs", import.meta.url), { workerData });
  const next = () =>
    new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject));
  await next();
  let [outcome, busy] = [undefined, []];
  void next().then((message) => {
    outcome = message;
  });
  while (!outcome) busy = [...busy, ...(await answerTimes(server, study))];
  await worker.terminate();
  console.log(`\n${DUELS} relayed duels at once for ${SECONDS} s, beside a study`);
  report("  packets that were sent and not relayed", outcome.missing, 0);
  report("  duels that were paused or closed", outcome.disturbed, 0);
  report("  the server's peak memory, MB", peakMegabytes(server.pid), 200);
  report("  median ms from one player to the other", quantile(outcome.trips, 0.5));
  report("  99th percentile of that", quantile(outcome.trips, 0.99));
  report("  median ms for an answer, with no duel", quantile(alone, 0.5));
  report("  median ms for an answer, with the duels", quantile(busy, 0.5));
  report("  99th percentile of that", quantile(busy, 0.99));
  report(
    "  bytes a second that a player sends, with WebSocket's framing",
    outcome.sent / (2 * DUELS * SECONDS),
  );
  report("  bytes a second that a player receives", outcome.received / (2 * DUELS * SECONDS));
}

const server = await startServer();
try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, shared with the simulated players`);
  await rollback(server);
  await load(server);
} finally {
  await server.stop();
}
