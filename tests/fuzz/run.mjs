// Fuzzes the decoders of links, replays, checkpoints and duels' messages: node tests/fuzz/run.mjs [SECONDS]
// It needs a C++ compiler. Mend what it finds, and move the input to tests/samples/fuzz/.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inflateRawSync } from "node:zlib";
import { sample, sampleJson } from "../support/samples.mjs";
import { root, runOrExit } from "../support/setup.mjs";

const ARCADE_VARIANT = 6;
const COVERAGE_FLAGS = [
  "--cfg=fuzzing",
  "-Cpasses=sancov-module",
  "-Cllvm-args=-sanitizer-coverage-level=4",
  "-Cllvm-args=-sanitizer-coverage-inline-8bit-counters",
  "-Cllvm-args=-sanitizer-coverage-pc-table",
  "-Cllvm-args=-sanitizer-coverage-trace-compares",
];

/** A line for each message. Its first byte says who sends it, and whether as text. */
const DUEL_MESSAGES = [
  "\x06\x01\x00\x02\x01\x02\x03\x11\x04\x05\x00\x00\x00",
  "\x04\x01\x00\x02\x02\x02\x03\x21\x04\x05\x00\x00\x01\x1e\x07",
  '\x00{"type":"away","away":true}',
  '\x00{"type":"away","away":false}',
  '\x01{"type":"signal","data":"x"}',
  '\x01{"type":"profile","name":"x","direct":true}',
  '\x01{"type":"act","turn":0,"action":1}',
  '\x01{"type":"mismatch","epoch":2}',
  '\x00{"type":"bestOf","games":1}',
  '\x00{"type":"resign"}',
  '\x01{"type":"leave"}',
].join("\n");

const folder = join(root, "target", "fuzz");
const corpus = join(folder, "corpus");

/** Returns a letter that tells the fuzz target how to wrap a link again, and the link's payload. */
function unwrapped(code) {
  const envelope = Buffer.from(code, "base64url");
  const payload = envelope.subarray(6, 6 + envelope.readUIntLE(1, 3));
  if (payload.includes("checkpoint")) return ["c", payload];
  if (payload[0] !== ARCADE_VARIANT) return ["l", payload];
  const lengthEnds = payload.findIndex((byte, at) => at > 0 && byte < 128);
  return ["a", inflateRawSync(payload.subarray(lengthEnds + 1))];
}

function seedCorpus() {
  const links = ["links-v1.json", "vgdl-links-v1.json"]
    .flatMap((name) => Object.values(sampleJson(name)))
    .filter((value) => /^[\w-]{40,}$/.test(value));
  const stored = sampleJson("storage-v1.json");
  const runs = ["atlas", "published"].map((name) => stored[`solarium.v1.run.${name}`]);
  const codes = [...links, ...runs, sample("checkpoint-fins-v1.txt").trim()];
  const seeds = [...codes.map(unwrapped), ["t", `https://example.org/%23/s/${links[0]}`]];
  seeds.push(["d", DUEL_MESSAGES]);
  seeds.push(...DUEL_MESSAGES.split("\n").map((line) => ["m", line.slice(1)]));
  mkdirSync(corpus, { recursive: true });
  for (const [number, parts] of seeds.entries()) {
    const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
    writeFileSync(join(corpus, `sample-${number}`), bytes);
  }
}

// Naming the target keeps the instruments out of build scripts. The dev profile checks overflow.
const [, host] = /host: (.*)/.exec(execFileSync("rustc", ["-vV"], { encoding: "utf8" }));
const flags = ["--no-default-features", "--features=arcade,duel", `--target=${host}`];
runOrExit("cargo", ["build", "--example=fuzz", `--target-dir=${folder}`, ...flags], {
  env: { ...process.env, RUSTFLAGS: COVERAGE_FLAGS.join(" ") },
});
seedCorpus();
runOrExit(join(folder, host, "debug", "examples", "fuzz"), [
  corpus,
  join(root, "tests", "samples", "fuzz"),
  `-artifact_prefix=${folder}/`,
  `-max_total_time=${process.argv[2] ?? 300}`,
  "-entropic_scale_per_exec_time=1",
  // Several changes at once nearly always break a checkpoint's layout.
  "-mutate_depth=1",
  "-timeout=20",
  "-rss_limit_mb=1024",
  "-print_final_stats=1",
]);
