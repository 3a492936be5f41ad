// Tests the command line past each of its limits, and when its output cannot be written.

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import {
  arcadeLink,
  description,
  level,
  levelReplayLink,
  lines,
  many,
  RANKINGS_HEADER,
  replayLink,
  SURVEY_HEADER,
} from "../support/inputs.mjs";
import { SAMPLE_LINKS, sample, sampleJson, samplePath } from "../support/samples.mjs";
import { binary } from "../support/setup.mjs";
import { scratchFolder } from "../support/solarium.mjs";
import { expect, test } from "./fixtures.mjs";

test.skip(process.platform !== "linux", "it needs ulimit -v and /dev/full");

const MAX_MEGABYTES = 600;
const MAX_CPU_SECONDS = 20;
const MEMORY_CAP = `ulimit -v ${MAX_MEGABYTES * 1000}`;
/** Each thread reserves address space, so without these the cap would depend on the cores. */
const FEW_THREADS = { RAYON_NUM_THREADS: "2", MALLOC_ARENA_MAX: "1" };

/** Makes a folder of files. Their contents are text, JSON, or the length of a sparse file of zeros. */
function folderWith(files = {}) {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents.constructor === Object ? JSON.stringify(contents) : `${contents}`);
    if (typeof contents === "number")
      for (const length of [0, contents]) truncateSync(path, length);
  }
  return folder;
}

/** Runs a line of shell in which `solarium` is the command, under the caps. */
function run(folder, line, memoryCap = MEMORY_CAP) {
  const capped = `solarium() (${memoryCap}; ulimit -c 0; ulimit -t ${MAX_CPU_SECONDS}; exec "$0" "$@")`;
  const env = { ...process.env, ...FEW_THREADS };
  const options = { cwd: folder, env, encoding: "utf8" };
  const { status, stderr } = spawnSync("sh", ["-c", `${capped}; ${line}`, binary()], options);
  return { status, stderr };
}

function expectEnd(folder, line, status, words, memoryCap) {
  const expected = { status, stderr: words && expect.stringContaining(words) };
  expect.soft(run(folder, line, memoryCap), line).toEqual(expected);
}

const expectRefused = (command, files, words) =>
  expectEnd(folderWith(files), `solarium ${command}`, 2, words);

const MERGE = "experiment merge in --out merged";
const RESUME = "evolve --out . --resume";

for (const [kind, command, maxBytes, words, name = "in"] of [
  ["character", "show in", 1e6, "1 MB"],
  ["settings file", "settings --settings in", 1e5, "100 kB"],
  ["stage", "stage show in", 1e5, "100 kB"],
  ["mission", "waves show in", 1e6, "1 MB"],
  ["board game", "board rules in", 1e5, "100 kB"],
  ["predator/prey game", "chase rules in", 1e5, "100 kB"],
  ["study", "study link in", 1e6, "1 MB"],
  ["rankings file", "study analyze in", 5e7, "50 MB"],
  ["survey", "waves survey in", 5e7, "50 MB"],
  ["VGDL description", "vgdl rules in", 5e4, "50 kB"],
  ["VGDL level", "vgdl link vault in", 5e4, "50 kB"],
  ["replay's file", "replay in", 2e6 + 4, "1 MB"],
  ["shard", MERGE, 2e8, "200 MB"],
  ["checkpoint", RESUME, 16e6, "16 MB", "checkpoint"],
  ["checkpoint of steps", "roster --out . --resume", 2e8, "200 MB", "checkpoint"],
]) {
  test(`a ${kind} of over ${words} is refused, from a file, a device or a pipe`, () => {
    for (const length of [maxBytes + 1, 8e9]) expectRefused(command, { [name]: length }, words);
    expectEnd(folderWith(), `ln -s /dev/zero ${name}; solarium ${command}`, 2, words);
    expectEnd(folderWith(), `ln -s /dev/stdin ${name}; yes 2>&- | solarium ${command}`, 2, words);
  });
}

test("a run.json of over 10 MB is not taken for a run", () => {
  const padded = sample("run-v1.json").padStart(1e7 + 1000);
  for (const contents of [padded, 8e9])
    expectRefused("evolve --out . --force", { "run.json": contents }, "run.json is not one");
});

test("a level's link is read from the file that it was saved in", () => {
  const link = `#/s/${sampleJson("vgdl-links-v1.json").course}`;
  expectEnd(folderWith({ in: link }), "solarium vgdl link in", 0, "");
});

test("JSON is refused from 128 deep", () => {
  const commands = [
    "show",
    "stage show",
    "settings --settings",
    "waves show",
    "board rules",
    "study link",
  ];
  for (const command of commands.map((words) => `${words} in`))
    for (const depth of [128, 19_000])
      expectRefused(command, { in: '{"a":'.repeat(depth) }, "recursion limit");
});

for (const [kind, command, contents, words] of [
  ["rankings file", "study analyze in", () => ",".repeat(5e7), "column"],
  ["shard", MERGE, () => `{"version":1,"units":[${"0,".repeat(2e7)}0]}`, "units"],
]) {
  test(`a ${kind} within its size, but all separators, does not exhaust memory`, () =>
    expectRefused(command, { in: contents() }, words));
}

test("links are refused past their length, and however far they would inflate", () => {
  const block = deflateRawSync(Buffer.alloc(1e7), { finishFlush: constants.Z_FULL_FLUSH });
  const bomb = Buffer.concat([...many(70, () => block), deflateRawSync("")]);
  const zeros = (length) => deflateRawSync(Buffer.alloc(length));
  for (const command of ["show in", "waves show in", "replay in"])
    expectRefused(command, { in: "#/s/".padEnd(1e6 + 1, "A") }, "limit of 1 MB");
  for (const link of [zeros(1e6 + 1), bomb].map(arcadeLink)) {
    for (const command of ["waves show in", "replay in"])
      expectRefused(command, { in: link }, "unpack within 1 MB");
    expectRefused("study link in", { in: study({ items: [item(0, link)] }) }, "unpack within 1 MB");
  }
  for (const inputs of [zeros(1001), bomb])
    expectRefused("replay in", { in: replayLink("frank", 100, inputs) }, "the replay's length");
  for (const ticks of [54_001, 2 ** 32 - 1])
    expectRefused("replay in", { in: replayLink("frank", ticks, bomb) }, "at most 54000");
  for (const ticks of [2002, 900_000]) {
    const link = levelReplayLink(description({}), "A", "N".repeat(ticks));
    expectRefused("replay in", { in: link }, "more than a game has ticks");
  }
});

const edited = (name) => (changes) => ({ ...sampleJson(name), ...changes });
const [character, mission, study] = ["character", "mission", "study"].map((kind) =>
  edited(`${kind}-v1.json`),
);
const text = (length) => "x".repeat(length);
const item = (n, content = "Frank") => ({ id: `i${n}`, content });
const question = (n, more) => ({ id: `q${n}`, kind: "text", text: "?", ...more });
const step = (n, more) => ({ id: `s${n}`, kind: "questions", ...more });
const withItems = (n, more) => study({ items: many(n, (i) => ({ ...item(i), ...more?.(i) })) });
const withStep = (more) => study({ steps: [step(0, more)] });
const withQuestion = (more) => withStep({ questions: [question(0, more)] });
const targets = (n) => Object.fromEntries(many(n, (i) => [`t${i}`, 1]));
const curve = (n) => ({ difficulty: many(n, () => [0, 0]), intensity: [[0, 0]], weight: 1 });
const rankings = (n, row) => RANKINGS_HEADER + lines(n, row);
const sprites = (n, kind, rules) =>
  description({ sprites: lines(n, (i) => `s${i} > ${kind}`), rules });
const collected = (n) =>
  sprites(
    n,
    "Resource",
    lines(n, (i) => `s${i} avatar > collectResource`),
  );
const nested = (depth, stem) => lines(depth, (i) => `${" ".repeat(i)}${stem}${i} > Immovable`);
const mapped = (n, row) => description({ mapping: lines(n, row) });

/** Each row has the first size that is too large, a huge one, a maker of files, and the message. */
// biome-ignore format: a table
const COUNTS = {
  "show in": {
    "a name": [65, 900_000, (n) => character({ name: text(n) }), "1 to 64"],
    "a gene": [129, 1e300, (radius) => character({ radius }), "1 to 128"],
  },
  "settings --settings in": {
    opponents: [9, 10_000, (n) => ({ opponents: many(n, () => "Frank") }), "1 to 8"],
    "a criterion": [1e6 + 1, 1e300, (most) => ({ criteria: { gameLength: { most } } }), "to 1000000"],
  },
  "waves show in": {
    waves: [101, 60_000, (n) => ({ waves: many(n, () => ({ spawns: [] })) }), "1 to 100"],
    "waves in CSV": [101, 1e18, (n) => `wave,point,type,count\n${n},1,1,1`, "1 to 100"],
    "a group": [11, 1e18, (count) => ({ waves: [{ spawns: [{ point: 1, type: 1, count }] }] }), "0 to 10"],
    "a curve": [101, 100_000, (n) => mission({ design: curve(n) }), "1 to 100"],
  },
  "study link in": {
    items: [201, 20_000, (n) => withItems(n), "0 to 200"],
    groups: [13, 200, (n) => withItems(n, (i) => ({ group: `g${i}` })), "12 groups"],
    targets: [11, 50_000, (n) => withItems(1, () => ({ targets: targets(n) })), "at most 10"],
    steps: [101, 20_000, (n) => study({ steps: many(n, step) }), "1 to 100"],
    "a step's items": [21, 100_000, (n) => withStep({ kind: "ranking", items: many(n, String) }), "2 to 20"],
    questions: [21, 20_000, (n) => withStep({ questions: many(n, question) }), "0 to 20"],
    options: [21, 100_000, (n) => withQuestion({ kind: "choice", options: many(n, String) }), "2 to 20"],
    "a scale": [101, 1e18, (most) => withQuestion({ kind: "scale", most }), "to 100"],
    "an id": [65, 900_000, (n) => withStep({ id: text(n) }), "1 to 64"],
    "a title": [501, 900_000, (n) => study({ title: text(n) }), "500 characters"],
    consent: [20_001, 900_000, (n) => study({ consent: text(n) }), "20000 characters"],
    minimumSeconds: [601, 1e18, (minimumSeconds) => study({ minimumSeconds }), "1 to 600"],
  },
  "study analyze in": {
    rows: [1e6, 2e7, (n) => `${RANKINGS_HEADER}${"\n".repeat(n - 1)}p,t,i,1`, "1,000,000 rows"],
    "rows before the header": [21, 1e6, (n) => "note\n".repeat(n) + RANKINGS_HEADER, "21 rows"],
    items: [201, 100_000, (n) => rankings(n, (i) => `p,t${i},i${i},1`), "200 items"],
    groups: [13, 200, (n) => rankings(n, (i) => `p,t${i},i${i},1,g${i}`), "12 groups"],
    "a ranking": [21, 200, (n) => rankings(n, (i) => `p,t,i${i},1`), "20 items"],
  },
  "waves survey in": {
    waves: [201, 1e18, (n) => `${SURVEY_HEADER}p,${n},1,1,1,1,H`, "0 to 200"],
    "a rating": [11, 1e18, (n) => `${SURVEY_HEADER}p,1,1,1,${n},1,H`, "0 to 10"],
  },
  "vgdl rules in": {
    nesting: [12, 250, (n) => description({ sprites: nested(n, "s") }), "limit of 12"],
    "types beside wall and avatar": [63, 2000, (n) => sprites(n, "Immovable"), "64 sprite types"],
    "names, in tens": [20, 150, (n) => description({ sprites: lines(n, (i) => nested(10, `s${i}_`)) }), "200 sprite names"],
    "a name": [33, 40_000, (n) => description({ sprites: `${text(n)} > Immovable` }), "up to 32"],
    resources: [9, 62, collected, "8 resources"],
    "a speed": [11, 1e300, (n) => sprites(1, `Missile speed=${n}`), "0 to 10"],
    "a resource's value": [30_001, 1e18, (n) => sprites(1, `Resource value=${n}`), "0 to 30000"],
    "a whole number": [1e6 + 1, 1e18, (n) => sprites(1, `Missile cooldown=${n}`), "to 1000000"],
    rules: [501, 9000, (n) => description({ rules: `avatar ${"wall ".repeat(n)}> stepBack` }), "500 rules"],
    terminations: [21, 4000, (n) => description({ terminations: "Timeout\n".repeat(n) }), "20 terminations"],
    characters: [201, 3000, (n) => mapped(n, (i) => `${String.fromCharCode(0x4e00 + i)} > wall`), "200 characters"],
    "a character's sprites": [9, 9000, (n) => mapped(1, () => `x >${" wall".repeat(n)}`), "8 sprites"],
  },
  "vgdl link vault in": {
    columns: [65, 49_000, (n) => level(n, 1, "w"), "at most 64"],
    rows: [65, 24_000, (n) => level(1, n, "w"), "at most 64"],
    "moving sprites": [45, 64, (n) => level(n, n, "-"), "2,000 moving sprites"],
  },
};

for (const [command, counts] of Object.entries(COUNTS))
  for (const [what, [justPast, hugelyPast, fileOf, words]] of Object.entries(counts))
    test(`${command.replace(/ in$/, "")} names its limit on ${what}`, () => {
      for (const size of [justPast, hugelyPast])
        expectRefused(command, { in: fileOf(size) }, words);
    });

test("a VGDL game is stopped at its limits on timers and on pairs to compare", () => {
  for (const [effect, cells] of [
    ["wall rock > addTimer timer=5000 ftype=undoAll", level(40, 40, "r")],
    ["rock rock > reverseDirection", level(44, 44, "r")],
  ]) {
    const game = { sprites: "rock > Missile speed=0", mapping: "r > rock wall", rules: effect };
    const files = { game: description(game), cells };
    expectRefused("vgdl play game cells --actions NN", files, "1,000 timers, or a million pairs");
  }
});

test("a VGDL game is stopped when its rules search a large level too often", () => {
  const rules = lines(500, () => "rock wall > killSprite");
  const game = description({ sprites: "rock > Immovable", mapping: "r > rock", rules });
  const files = { game, cells: level(64, 64, "r").replace("r", "w") };
  expectRefused("vgdl play game cells --actions NN", files, "a million pairs");
});

/** Each flag has the first value that is too large, and the message. */
// biome-ignore format: a table
const FLAGS = {
  "evaluate frank": { repeats: [1e6 + 1, "1..=1000000"], threads: [1025, "1..=1024"] },
  "stage check island": { games: [10_001, "1..=10000"] },
  "stage evolve frank brail --out fair": { games: [1e7 + 1, "1000 to 10000000"] },
  "audit frank": { repeats: [10_001, "1..=10000"] },
  "evolve --out run": {
    population: [501, "2 to 500"], generations: [10_001, "1 to 10000"], repeats: [10_001, "1 to 10000"],
    neighbours: [501, "1 to 500"], archived: [501, "0 to 500"], games: [16_001_600, "1 to 10000"],
    "mutation-chance": [1.01, "0 to 1"], "flip-chance": [1.01, "0 to 1"],
    "body-spread": [1.01, "0 to 1"], "ability-spread": [1.01, "0 to 1"],
  },
  "evolve --out run --algorithm atlas": { games: [1e9 + 1, "200 to 1000000000"] },
  "roster --out run": { size: [13, "2..=12"], games: [1e9 + 1, "200 to 1000000000"] },
  "gallery --out run": { count: [101, "1..=100"] },
  "experiment --out run": { runs: [1001, "1..=1000"] },
  "waves evolve --difficulty 0 --intensity 0": { weight: [1.01, "0 to 1"] },
  "waves compare": { runs: [1001, "1..=1000"] },
  "board evolve": { generations: [10_001, "1 to 10000"] },
  "board compare": { runs: [1001, "1..=1000"], generations: [10_001, "1 to 10000"] },
  "board evaluate in": { plays: [1e6 + 1, "1..=1000000"], "searched-plays": [10_001, "0..=10000"] },
  "vgdl play vault --player idle": { steps: [20_001, "10..=20000"] },
  "vgdl evolve vault": {
    width: [21, "5 to 20"], height: [17, "5 to 16"], population: [51, "1 to 50"],
    generations: [1001, "1 to 1000"], plays: [21, "1 to 20"], steps: [20_001, "10 to 20000"],
  },
};

test("every number flag names its limit", () => {
  for (const [command, flags] of Object.entries(FLAGS))
    for (const [flag, [justPast, words]] of Object.entries(flags)) {
      for (const value of [justPast, 2 ** 32 - 1])
        expectRefused(`${command} --${flag} ${value}`, {}, words);
      expectRefused(`${command} --${flag} ${"9".repeat(400)}`, {}, `--${flag}`);
    }
  for (const [command, words] of [
    ["evolve --out run --population 500 --archived 500 --generations 9", "at most 8"],
    [`evolve --out run --algorithm atlas${" --like frank".repeat(25)}`, "at most 24"],
    ["experiment --out run --shard 1/10001", "at most 10000"],
    [`evaluate frank --seed ${2n ** 64n}`, "too large"],
    [`vgdl play vault --player idle --seed ${2 ** 32}`, "under 2^32"],
    ["vgdl evolve vault --count coin=49", "48 cells"],
    ["serve --data data --port 65536", "0..=65535"],
  ])
    expectRefused(command, {}, words);
});

const INPUTS = {
  "mission.json": sample("mission-v1.json"),
  "board.json": sample("board-v1.json"),
  "chase.json": sample("chase-v1.json"),
  "study.json": sample("study-v1.json"),
  "shard.json": sample("shard-v1.json"),
  "rankings.csv": sample("published-rankings.csv"),
  "survey.csv": sample("published-survey.csv"),
  "replay.txt": `#/s/${SAMPLE_LINKS.replay}`,
};
const EVOLVE = "evolve --population 2 --generations 1 --repeats 1 --seed 1";
const LEVELS = "vgdl evolve vault --population 1 --generations 1 --plays 1 --steps 10 --seed 1";
const WRITERS = [
  `${EVOLVE} --out out`,
  "roster --size 2 --games 4000 --seed 1 --out out",
  "experiment --only novelty --runs 1 --shard 9/9 --out out",
  "experiment merge shard.json --out out",
  "waves evolve --difficulty 0.5 --intensity 0.5 --out out/mission.json",
  "waves show mission.json --out out/mission.csv",
  `${LEVELS} --out out`,
  "backup out --data data",
];
/** These commands print. Slow ones are left out: audit, bench, study template and the galleries. */
// biome-ignore format: a table
const PRINTERS = [
  "serve --port 0 --data data", "evaluate frank", "settings", "show frank",
  "link frank", "replay replay.txt", "waves link mission.json", "waves template --seed 1",
  "waves survey survey.csv", "waves compare --runs 1 --json", "board evolve --generations 1",
  "board evaluate board.json --plays 1 --searched-plays 0", "chase learn chase.json --seed 1",
  "board rules board.json", "board link board.json", "chase template",
  "chase compare --runs 1 --generations 1", "vgdl play vault --actions N", "vgdl rules vault",
  "vgdl link vault", "vgdl bench vault", "study analyze rankings.csv", "study link study.json",
];

function workingFolder() {
  const folder = folderWith({ ...INPUTS, "data/host-secret": text(32) });
  const database = samplePath("database-v1.sqlite");
  writeFileSync(join(folder, "data/solarium.sqlite"), readFileSync(database));
  return folder;
}

/** The solver's WebAssembly reserves gigabytes of address space. */
const memoryCapFor = (command) => (command.startsWith(LEVELS) ? ":" : MEMORY_CAP);
const CLOSED_PIPE = "mkfifo pipe; exec 3<>pipe >pipe 3<&-";
const FULL_DISK = "trap '' XFSZ; ulimit -f 0";
const nameOf = (command) => command.split(" --")[0];

for (const command of [...WRITERS, ...PRINTERS])
  test(`${nameOf(command)} is quiet on a closed pipe, and reports a full output`, () => {
    const cap = memoryCapFor(command);
    expectEnd(workingFolder(), `${CLOSED_PIPE}; solarium ${command}`, 0, "", cap);
    expectEnd(workingFolder(), `solarium ${command} >/dev/full`, 1, "No space left", cap);
  });

function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((each) => each.isFile()).map((f) => join(f.parentPath, f.name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, "latin1")]));
}

test("on a full disk each command says so, and leaves nothing in the way of another try", () => {
  for (const command of WRITERS) {
    const folder = workingFolder();
    mkdirSync(join(folder, "out"));
    const words = command.startsWith("backup") ? "backing up to out" : "File too large";
    expectEnd(folder, `${FULL_DISK}; solarium ${command}`, 1, words, memoryCapFor(command));
    expect.soft(readdirSync(join(folder, "out")), command).toEqual([]);
  }
});

test("on a full disk, an earlier run stays whole", () => {
  const folder = folderWith();
  expectEnd(folder, `solarium ${EVOLVE} --out .`, 0, "");
  const before = filesIn(folder);
  expectEnd(folder, `${FULL_DISK}; solarium ${EVOLVE} --out . --force`, 1, "File too large");
  expect(filesIn(folder)).toEqual(before);
});

test("on a full disk, a file whose name is like the output's stays whole", () => {
  const folder = folderWith({ in: INPUTS["mission.json"], "plan.partial": "mine" });
  const before = filesIn(folder);
  expectEnd(folder, `${FULL_DISK}; solarium waves show in --out plan.csv`, 1, "File too large");
  expect(filesIn(folder)).toEqual(before);
});
