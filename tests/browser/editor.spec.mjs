import { solarium } from "../support/solarium.mjs";
import { button, downloaded, expect, heading, link, test } from "./fixtures.mjs";

test("a character is unbalanced by its sliders, balanced around a lock, and taken back", async ({
  page,
}) => {
  await page.goto("/#/characters");
  await link(page.getByRole("article", { name: "Brail" }), "Edit").click();
  const readings = page.getByLabel("Measurements");
  const settled = async (verdict) => {
    await expect(readings).toContainText("2,000 matches");
    await expect(heading(readings, verdict)).toBeVisible();
  };
  const saved = async () =>
    JSON.parse(await downloaded(page, () => button(page, "Save file").click()));
  await settled("Feasible");
  const [native] = solarium("evaluate", "brail", "--repeats", "500", "--seed", "1");
  await expect(readings.locator(".won b")).toHaveText(
    native.wonByOpponent.map((won) => `${(won * 100).toFixed(0)}%`),
  );
  await expect(readings.locator(".reading")).toHaveText(Array(5).fill(/±/));

  const first = page.getByRole("group", { name: /^Ability 1/ });
  await first.getByLabel("Damage", { exact: true }).press("End");
  const size = await first.getByLabel("Size", { exact: true }).boundingBox();
  await page.mouse.move(size.x + size.width * 0.3, size.y + size.height / 2);
  await page.mouse.down();
  await page.mouse.move(size.x + size.width * 0.75, size.y + size.height / 2, { steps: 8 });
  await page.mouse.up();
  await settled("Not feasible");
  const broken = await saved();

  await button(first, "Lock Damage").click();
  await button(page, "Balance this for me").click();
  await expect(page.getByText("Balanced.")).toBeVisible({ timeout: 120_000 });
  await settled("Feasible");
  const balanced = await saved();
  expect(balanced.abilities[0].damage).toBe(1000);

  await link(page, "Play").click();
  await page.goBack();
  await button(page, "Undo").click();
  expect(await saved()).toEqual(broken);
  // A whole drag is one step.
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  expect(await saved()).toEqual(solarium("show", "brail")[0]);
  for (const _ of [1, 2, 3]) await button(page, "Redo").click();
  await page.waitForTimeout(200);
  await page.reload();
  expect(await saved()).toEqual(balanced);

  await link(page, "Characters").click();
  await link(page.getByRole("article", { name: "Brail" }), "Edit").click();
  // Brail's knockback growth lies above the search's bounds.
  const growth = first.getByLabel("Knockback growth", { exact: true });
  for (const key of ["ArrowLeft", "ArrowRight", "ArrowLeft"]) await growth.press(key);
  await expect(growth).toHaveValue("1.19");
  await link(page, "Characters").click();
  await link(page.getByRole("article", { name: "Brail" }), "Edit").click();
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
  await expect(page.getByRole("alert")).toContainText("name: must be one line");
});
