// Tests the labels, units and names in Sol's character editor.
import { button, expect, expectAlert, link, test } from "./fixtures.mjs";
import { useManualFrames } from "./time.mjs";

const abilities = (page) => page.getByRole("group", { name: /^Ability/ });
const nameIn = (group) => group.getByLabel("Name");
const names = (page) =>
  nameIn(abilities(page)).evaluateAll((fields) => fields.map(({ value }) => value));

async function type(field, text) {
  await field.fill("");
  await field.pressSequentially(text);
  await field.press("Enter");
}

test.beforeEach(({ page }) => useManualFrames(page));

test("the editor numbers abilities as the card does, and keeps its panels still", async ({
  page,
}) => {
  await page.goto("/#/characters");
  // This character's file does not list its abilities by their reach.
  const card = page.getByRole("article", { name: "Schmathias" });
  await card.scrollIntoViewIfNeeded();
  const onCard = await card.locator(".ability-name").allTextContents();
  const summaries = await card.locator(".ability-summary").allTextContents();
  await link(card, "Edit").click();
  const legends = abilities(page).locator("legend");
  await expect(legends).toHaveText(summaries.map((text, n) => `Ability ${n + 1}: ${text}`));
  expect(await names(page)).toEqual(onCard);

  await type(nameIn(abilities(page).nth(1)), "");
  await expectAlert(page, "Ability 2's name");

  for (const gene of ["Size", "Distance"])
    await abilities(page).first().getByLabel(gene, { exact: true }).press("End");
  await expect(legends).toHaveText([/^Ability 2/, /^Ability 1/, /^Ability 3/]);
  expect(await names(page)).toEqual(onCard);
});

test("every gene's slider shows and speaks its unit", async ({ page }) => {
  await page.goto("/#/characters");
  await link(page.getByRole("article", { name: "Schmathias" }), "Edit").click();
  await abilities(page).first().getByLabel("Wind-up", { exact: true }).press("End");
  await expect(abilities(page).first().locator(".gene", { hasText: "Wind-up" })).toContainText(
    "0.50 s",
  );
  const readings = await page
    .locator(".gene")
    .evaluateAll((genes) =>
      genes.map((gene) => [gene.querySelector("span").textContent, gene.lastChild.ariaValueText]),
    );
  for (const [shown, spoken] of readings) {
    expect(shown).toMatch(/\d (s|units|units\/s|points|× damage|at once|degrees\/s|times)$/);
    expect(spoken).toBe(shown);
  }

  // On a phone too, no label runs into its value.
  await page.setViewportSize({ width: 390, height: 844 });
  const cramped = await page
    .locator(".gene label")
    .evaluateAll((labels) =>
      labels.filter((label) => label.scrollWidth > label.clientWidth).map(({ htmlFor }) => htmlFor),
    );
  expect(cramped).toEqual([]);
});

test("a typed name stays when the others are generated, even after a reload", async ({ page }) => {
  await page.goto("/#/characters");
  await link(page.getByRole("article", { name: "Brail" }), "Edit").click();
  await type(nameIn(page.getByRole("group", { name: "Body" })), "Zoë");
  await type(nameIn(abilities(page).first()), "Big hug");
  const before = await names(page);
  for (const reload of [true, false]) {
    await button(page, "Name it").click();
    await expect(page.locator("h1")).toHaveText("Zoë");
    const after = await names(page);
    expect(after.map((name, index) => name === before[index])).toEqual([true, false, false]);
    await page.getByText("Kept what you typed: “Zoë”, “Big hug”.").waitFor();
    if (!reload) break;
    await button(page, "Undo").click();
    await page.reload();
  }
});
