import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { startServer } from "../support/solarium.mjs";

export { expect };

export const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      await server.stop();
    },
    { scope: "worker" },
  ],
  baseURL: ({ server }, use) => use(server.url),
  /** Whether the visitor has yet to practise. */
  newcomer: [false, { option: true }],
  // Any test fails on an uncaught error, a refused policy or a request to another site.
  page: async ({ page, server, newcomer }, use) => {
    if (!newcomer) {
      await page.addInitScript(() => {
        try {
          localStorage.setItem("solarium.v1.preference.practised", "true");
        } catch {}
      });
    }
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (/panicked|Content Security Policy/.test(message.text())) problems.push(message.text());
    });
    page.on("request", (request) => {
      const { protocol, port } = new URL(request.url());
      const foreign = protocol.startsWith("http") && port !== new URL(server.url).port;
      if (foreign) problems.push(request.url());
    });
    await use(page);
    expect(problems).toEqual([]);
  },
});

export function button(within, name) {
  return within.getByRole("button", { name, exact: true });
}

export function link(within, name) {
  return within.getByRole("link", { name, exact: true });
}

export function heading(within, name) {
  return within.getByRole("heading", { name, exact: true });
}

/** One of the run's figures, by its label. */
export function figure(page, label) {
  return page.locator(`.figures dt:text-is("${label}") + dd`);
}

/** Of the published search. */
export async function startPublishedSearch(page, { seed, ...settings }) {
  await link(page, "The published search").click();
  await page.getByText("Settings", { exact: true }).waitFor();
  await page.getByLabel("Seed").waitFor();
  if (seed !== undefined) await page.getByLabel("Seed").fill(String(seed));
  const summary = page.locator("details:not([open]) > summary", { hasText: "Settings" });
  if (Object.keys(settings).length > 0 && (await summary.count())) await summary.click();
  for (const [label, value] of Object.entries(settings)) {
    const field = page.getByRole("form").getByLabel(new RegExp(`^${label}`));
    await (typeof value === "number" ? field.fill(String(value)) : field.selectOption(value));
  }
  await page.getByRole("button", { name: /^Evolve/ }).click();
}

/** The text of the file that `action` downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path(), "utf8");
}

export async function upload(page, label, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, label).click(),
  ]);
  const entries = Object.entries(files);
  await chooser.setFiles(
    entries.map(([name, contents]) => ({
      name,
      mimeType: "application/json",
      buffer: Buffer.from(contents),
    })),
  );
}

/** The arena as the page has it at this moment. */
export function scene(page) {
  return page.locator(".stage canvas").evaluate((canvas) => canvas.scene());
}

export async function waitForFirstTick(page) {
  await expect.poll(async () => (await scene(page)).tick).toBeGreaterThan(0);
}

/** Where a point of the arena is in the window, when the arena is not turned. */
export async function arenaToScreen(page, { x, y }) {
  const box = await page.locator(".stage canvas").boundingBox();
  return [box.x + (x / 1600) * box.width, box.y + (y / 900) * box.height];
}
