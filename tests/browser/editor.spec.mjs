// Tests editing, measuring and balancing a character of Sol.
import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { solarium } from "../support/solarium.mjs";
import { button, expect, expectAlert, heading, link, test } from "./fixtures.mjs";
import { downloaded } from "./sharing.mjs";

const readings = (page) => page.getByLabel("Measurements");
/** Locates the first ability in the character's file, whatever its number on the page. */
const firstAbility = (page) =>
  page.getByRole("group").filter({ has: page.locator('[id="abilities[0].damage"]') });
const savedFile = (page) => downloaded(page, () => button(page, "Save file").click());
const saved = async (page) => JSON.parse(await savedFile(page));

/** Resolves to whether the character is feasible, once the page and the command agree on it. */
async function measured(page, info) {
  writeFileSync(info.outputPath("edited.json"), await savedFile(page));
  const flags = ["--repeats", "500", "--seed", "1"];
  const [native] = solarium("evaluate", info.outputPath("edited.json"), ...flags);
  await readings(page).getByText("2,000 matches").waitFor({ timeout: 0 });
  await expect(readings(page).locator(".win-rate b")).toHaveText(
    native.wonByOpponent.map((won) => `${(won * 100).toFixed(0)}%`),
  );
  await heading(readings(page), native.feasible ? "Passes" : "Does not pass").waitFor();
  return native.feasible;
}

async function editBrail(page) {
  await page.goto("/#/characters");
  await link(page.getByRole("article", { name: "Brail" }), "Edit").click();
}

/** Makes the character too strong, in two edits that Undo takes back separately. */
async function unbalance(page) {
  await firstAbility(page).getByLabel("Damage", { exact: true }).press("End");
  const size = await firstAbility(page).getByLabel("Size", { exact: true }).boundingBox();
  await page.mouse.move(size.x + size.width * 0.3, size.y + size.height / 2);
  await page.mouse.down();
  await page.mouse.move(size.x + size.width * 0.75, size.y + size.height / 2, { steps: 8 });
  await page.mouse.up();
}

test("a character is unbalanced by its sliders, and balanced around a lock or left alone", async ({
  page,
}, info) => {
  test.slow();
  await editBrail(page);
  expect(await measured(page, info)).toBe(true);
  await expect(readings(page).locator(".reading")).toHaveText(Array(5).fill(/±/));
  await unbalance(page);
  expect(await measured(page, info)).toBe(false);
  const broken = await saved(page);

  await button(firstAbility(page), "Lock Damage").click();
  for (const [label, goal] of [
    ["Make it pass", "feasible"],
    ["Balance this for me", "balanced"],
  ]) {
    await button(page, label).click();
    // The search is unseeded: it may find nothing, and what it finds may fail when measured again.
    const outcome = await page.locator(".notice", { hasText: goal }).innerText({ timeout: 0 });
    expect(outcome).toMatch(new RegExp(`^(It is now ${goal}|No ${goal} character was found)`));
    const balanced = await saved(page);
    expect(balanced.abilities[0].damage).toBe(1000);
    expect(isDeepStrictEqual(balanced, broken)).toBe(!outcome.startsWith("It is now"));
    if (outcome.startsWith("It is now")) await page.keyboard.press("Control+z");
    expect(await saved(page)).toEqual(broken);
  }
});

test("edits are taken back after a match, and outlast a reload", async ({ page }) => {
  await editBrail(page);
  await unbalance(page);
  const broken = await saved(page);
  await button(page, "Name it").click();
  const named = await saved(page);
  expect(named.name).not.toBe(broken.name);

  await link(page, "Play").click();
  await page.getByLabel("Left fighter").waitFor();
  await page.goBack();
  await button(page, "Undo").click();
  expect(await saved(page)).toEqual(broken);
  // A whole drag is one step.
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  expect(await saved(page)).toEqual(solarium("show", "brail")[0]);
  for (const _ of [1, 2, 3]) await button(page, "Redo").click();
  await page.reload();
  expect(await saved(page)).toEqual(named);

  await editBrail(page);
  // Brail's knockback growth lies above the search's bounds.
  const growth = firstAbility(page).getByLabel("Knockback growth", { exact: true });
  for (const key of ["ArrowLeft", "ArrowRight", "ArrowLeft"]) await growth.press(key);
  await expect(growth).toHaveValue("1.19");
  await editBrail(page);
  await expect(growth).toHaveValue("1.2");
});

test("a name with markup stays text, and an empty one is refused", async ({ page }) => {
  await page.goto("/#/edit");
  const name = page.getByRole("group", { name: "Body" }).getByLabel("Name");
  for (const typed of ["<b>Zoë</b> 🔥", ""]) {
    await name.fill(typed);
    await name.press("Enter");
    await expect(page.locator("h1")).toHaveText("<b>Zoë</b> 🔥");
    await expect(name).toBeFocused();
  }
  await expectAlert(page, "name: must be one line");
});

test("a measurement that fails can be tried again", async ({ page, context }) => {
  await context.route("**/worker-*.js", (route) => route.abort());
  await page.goto("/#/edit");
  await expectAlert(page, "Measuring failed");
  await context.unrouteAll();
  await button(page, "Try again").click();
  await readings(page).getByText("2,000 matches").waitFor({ timeout: 0 });
});
