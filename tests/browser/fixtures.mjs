// Defines the fixtures and locators that all browser tests use.
import { test as base, expect } from "@playwright/test";
import { startServer } from "../support/solarium.mjs";

export { expect };

/** A file that extends its tests with this again gets a server of its own. */
export const serverFixture = [
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.stop();
  },
  { scope: "worker" },
];

export const test = base.extend({
  server: serverFixture,
  baseURL: ({ server }, use) => use(server.url),
  /** This option says whether the visitor has yet to do Sol's practice. */
  newcomer: [false, { option: true }],
  page: async ({ page, baseURL, newcomer }, use) => {
    if (!newcomer) await skipPractice(page);
    await useStrictly(page, baseURL, use);
  },
  /** This is a first-time visitor's page, in a browser context that shares nothing with `page`. */
  friend: async ({ browser, baseURL }, use) => {
    const page = await browser.newPage();
    await useStrictly(page, baseURL, use);
    await page.close();
  },
});

/** Fails the test on an uncaught error, a breach of the security policy or a request to another site. */
async function useStrictly(page, baseURL, use) {
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (/panicked|Content Security Policy/.test(message.text())) problems.push(message.text());
  });
  page.on("request", (request) => {
    const { protocol, port } = new URL(request.url());
    if (protocol.startsWith("http") && port !== new URL(baseURL).port) problems.push(request.url());
  });
  await use(page);
  expect(problems).toEqual([]);
}

export function skipPractice(page) {
  return page.addInitScript(() => {
    try {
      localStorage.setItem("solarium.v1.preference.practised", "true");
    } catch {}
  });
}

/** Fills the site's local storage, from an address that does not start the app. */
export async function seedStorage(page, entries) {
  await page.goto("/licences.txt");
  await page.evaluate((entries) => Object.assign(localStorage, entries), entries);
}

const byName = (role) => (within, name) => within.getByRole(role, { name, exact: true });
export const button = byName("button");
export const link = byName("link");
export const heading = byName("heading");

export const expectAlert = (page, text) => expect(page.getByRole("alert")).toContainText(text);

export async function openGameList(page) {
  await page.goto("/#/games");
  await heading(page, "Games").waitFor();
}

/** Locates one of a run's statistics by its label. */
export function figure(page, label) {
  return page.locator(`.figures dt:text-is("${label}") + dd`);
}
