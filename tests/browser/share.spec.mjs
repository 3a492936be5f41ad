// Tests Sol's share links: characters, challenges, runs and replays.

import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import jsQR from "jsqr";
import { SAMPLE_LINKS, sampleJson } from "../support/samples.mjs";
import { solarium } from "../support/solarium.mjs";
import { button, expect, expectAlert, heading, link, test } from "./fixtures.mjs";
import { expectRunTicks, finished, startPublishedSearch } from "./searches.mjs";
import { downloaded, shareLink, shownLink, upload } from "./sharing.mjs";
import {
  arenaToScreen,
  playFor,
  playUntil,
  scene,
  startFight,
  useManualFrames,
  waitForFirstTick,
} from "./time.mjs";

test("a character's link is copied, scanned, sent, and plays in a fresh profile", async ({
  page,
  context,
  friend,
  server,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => {
    navigator.share = async (data) => Object.assign(globalThis, { sent: data });
  });
  await page.goto("/#/characters");
  const card = page.locator(".card").first();
  const name = await card.locator("h3").innerText();
  const file = await downloaded(page, () => button(card, "Save file").click());
  await button(card, "Share").click();
  const preview = await shownLink(page);
  await page.getByLabel("Private link").check();
  await button(page, "Copy link").click();
  await page.getByText("Copied.").waitFor();
  const url = await page.evaluate(() => navigator.clipboard.readText());
  expect(url.length).toBeLessThan(300);
  expect(preview).toBe(url.replace("#/s/", "p/"));
  for (const each of [url, preview]) expect(solarium("show", each)).toEqual([JSON.parse(file)]);
  expect(solarium("link", url, "--base", server.url)).toEqual([{ url }]);
  await button(page, "Send…").click();
  expect(await page.evaluate(() => sent.url)).toBe(url);

  const picture = (await page.getByLabel("The link as a QR code").screenshot()).toString("base64");
  const { pixels, width, height } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(png)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return {
      pixels: [...context.getImageData(0, 0, image.width, image.height).data],
      width: image.width,
      height: image.height,
    };
  }, picture);
  expect(jsQR(Uint8ClampedArray.from(pixels), width, height).data).toBe(url);

  await friend.goto(preview);
  await expect(heading(friend, name)).toBeVisible();
  expect(friend.url()).toBe(url);
  await expect(friend.getByText("This is Sol,")).toBeVisible();
  await link(friend, "Play").click();
  await expect(friend.getByLabel("Left fighter")).toContainText(name);
  await waitForFirstTick(friend);
});

test("a mangled link opens, and a damaged one says what happened to it", async ({
  page,
  server,
}) => {
  const [{ url }] = solarium("link", "brail", "--base", server.url);
  const [start, code] = url.split("#/s/");
  for (const mangled of [
    `${url}).`,
    `${start}#/s/${code.slice(0, 60)}%0A%20${code.slice(60)}`,
    `${start}#%2Fs%2F${code}`,
    `${start}%23%2Fs%2F${code}`,
  ]) {
    await page.goto("/#/nowhere");
    await page.goto(mangled);
    await expect(heading(page, "Brail")).toBeVisible();
  }
  const damaged = {
    "cut short": url.slice(0, -9),
    "changed on the way": url.slice(0, -20) + (url.at(-20) === "A" ? "B" : "A") + url.slice(-19),
    "newer Solarium": `${start}#/s/${SAMPLE_LINKS.newer}`,
  };
  for (const [message, address] of Object.entries(damaged)) {
    await page.goto(address);
    await expectAlert(page, message);
  }
});

test("a challenge puts the sender's character in the other seat", async ({ page, friend }) => {
  await page.goto("/#/arena");
  await button(page, "Pause").click();
  await button(page, "Challenge").click();
  await friend.goto(await shownLink(page));
  await expect(heading(friend, "Schmathias challenges you")).toBeVisible();
  await button(friend, "Choose my fighter").click();
  await friend.getByRole("dialog").getByRole("button", { name: "Frank" }).click();
  await link(friend, "Accept").click();
  await button(friend, "Skip").click();
  await expect(friend.getByLabel("Left fighter")).toContainText("Frank");
  await expect(friend.getByLabel("Right fighter")).toContainText("Schmathias");
});

test("a run's link gives the same results, from favourites too", async ({ page, friend }) => {
  await page.goto("/#/characters");
  await button(page.getByRole("article", { name: "Brail" }), "Keep in my collection").click();
  await button(page, "More like mine").click();
  await expect(page.getByText("This run starts from Brail")).toBeVisible();
  await button(page, "Stop").click();
  await link(page, "The published search").click();
  await expect(page.getByText("Starting from Brail")).toBeVisible();
  await startPublishedSearch(page, { Generations: 2, "Flip chance": 0.25 });
  await finished(page);
  await expect(page.locator(".card")).toHaveCount(40);
  const ticks = await page.getByLabel("Progress").getAttribute("data-ticks");
  await button(page, "Share search").click();
  await friend.goto(await shownLink(page));
  await button(friend, "Run it").click();
  await finished(friend);
  await expectRunTicks(friend, ticks);
  await expect(friend.getByText("Starting from Brail")).toBeVisible();
});

/** JSON and JavaScript spell a 32-bit float, a missing value and −0 differently. */
const exact = (state) =>
  JSON.parse(
    JSON.stringify(state, (_, value) =>
      typeof value === "number" ? Math.fround(value) : (value ?? undefined),
    ),
  );

test("a match played in the browser ends the same natively, and can be scrubbed", async ({
  page,
}) => {
  await useManualFrames(page);
  await page.goto("/#/arena?rightBy=described");
  await startFight(page);
  for (const [index, key] of ["KeyD", "KeyS", "KeyD", "KeyW", "KeyD", "KeyA"].entries()) {
    await page.keyboard.down(key);
    await page.mouse.click(
      ...(await arenaToScreen(page, { x: 900 + 70 * index, y: 300 + 55 * index })),
      { button: index % 2 ? "right" : "left" },
    );
    await playFor(page, 30);
    await page.keyboard.up(key);
  }
  await page.keyboard.down("KeyW");
  const end = exact(await playUntil(page, ({ winner }) => winner !== undefined));
  await page.keyboard.up("KeyW");
  await button(page, "Replay").click();
  await expect(page.getByLabel("Time")).toBeVisible();
  expect(exact(solarium("replay", page.url())[0])).toEqual({
    ...end,
    players: [null, "described"],
    stage: solarium("stage", "show", "classic").map(({ version, ...stage }) => stage)[0],
  });

  await page.getByLabel("Time").fill(String(end.tick));
  expect(exact(await scene(page))).toEqual(end);
  await page.getByLabel("Time").fill("100");
  await button(page, "−1 tick").click();
  expect((await scene(page)).tick).toBe(99);
  await button(page, "+1 tick").click();
  await page.getByLabel("Speed").selectOption("0.1");
  await button(page, "Play").click();
  expect((await playFor(page, 65)).tick).toBe(106);
});

test("a replay's best seconds are saved as a video that moves", async ({ page, browser }) => {
  await page.goto(`/#/s/${SAMPLE_LINKS.replay}`);
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 0 }),
    button(page, "Save clip").click(),
  ]);
  const bytes = readFileSync(await download.path()).toString("base64");
  const viewer = await browser.newPage();
  const { width, frames } = await viewer.evaluate(async (base64) => {
    const video = Object.assign(document.createElement("video"), { muted: true });
    video.src = URL.createObjectURL(new Blob([Uint8Array.fromBase64(base64)]));
    await video.play();
    const canvas = Object.assign(document.createElement("canvas"), { width: 160, height: 90 });
    const frames = new Set();
    while (!video.ended && frames.size < 5) {
      canvas.getContext("2d").drawImage(video, 0, 0, 160, 90);
      frames.add(canvas.toDataURL());
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return { width: video.videoWidth, frames: frames.size };
  }, bytes);
  expect({ width, frames }).toEqual({ width: 1280, frames: 5 });
  await viewer.close();
});

test("a preview link opens under a proxy's sub-path", async ({ page, browser, server }) => {
  const proxy = createServer((incoming, outgoing) => {
    if (!incoming.url.startsWith("/sol/")) return outgoing.writeHead(404).end();
    const forward = (reply) => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    incoming.pipe(
      request(server.url + incoming.url.slice(5), { headers: incoming.headers }, forward),
    );
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const [base, visitor] = [
    `http://127.0.0.1:${proxy.address().port}/sol/`,
    await browser.newPage(),
  ];
  await visitor.goto(`${base}#/s/${SAMPLE_LINKS.character}`);
  const url = await shareLink(visitor);
  expect(url).toBe(`${base}p/${SAMPLE_LINKS.character}`);
  const [, image] = (await (await page.request.get(url)).text()).match(/og:image" content="(.*)"/);
  expect((await page.request.get(new URL(image, url).href)).headers()["content-type"]).toBe(
    "image/png",
  );
  await visitor.goto(url);
  await visitor.waitForURL(`${base}#/s/${SAMPLE_LINKS.character}`);
  await visitor.close();
  proxy.close().closeAllConnections();
});

test("a long replay travels as a file", async ({ page }, info) => {
  await page.goto(`/#/s/${SAMPLE_LINKS.replay}`);
  await button(page, "Share").click();
  const file = await downloaded(page, () => button(page, "Save as a file").click());
  writeFileSync(info.outputPath("replay.txt"), file);
  expect(solarium("replay", info.outputPath("replay.txt"))).toMatchObject([
    { ...SAMPLE_LINKS.replayEnd, players: [null, "beginner"] },
  ]);
  await button(page, "Close").click();
  await link(page, "Characters").click();
  await upload(page, "Load files", { "replay.txt": file });
  await expect(page.getByLabel("Time")).toHaveAttribute("max", String(SAMPLE_LINKS.replayEnd.tick));
});

test("version 1's links open", async ({ page }) => {
  const character = sampleJson("character-v1.json");
  expect(solarium("show", `#/s/${SAMPLE_LINKS.character}`)).toEqual([character]);
  await page.goto(`/#/s/${SAMPLE_LINKS.challenge}`);
  await expect(page.locator(".card h3")).toHaveText(["Brail", "Schmathias"]);
  await page.goto(`/#/s/${SAMPLE_LINKS.atlas}`);
  await page.getByText("With seed 1, your browser will play the same 30,000 matches").waitFor();
  await page.goto(`/#/s/${SAMPLE_LINKS.run}`);
  await button(page, "Run it").click();
  await finished(page);
  await expectRunTicks(page, SAMPLE_LINKS.runTicks);
});
