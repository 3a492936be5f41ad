// Defines the fixtures that the server's tests use.
import { test as base, expect } from "@playwright/test";
import { startServer } from "../support/solarium.mjs";

export { expect };

export const test = base.extend({
  /** Starts a server that is stopped when the test ends. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  launch: async ({}, use) => {
    const started = [];
    await use(async (options) => {
      started.push(await startServer(options));
      return started.at(-1);
    });
    await Promise.all(started.map((server) => server.stop()));
  },
  server: async ({ launch }, use) => use(await launch()),
});

export async function expectApiError(reply, status, words) {
  const { status: given, body } = await reply;
  expect([given, body.error]).toEqual([status, expect.stringContaining(words)]);
}
