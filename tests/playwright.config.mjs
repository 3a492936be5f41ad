import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/setup.mjs";

export default defineConfig({
  testMatch: ["browser/*.spec.mjs", "server/*.spec.mjs"],
  outputDir: "results",
  // A search takes every core, and would starve a match in another test.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 30_000,
    launchOptions: await launchOptions(),
  },
});
