// Checks that graphics stay visible when the system forces its own colours.

import { SAMPLE_LINKS } from "../support/samples.mjs";
import { expect, test } from "./fixtures.mjs";
import { finished, startPublishedSearch } from "./searches.mjs";
import { playFor, useManualFrames } from "./time.mjs";
import { waitForWaves } from "./waves.mjs";

/** Counts the pixels at which two pictures have WCAG's contrast of 3 to 1. It runs in the page. */
async function contrastingPixels(pictures) {
  const luminances = async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const linear = (at) => (data[at] / 255) ** 2.2;
    return Array.from(
      { length: data.length / 4 },
      (_, n) => 0.2126 * linear(4 * n) + 0.7152 * linear(4 * n + 1) + 0.0722 * linear(4 * n + 2),
    );
  };
  const [a, b] = await Promise.all(pictures.map(luminances));
  return a.filter((_, n) => Math.max(a[n], b[n]) + 0.05 >= 3 * (Math.min(a[n], b[n]) + 0.05))
    .length;
}

const HIDDEN = ["style", "visibility: hidden"];

/** In a light and a dark theme, the first match must look clearly different with `attribute` set to `otherwise`, or removed for null. */
async function expectShown(page, selector, [attribute, otherwise] = HIDDEN) {
  const element = await page.locator(selector).first().elementHandle();
  await element.evaluate((node) => node.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await element.boundingBox();
  const clip = { x: x - 3, y: y - 3, width: width + 6, height: height + 6 };
  const picture = async () => (await page.screenshot({ clip })).toString("base64");
  const swap = (value) =>
    element.evaluate(
      (node, [name, next]) => {
        const last = node.getAttribute(name) ?? "";
        // The page's policy refuses a style attribute, but not the property.
        if (name === "style") node.style.cssText = next;
        else if (next === null) node.removeAttribute(name);
        else node.setAttribute(name, next);
        return last;
      },
      [attribute, value],
    );
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    const shown = await picture();
    const original = await swap(otherwise);
    const pixels = await page.evaluate(contrastingPixels, [shown, await picture()]);
    await swap(original);
    expect.soft(pixels, `${selector}, ${colorScheme}`).toBeGreaterThan(12);
  }
}

test.beforeEach(({ page }) => useManualFrames(page));

test("forced colours show stocks, bars and the current view", async ({ page }) => {
  await page.goto("/#/arena");
  await playFor(page, 1);
  await expectShown(page, ".stocks i", ["class", ""]);
  await expectShown(page, ".charge");
  await expectShown(page, ".masthead [aria-current]", ["aria-current", null]);
  await page.goto(`/#/s/${SAMPLE_LINKS.defence}`);
  await expectShown(page, ".fort-hud progress", ["value", "0"]);
});

test("forced colours show a board's marks, and what is chosen", async ({ page }) => {
  await page.goto("/#/board-play");
  await expectShown(page, ".board .movable", ["class", ""]);
  await page.locator(".board .movable").first().click();
  await expectShown(page, ".board .captures", ["class", ""]);
  await page.goto("/#/vgdl-level");
  await expectShown(page, '.brushes [aria-pressed="true"]', ["aria-pressed", "false"]);
  await page.getByLabel("Level", { exact: true }).fill("w?w");
  await expectShown(page, ".code .error-line", ["style", "background: none; color: inherit"]);
});

test("forced colours show plots", async ({ page }) => {
  await page.goto("/#/waves");
  await waitForWaves(page);
  const marks = [
    ".intensity .target >> nth=2",
    ".curve .played",
    ".curve text",
    ".enemy-list .enemy",
  ];
  for (const mark of marks) await expectShown(page, mark);
  await page.goto("/#/missions");
  await expectShown(page, ".mission-picture .intensity");
  await page.goto("/#/evolve");
  await startPublishedSearch(page, { Population: 4, Generations: 2, seed: 1 });
  await finished(page);
  await expectShown(page, ".methods [aria-current]", ["aria-current", null]);
  for (const mark of [".chart canvas", ".timing"]) await expectShown(page, mark);
});
