// Takes part in studies and blind pairs with real keys and clicks.

import { SAMPLE_STUDY_ROUTE } from "../support/samples.mjs";
import { button, expect, heading } from "./fixtures.mjs";
import { fastForwardUntil, startFight } from "./time.mjs";

const leaveButton = (page) => page.getByRole("button", { name: /^(I've played enough|Continue)$/ });

export async function agreeAndStart(page) {
  await page.getByLabel("agree to take part").check();
  await button(page, "Start").click();
}

/** Lets the blind match run until it has lasted long enough or ends, and leaves it. */
export async function waitAndLeave(page) {
  await fastForwardUntil(page, () => document.querySelector(".trial-status :enabled, .menu"));
  await leaveButton(page).click();
}

/** Leaves a blind game that is played in turns, after moving the clock past its minimum time. */
export async function skipAheadAndLeave(page) {
  await page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + 60_000;
  });
  await leaveButton(page).click();
}

export async function fightLongEnough(page) {
  await startFight(page);
  await page.keyboard.press("KeyQ");
  await waitAndLeave(page);
}

export async function playAll(page) {
  const items = page.locator(".item");
  await items.first().waitFor();
  for (const item of await items.all()) {
    if (await button(item, "Play again").count()) continue;
    await button(item, "Play").click();
    await fightLongEnough(page);
    await expect(item).toContainText("Played");
  }
}

export function choose(within, option) {
  return within.getByRole("radio", { name: option, exact: true }).check();
}

/** Chooses an option, and goes on to the next step. */
export async function answer(page, option) {
  await choose(page, option);
  await button(page, "Continue").click();
}

/** Votes on a blind pair that was played. Resolves to its names, which only the vote may reveal. */
export async function vote(page, option) {
  const blind = await page.getByRole("main").innerText();
  await answer(page, option);
  await heading(page, "They were…").waitFor();
  const names = await page.locator(".revealed a").allTextContents();
  expect(names.filter((name) => blind.includes(name))).toEqual([]);
  return names;
}

/** Does the sample study's step `number`, preferring each item to the one before. */
export async function takeStep(page, number, comment = "") {
  await heading(page, `Step ${number} of 6`).waitFor();
  if (number === 1) await choose(page, "2");
  else await playAll(page);
  const items = await page.locator(".item").all();
  if (number === 3 || number === 4) await page.getByRole("radio").last().check();
  for (const [position, item] of items.entries()) {
    if (number === 5) await choose(item, String(3 - position));
    if (number === 6)
      for (const option of [String(position + 4), "A computer"]) await choose(item, option);
  }
  for (const box of await page.getByRole("textbox").all()) await box.fill(comment);
  await button(page, "Continue").click();
}

/** Makes the server look like a host of plain files. */
export function withoutServer(context) {
  return context.route("**/api/**", (route) =>
    route.fulfill({ status: 404, body: "<h1>Not found</h1>" }),
  );
}

/** Takes the sample study from its link as far as the first key of its first match. */
export async function startSampleMatch(page) {
  await withoutServer(page.context());
  await page.goto(SAMPLE_STUDY_ROUTE);
  await agreeAndStart(page);
  await answer(page, "2");
  await button(page, "Play").click();
  await startFight(page);
  await page.keyboard.press("KeyQ");
}
