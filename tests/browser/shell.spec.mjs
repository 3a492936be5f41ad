// Tests how the page is served, and what it shows when it cannot load.
import { button, expect, expectAlert, heading, link, test } from "./fixtures.mjs";

test("the server listens on loopback, isolates the page and compresses it", async ({
  request,
  server,
}) => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await request.get("/");
  expect(page.headers()).toMatchObject({
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
    "cache-control": "no-cache",
  });
  const [script] = (await page.text()).match(/assets\/index-[\w-]+\.js/);
  const plain = await (
    await request.get(script, { headers: { "accept-encoding": "identity" } })
  ).text();
  for (const [accepted, used] of [
    ["gzip, br", "br"],
    ["gzip, br;q=0", "gzip"],
  ]) {
    const response = await request.get(script, { headers: { "accept-encoding": accepted } });
    expect(response.headers()["content-encoding"]).toBe(used);
    expect(await response.text()).toBe(plain);
  }
  expect((await request.get("/Cargo.toml")).status()).toBe(404);
  expect((await request.post("/")).status()).toBe(405);
});

test("a failed download or a bad address gives a message and a way on", async ({ page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await page.goto("/");
  await expectAlert(page, "status 503");
  await page.unrouteAll();
  await button(page, "Reload").click();
  await expect(link(page, "Start a run")).toBeVisible();

  await page.goto("/#/nowhere");
  await expect(heading(page, "Nothing here")).toBeVisible();
  await page.goto("/#/arena?left=AQ");
  await expectAlert(page, "cut short");
  await link(page, "Arena").click();
  await expect(page.getByLabel("Left fighter")).toBeVisible();
});
