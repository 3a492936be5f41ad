// Tests recovery when the browser kills a worker, refuses memory or drops a download.

import { prependToWorkers } from "./devices.mjs";
import { button, expect, expectAlert, figure, heading, link, test } from "./fixtures.mjs";
import {
  configureAtlas,
  configureLevelSearch,
  finished,
  QUICK_SEARCH,
  startPublishedSearch,
} from "./searches.mjs";

async function startAtlas(page) {
  await page.goto("/#/evolve?method=atlas");
  await configureAtlas(page, 16_000);
  await button(page, "Evolve").click();
}

const failure = (page) => page.getByLabel("Progress").getByRole("alert");

async function expectRunFailure(page, cause) {
  await expect(failure(page)).toContainText(cause, { timeout: 90_000 });
  await expect.poll(() => page.workers().length).toBe(0);
  const found = Number(await figure(page, "Styles found").innerText());
  return async () => {
    await button(page, "Keep going").click();
    await finished(page);
    const styles = Number(await figure(page, "Styles found").innerText());
    expect(styles).toBeGreaterThanOrEqual(Math.max(found, 1));
  };
}

test("a worker that is killed silently is reported, and the run goes on from what it found", async ({
  page,
}) => {
  await page.addInitScript(() => {
    let hasKilled = false;
    globalThis.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", ({ data }) => {
          if (hasKilled || !(data.output?.value.progress.games > 10_000)) return;
          hasKilled = true;
          this.terminate();
        });
      }
    };
  });
  await startAtlas(page);
  const resume = await expectRunFailure(page, "has not answered");
  await expect(figure(page, "Styles found")).not.toHaveText("0");
  await resume();
});

test("a pool whose threads die is reported, and the run goes on", async ({ page }) => {
  test.skip(await page.evaluate(() => navigator.hardwareConcurrency < 2), "there is no pool");
  await page.addInitScript(() => {
    let pool = [];
    globalThis.Worker = class extends Worker {
      postMessage(command) {
        if (command.type === "join") pool?.push(this);
        if (command.type !== "start" || !pool) return super.postMessage(command);
        for (const thread of pool) thread.terminate();
        pool = undefined;
        // The browser gives a busy worker two seconds to end.
        setTimeout(() => super.postMessage(command), 4000);
      }
    };
  });
  await startAtlas(page);
  const resume = await expectRunFailure(page, "has not answered");
  await resume();
});

test("a pool starts where a worker cannot start workers", async ({ page, context }) => {
  test.skip(await page.evaluate(() => navigator.hardwareConcurrency < 2), "there is no pool");
  // In Firefox under WebDriver, that call sometimes never returns.
  await prependToWorkers(context, () => delete globalThis.Worker);
  await startAtlas(page);
  await expect(figure(page, "Running on")).toContainText("threads");
});

test("the charts load where the browser's language is no language tag", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(Navigator.prototype, "language", { get: () => "C" });
  });
  await page.goto("/#/evolve");
  await startPublishedSearch(page, QUICK_SEARCH);
  await expect(page.locator(".uplot").first()).toBeVisible();
});

function refuseMemory() {
  WebAssembly.Memory = class {
    constructor() {
      throw new RangeError("WebAssembly.Memory(): could not allocate memory");
    }
  };
}

test("memory that is refused to a worker is reported, and the next try may get it", async ({
  page,
  context,
}) => {
  await prependToWorkers(context, refuseMemory);
  await startAtlas(page);
  const resume = await expectRunFailure(page, "refused it memory");
  await context.unrouteAll();
  await resume();
});

test("memory that runs out in a worker is reported", async ({ context }) => {
  // The `page` fixture would fail the test on the WebAssembly trap that this causes.
  const page = await context.newPage();
  await prependToWorkers(context, () => {
    WebAssembly.Memory = class extends WebAssembly.Memory {
      constructor(limits) {
        super({ ...limits, maximum: limits.initial + 2 });
      }
    };
  });
  await startAtlas(page);
  await expect(failure(page)).toContainText("ran out of memory", { timeout: 90_000 });
});

test("memory that is refused to the page is reported, and what is stored stays", async ({
  page,
}) => {
  await page.goto("/#/characters");
  await button(page, "Keep in my collection").first().click();
  // Chromium will not promise to keep it, and the page then stores that it has said so.
  await page.waitForFunction(() => localStorage["solarium.v1.persistence"] === "told");
  const stored = await page.evaluate(() => ({ ...localStorage }));
  await page.evaluate(refuseMemory);
  await link(page, "Rank").click();
  await expectAlert(page, "refused it memory");
  await page.addInitScript(refuseMemory);
  await button(page, "Reload").click();
  await heading(page, "Solarium could not start").waitFor();
  await expectAlert(page, "refused it memory");
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(stored);
});

test("a solver that does not download is reported, and the next run fetches it again", async ({
  page,
}) => {
  await page.route("**/clingo-*.wasm", (route) => route.abort());
  await page.goto("/#/vgdl");
  await configureLevelSearch(page);
  await button(page, "Evolve").click();
  await expectAlert(page, "download broke off");
  await page.unrouteAll();
  await page.getByRole("button", { name: /^Evolve/ }).click();
  await finished(page);
});
