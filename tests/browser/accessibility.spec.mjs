import axe from "axe-core";
import { SAMPLE_LINKS } from "../support/samples.mjs";
import { noisyUtility, Participant, publish, seededRandom } from "../support/studies.mjs";
import { button, expect, heading, link, test } from "./fixtures.mjs";
import { shownLink } from "./sharing.mjs";
import { startPublishedSearch } from "./sol.mjs";
import { agreeAndStart, playAll } from "./studies.mjs";
import { finished, playFor, playUntil, useManualFrames } from "./time.mjs";
import { waitForWaves } from "./waves.mjs";

/** Every view and dialog, each following from the last. Runs are seeded, since later stops need their finds. */
const TOUR = {
  home: (page) => page.goto("/"),
  share: async (page) => {
    await button(page, "Share").first().click();
    await button(page, "Copy link").waitFor();
  },
  characters: async (page) => {
    await button(page, "Close").click();
    await link(page, "Characters").click();
    await button(page, "Keep in my collection").first().click();
  },
  evolve: async (page) => {
    await link(page, "Evolve").click();
    await startPublishedSearch(page, { "Start from": "existing", Generations: 4, seed: 1 });
    await finished(page);
  },
  question: async (page) => {
    await link(page, "Atlas of play styles").click();
    await page.getByText("Ask your own question").click();
    await page.getByLabel("Matches", { exact: true }).fill("20000");
    await page.getByLabel("Seed").fill("1");
  },
  atlas: async (page) => {
    await button(page, "Evolve").click();
    await finished(page);
  },
  cell: async (page) => {
    await page.locator(".style-map .held").first().click();
    await button(page, "Audit it").click();
    await page.getByText("Adds to its wins").waitFor({ timeout: 0 });
  },
  roster: async (page) => {
    await button(page, "Close").click();
    await page.getByLabel("Roster size").selectOption("3");
    await button(page, "Make me a roster").click();
    await page.locator(".match-ups").scrollIntoViewIfNeeded({ timeout: 0 });
  },
  practice: (page) => link(page, "Arena").click(),
  arena: async (page) => {
    await button(page, "Skip").click();
    await playUntil(page, ({ tick }) => tick > 60);
  },
  pause: (page) => button(page, "Pause").click(),
  controls: (page) => button(page, "Controls").click(),
  picker: async (page) => {
    await button(page, "Close").click();
    await page.getByTitle("Choose another character").first().click();
  },
  editor: async (page) => {
    await page.goto("/#/edit");
    await page.getByText("2,000 matches").waitFor();
  },
  ...Object.fromEntries(
    ["character", "challenge", "run", "replay", "newer"].map((kind) => [
      kind,
      (page) => page.goto(`/#/s/${SAMPLE_LINKS[kind]}`),
    ]),
  ),
  device: (page) => page.goto("/#/device"),
  backup: (page) => page.goto("/#/backup").then(() => heading(page, "Backup").waitFor()),
  studies: async (page, server) => {
    const study = await publish(server);
    const utility = noisyUtility(seededRandom(1));
    for (let n = 0; n < 14; n++) {
      const comment = n % 5 ? "" : "The hook felt great, but I kept falling in.";
      await new Participant(server, study, utility).takePart({ turns: n < 12 ? 6 : 3, comment });
    }
    await page.goto(`/#/studies?secret=${server.secret}`);
    await heading(page, "On this server").waitFor();
  },
  results: async (page) => {
    await link(page, "Old hands or new blood?").first().click();
    await page.getByText("Lead changes").waitFor({ timeout: 0 });
  },
  designer: async (page) => {
    await button(page, "Make a copy").click();
    await page.getByRole("button", { name: /^6. Rating/ }).click();
  },
  published: async (page) => {
    await button(page, "Publish").click();
    await button(page, "Copy link").waitFor();
  },
  consent: async (page) => page.goto(await shownLink(page)),
  questions: async (page) => {
    await agreeAndStart(page);
    await heading(page, "Step 1 of 6").waitFor();
  },
  trial: async (page) => {
    await page.getByLabel("2", { exact: true }).check();
    await button(page, "Continue").click();
    await button(page, "Play").click();
  },
  pair: async (page) => {
    await button(page, "Pause").click();
    await button(page, "Leave the match").click();
    await playAll(page);
    await button(page, "Continue").click();
    await playAll(page);
  },
  rank: (page) => page.goto("/#/rank"),
  games: (page) => page.getByTitle("Choose a game").click(),
  curves: async (page) => {
    await page.getByRole("link", { name: /^Waves/ }).click();
    await page.getByLabel("Intensity, point 6").press("PageDown");
    await waitForWaves(page);
  },
  wave: (page) => page.locator(".wave-card").nth(5).click(),
  fort: async (page) => {
    await page.getByRole("link", { name: /^Skilled/ }).click();
    await playUntil(page, ({ tick }) => tick > 600);
  },
  ...Object.fromEntries(
    ["board", "chase"].flatMap((game) => [
      [`${game}-games`, (page) => page.goto(`/#/${game}-games`)],
      [
        `${game}-evolve`,
        async (page) => {
          await link(page, "Evolve new ones").click();
          await page.getByLabel(/^For/).selectOption("pareto");
          await page.getByLabel("Seed").fill("1");
          await button(page, "Evolve").click();
          await finished(page);
        },
      ],
      [`${game}-rules`, (page) => page.goto(`/#/s/${SAMPLE_LINKS[game]}`)],
      [`${game}-play`, (page) => page.locator("main").getByRole("link", { name: "Play" }).click()],
    ]),
  ),
  levels: (page) => page.goto("/#/vgdl-levels"),
  "levels-evolve": async (page) => {
    await link(page, "Evolve new ones").click();
    await page.getByText("Size and search").click();
    await page.getByLabel("Generations").fill("1");
    await page.getByLabel("Seed").fill("1");
    await button(page, "Evolve").click();
    await finished(page);
  },
  "level-rules": (page) => button(page, "Its rules").first().click(),
  "level-paint": async (page) => {
    await button(page, "Close").click();
    await link(page, "Edit or share").first().click();
    await page.locator(".tried .gist").waitFor();
  },
  "level-play": (page) => button(page, "Play").click(),
  "level-replay": (page) => page.getByLabel("Watch").selectOption("The weak player"),
  missions: (page) => page.goto("/#/missions"),
  ...Object.fromEntries(
    ["mission", "defence", "atlas"].map((kind) => [
      `${kind}-link`,
      (page) => page.goto(`/#/s/${SAMPLE_LINKS[kind]}`),
    ]),
  ),
};

function pointWith(page, pointerType) {
  return page.evaluate((init) => dispatchEvent(new PointerEvent("pointerdown", init)), {
    pointerType,
  });
}

/** Nothing is still loading, dimmed or fading in. */
async function atRest(page) {
  const unready = page.locator('.splash, [aria-busy="true"], .place:empty, :text-is("Loading…")');
  await expect(unready).toHaveCount(0, { timeout: 120_000 });
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map(({ finished }) => finished)),
  );
}

for (const [width, height] of [
  [1440, 900],
  [390, 844],
]) {
  test.describe(`at ${width} pixels`, () => {
    test.use({
      viewport: { width, height },
      hasTouch: width < 500,
      isMobile: width < 500,
      newcomer: true,
    });

    test("every view fits, and has no serious axe-core finding", async ({ page, server }, info) => {
      test.setTimeout(900_000);
      await useManualFrames(page);
      for (const [view, visit] of Object.entries(TOUR)) {
        await visit(page, server);
        // The tour clicks, but a phone is to show its touch controls.
        if (width < 500) await pointWith(page, "touch");
        await atRest(page);
        const fullPage = [
          "atlas",
          "question",
          "results",
          "designer",
          "rank",
          "pair",
          "curves",
          "levels-evolve",
          "level-paint",
        ].includes(view);
        await page.screenshot({ path: info.outputPath(`${view}-${width}.png`), fullPage });
        if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
        // Describing every element that passes would take most of the time.
        const violations = await page.evaluate(
          async () => (await axe.run({ resultTypes: ["violations"] })).violations,
        );
        const serious = violations.filter(
          ({ impact }) => impact === "serious" || impact === "critical",
        );
        expect
          .soft(
            serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
            view,
          )
          .toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), view)
          .toBe(width);
        await pointWith(page, "mouse");
      }
    });
  });
}

test("with reduced motion the front page's match waits to be started", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await useManualFrames(page);
  await page.goto("/");
  expect((await playFor(page, 30)).tick).toBe(0);
  await button(page, "Run the match").press("Enter");
  expect((await playFor(page, 30)).tick).toBe(30);
});
