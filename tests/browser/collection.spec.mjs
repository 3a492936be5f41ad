// Tests that kept characters and stored runs survive, even when storage is full or damaged.
import { sampleJson } from "../support/samples.mjs";
import { blockStorage } from "./devices.mjs";
import { button, expect, expectAlert, heading, seedStorage, test } from "./fixtures.mjs";
import { downloaded, upload } from "./sharing.mjs";

const storage = sampleJson("storage-v1.json");
const kept = (page) => page.getByRole("region", { name: "My collection" }).locator("h3");
const star = (page, name) =>
  button(page.getByRole("article", { name }).last(), "Keep in my collection").click();

test("a collection survives reloads and two tabs, and goes out and in whole", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto("/#/characters");
  await star(page, "Frank");
  await star(other, "Brail");
  for (const tab of [page, other]) await expect(kept(tab)).toHaveText(["Brail", "Frank"]);
  await page.reload();
  const file = await downloaded(page, () => button(page, "Export all").click());

  await star(page, "Frank");
  await expect(kept(other)).toHaveText(["Brail"]);
  await button(page, "Undo").click();
  await expect(kept(other)).toHaveCount(2);

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await upload(page, "Load files", { "all.json": file });
  await expect(kept(page)).toHaveText(["Brail", "Frank"]);
  expect(await downloaded(page, () => button(page, "Export all").click())).toBe(file);
});

test("full storage is reported, and what did not fit is saved once there is room", async ({
  page,
}) => {
  await page.goto("/#/characters");
  await page.evaluate(() => {
    for (let size = 1 << 22; size > 0; size >>= 1) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {}
    }
  });
  await star(page, "Frank");
  await expectAlert(page, "storage is full: 1 character will be lost");
  await page.evaluate(() => localStorage.removeItem("filler"));
  await star(page, "Brail");
  await page.reload();
  await expect(kept(page)).toHaveText(["Brail", "Frank"]);
});

test("blocked storage is reported, and the collection can still be exported", async ({ page }) => {
  await blockStorage(page);
  await page.goto("/#/characters");
  await star(page, "Frank");
  await expectAlert(page, "blocks storage");
  const file = await downloaded(page, () => button(page, "Export all").click());
  expect(JSON.parse(file).characters.map(({ name }) => name)).toEqual(["Frank"]);
});

test("version 1's storage opens, and an entry that cannot be read is left alone", async ({
  page,
}) => {
  const stored = { ...storage, "solarium.v1.character.damaged": "1" };
  await seedStorage(page, stored);
  await page.goto("/#/characters");
  await expect(kept(page)).toHaveText(["Elomia"]);
  await expect(page.getByText("1 stored character could not be read")).toBeVisible();
  await page.goto("/#/arena");
  await expect(button(page, "Mute")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByLabel("Left fighter")).toContainText("Click / F");
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(stored);
});

for (const game of ["board", "chase", "vgdl"]) {
  test(`version 1's ${game} run opens, and a damaged one is named and left alone`, async ({
    page,
  }) => {
    const key = `solarium.v1.run.${game}`;
    const openWith = (text) =>
      seedStorage(page, { [key]: text }).then(() => page.goto(`/#/${game}`));
    await openWith(storage[key]);
    await heading(page, "Finished").waitFor();
    await expect(page.locator(".game-card")).toHaveCount(2);

    const damaged = storage[key].replace(/"(metrics|weak)"/, '"lost"');
    await openWith(damaged);
    await expectAlert(page, "could not be opened: it is damaged");
    await expect(button(page, "Evolve")).toBeEnabled();
    expect(await page.evaluate((key) => localStorage[key], key)).toBe(damaged);
  });
}
