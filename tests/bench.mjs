// Measures every speed, memory and size target, natively and in Chromium: node tests/bench.mjs

import { cpus } from "node:os";
import { scaling } from "./bench/scaling.mjs";
import { installChromium, installPackages, runOrExit } from "./support/setup.mjs";
import { solarium } from "./support/solarium.mjs";

const ROUNDS = 3;

installPackages();
await installChromium();
runOrExit("cargo", ["build", "--release", "--locked"]);
// It imports the packages that were just installed.
const { inBrowser } = await import("./bench/browser.mjs");

const rounds = [];
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round} of ${ROUNDS}…`);
  rounds.push({ native: solarium("bench")[0], page: await inBrowser(), scale: await scaling() });
}

const nanoseconds = ({ seconds, ticks }) => (seconds * 1e9) / ticks;

/** Prints a figure's median and range. Each ratio is taken within one round. */
function row(label, figureOf, { digits = 2, min, max, aim } = {}) {
  const values = rounds.map(figureOf).sort((a, b) => a - b);
  const [lowest, median, highest] = [values[0], values[values.length >> 1], values.at(-1)];
  const missed = median < min || median > max;
  const target = min === undefined ? max && `at most ${max}` : `at least ${min}`;
  const verdict = target ? `${target}${aim ? `, aim ${aim}` : ""}${missed ? ": MISSED" : ""}` : "";
  const range = `(${lowest.toFixed(digits)}–${highest.toFixed(digits)})`;
  console.log(label.padEnd(58), median.toFixed(digits).padStart(8), range.padEnd(17), verdict);
}

const { widths, kernels } = rounds[0].native;
console.log(
  `${cpus()[0].model}, ${cpus().length} cores; ${widths[0]}; Chromium ${rounds[0].page.version}`,
);
console.log(`Median (range) of ${ROUNDS} rounds`);

kernels.forEach(({ workload }, index) => {
  const plain = ({ native }) => native.kernels[index].plain;
  const inPage = ({ page }) => page.kernels[index].lanes[0];
  console.log(`\n${workload} characters, one core`);
  row("  plain baseline, ns a tick", plain, { digits: 0 });
  widths.slice(0, 2).forEach((name, width) => {
    const lanes = ({ native }) => native.kernels[index].lanes[width];
    const target = name.startsWith("AVX-512") ? { min: 10, aim: 15 } : {};
    row(`  ${name}, ns a tick`, lanes, { digits: 1 });
    row(`  ${name} ÷ baseline`, (round) => plain(round) / lanes(round), { digits: 1, ...target });
  });
  row("  browser, ns a tick", inPage, { digits: 1 });
  row("  browser ÷ native baseline", (round) => plain(round) / inPage(round), {
    digits: 1,
    min: 2.5,
    aim: 4,
  });
});

console.log("\nThe learned player in both seats, one core");
for (const [where, speedsOf] of [
  ...widths.slice(0, 2).map((name, width) => [name, ({ native }) => native.players[width]]),
  ["browser", ({ page }) => page.players],
]) {
  row(`  ${where}, ns a tick`, (round) => speedsOf(round).learned, { digits: 0 });
  const ratio = (round) => speedsOf(round).learned / speedsOf(round).classic;
  row(`  ${where} ÷ the classic player's`, ratio, { digits: 1, max: 6, aim: 3 });
}

console.log("\nA tick with every kind of ability ÷ one with strikes and shots, natively");
["classic", "learned"].forEach((player, index) => {
  for (const [field, where] of Object.entries({
    allMoves: "published stage",
    allStages: "others",
  })) {
    const ratio = ({ native }) => native.mechanics[index][field] / native.mechanics[index].classic;
    row(`  ${player}, on the ${where}`, ratio, { digits: 2, max: 2 });
  }
});

for (const where of ["native", "page"]) {
  const ofRuns = (figure) => (round) => figure(round[where].runs);
  const seconds = ofRuns(({ onAll }) => onAll.seconds);
  const speedUp = ofRuns(({ onOne, onAll }) => onOne.seconds / onAll.seconds);
  const efficiency = ofRuns(({ kernel, onOne }) => nanoseconds(kernel) / nanoseconds(onOne));
  const megabytes = ({ scale, page }) => (where === "page" ? page : scale).megabytes;
  console.log(`\nA default run, ${where}`);
  row("  seconds on two threads", seconds);
  row("  two threads ÷ one", speedUp, { min: 1.7, aim: 1.9 });
  row("  ticks a second ÷ the kernel's", efficiency, { min: 0.8, aim: 0.95 });
  row("  memory, MB", megabytes, { digits: 1, max: 200 });
}

console.log("\nTen times the matches ÷ a default run, native");
row("  time", ({ scale }) => scale.time, { max: 11 });
row("  memory", ({ scale }) => scale.memory, { max: 1.5 });

console.log("\nThe page");
row("  download before a fighter moves, kB", ({ page }) => page.kilobytes, {
  digits: 0,
  max: 300,
  aim: 200,
});
row(
  "  seconds for a default run, with its charts and cards",
  ({ page }) => page.visibleRunSeconds,
  { digits: 1 },
);
row("  frames a second in the Evolve view during that run", ({ page }) => page.evolveFrames, {
  digits: 0,
});
row("  frames a second in the arena", ({ page }) => page.idleFrames, { digits: 0 });
row("  the same during a search ÷ that", ({ page }) => page.busyFrames / page.idleFrames, {
  min: 0.95,
});
row("  the same in a run while its foe is bred ÷ after", ({ page }) => page.breeding.frames, {
  min: 0.95,
});
row("  seconds to prepare a round and breed its foe", ({ page }) => page.breeding.seconds, {
  digits: 1,
});
row("  longest that Stop can wait, on the heaviest settings, ms", ({ page }) => page.longestSlice, {
  digits: 0,
  max: 250,
});
row("  ticks a second with the hard computer", ({ page }) => page.strongTicks, {
  digits: 0,
  min: 59,
});
row("  frames a second with it ÷ without", ({ page }) => page.strongFrames / page.idleFrames, {
  min: 0.95,
});

console.log("\nEnemy waves, in the page");
row("  a mission of ten, ms", ({ page }) => page.missions.ten, { digits: 0, max: 250 });
row("  a hundred waves ÷ ten", ({ page }) => page.missions.hundred / page.missions.ten, {
  digits: 1,
  max: 11,
});

console.log("\nBoard and predator/prey games");
row("  a playout's move with bitboards, native, ns", ({ native }) => native.playouts.bitboards, {
  digits: 0,
});
row("  plain ÷ that", ({ native: { playouts } }) => playouts.plain / playouts.bitboards, {
  digits: 1,
  min: 5,
});
for (const game of ["board", "chase"]) {
  const [onOne, onTwo] = [0, 1].map(
    (run) =>
      ({ page }) =>
        page.rulesets[run][game],
  );
  row(`  a default ${game} run in the page, seconds on two threads`, onTwo);
  row("    two threads ÷ one", (round) => onOne(round) / onTwo(round), { min: 1.7 });
}
