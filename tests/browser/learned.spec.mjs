// Tests the learned players in the page: their weights, the ladder, and a visitor's own weights.
import { readFileSync } from "node:fs";
import { solarium } from "../support/solarium.mjs";
import { asHost } from "../support/studies.mjs";
import { button, expect, figure, heading, link, skipPractice, test } from "./fixtures.mjs";
import { expectRunTicks, finished, startPublishedSearch } from "./searches.mjs";
import { shownLink, upload } from "./sharing.mjs";
import { agreeAndStart, playAll } from "./studies.mjs";
import { fastForwardUntil, playFor, scene, stage, startFight, useManualFrames } from "./time.mjs";

const OWN = readFileSync(new URL("../samples/player-v1.weights", import.meta.url));
const OWN_NAME = `weights-${OWN.readUInt32LE(OWN.length - 4)
  .toString(16)
  .padStart(8, "0")}`;

const opponent = (page) => page.getByLabel("Right fighter").getByLabel("Played by");

const loadWeights = (page, name, file) => upload(page, "Load weights", { [name]: file });

test("the front page's fighters move before any weights are asked for", async ({ page }) => {
  const asked = [];
  page.on("request", (request) => request.url().endsWith(".weights") && asked.push(request));
  await useManualFrames(page);
  await page.goto("/");
  await stage(page).waitFor();
  await page.waitForLoadState("networkidle");
  expect([(await scene(page)).tick, asked.length]).toEqual([0, 0]);
  await startFight(page);
  await expect.poll(() => asked.length).toBe(4);
});

test("weights that fail to download can be asked for again", async ({ page }) => {
  await page.route("**/*.weights", (route) => route.abort());
  await page.goto("/#/arena");
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(opponent(page)).toHaveValue("novice-1");
});

for (const player of ["learned-1", "learned-2"]) {
  test(`a search that ${player} judges gives the command line's bits`, async ({ page }, info) => {
    const flags = ["--player", player, "--population=8", "--generations=2", "--seed=1"];
    const [native] = solarium("evolve", ...flags, "--out", info.outputPath("run"));
    await page.goto("/#/evolve");
    await startPublishedSearch(page, {
      "Judged by": player,
      Population: 8,
      Generations: 2,
      seed: 1,
    });
    await finished(page);
    await expectRunTicks(page, native.ticks);
  });
}

test("a researcher's weights are the opponent in a study, and its matches count", async ({
  page,
  friend,
  server,
}) => {
  const steps = [{ id: "try", kind: "warmup", items: ["a"] }];
  const items = [{ id: "a", content: "Frank" }];
  const study = { title: "Mine", consent: "Yes?", minimumSeconds: 2, items, steps };
  await page.goto(`/#/studies?secret=${server.secret}`);
  await upload(page, "Open a study file", { "mine.json": JSON.stringify(study) });
  await page.locator(".step-summary").click();
  await loadWeights(page, "mine.weights", OWN);
  await expect(page.getByLabel("Played by")).toHaveValue(OWN_NAME);
  await button(page, "Publish").click();
  const url = await shownLink(page);

  await skipPractice(friend);
  await useManualFrames(friend);
  await friend.goto(url);
  await agreeAndStart(friend);
  await playAll(friend);
  await button(friend, "Continue").click();
  await expect(figure(page, "Finished")).toHaveText("1");
  const stored = await asHost(server, "GET", `studies/${url.split("/").at(-1)}`);
  expect(stored.study.steps[0].setting.weights).toBe(OWN.toString("base64"));
});

test.describe("in the arena", () => {
  test.beforeEach(({ page }) => useManualFrames(page));

  test("the ladder leads to each rung, and a replay names who played", async ({ page }) => {
    await page.goto("/#/arena?rightBy=skilled");
    await startFight(page);
    await button(page, "Pause").click();
    await expect(link(page, "Skilled")).toHaveAttribute("aria-current", "step");
    await link(page, "Master").click();
    await expect(opponent(page)).toHaveValue("learned-1");

    // Standing still is no defence against it.
    const last = await fastForwardUntil(page, ({ winner }) => winner !== undefined);
    expect(last.winner).toBe(1);
    await button(page, "Replay").click();
    await expect(page.getByLabel("Right fighter")).toContainText("Master");
    const [native] = solarium("replay", page.url());
    expect(native).toMatchObject({ tick: last.tick, winner: 1, players: [null, "learned-1"] });
  });

  test("a visitor's own weights play, outlast a reload, and are asked of a friend", async ({
    page,
    friend,
  }) => {
    await page.goto("/#/arena");
    await startFight(page);
    await button(page, "Pause").click();
    await loadWeights(page, "short.weights", OWN.subarray(0, 500));
    await expect(page.getByRole("alert")).toContainText("short.weights: the weights file is cut");
    await loadWeights(page, "<b>mine.weights", OWN);
    await expect(opponent(page)).toHaveValue(OWN_NAME);
    await page.reload();
    await expect(opponent(page).locator("option:checked")).toHaveText("<b>mine.weights");
    await startFight(page);
    expect((await playFor(page, 60)).fighters[1].position.x).not.toBe(1400);

    await friend.goto(page.url());
    await expect(heading(friend, "This opponent was trained elsewhere")).toBeVisible();
    await loadWeights(friend, "theirs.weights", OWN);
    await button(friend, "Skip").click();
    await expect(opponent(friend)).toHaveValue(OWN_NAME);
  });
});
