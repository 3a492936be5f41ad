// Times the VGDL engine and runs the level generator on each game: node tests/bench-levels.mjs [FLAGS]
// The games are GVGAI's 20 if SOLARIUM_REFERENCE is set, and else our own. FLAGS go to `vgdl evolve`.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installChromium, installPackages, launchOptions, runOrExit } from "./support/setup.mjs";
import { scratchFolder, solarium, startServer } from "./support/solarium.mjs";

const reference = process.env.SOLARIUM_REFERENCE;
const folder = reference
  ? join(reference, "vgdl/games")
  : fileURLToPath(new URL("../characters/vgdl", import.meta.url));
const flags = process.argv.length > 2 ? process.argv.slice(2) : ["--seed", "1"];
const FRESH_PLAYS = 20;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** Counts wins on new seeds, since the plays that chose a run's best level overrate it. */
function freshWins(game, level, player) {
  const play = (_, seed) =>
    solarium("vgdl", "play", game, level, `--player=${player}`, `--seed=${seed}`)[0];
  return Array.from({ length: FRESH_PLAYS }, play).filter(({ won }) => won).length;
}

function byGame() {
  const wins = `wins of ${FRESH_PLAYS}: strong, weak, idle`;
  row("game", "million steps/s", "good levels", wins, "best F", "solving, s", "playing, s");
  for (const file of readdirSync(folder).filter((name) => !name.includes("_lvl"))) {
    const name = file.replace(".txt", "");
    const [game, level] = [file, `${name}_lvl0.txt`].map((each) => join(folder, each));
    const [{ stepsPerSecond }] = solarium("vgdl", "bench", game, level);
    const out = scratchFolder();
    const levels = solarium("vgdl", "evolve", game, ...flags, "--out", out);
    const best = join(out, `${name.toLowerCase()}_lvl0.txt`);
    const fresh = ["strong", "weak", "idle"].map((player) => freshWins(game, best, player));
    const good = levels.filter(({ strong, idle }) => strong.wins > 0 && idle.wins === 0);
    const { bestFitness, solvingSeconds, playingSeconds } = levels[0].run;
    const run = [bestFitness, solvingSeconds, playingSeconds].map((figure) => figure.toFixed(1));
    row(name, (stepsPerSecond / 1e6).toFixed(2), good.length, fresh.join(", "), ...run);
  }
}

function natively(threads) {
  const [{ run }] = solarium("vgdl", "evolve", "vault", "--seed=1", `--threads=${threads}`);
  return [run.solvingSeconds, run.playingSeconds];
}

async function inPage(browser, url, threads) {
  const page = await browser.newPage();
  await page.addInitScript((value) => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value });
  }, threads);
  await page.goto(`${url}#/vgdl`);
  await page.getByLabel("Seed").fill("1");
  await page.getByRole("button", { name: "Evolve", exact: true }).click();
  await page.getByRole("heading", { name: "Finished" }).waitFor({ timeout: 600_000 });
  const { solving, playing } = await page.locator(".run").evaluate((run) => ({ ...run.dataset }));
  await page.close();
  return [Number(solving), Number(playing)];
}

async function byThreads() {
  const { chromium } = await import("@playwright/test");
  const [server, browser] = [await startServer(), await chromium.launch(await launchOptions())];
  const places = { native: natively, page: (threads) => inPage(browser, server.url, threads) };
  row("Vault on two threads", "solving, s", "playing, s", "solving ÷ one", "playing ÷ one");
  try {
    for (const [place, secondsOf] of Object.entries(places)) {
      const [one, two] = [await secondsOf(1), await secondsOf(2)];
      const gains = two.map((seconds, phase) => (one[phase] / seconds).toFixed(2));
      row(place, ...two.map((seconds) => seconds.toFixed(1)), ...gains);
    }
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

installPackages();
await installChromium();
runOrExit("cargo", ["build", "--release", "--locked"]);
byGame();
await byThreads();
