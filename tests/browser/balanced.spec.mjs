// Tests Sol's balanced search in the page, against the command line's results.

import { readFileSync } from "node:fs";
import { solarium } from "../support/solarium.mjs";
import { button, expect, figure, heading, link, test } from "./fixtures.mjs";
import { configureAtlas, expectRunTicks, finished, reloadMidRun } from "./searches.mjs";
import { shownLink } from "./sharing.mjs";

const fighters = (page) => page.getByLabel("Fighters", { exact: true }).getByRole("article");

test("a run outlasts its tab, ends as an unbroken native one, and travels by link", async ({
  page,
  friend,
}, info) => {
  test.slow();
  await page.goto("/#/evolve");
  await configureAtlas(page, 12_000);
  await page.getByLabel("Map: across").selectOption("tempo");
  await page.getByLabel("Map: fourth axis").selectOption("");
  await reloadMidRun(page, () => button(page, "Evolve").click());
  await button(page, "Resume").click();
  await finished(page);
  const flags = ["--games=12000", "--axes=tempo,signature,weight", "--out", info.outputPath("run")];
  const [native] = solarium("evolve", "--algorithm=balanced", "--seed=1", ...flags);
  await expectRunTicks(page, native.ticks);
  const names = await page
    .locator(".style-map .confirmed")
    .evaluateAll((cells) => cells.map(({ title }) => title.split(": ")[1]));
  expect(names.length).toBeGreaterThan(0);
  expect(names.sort()).toEqual(
    native.characters.map((file) => JSON.parse(readFileSync(file)).name).sort(),
  );

  await page.locator("#cell-0").focus();
  for (const key of ["ArrowRight", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await heading(page, "Brisk, dash, light").waitFor();
  await button(page, "Close").click();
  await button(page, "Share search").click();
  await friend.goto(await shownLink(page));
  await button(friend, "Run it").click();
  await expect(figure(friend, "Seed used")).toHaveText("1");
  await expect(friend.getByLabel("Map: across")).toHaveValue("tempo");
});

test("a search that is watched gives a fighter that can be played while the search goes on", async ({
  page,
}) => {
  test.slow();
  await page.goto("/");
  await page.getByRole("link", { name: /^Watch evolution/ }).click();
  await page.getByLabel("Newcomers").locator("canvas").waitFor();
  await fighters(page).first().waitFor({ timeout: 0 });
  await expect(fighters(page).first()).toContainText("No trick");
  const show = page.getByLabel("Newcomers");
  await show
    .getByRole("button", { name: /^Watch / })
    .first()
    .click();
  const watched = (
    await show.locator(".faces [aria-pressed=true]").getAttribute("aria-label")
  ).slice(6);
  await expect(show.getByRole("img", { name: `The arena: ${watched} against` })).toBeVisible();
  await link(show, "Fight with this one").click();
  await expect(page.getByLabel("Left fighter")).toContainText(watched);
  await expect(page.locator(".run-badge")).toBeVisible();
});

test("each set of moves brings its default budget, but leaves one that was typed", async ({
  page,
}) => {
  await page.goto("/#/evolve");
  await page.locator("summary", { hasText: "Change the settings" }).click();
  const [matches, moves] = ["spinbutton", "combobox"].map((role) =>
    page.getByRole(role, { name: /^(Matches|Moves)$/ }),
  );
  await expect(matches).toHaveValue("60000");
  await moves.selectOption("classic");
  await expect(matches).toHaveValue("80000");
  await matches.fill("5000");
  await moves.selectOption("all");
  await expect(matches).toHaveValue("5000");
});

test("impossible limits are named", async ({ page }) => {
  await page.goto("/#/evolve");
  await configureAtlas(page, 1500);
  await page.getByLabel("Each ability's casts").fill("50");
  await button(page, "Evolve").click();
  await finished(page);
  await expect(page.getByRole("alert").getByRole("listitem").first()).toContainText("minCasts");
});

test("the editor names a flaw as the command does, shows it, and offers a change", async ({
  page,
}) => {
  test.slow();
  const [native] = solarium("balance", "schmathias", "--seed=1");
  await page.goto("/#/characters");
  await link(page.getByRole("article", { name: "Schmathias" }), "Edit").click();
  const panel = page.getByLabel("Balance", { exact: true });
  await button(panel, "Try it").waitFor({ timeout: 0 });
  await expect(panel).toContainText(native.findings[0].text);
  await expect(panel).toContainText(native.suggestion.text);
  await expect(link(panel, "Watch it").first()).toHaveAttribute(
    "href",
    `#/s/${native.findings.find(({ replay }) => replay).replay}`,
  );
  await button(panel, "Try it").click();
  await page.waitForURL(`**/*character=${native.suggestion.code}`);
});
