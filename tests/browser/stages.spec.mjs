// Tests making, measuring, sharing, evolving and playing Sol's stages.

import { writeFileSync } from "node:fs";
import { sample } from "../support/samples.mjs";
import { solarium } from "../support/solarium.mjs";
import {
  button,
  expect,
  figure,
  heading,
  link,
  seedStorage,
  skipPractice,
  test,
} from "./fixtures.mjs";
import { downloaded, shareLink, upload } from "./sharing.mjs";
import { fastForwardUntil, scene, startFight, useManualFrames } from "./time.mjs";

const SAMPLE = JSON.parse(sample("stage-v1.json"));
const savedFile = (page) => downloaded(page, () => button(page, "Save file").click());
const saved = async (page) => JSON.parse(await savedFile(page));
const problem = (page) => page.getByRole("main").locator(".callout");

async function openSample(page) {
  await page.goto("/#/stages");
  await upload(page, "Load files", { "hook.json": JSON.stringify(SAMPLE) });
  await heading(page, "How it plays").waitFor();
}

/** Drags from one point of the stage to another. */
async function drag(page, ...points) {
  const box = await page.getByRole("group", { name: "The stage" }).boundingBox();
  const [from, to] = points.map(([x, y]) => [
    box.x + (x * box.width) / 1600,
    box.y + (y * box.height) / 900,
  ]);
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

test("a stage is edited by pointer and keys, and a friend plays it from its link", async ({
  page,
  friend,
}) => {
  await openSample(page);
  await drag(page, [300, 450], [400, 350]);
  await drag(page, [780, 375], [780, 475]);
  await page.getByRole("button", { name: /^End 2/ }).press("Shift+ArrowRight");
  await page.getByLabel("Left").selectOption("wall");
  expect(await saved(page)).toEqual({
    ...SAMPLE,
    spawns: [{ x: 400, y: 350 }, SAMPLE.spawns[1]],
    edges: { ...SAMPLE.edges, left: "wall" },
    walls: [{ from: { x: 700, y: 430 }, to: { x: 910, y: 520 }, radius: 40 }],
  });

  await skipPractice(friend);
  await friend.goto(await shareLink(page));
  await heading(friend, "Hook").waitFor();
  await useManualFrames(friend);
  await link(friend, "Play").click();
  await button(friend, "Pause").waitFor();
  expect((await startFight(friend)).fighters[0].position).toEqual({ x: 400, y: 350 });
  await friend.keyboard.down("KeyS");
  const end = await fastForwardUntil(friend, ({ winner }) => winner !== undefined);
  await friend.keyboard.up("KeyS");
  await button(friend, "Replay").click();
  await friend.getByRole("slider").press("End");
  expect(await scene(friend)).toEqual(end);
});

test("a stage that cannot be played says why, and outlasts a reload", async ({ page }) => {
  await openSample(page);
  await drag(page, [300, 450], [1300, 150]);
  await expect(problem(page)).toContainText("The first spawn point is in a pit.");
  await expect(button(page, "Play")).toBeDisabled();
  await page.keyboard.press("Control+z");
  await expect(problem(page)).toBeHidden();
  await button(page, "Redo").click();
  await page.reload();
  await expect(problem(page)).toContainText("in a pit");
  expect((await saved(page)).spawns[0]).toEqual({ x: 1300, y: 150 });
  await link(page, "Stages").click();
  await expect(page.getByRole("article", { name: "Hook" })).toContainText("cannot be played yet");
});

test("a shape too many and a bad file are refused, and the stage stays", async ({ page }) => {
  await page.goto("/#/stage");
  for (let shapes = 1; shapes < 13; shapes++) await button(page, "Wall").click();
  await page.getByText("A stage has room for 12 shapes.").waitFor();
  expect((await saved(page)).walls).toHaveLength(12);
  expect(new Set((await saved(page)).walls.map(JSON.stringify)).size).toBe(12);
  await link(page, "Stages").click();
  await upload(page, "Load files", { "frank.json": sample("character-v1.json") });
  await page.getByText("frank.json: this is a character, not a stage").waitFor();
  await expect(page.getByLabel("My stages").getByRole("article")).toHaveCount(1);
});

test("a stored stage opens, and goes into a backup", async ({ page }) => {
  await seedStorage(page, { "solarium.v1.stage.a": JSON.stringify(SAMPLE) });
  await page.goto("/#/stage?draft=a");
  expect(await saved(page)).toEqual(SAMPLE);
  await page.goto("/#/backup");
  const backup = await downloaded(page, () => page.getByRole("main").locator(".primary").click());
  expect(JSON.parse(JSON.parse(backup).entries["stage.a"])).toEqual(SAMPLE);
});

test("the editor's figures are those of the command line", async ({ page }, info) => {
  await openSample(page);
  writeFileSync(info.outputPath("hook.json"), await savedFile(page));
  const [native] = solarium(
    "stage",
    "check",
    info.outputPath("hook.json"),
    "--games",
    "1000",
    "--seed",
    "1",
  );
  const report = page.getByLabel("How it plays");
  await expect(report).toHaveAttribute("aria-busy", "false", { timeout: 0 });
  await expect(report).toContainText(native.findings.join(" "));
  const share = (100 * native.fairness.firstSeat.value).toFixed(0);
  await expect(figure(page, "Seat 1 wins")).toContainText(`${share}%`);
});

test("a stage is evolved for a roster, and kept", async ({ page }) => {
  test.slow();
  await page.goto("/#/stages");
  await button(page, "Evolve a stage").click();
  await page.getByText("A match-up is off even by").waitFor({ timeout: 0 });
  await expect(page.getByLabel("My stages").getByRole("link", { name: "Play" })).toHaveCount(1);
});

test("a stage that is chosen in a match stays through a swap and a challenge", async ({ page }) => {
  await useManualFrames(page);
  await page.goto("/#/arena");
  await button(page, "Pause").click();
  await button(page, "Change stage").click();
  await button(page, "Island").click();
  await expect.poll(async () => (await scene(page)).fighters[0].position.x).toBe(480);
  await button(page, "Pause").click();
  await button(page, "Swap sides").click();
  await button(page, "Pause").click();
  await button(page, "Challenge").click();
  await page.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await page.getByText("The stage is Island.").waitFor();
});

test("two tabs that edit one stage both keep their work", async ({ page, context }) => {
  await openSample(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByLabel("Name").fill("Theirs");
  await other.getByLabel("Name").blur();
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("Theirs");
  await other.close();
  await button(page, "Pit").click();
  await link(page, "Stages").click();
  await expect(page.getByLabel("My stages").getByRole("heading", { level: 3 })).toHaveText([
    "Theirs",
    "Hook",
  ]);
});
