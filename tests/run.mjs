// Runs every check and test, or the parts that are named: node tests/run.mjs [PART...]

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { installOldestRust, oldestRust } from "./support/oldest-rust.mjs";
import { ALIASES, PARTS, testsOf } from "./support/parts.mjs";
import { findFirefox, findParallel, findSqlite, findWebKit } from "./support/programs.mjs";
import * as python from "./support/python.mjs";
import * as setup from "./support/setup.mjs";

const CHECKS = {
  lint: { about: "rustfmt, Biome, tsc and Clippy", run: lint },
  msrv: { about: `that Rust ${oldestRust} compiles it`, run: checkOldestRust },
};
const PYTHON = { about: "the Python package: ruff, mypy and its tests", run: testPython };
const ALL = { ...CHECKS, ...PARTS, python: PYTHON };
const USAGE = `Usage: node tests/run.mjs [PART...] [--rust | --browser] [--strict]

With no part, it runs all, and the page is tested as released. Parts use the quicker dev build.

${Object.entries(ALL)
  .map(([name, { about }]) => `  ${name.padEnd(15)}${about}`)
  .join("\n")}

  --rust         only the parts' Rust tests
  --browser      only their tests of the page and the server
  --strict       fail if a program cannot be installed, instead of skipping its tests`;

/** Each program that only some tests need has a function to find it, and Debian's packages. */
const PROGRAMS = {
  Firefox: [findFirefox, "firefox-esr"],
  WebKit: [findWebKit, "webkit2gtk-driver", "xvfb"],
  "GNU parallel": [findParallel, "parallel"],
  sqlite3: [findSqlite, "sqlite3"],
};

const { flags, names } = readArguments();
const isWhole = names.length === 0;
const [times, missing, notes] = [[], [], []];
const cargo = (...args) => setup.succeeds("cargo", args);
const runTool = ([node, script], args, options) => setup.succeeds(node, [script, ...args], options);

function readArguments() {
  try {
    const options = Object.fromEntries(
      ["rust", "browser", "strict", "help"].map((name) => [name, { type: "boolean" }]),
    );
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const names = positionals
      .map((name) => name.toLowerCase())
      .map((name) => ALIASES[name] ?? name);
    const unknown = names.find((name) => !Object.hasOwn(ALL, name));
    if (unknown) throw new Error(`There is no part named ${unknown}.`);
    if (values.rust && values.browser) throw new Error("Give --rust or --browser, or neither.");
    if (!values.help) return { flags: values, names: [...new Set(names)] };
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

let pythonInstalled;

async function install(parts) {
  if (parts.includes(PYTHON)) pythonInstalled = python.startInstalling();
  setup.installPackages();
  if (!flags.rust && parts.some(({ specs }) => specs)) await setup.installChromium();
  for (const name of new Set(parts.flatMap(({ needs = [] }) => needs))) {
    const [find, ...packages] = PROGRAMS[name];
    if (!find()) setup.installFromDebian(...packages);
    if (!find()) missing.push(`the tests that need ${name}, which is not installed`);
  }
  if (!process.env.SOLARIUM_REFERENCE)
    notes.push("the tests on reference data, since SOLARIUM_REFERENCE is not set");
  if (process.platform !== "linux" && parts.includes(PARTS.server))
    notes.push("the tests that need Linux's limits on a process, or on Windows its signals");
  return true;
}

function lint() {
  for (const [command, component] of [
    ["fmt", "rustfmt"],
    ["clippy", "clippy"],
  ]) {
    if (!setup.succeeds("cargo", [command, "--version"], { stdio: "ignore" }))
      setup.succeeds("rustup", ["component", "add", component]);
  }
  return [
    cargo("fmt", "--check"),
    runTool(setup.tool("@biomejs/biome", "biome"), ["ci", "--error-on-warnings"]),
    // Clippy runs the build script, which writes the types that tsc reads.
    cargo("clippy", "--locked", "--all-targets", "--all-features", "--", "-D", "warnings"),
    runTool(setup.tool("typescript", "tsc"), ["--project", "www"]),
  ].every(Boolean);
}

function checkOldestRust() {
  const env = installOldestRust();
  if (!env) {
    missing.push(
      `the check with Rust ${oldestRust}, which neither rustup nor micromamba installed`,
    );
    return true;
  }
  const args = ["check", "--locked", "--all-features", "--target-dir", join(setup.target, "msrv")];
  return setup.succeeds("cargo", args, { env });
}

async function testPython() {
  if (!pythonInstalled) {
    missing.push("the Python package, since no Python 3.10 or newer is installed");
    return true;
  }
  return (await pythonInstalled) && python.testPackage(setup.binary(isWhole ? "release" : "debug"));
}

let rustTests;

/** Runs a part's Rust tests in the dev profile, which checks for overflow. */
function testRust(part) {
  const test = ["test", "--locked", "--tests", "--no-fail-fast"];
  const stdio = ["ignore", "pipe", "inherit"];
  rustTests ??= spawnSync("cargo", [...test, "-q", "--", "--list"], { cwd: setup.root, stdio })
    .stdout.toString()
    .match(/^\S+(?=: test$)/gm);
  const own = testsOf(part, "rust", rustTests ?? []);
  if (own.length === 0) return Boolean(console.error(`No Rust test belongs to ${part}.`));
  const reference = process.env.SOLARIUM_REFERENCE ? ["--include-ignored"] : [];
  const passed = cargo(...test, "--", "--exact", ...reference, ...own);
  return (part !== "core" || cargo("test", "--locked", "--doc")) && passed;
}

function testInBrowser(part) {
  const specs = readdirSync(join(setup.root, "tests"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) =>
      readdirSync(join(setup.root, "tests", name)).map((file) => `${name}/${file}`),
    )
    .filter((path) => path.endsWith(".spec.mjs"));
  const own = testsOf(part, "specs", specs);
  if (own.length === 0) return Boolean(console.error(`No spec belongs to ${part}.`));
  const env = { ...process.env, SOLARIUM_BINARY: setup.binary(isWhole ? "release" : "debug") };
  const args = ["test", "--config", "tests/playwright.config.mjs", ...own];
  return runTool(setup.tool("@playwright/test", "playwright"), args, { env });
}

function testPart(name) {
  const { rust, specs } = PARTS[name];
  return [
    !rust || flags.browser || testRust(name),
    !specs || flags.rust || testInBrowser(name),
  ].every(Boolean);
}

async function timed(name, work) {
  console.log(`\n=== ${name}`);
  const start = performance.now();
  const passed = await work();
  times.push({ name, passed, seconds: (performance.now() - start) / 1000 });
  return passed;
}

/** Returns early if nothing can be tested. */
async function runAll() {
  const chosen = isWhole ? Object.keys(ALL) : names;
  const parts = chosen.map((name) => ALL[name]);
  await timed("set-up", () => install(parts));
  if (isWhole && !(await timed("release build", () => cargo("build", "--release", "--locked"))))
    return;
  const targets =
    flags.browser || !parts.some(({ rust }) => rust) ? ["--bins"] : ["--bins", "--tests"];
  // The oldest compiler must find the page up to date, or it would build the page itself.
  const needsBuild = chosen.some((name) => name !== "lint");
  if (needsBuild && !(await timed("dev build", () => cargo("build", "--locked", ...targets))))
    return;
  for (const name of chosen) await timed(name, ALL[name].run ?? (() => testPart(name)));
}

await runAll();

const clock = (seconds) =>
  `${Math.floor(Math.round(seconds) / 60)}:${String(Math.round(seconds) % 60).padStart(2, "0")}`;
const row = (name, seconds, mark = "") =>
  `${name.padEnd(15)}${clock(seconds).padStart(6)}  ${mark}`;
console.log("");
for (const { name, seconds, passed } of times)
  console.log(row(name, seconds, passed ? "ok" : "FAILED"));
console.log(row("in all", performance.now() / 1000));
for (const what of [...missing, ...notes]) console.log(`Skipped ${what}.`);
const hasFailed = times.some(({ passed }) => !passed) || (flags.strict && missing.length > 0);
process.exitCode = hasFailed ? 1 : 0;
