// Configures Playwright for the browser and server tests.
import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/setup.mjs";

export default defineConfig({
  testMatch: "*.spec.mjs",
  outputDir: "results",
  // A test mostly waits on one thread or another, so two at once keep two cores busy. Many more
  // would starve each other's searches.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 800 },
    // A service worker would answer requests that tests mean to fail. Its own tests allow it.
    serviceWorkers: "block",
    actionTimeout: 30_000,
    launchOptions: await launchOptions(),
  },
});
