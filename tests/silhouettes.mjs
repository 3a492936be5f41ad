// Draws a folder of characters as black silhouettes, to one scale.
//
//   node tests/silhouettes.mjs characters/gallery docs/silhouettes.png
//   node tests/silhouettes.mjs characters/gallery sheet.png --blind 1
//
// With --blind SEED they are shuffled and numbered. It then prints their descriptions in another
// order, and writes the right answers to sheet.png.key.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { launchOptions } from "./support/setup.mjs";
import { seededRandom } from "./support/studies.mjs";
import { loadModule } from "./support/wasm.mjs";

const [COLUMNS, CELL] = [6, 290];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { blind: { type: "string" } },
});
const [folder, out] = positionals;
const { readCharacter } = await loadModule("sol");
const files = readdirSync(folder)
  .filter((name) => /^\d.*\.json$/.test(name))
  .sort();
const cards = files.map((name) => readCharacter(readFileSync(join(folder, name))));

const random = seededRandom(Number(values.blind ?? 0));
const shuffled = (list) =>
  list
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const shown = values.blind ? shuffled(cards) : cards;

function cell({ character, figure }, index) {
  const [x, y] = [CELL * ((index % COLUMNS) + 0.5), CELL * (Math.floor(index / COLUMNS) + 0.47)];
  const paths = figure.layers.map(({ path }) => `<path d="${path}"/>`).join("");
  const label = values.blind ? index + 1 : character.name.replace(/[<&]/g, " ");
  return `<g transform="translate(${x} ${y})"><g transform="scale(${character.radius / 100})">${paths}</g>
    <text y="${0.49 * CELL}" text-anchor="middle" font-size="20" fill="#666">${label}</text></g>`;
}

function describe({ character: { moveVelocity }, moves, buttons }) {
  const pace = moveVelocity < 400 ? "slowly" : moveVelocity < 600 ? "at a middling pace" : "fast";
  return `Walks ${pace}. Moves: ${buttons.map((slot) => moves[slot].summary).join("; ")}.`;
}

const viewport = { width: COLUMNS * CELL, height: Math.ceil(cards.length / COLUMNS) * CELL };
const browser = await chromium.launch(await launchOptions());
const page = await browser.newPage({ viewport });
await page.setContent(`<body style="margin: 0; font-family: sans-serif">
  <svg width="${viewport.width}" height="${viewport.height}">${shown.map(cell).join("")}</svg>`);
await page.screenshot({ path: out });
await browser.close();

if (values.blind) {
  const described = shuffled(cards).map((card, index) => [String.fromCharCode(65 + index), card]);
  for (const [letter, card] of described) console.log(`${letter}. ${describe(card)}`);
  const key = described.map(([letter, card]) => `${letter}=${shown.indexOf(card) + 1}`);
  writeFileSync(`${out}.key`, `${key.join(" ")}\n`);
}
