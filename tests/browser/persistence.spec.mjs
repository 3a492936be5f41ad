// Tests the request for persistent storage, and the notice when the browser refuses it.

import { SAMPLE_LINKS, SAMPLE_STUDY_ROUTE } from "../support/samples.mjs";
import { button, expect, heading, link, test } from "./fixtures.mjs";
import { agreeAndStart, answer, withoutServer } from "./studies.mjs";
import { useManualFrames } from "./time.mjs";
import { waitForWaves } from "./waves.mjs";

const notice = (page) => page.getByRole("complementary", { name: "Storage" });
const requests = (page) => page.evaluate(() => Number(sessionStorage.requests ?? 0));
const keep = (page) => page.locator('.keep[aria-pressed="false"]').first().click();

function answerWith(page, answer) {
  return page.addInitScript((answer) => {
    navigator.storage.persist = async () => {
      sessionStorage.requests = Number(sessionStorage.requests ?? 0) + 1;
      return answer;
    };
  }, answer);
}

test.beforeEach(({ page }) => useManualFrames(page));

test("visits, preferences and taking part in a study do not ask for persistence", async ({
  page,
  context,
}) => {
  await answerWith(page, false);
  await withoutServer(context);
  await page.goto(`/#/waves?mission=${SAMPLE_LINKS.mission}`);
  await waitForWaves(page);
  await page.goto("/#/arena");
  await button(page, "Mute").click();
  await page.goto(SAMPLE_STUDY_ROUTE);
  await agreeAndStart(page);
  await answer(page, "2");
  await heading(page, "Step 2 of 6").waitFor();
  expect(await requests(page)).toBe(0);
});

for (const [work, view, make] of [
  ["a kept character", "characters", keep],
  ["a kept level", "vgdl-level", keep],
  ["a study draft", "studies", (page) => page.locator(".template .primary").first().click()],
  ["a game's text", "vgdl", (page) => page.locator("textarea").first().press("#")],
  ["a mission's curve", "waves", (page) => page.getByLabel("Intensity, point 6").press("PageDown")],
]) {
  test(`${work} asks for persistence, and a refusal is shown`, async ({ page }) => {
    await answerWith(page, false);
    await page.goto(`/#/${view}`);
    await make(page);
    await expect(notice(page)).toContainText("may clear");
    expect(await requests(page)).toBe(1);
  });
}

test("a refusal is asked for and told only once, and a backup stays within reach", async ({
  page,
}) => {
  await answerWith(page, false);
  await page.goto("/#/characters");
  await keep(page);
  await button(notice(page), "Hide this note").click();
  await keep(page);
  await page.reload();
  await keep(page);
  await page.getByTitle("Choose a game").click();
  await link(page, "Back up my work").click();
  await expect(page.getByLabel("In this browser")).toContainText("3 characters");
  await expect(notice(page)).toHaveCount(0);
  expect(await requests(page)).toBe(1);
});

test("a browser that agrees brings no notice", async ({ page }) => {
  await answerWith(page, true);
  await page.goto("/#/characters");
  await keep(page);
  await page.goto("/#/backup");
  await heading(page, "Backup").waitFor();
  await expect(notice(page)).toHaveCount(0);
  expect(await requests(page)).toBe(1);
});

test("without the API there is a notice, which covers no control and stays out of play", async ({
  page,
}) => {
  await page.addInitScript(() => delete Navigator.prototype.storage);
  await page.goto("/#/chase-rules");
  await keep(page);
  await notice(page).waitFor();
  for (const width of [390, 844, 1120, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    const covered = await notice(page).evaluate((notice) => {
      const a = notice.getBoundingClientRect();
      return [...document.querySelectorAll("#app :is(a, button)")].filter((control) => {
        const b = control.getBoundingClientRect();
        return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      }).length;
    });
    expect(covered, `at ${width}`).toBe(0);
  }
  await page.goto("/#/arena");
  await expect(notice(page)).toBeHidden();
  await page.goBack();
  await link(notice(page), "Back it up").click();
  await expect(button(page, "Export everything")).toBeEnabled();
  await expect(notice(page)).toHaveCount(0);
});
