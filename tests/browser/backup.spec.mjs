// Tests exporting all of a visitor's work, and loading it back.

import { truncateSync, writeFileSync } from "node:fs";
import { sample, sampleJson } from "../support/samples.mjs";
import { button, expect, expectAlert, figure, heading, seedStorage, test } from "./fixtures.mjs";
import { downloaded, upload } from "./sharing.mjs";

const PREFIX = "solarium.v1.";
const storage = sampleJson("storage-v1.json");
const backup = sample("backup-v1.json");
const { entries } = JSON.parse(backup);
const keyOf = (kind) => Object.keys(entries).find((key) => key.startsWith(kind));

const fileOf = (entries) => JSON.stringify({ format: "solarium-backup", version: 1, entries });
const exported = (page) => downloaded(page, () => button(page, "Export everything").click());
const stored = (page, key) => page.evaluate((key) => localStorage[key], PREFIX + key);

async function load(page, name, contents) {
  await upload(page, "Load a backup", { [name]: contents });
  const outcome = page.getByRole("region", { name });
  await outcome.waitFor();
  return outcome;
}

async function openWith(page, items = {}) {
  await seedStorage(page, items);
  await page.goto("/#/backup");
}

test("an export has all of the work, in ASCII, and no secret, token or answer", async ({
  page,
}) => {
  const vote = JSON.parse(entries[keyOf("vote.")]);
  await openWith(page, {
    ...storage,
    [PREFIX + keyOf("vote.")]: JSON.stringify({ ...vote, replays: ["unsent", "unsent"] }),
    [`${PREFIX}preference.vgdlGame`]: '{"name":"Bråil ☀","description":""}',
    [`${PREFIX}preference.hostSecret`]: '"the-secret-of-the-host"',
    [`${PREFIX}preference.voter`]: '"the-token-of-the-voter"',
  });
  const text = await exported(page);
  const file = JSON.parse(text);
  const work = Object.keys(storage)
    .map((key) => key.slice(PREFIX.length))
    .filter((key) => !/^sitting\.|\.(muted|practised)$/.test(key));
  expect(Object.keys(file.entries)).toEqual(work);
  expect(file.entries["preference.vgdlGame"]).toContain("Bråil ☀");
  expect(text).not.toMatch(/[^\n -~]|unsent/);
});

test("version 1's backup opens in a new browser, and exports as it was", async ({ page }) => {
  await page.goto("/#/missions");
  await heading(page, "Missions").waitFor();
  await page.goto("/#/backup");
  const outcome = await load(page, "mine.json", backup);
  await expect(outcome).toContainText("Added 1 character, 1 mission, 1 evolved game, 1 level");
  expect(await exported(page)).toBe(backup);
  for (const [view, name] of [
    ["characters", "Elomia"],
    ["missions", "Kept mission"],
    ["vgdl-levels", "Kept level"],
    ["studies", "Öld hands"],
    ["rank", "won 1 of 1"],
  ]) {
    await page.goto(`/#/${view}`);
    await expect(page.locator("main")).toContainText(name);
  }
  await page.goto("/#/evolve?method=atlas");
  await page.reload();
  await expect(figure(page, "Seed used")).toHaveText("7");
});

test("loading keeps both versions of a draft, and replaces only what is ticked", async ({
  page,
}) => {
  const [draft, game] = [keyOf("study.draft."), "preference.vgdlGame"];
  const own = {
    [draft]: entries[draft].replace("hands", "feet"),
    [game]: '{"name":"Mine","description":"BasicGame"}',
    [keyOf("character.")]: "5",
  };
  await openWith(
    page,
    Object.fromEntries(Object.entries(own).map(([key, text]) => [PREFIX + key, text])),
  );
  await load(page, "first.json", backup);
  const again = await load(page, "again.json", backup);
  await expect(again).toContainText("Nothing was added");
  await expect(page.getByLabel("In this browser")).toContainText("2 study drafts");
  expect(JSON.parse(await exported(page)).entries).toMatchObject(own);
  await again.getByLabel("Replace the game in the level editor").check();
  expect(await stored(page, game)).toBe(entries[game]);
  await again.getByLabel("Replace the game in the level editor").uncheck();
  expect(await stored(page, game)).toBe(own[game]);
});

test("a backup reads however it was saved again", async ({ page }) => {
  await openWith(page);
  // An editor that reformats the file writes its letters out.
  const text = JSON.stringify(
    JSON.parse(fileOf({ [keyOf("study.draft.")]: entries[keyOf("study.draft.")] })),
    null,
    2,
  );
  const utf16 = (text) => Buffer.from(text, "utf16le");
  for (const [name, contents] of Object.entries({
    marked: `\ufeff${text}`,
    crlf: text.replaceAll("\n", "\r\n"),
    little: utf16(`\ufeff${text}`),
    big: utf16(`\ufeff${text}`).swap16(),
    "bare-le": utf16(text),
    "bare-be": utf16(text).swap16(),
    western: Buffer.from(text, "latin1"),
  })) {
    await page.evaluate(() => localStorage.clear());
    await load(page, `${name}.json`, contents);
    expect(await stored(page, keyOf("study.draft.")), name).toContain("Öld hands");
  }
});

test("a bad file is refused with its reason, and bad entries are left out", async ({
  page,
}, info) => {
  await openWith(page);
  await upload(page, "Load a backup", {
    "cut.json": backup.slice(0, 500),
    "newer.json": backup.replace('"version": 1', '"version": 2'),
    "frank.json": sample("character-v1.json"),
    "odd.json": fileOf({ "run.atlas": 7 }),
  });
  const huge = info.outputPath("huge.json");
  writeFileSync(huge, backup);
  truncateSync(huge, 100_000_001);
  await expect(page.getByRole("alert")).toHaveCount(4);
  await page.locator("[type=file]").setInputFiles(huge);
  await expect(page.getByRole("alert")).toHaveText([
    /cut.json: .* cut short/,
    /newer.json: .* newer Solarium/,
    /frank.json: this is not a Solarium backup/,
    /odd.json: .* damaged/,
    /huge.json: .* at most 100 MB/,
  ]);
  await page.reload();
  const mixed = fileOf({
    "preference.hostSecret": '"a-secret-from-elsewhere"',
    "character.damaged": "1",
    "study.draft.1": "{}",
    "vote.1": "[",
    [keyOf("level.")]: "1",
  });
  await expect(await load(page, "mixed.json", mixed)).toContainText(
    /Added 1 level\..*4 of its entries/,
  );
  expect(await stored(page, "preference.hostSecret")).toBeUndefined();
});

test("a backup that is loaded in another view is told where it belongs", async ({ page }) => {
  await page.goto("/#/characters");
  await upload(page, "Load files", { "mine.json": backup });
  await expectAlert(page, "mine.json: this is a backup; load it under");
});

test("what is beyond a collection's limit is reported", async ({ page }) => {
  const full = Array.from({ length: 500 }, (_, index) => [`${PREFIX}level.${index}`, "1"]);
  await openWith(page, Object.fromEntries(full));
  await expect(await load(page, "mine.json", backup)).toContainText("no room for 1 level.");
});

test("with storage full, an export has what did not fit, and a load says what does not", async ({
  page,
}) => {
  await page.goto("/#/characters");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.locator(".keep").first().click();
  await page.goto("/#/backup");
  await expect(await load(page, "mine.json", backup)).toContainText("no room for 1 character");
  expect(Object.keys(JSON.parse(await exported(page)).entries)).toEqual([
    expect.stringMatching(/^character\./),
  ]);
});
