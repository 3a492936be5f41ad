// Times the VGDL engine and runs the level generator on each game: node tests/bench-levels.mjs [FLAGS]
// The games are GVGAI's 20 if SOLARIUM_REFERENCE is set, and else our own. FLAGS go to `vgdl evolve`.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { must } from "./support/setup.mjs";
import { solarium } from "./support/solarium.mjs";

const reference = process.env.SOLARIUM_REFERENCE;
const folder = reference
  ? join(reference, "vgdl/games")
  : fileURLToPath(new URL("../characters/vgdl", import.meta.url));
const flags = process.argv.length > 2 ? process.argv.slice(2) : ["--seed", "1"];

must("cargo", ["build", "--release", "--locked"]);
console.log(
  "| game | million steps a second | good levels of 10 | best F | solving, s | playing, s |",
);
for (const file of readdirSync(folder).filter((name) => !name.includes("_lvl"))) {
  const [game, level] = [file, file.replace(".txt", "_lvl0.txt")].map((name) => join(folder, name));
  const [{ stepsPerSecond }] = solarium("vgdl", "bench", game, level);
  const levels = solarium("vgdl", "evolve", game, ...flags);
  const good = levels.filter(({ strong, idle }) => strong.wins > 0 && idle.wins === 0);
  const { bestFitness, solvingSeconds, playingSeconds } = levels[0].run;
  const figures = [
    (stepsPerSecond / 1e6).toFixed(2),
    good.length,
    ...[bestFitness, solvingSeconds, playingSeconds].map((figure) => figure.toFixed(1)),
  ];
  console.log(`| ${file.replace(".txt", "")} | ${figures.join(" | ")} |`);
}
