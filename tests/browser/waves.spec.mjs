// Tests designing and playing missions of enemy waves.

import { readFileSync, writeFileSync } from "node:fs";
import { samplePath } from "../support/samples.mjs";
import { linkCode, solarium } from "../support/solarium.mjs";
import { PHONE, plugIn, STANDARD_PAD, touchScreen } from "./devices.mjs";
import { button, expect, expectAlert, heading, link, test } from "./fixtures.mjs";
import { useOneCore } from "./searches.mjs";
import { downloaded, shareLink, upload } from "./sharing.mjs";
import { playFor, playUntil, scene, useManualFrames } from "./time.mjs";
import { aimUntil, fieldToScreen, shootWithMouse, waitForWaves, waveLabels } from "./waves.mjs";

const MISSION = samplePath("mission-v1.json");
const handle = (page, name) => page.getByRole("slider", { name, exact: true });
const exported = async (page) =>
  JSON.parse(await downloaded(page, () => button(page, "JSON").click()));

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("a curve is dragged, its waves evolve, one is won, and the link opens in a fresh profile", async ({
  page,
  friend,
}) => {
  await page.goto("/");
  await page.getByRole("link", { name: /^Waves/ }).click();
  await waitForWaves(page);
  const before = await waveLabels(page);
  const [x, y] = await centreOf(handle(page, "Difficulty, point 1"));
  const { height } = await page.locator(".curve-plot").first().boundingBox();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 0.1 * height, { steps: 8 });
  // The waves follow the curve while the button is still down.
  await expect.poll(async () => (await waveLabels(page))[0]).not.toBe(before[0]);
  await page.mouse.up();
  await waitForWaves(page);
  const after = await waveLabels(page);
  expect(after.slice(2)).toEqual(before.slice(2));
  const { waves } = await exported(page);
  expect(Math.abs(waves[0].difficulty - 0.2)).toBeLessThan(0.02);

  const url = await shareLink(page);
  await useManualFrames(page);
  await button(page, "Play").click();
  await shootWithMouse(page, ({ wave }) => wave === 1);
  expect(await scene(page)).toMatchObject({ wave: 1, won: null, fort: 10_000 });
  await page.goBack();
  await waitForWaves(page);
  expect(await waveLabels(page)).toEqual(after);

  await friend.goto(url);
  await heading(friend, "Peaks and rests").waitFor();
  expect(await waveLabels(friend)).toEqual(after);
  await link(friend, "Edit").click();
  await expect(handle(friend, "Difficulty, point 1")).toHaveAttribute("aria-valuenow", "0.2");
});

test("the page evolves the same waves as the command line, by every algorithm", async ({
  page,
}) => {
  await page.goto("/#/waves");
  await upload(page, "Open", { "mission.json": readFileSync(MISSION) });
  await expect(page.locator(".wave-card")).toHaveCount(4);
  await page.getByLabel("Seed").fill("18446744073709551615");
  for (const algorithm of ["published", "nsga2", "played", "grouped"]) {
    await page.getByLabel("Seed").blur();
    await page.getByRole("combobox").selectOption(algorithm);
    await waitForWaves(page);
    const url = await shareLink(page);
    const targets = ["--difficulty", "0.1,0.5,0.9,1", "--intensity", "0.2,0.7,0.05,1"];
    const flags = [`--algorithm=${algorithm}`, "--seed=18446744073709551615"];
    const native = solarium("waves", "evolve", ...targets, ...flags);
    expect(solarium("waves", "show", url)).toEqual(native);
  }
});

test("the keyboard shapes a curve, the weights are linked, and a target out of reach is shown", async ({
  page,
}) => {
  await page.goto("/#/waves");
  await waitForWaves(page);
  await handle(page, "Intensity, point 5").press("Enter");
  await expect(handle(page, "Intensity, point 6")).toBeFocused();
  await page.keyboard.press("Delete");
  await expect(handle(page, "Intensity, point 5")).toBeFocused();
  for (let step = 0; step < 8; step++) await handle(page, "Intensity, point 6").press("PageDown");
  await waitForWaves(page);
  await expect(page.locator(".wave-card", { hasText: "out of reach" })).toHaveText(/^Wave 10/);
  await handle(page, "Weight of intensity").fill("0.8");
  await expect(handle(page, "Weight of difficulty")).toHaveValue("0.2");
  await waitForWaves(page);

  await page.locator(".wave-card").last().click();
  await page.getByText("No wave can meet this target").waitFor();
  await page.getByLabel("Take a wave from the front").fill("1");
  await expect(page.locator(".figures dd").first()).toContainText(/^0\.(79|8[01])/);
  await button(page, "Close").click();
  await waitForWaves(page);
  const shown = await waveLabels(page);
  await page.reload();
  await waitForWaves(page);
  expect(await waveLabels(page)).toEqual(shown);
});

test("a wave that is set by hand stays while the others evolve, and Undo brings all back", async ({
  page,
}) => {
  await page.goto("/#/waves");
  await waitForWaves(page);
  const first = await waveLabels(page);
  await page.locator(".wave-card").first().click();
  await page.getByLabel("Brutes at point 3").fill("99");
  await expect(page.getByLabel("Constraints", { exact: true })).toContainText(
    "points 3 and 4: off by 10",
  );
  await button(page, "Close").click();
  await expect(page.locator(".wave-card").first()).toContainText("breaks a constraint");
  const [mine] = await waveLabels(page);
  await page.getByRole("checkbox", { name: /^Constraints/ }).uncheck();
  await handle(page, "Waves").fill("30");
  await waitForWaves(page);
  expect(await waveLabels(page)).toMatchObject({ length: 30, 0: mine });
  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  await waitForWaves(page);
  expect(await waveLabels(page)).toEqual(first);
});

test("a slow design outlasts a reload, can be stopped, and is what Defend plays", async ({
  page,
}) => {
  await page.goto("/");
  await useOneCore(page);
  await page.goto("/#/waves");
  await waitForWaves(page);
  await page.locator(".wave-card").last().click();
  await page.getByLabel("Darts at point 1", { exact: true }).fill("7");
  await button(page, "Close").click();
  const mine = (await waveLabels(page))[9];
  for (const count of ["3", "100"]) await handle(page, "Waves").fill(count);
  await page.getByRole("combobox").selectOption("played");
  await page.getByLabel("Name").fill("Mine");
  await link(page, "Missions").click();
  await page.reload();
  await useOneCore(page);
  await page.goBack();
  await page.getByText(/\d+ waves still to evolve/).waitFor();
  await button(page, "Stop").click();
  await waitForWaves(page);
  expect(await waveLabels(page)).toMatchObject({ length: 100, 9: mine });
  await link(page, "Defend").click();
  await expect(page.getByLabel("Wave", { exact: true })).toContainText("Mine1 of 100");
});

test("a kept mission outlasts the tab, its CSV loads, and a broken file is named", async ({
  page,
}) => {
  await page.goto("/#/waves");
  await waitForWaves(page);
  const name = "<b>Mine</b>";
  await page.getByLabel("Name").fill(name);
  await button(page, "Keep").click();
  const csv = await downloaded(page, () => button(page, "CSV").click());
  await link(page, "Missions").click();
  await page.reload();
  await upload(page, "Load files", {
    "mine.csv": csv.replaceAll(",", ";"),
    "bad.csv": `${csv}11,9,1,1\n`,
  });
  await expectAlert(page, /bad.csv: row \d+: point must be/);
  await expect(
    page.getByRole("region", { name: "Mine" }).getByRole("heading", { level: 3 }),
  ).toHaveText(["Mission 10 waves", `${name} 10 waves`]);
});

/** Returns the route of a mission that has one Scout in each of two lanes. */
function tinyMission(info) {
  const spawns = [1, 5].map((point) => ({ point, type: 2, count: 1 }));
  writeFileSync(info.outputPath("tinyMission.json"), JSON.stringify({ waves: [{ spawns }] }));
  return `/#/defend?mission=${linkCode("waves", "link", info.outputPath("tinyMission.json"))}`;
}

test("keys alone win a mission, which pauses when left, and its replay ends the same natively", async ({
  page,
}, info) => {
  await useManualFrames(page);
  await page.goto(tinyMission(info));
  await playUntil(page, ({ enemies }) => enemies.length === 2);
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await button(page, "Resume").click();
  for (const [key, presses, left] of [
    ["KeyA", 3, 1],
    ["ArrowRight", 4, 0],
  ]) {
    for (let press = 0; press < presses; press++) {
      await page.keyboard.press(key);
      await playFor(page, 7);
    }
    await page.keyboard.press("Space");
    expect((await playFor(page, 10)).left).toBe(left);
  }
  await heading(page, "The fort holds!").waitFor();
  const end = await scene(page);
  expect(end).toMatchObject({ shots: 2, hits: 2, won: true });
  await button(page, "Replay").click();
  const url = await shareLink(page);
  expect(solarium("replay", url)[0]).toMatchObject({ tick: end.tick, hits: 2, won: true });
});

test("a gamepad's stick aims roughly, and its trigger fires", async ({ page }, info) => {
  await plugIn(page, STANDARD_PAD);
  await page.goto(tinyMission(info));
  const tilt = ({ position: { x, y } }) => {
    const angle = Math.atan2(y, x - 20) + 0.12;
    pads[0].axes = [0, 0, Math.cos(angle), -Math.sin(angle)];
    pads[0].buttons[7].pressed = true;
  };
  await aimUntil(
    page,
    (enemy) => page.evaluate(tilt, enemy),
    () => false,
  );
  expect(await scene(page)).toMatchObject({ won: true, fort: 10_000 });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger drags a curve without scrolling, and taps shoot", async ({ page }, info) => {
    await page.goto("/#/waves");
    await waitForWaves(page);
    const [x, y] = await centreOf(handle(page, "Difficulty, point 2"));
    const scrolled = await page.evaluate(() => scrollY);
    const touch = await touchScreen(page);
    await touch("touchStart", [x, y]);
    for (const rise of [20, 40, 60]) await touch("touchMove", [x, y - rise]);
    await touch("touchEnd");
    await expect(handle(page, "Difficulty, point 2")).toHaveAttribute("aria-valuenow", "0.7");
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);

    await useManualFrames(page);
    await page.goto(tinyMission(info));
    const tapBeside = async ({ position: { x, y } }) =>
      page.touchscreen.tap(...(await fieldToScreen(page, { x, y: y + 1.5 })));
    await aimUntil(page, tapBeside, () => false);
    expect(await scene(page)).toMatchObject({ won: true, fort: 10_000 });
  });
});
