// Puts 1,000 simulated participants through a study at once, on loopback: node tests/load.mjs

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { quantile, report } from "./bench/report.mjs";
import { peakMegabytes } from "./bench/scaling.mjs";
import { binary, runOrExit } from "./support/setup.mjs";
import { scratchFolder, solarium, startServer } from "./support/solarium.mjs";

runOrExit("cargo", ["build", "--release", "--locked"]);
// It needs the WebAssembly that the build has just made.
const { asHost, seededRandom, noisyUtility, Participant, publish } = await import(
  "./support/studies.mjs"
);

const PARTICIPANTS = 1000;
const ROUNDS = 5;

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const server = await startServer();
try {
  const [protocol] = solarium("study", "template", "--seed", "1");
  const utility = noisyUtility(seededRandom(1));
  console.log(`${cpus()[0].model}, ${cpus().length} cores, shared with the participants`);

  const study = await publish(server, protocol);
  const read = (what) => asHost(server, "GET", `studies/${study.id}/${what}`);
  const crowd = Array.from({ length: PARTICIPANTS }, () => new Participant(server, study, utility));
  let outcomes;
  const everyone = timed(async () => {
    outcomes = await Promise.allSettled(
      crowd.map((who) => who.takePart({ comment: "A simulated comment." })),
    );
  });
  while (!outcomes) await Promise.all([read("results"), sleep(3000)]);
  const { steps, matches } = await read("export");
  console.log(
    `\n${PARTICIPANTS} participants, all at once and without pauses, with the dashboard open`,
  );
  report("  seconds for the published protocol", (await everyone) / 1000);
  const failed = outcomes.filter(({ status }) => status === "rejected");
  report("  participants who met an error", failed.length, 0);
  report("  answers stored", steps.length);
  const expected = PARTICIPANTS * protocol.steps.length;
  report("  answers lost or doubled", Math.abs(steps.length - expected), 0);
  report("  matches stored", matches.length);
  report("  the server's peak memory, MB", peakMegabytes(server.pid), 200);

  // This is another study, so that the results being read stay the same size.
  const probed = await publish(server, protocol);
  const waits = { alone: [], reading: [] };
  const readings = [];
  for (let round = 0; round < 2 * ROUNDS; round++) {
    for (const [condition, list] of Object.entries(waits)) {
      let probing = true;
      const reader = (async () => {
        while (probing && condition === "reading")
          readings.push(await timed(() => read("results")));
      })();
      const who = new Participant(server, probed, utility);
      await who.start();
      for (const turn of who.turns.keys()) {
        await who.playAll(turn);
        list.push(await timed(() => who.sendAnswer(turn)));
      }
      probing = false;
      await reader;
    }
  }
  console.log("\nOne more participant's answers, while those results are read over and over");
  report("  ms to read the results", quantile(readings, 0.5));
  report("  median ms for an answer, with no reader", quantile(waits.alone, 0.5));
  report("  median ms for an answer, with the reader", quantile(waits.reading, 0.5));
  report(
    "  the slowest such answer ÷ one reading",
    quantile(waits.reading, 1) / quantile(readings, 0.5),
    0.5,
  );

  const [header, ...rows] = (await read("tables/rankings")).trim().split("\n");
  const fileOf = (lines) => {
    const file = join(scratchFolder(), "rankings.csv");
    writeFileSync(file, [header, ...lines].join("\n"));
    return file;
  };
  const copies = Array.from({ length: 10 }, (_, copy) =>
    rows.map((row) => row.replace('"P', `"${copy}-`)),
  );
  const files = [rows.slice(0, rows.length / 10), rows, copies.flat()].map(fileOf);
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    times.push([]);
    for (const file of files) {
      const analyse = () =>
        spawnSync(binary(), ["study", "analyze", file]).status === 0 ||
        Promise.reject(new Error(file));
      times[round].push(await timed(analyse));
    }
  }
  const median = (figure) => quantile(times.map(figure), 0.5);
  const growth = (size) => median((round) => round[size] / round[size - 1]);
  const milliseconds = median(([, thousand]) => thousand);
  console.log("\nsolarium study analyze");
  report("  ms for 1,000 participants", milliseconds);
  report("  1,000 participants ÷ 100", growth(1), 12);
  report("  10,000 participants ÷ 1,000", growth(2), 12);
} finally {
  await server.stop();
}
