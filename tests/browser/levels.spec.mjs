// Tests evolving, painting, loading and playing VGDL levels.

import { readFileSync, writeFileSync } from "node:fs";
import { linkCode, solarium } from "../support/solarium.mjs";
import { PHONE } from "./devices.mjs";
import { button, expect, expectAlert, heading, link, test } from "./fixtures.mjs";
import vgdl from "./games/vgdl.mjs";
import { configureLevelSearch, finished, runSearch } from "./searches.mjs";
import { shareLink, shownLink, upload } from "./sharing.mjs";
import { playFor, scene, useManualFrames } from "./time.mjs";

const KEYS = { U: "ArrowUp", D: "KeyS", L: "KeyA", R: "ArrowRight", A: "Space" };
const preset = (name) =>
  readFileSync(new URL(`../../characters/vgdl/${name}.txt`, import.meta.url), "utf8");
/** One frame reads a press, and the next its release. */
const tickAfterPress = async (page) => (await playFor(page, 2)).tick;

test("a description is edited, evolves as it does natively, is played to a win, and opens by link", async ({
  page,
  friend,
}, info) => {
  test.slow();
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto("/#/vgdl");
  const description = page.getByLabel("Description");
  await description.fill(preset("vault").replace("reverseDirection", "reverseDirektion"));
  await expect(button(page, "Evolve")).toBeDisabled();
  await page.getByRole("button", { name: /line 27: .*the nearest is reverseDirection/ }).click();
  await page.keyboard.type("    sentry wall > wrapAround");
  const edited = preset("vault").replace("reverseDirection", "wrapAround");
  await page.reload();
  await expect(description).toHaveValue(edited);
  expect(fetched.filter((url) => url.includes("clingo"))).toEqual([]);

  await configureLevelSearch(page, 2);
  await page.getByLabel("Every cell can be reached").check();
  await runSearch(page);
  writeFileSync(info.outputPath("game.txt"), edited);
  const flags = "--seed 1 --population 3 --generations 2 --reachable".split(" ");
  const native = solarium("vgdl", "evolve", info.outputPath("game.txt"), ...flags);
  const cards = page.locator(".game-card");
  await page.reload();
  await finished(page);
  await expect(cards.getByRole("row", { name: /^Weak/ }).getByRole("cell")).toHaveText(
    native.flatMap(({ weak }) => [weak.score.toFixed(1), `${100 * weak.wins}%`]),
  );
  await button(cards.first(), "Its rules").click();
  await expect(page.getByLabel("ASP program")).toHaveValue(native[0].program);
  const spoken = (rule) =>
    rule.replace("sentryAcross", "sentry across").replace("sentryAlong", "sentry along");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText(
    native[0].rules.map(spoken),
  );
  await button(page, "Close").click();

  // The game has no chance in it, so the proof's actions win with any seed.
  await useManualFrames(page);
  await link(cards.first(), "Play").click();
  await page.getByLabel("Pace").selectOption("Turn by turn");
  await playFor(page, 1);
  for (const [tick, letter] of [...native[0].proof.actions].entries()) {
    await page.keyboard.press(KEYS[letter]);
    expect(await tickAfterPress(page)).toBe(tick + 1);
  }
  await heading(page, "You win!").waitFor();
  const { score, tick } = await scene(page);
  await button(page, "Replay").click();
  await button(page, "Share").click();
  const replay = await shownLink(page);
  expect(solarium("replay", replay)).toEqual([{ ticks: tick, score, won: true }]);
  await button(page, "Close").click();
  await link(page, "Play it").click();
  await link(page, "Edit or share").click();
  const url = await shareLink(page);

  await friend.goto(url);
  await friend.getByLabel("Watch").selectOption("A way to win");
  await expect(friend.locator(".scoreboard")).toContainText("Won");
  await link(friend, "Play it").click();
  expect(await vgdl.content(friend)).toEqual({ game: edited, level: native[0].level });
});

test("a run can be stopped, and says when the solver cannot be fetched or finds nothing", async ({
  page,
}) => {
  await page.goto("/#/vgdl");
  await configureLevelSearch(page, 1000);
  await page.route("**/clingo*.wasm", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await button(page, "Evolve").click();
  await expectAlert(page, "status 404");
  await button(page, "Try again").click();
  await expect(page.locator(".game-card")).toHaveCount(10, { timeout: 0 });
  const during = page.workers().length;
  await button(page, "Stop").click();
  await heading(page, "Stopped").waitFor();
  await expect(page.locator(".game-card")).toHaveCount(10);
  await expect.poll(() => page.workers().length).toBeLessThan(during);

  await page.getByText("How many of each").click();
  await page.getByRole("textbox", { name: "vault", exact: true }).fill("0");
  await button(page, "Evolve").click();
  await expectAlert(page, "No level meets these rules");
  await page.reload();
  await heading(page, "Stopped").waitFor();
  await expect(page.locator(".game-card")).toHaveCount(10);
});

test("a level is painted by pointer and keys, tried by computers, and outlasts a reload", async ({
  page,
}) => {
  await page.goto("/#/vgdl");
  await button(page, "Quench").click();
  await button(page, "Paint a level").click();
  const [canvas, text] = [page.locator(".paint-canvas"), page.getByLabel("Level", { exact: true })];
  const row = async (y) => (await text.inputValue()).split("\n")[y];
  const box = await canvas.boundingBox();
  const at = (x, y) => [box.x + ((x + 0.5) * box.width) / 10, box.y + ((y + 0.5) * box.height) / 8];
  await page.mouse.move(...at(2, 2));
  await page.mouse.down();
  await page.mouse.move(...at(5, 2), { steps: 12 });
  await page.mouse.up();
  expect(await row(2)).toBe("w.wwww...w");
  await page.keyboard.press("Control+z");
  await expect.poll(() => row(2)).toBe("w........w");
  await button(page, "lava").click();
  await page.mouse.click(...at(7, 4));
  await page.getByText("No win was found").waitFor();
  await button(page, "ice").click();
  await canvas.focus();
  await page.mouse.move(...at(7, 4));
  for (const key of ["ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await page.getByText("Won in 1 tick").waitFor();
  // The address follows the sketch after a moment.
  await button(page, "Share").click();
  const [, code] = (await shownLink(page)).split("/p/");
  await page.waitForURL(({ hash }) => hash.endsWith(code));
  await page.reload();
  await expect.poll(() => row(4)).toBe("w....Ai~.w");

  await text.fill("www\nwA\nwww");
  await expectAlert(page, "Line 2: the level is ragged");
  await expect(button(page, "Share")).toBeDisabled();
});

test("GVGAI's files load together, a bad one is named, and a game that grows is stopped", async ({
  page,
}) => {
  await page.goto("/#/vgdl-levels");
  await upload(page, "Load files", {
    "<b>one.txt": "A.c.v\r\n",
    "two.txt": "A?v",
    "mine.txt": `\ufeff${preset("vault").replace("coin > Immovable", "coin > SpawnPoint stype=coin")}`,
  });
  await page.getByText('two.txt: line 1: "?" in column 2').waitFor();
  await expect(page.getByLabel("Name")).toHaveValue("<b>one");
  await button(page, "Play").click();
  await heading(page, "<b>one").waitFor();
  await page.keyboard.press("Space");
  await page.getByText("does something spawn without end").waitFor();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("time waits for the first tap, taps move and fire, and a computer can be watched", async ({
    page,
  }) => {
    await useManualFrames(page);
    await page.goto(`/#/s/${linkCode("vgdl", "link", "slimes")}`);
    await button(page, "Go right").waitFor();
    expect((await playFor(page, 30)).tick).toBe(0);
    await page.getByLabel("Pace").selectOption("Turn by turn");
    const before = await scene(page);
    await button(page, "Go right").tap();
    expect(await tickAfterPress(page)).toBe(1);
    await button(page, "Fire").tap();
    expect(await tickAfterPress(page)).toBe(2);
    const { sprites } = await scene(page);
    expect([sprites.at(-1).at, sprites.length]).toEqual([[2, 4], before.sprites.length + 1]);
    await button(page, "Undo").tap();
    expect(await tickAfterPress(page)).toBe(1);
    await page.getByLabel("Watch").selectOption("The strong player");
    await heading(page, "Slimes: the strong player").waitFor({ timeout: 0 });
    expect((await playFor(page, 60)).tick).toBeGreaterThan(5);
  });
});
