// Measures processor time and peak memory on each kind of file, at one size and at ten times that:
// cargo build --release && node tests/bench-inputs.mjs. It needs GNU time.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import {
  description,
  level,
  levelReplayLink,
  lines,
  many,
  RANKINGS_HEADER,
  replayLink,
  SURVEY_HEADER,
} from "./support/inputs.mjs";
import { sampleJson } from "./support/samples.mjs";
import { binary } from "./support/setup.mjs";
import { scratchFolder } from "./support/solarium.mjs";

const ROUNDS = 3;
/** GNU time counts in hundredths, so a short command is repeated for about this long. */
const MIN_SECONDS = 0.5;
const MAX_RATIO = 12;

const wave = sampleJson("mission-v1.json").waves[1];
const scattered = (...numbers) => numbers.reduce((hash, n) => (hash * 7919 + n * n + n) % 10_007);

/** Each participant ranks three sets of four items, in an order of their own. */
function rankings(participants, items) {
  const ranking = (participant, task) => {
    const first = scattered(participant, task, 1);
    const stride = 1 + (scattered(task, participant, 2) % Math.floor(items / 4));
    const itemAt = (rank) => (first + rank * stride) % items;
    return lines(4, (n) => `p${participant},t${task},i${itemAt(n)},${n + 1},g${itemAt(n) % 2}`);
  };
  return RANKINGS_HEADER + lines(participants, (who) => lines(3, (task) => ranking(who, task)));
}

function survey(participants) {
  const answer = (who, n) => `p${who},${n},${n},5,${scattered(who, n) % 11},5,H`;
  return SURVEY_HEADER + lines(participants, (who) => lines(8, (n) => answer(who, n)));
}

const mission = (waves) => JSON.stringify({ waves: many(waves, () => wave) });

function study(steps) {
  const content = sampleJson("character-v1.json");
  const question = (step, n) => ({ id: `q${step}-${n}`, kind: "scale", text: "Fun?", most: 7 });
  const step = (n) => ({
    id: `s${n}`,
    kind: "rating",
    items: [`i${2 * n}`, `i${2 * n + 1}`],
    questions: many(20, (index) => question(n, index)),
  });
  const items = many(2 * steps, (n) => ({ id: `i${n}`, content }));
  return JSON.stringify({ title: "Study", consent: "Yes", items, steps: many(steps, step) });
}

/** Describes a game of random walkers, which walls and the level's edge turn back. */
const walkers = (rules) =>
  description({
    sprites: "walker > RandomNPC",
    mapping: "n > walker\n. >",
    rules: `walker EOS > stepBack\n${lines(rules - 1, () => "walker wall > stepBack")}`,
  });
const field = (rows) => level(64, rows, ".").replaceAll("........", "...n...w");
const WHOLE_GAME = "N".repeat(2000);
const PLAY = `vgdl play game level --seed 1 --actions ${WHOLE_GAME}`;

// biome-ignore format: a table
const KINDS = [
  ["rankings, participants", 2000, "study analyze in", (n) => ({ in: rankings(n, 20) })],
  ["rankings, items (50 participants each)", 20, "study analyze in", (n) => ({ in: rankings(50 * n, n) })],
  ["survey, participants", 5000, "waves survey in", (n) => ({ in: survey(n) })],
  ["mission, waves", 10, "waves show in", (n) => ({ in: mission(n) })],
  ["study, steps (2 items each)", 10, "study link in", (n) => ({ in: study(n) })],
  ["VGDL description read, rules", 50, "vgdl rules game", (n) => ({ game: walkers(n) })],
  ["VGDL description played, rules", 50, PLAY, (n) => ({ game: walkers(n), level: field(2) })],
  ["VGDL level played, rows of 64", 6, PLAY, (n) => ({ game: walkers(2), level: field(n) })],
  ["Sol replay, ticks", 5400, "replay in", (n) => ({ in: replayLink("frank", n) })],
  ["level replay, ticks", 200, "replay in", (n) => ({ in: levelReplayLink(walkers(2), field(20), "N".repeat(n)) })],
];

/** Returns a function that measures one run of `command` among `files`. */
function meter(command, files = {}) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const measure = (repeats) => {
    const script = `set -e; for _ in $(seq ${repeats}); do "$0" ${command} >/dev/null; done`;
    const args = ["-f", "%U %S %M", "sh", "-c", script, binary()];
    const { status, stderr, error } = spawnSync("time", args, { cwd, encoding: "utf8" });
    if (status !== 0) throw error ?? new Error(stderr);
    const [user, system, kilobytes] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
    return { milliseconds: (1000 * (user + system)) / repeats, megabytes: kilobytes / 1000 };
  };
  const repeats = Math.ceil((1000 * MIN_SECONDS) / Math.max(3, measure(1).milliseconds));
  return () => measure(repeats);
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`${cpus()[0].model}, ${cpus().length} cores; medians of ${ROUNDS} rounds`);
row("file", "size", "ms", "MB", "time at 10×", "less start-up", "memory at 10×", "");
const startUp = meter("--version");
for (const [kind, size, command, filesOf] of KINDS) {
  const meters = [startUp, ...[size, 10 * size].map((n) => meter(command, filesOf(n)))];
  const rounds = many(ROUNDS, () => meters.map((measure) => measure()));
  /** Each ratio is taken within one round. */
  const median = (key, figureOf) =>
    rounds.map((round) => figureOf(...round.map((each) => each[key]))).sort((a, b) => a - b)[
      ROUNDS >> 1
    ];
  const [base, ratio] = [(_, one) => one, (_, one, ten) => ten / one];
  const isHidden = median("milliseconds", (idle, one) => idle / one) > 0.5;
  const work = median("milliseconds", (idle, one, ten) => (ten - idle) / (one - idle));
  const [time, memory] = [median("milliseconds", ratio), median("megabytes", ratio)];
  const isSteep = Math.max(isHidden ? time : work, memory) > MAX_RATIO;
  row(
    kind,
    size,
    ...[median("milliseconds", base), median("megabytes", base), time].map((n) => n.toFixed(1)),
    isHidden ? "start-up hides it" : work.toFixed(1),
    memory.toFixed(1),
    `at most ${MAX_RATIO}${isSteep ? ": MISSED" : ""}`,
  );
}
