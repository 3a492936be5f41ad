// Tests duels between real browsers, with real keys. They run by the clock, but no test is timed.

import { controls, seatPeer } from "../support/duels.mjs";
import { startSite } from "../support/file-server.mjs";
import { startProxy } from "../support/rooms.mjs";
import { launchOptions } from "../support/setup.mjs";
import { solarium, startServer } from "../support/solarium.mjs";
import { loadModule } from "../support/wasm.mjs";
import { bothReady, inviteLink, meet, meetGuest, offeredReplay, startDuel } from "./duels.mjs";
import { test as base, button, expect, expectAlert, heading, link } from "./fixtures.mjs";
import { movablePiece, move } from "./games/board.mjs";
import { playFor, scene, stage, useManualFrames } from "./time.mjs";

const options = await launchOptions();
const test = base.extend({
  /** Opens pages that share nothing, and may go to any port on loopback. */
  newPage: async ({ browser, baseURL }, use) => {
    const [contexts, errors] = [[], []];
    await use(async (settings) => {
      // Chromium offers loopback addresses only with its flag and these permissions.
      const permissions = ["camera", "microphone"];
      const viewport = { width: 800, height: 600 };
      contexts.push(await browser.newContext({ baseURL, permissions, viewport, ...settings }));
      const page = await contexts.at(-1).newPage();
      page.on("pageerror", (error) => errors.push(error.message));
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors).toEqual([]);
  },
});
test.use({
  launchOptions: { ...options, args: [...options.args, "--allow-loopback-in-peer-connection"] },
});

const ticksPass = async (page, count = 20) => {
  await stage(page).waitFor();
  const { tick } = await scene(page);
  await expect
    .poll(async () => (await scene(page)).tick, { timeout: 60_000 })
    .toBeGreaterThan(tick + count);
};

/** The loser walks into the fire, and the winner casts, until the fight is over for all. */
async function fightOut(winner, loser, ...spectators) {
  await ticksPass(loser, 0);
  await loser.keyboard.down("KeyW");
  await winner.keyboard.press("KeyQ", { delay: 100 });
  const pages = [winner, loser, ...spectators];
  for (const page of pages) await button(page, "Back to the lobby").waitFor({ timeout: 120_000 });
  await loser.keyboard.up("KeyW");
  const code = await offeredReplay(winner);
  const [{ tick, winner: seat, fighters }] = solarium("replay", `#/s/${code}`);
  for (const page of pages) {
    expect(await offeredReplay(page)).toBe(code);
    const shown = await scene(page);
    expect([shown.tick, shown.winner, ...shown.fighters.map((it) => it.stocks)]).toEqual([
      tick,
      seat,
      ...fighters.map((it) => it.stocks),
    ]);
  }
  return seat;
}

const setHidden = (page, value) =>
  page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, value);

/** Records the settings of each WebRTC connection that the page makes. */
const recordConnections = (page) =>
  page.addInitScript(() => {
    globalThis.connections = [];
    globalThis.RTCPeerConnection = class extends RTCPeerConnection {
      constructor(settings) {
        super(settings);
        connections.push({ settings, connection: this });
      }
    };
  });
const connectionsOf = (page) => page.evaluate(() => connections.map(({ settings }) => settings));

test("two play a series directly, with a spectator, and then a rematch", async ({ newPage }) => {
  test.slow();
  const [host, guest, spectator] = [await newPage(), await newPage(), await newPage()];
  await recordConnections(guest);
  await host.goto("/");
  await link(host, "Duel a friend").click();
  const url = await inviteLink(host);
  await host.getByLabel("You", { exact: true }).last().fill("<i>Ada</i>");
  await button(host, "Change fighter").click();
  await button(host, "Schmathias").click();
  await guest.goto(url);
  const hostsSeat = guest.getByRole("region", { name: "<i>Ada</i>" });
  await expect(hostsSeat).toContainText("Schmathias");
  await expect(hostsSeat).toContainText(/alanced.*in simulated fights/, { timeout: 120_000 });
  await expect(guest.locator(".ping")).toContainText(/Ping \d+ ms/);
  expect(await connectionsOf(guest), "no address is shown before Ready").toEqual([]);

  await bothReady([host, guest]);
  for (const page of [host, guest]) await expect(page.locator(".ping")).toContainText("direct");
  expect((await connectionsOf(guest))[0], "no STUN or TURN server").toEqual({ iceServers: [] });
  await spectator.goto(url);
  await expect(spectator.getByText("You are watching")).toBeVisible();
  await ticksPass(spectator);
  await spectator.keyboard.down("KeyS");
  expect(await fightOut(host, guest, spectator)).toBe(0);
  await expect(heading(host, "You win!")).toBeVisible();
  await expect(heading(guest, "<i>Ada</i> wins")).toBeVisible();
  await expect(button(spectator, "Next fight")).toHaveCount(0);
  await spectator.close();

  await bothReady([host, guest], "Next fight");
  await ticksPass(host);
  // The direct channel fails in the middle, and the relay carries the fight on.
  await guest.evaluate(() => connections.at(-1).connection.close());
  await expect(host.locator(".ping")).toContainText("by relay");
  expect(await fightOut(host, guest)).toBe(0);
  await expect(heading(host, "You win the series!")).toBeVisible();
  await bothReady([host, guest], "Rematch");
  await expect(guest.getByText("0 – 0, best of 3")).toBeVisible();
});

test("relay only hides the address, and a pause, a hidden tab, a reload and a cut line all resume", async ({
  newPage,
  server,
}) => {
  test.slow();
  const [host, guest, proxy] = [await newPage(), await newPage(), await startProxy(server, 20)];
  await recordConnections(host);
  await meet(host, guest, { through: (url) => url.replace(server.url, proxy.url) });
  await guest.getByLabel("Relay only").check();
  await bothReady([host, guest]);
  await ticksPass(host);

  await guest.keyboard.press("Escape");
  await expect(host.getByText(/Player 2 is away, and has \d+ s/)).toBeVisible();
  await button(guest, "Resume").click();
  await ticksPass(host);

  await setHidden(host, true);
  await expect(guest.getByText(/Player 1 is away/)).toBeVisible();
  const held = await scene(guest);
  await guest.waitForTimeout(500);
  expect((await scene(guest)).tick).toBe(held.tick);
  await setHidden(host, false);
  await ticksPass(guest);

  await guest.keyboard.down("KeyW");
  await guest.getByLabel("2 of 3 lives").waitFor();
  await guest.keyboard.up("KeyW");
  await guest.reload();
  await guest
    .getByLabel("Right fighter")
    .getByLabel(/^[12] of 3 lives/)
    .waitFor();
  await ticksPass(guest);

  proxy.cut();
  await expect(heading(guest, "Connection lost")).toBeVisible();
  await ticksPass(host, 60);
  expect(await fightOut(host, guest)).toBe(0);
  expect(await connectionsOf(host)).toEqual([]);
  proxy.stop();
});

test("a screen of 60 Hz and one of 144 Hz, with a clock 1% faster, stay in step", async ({
  newPage,
}) => {
  test.slow();
  const small = { viewport: { width: 480, height: 360 } };
  const [slow, fast] = [await newPage(small), await newPage(small)];
  await meet(slow, fast);
  await bothReady([slow, fast]);
  for (const page of [slow, fast]) await useManualFrames(page);
  const leads = [];
  // In these 30 seconds the faster clock would gain 18 frames.
  for (let twelfths = 0; twelfths < 360; twelfths++) {
    const [a, b] = await Promise.all([playFor(slow, 5, 1000 / 60), playFor(fast, 12, 1010 / 144)]);
    leads.push(b.tick - a.tick);
  }
  const last = leads.slice(-120).toSorted((a, b) => a - b);
  expect(Math.abs(last[60])).toBeLessThanOrEqual(3);
  expect((await scene(slow)).tick).toBeGreaterThan(1400);
});

for (const [signal, words] of [
  ["SIGTERM", "server is stopping"],
  ["SIGKILL", "server was restarted"],
])
  test(`a server that restarts after ${signal} leaves both a message and their replay`, async ({
    newPage,
  }) => {
    const [server, pages] = [await startServer(), [await newPage(), await newPage()]];
    await meet(...pages, { start: `${server.url}#/duel` });
    await bothReady(pages);
    await ticksPass(pages[0], 60);
    await server.stop(signal);
    const again = await startServer({ port: new URL(server.url).port, data: server.data });
    for (const page of pages) {
      await expect(heading(page, "This room has closed")).toBeVisible();
      await expectAlert(page, words);
      await page.reload();
      const code = await offeredReplay(page, "Replay 1");
      expect(solarium("replay", `#/s/${code}`)[0].tick).toBeGreaterThan(40);
    }
    const saved = pages[0].waitForEvent("download");
    await button(pages[0], "Save the replay").click();
    expect(solarium("replay", await (await saved).path())[0].winner).toBeNull();
    await again.stop();
  });

test("an end that plays another game is reported, with a replay to save", async ({ page }) => {
  await page.goto("/#/duel");
  await meetGuest(page);
  const guest = await startDuel(page);
  await guest.until(({ frames }) => frames);
  const sol = await loadModule("sol");
  const other = sol.catalogue().designed.map(({ code }) => ({ code }));
  guest.state.game.setup = new sol.Match(other[0], other[1], 0).replayCode();
  const frame = seatPeer(guest);
  const timer = setInterval(() => frame(controls(-1, 0)), 16);
  await expect(heading(page, "No result"))
    .toBeVisible()
    .finally(() => clearInterval(timer));
  await expectAlert(page, "different games");
  expect(solarium("replay", `#/s/${await offeredReplay(page)}`)[0].tick).toBeGreaterThan(0);
});

test("a seat that was left behind can be freed, and a spectator can then take it", async ({
  page,
  friend,
}) => {
  await page.goto("/#/duel?game=board");
  const url = await inviteLink(page);
  const guest = await meetGuest(page);
  await friend.goto(url);
  await expect(heading(friend, "You are watching a duel")).toBeVisible();
  guest.socket.close();
  await button(page, "Free this seat").click();
  await button(friend, "Take it").click();
  await expect(button(friend, "Ready")).toBeVisible();
});

test("a direct channel that carries a malformed packet is closed, and the fight goes on", async ({
  newPage,
}) => {
  const [host, guest] = [await newPage(), await newPage()];
  await guest.addInitScript(() => {
    const { send } = RTCDataChannel.prototype;
    RTCDataChannel.prototype.send = function (data) {
      send.call(this, globalThis.isBroken ? new Uint8Array(9).fill(255) : data);
    };
  });
  await meet(host, guest);
  await bothReady([host, guest]);
  await expect(host.locator(".ping")).toContainText("direct");
  await guest.evaluate(() => Object.assign(globalThis, { isBroken: true }).isBroken);
  await expectAlert(host, "a packet is malformed");
  await expect(guest.locator(".ping")).toContainText("by relay");
  await ticksPass(host, 120);
});

test("a page of another release is told so before any fight", async ({ newPage }) => {
  const [host, guest] = [await newPage(), await newPage()];
  await host.goto("/#/duel");
  await guest.addInitScript(() => {
    const { send } = WebSocket.prototype;
    WebSocket.prototype.send = function (data) {
      send.call(this, data.replace(/"release":"\d+"/, '"release":"1"'));
    };
  });
  await guest.goto(await inviteLink(host));
  await expect(heading(guest, "This page is another release")).toBeVisible();
  await expect(heading(host, "Send this link to a friend")).toBeVisible();
});

test("a static site says that it has no rooms, unless it names a server", async ({
  newPage,
  server,
}) => {
  const [bare, named] = [await startSite(), await startSite("--rooms", server.url)];
  const [host, guest] = [await newPage({ serviceWorkers: "allow" }), await newPage()];
  await guest.goto(`${bare.url}#/duel`);
  await expect(heading(guest, "This site has no rooms")).toBeVisible();
  // The service worker adds the security policy, which must allow the server too.
  await host.goto(named.url).catch(() => {});
  await host.waitForFunction(() => crossOriginIsolated);
  await meet(host, guest, { start: `${named.url}#/duel` });
  await bothReady([host, guest]);
  await ticksPass(host);
  for (const site of [bare, named]) site.stop();
});

test("nothing of it is downloaded until it is used, not even for offline play", async ({
  newPage,
  server,
}) => {
  const page = await newPage({ serviceWorkers: "allow" });
  const requested = [];
  page
    .context()
    .on("request", (request) => requested.push(new URL(request.url()).pathname.slice(1)));
  await page.goto("/");
  await expect
    .poll(() => page.evaluate((url) => caches.match(url).then(Boolean), server.url))
    .toBe(true);
  const { eager } = await (await fetch(`${server.url}files.json`)).json();
  for (const path of new Set([...requested, ...eager].filter((it) => it.startsWith("assets/")))) {
    const text = await (await fetch(server.url + path)).text();
    expect(/RTCPeerConnection|duelpeer_advance|series-score/.test(text), path).toBe(false);
  }
  await link(page, "Duel a friend").click();
  expect(await inviteLink(page)).toMatch(/#\/duel\?room=[\da-f]{32}$/);
});

test("a board game is played to its end in a room, over a reload, and then with the sides changed", async ({
  newPage,
}) => {
  test.slow();
  const pages = [await newPage(), await newPage()];
  await pages[0].goto("/#/board-play");
  await link(pages[0], "Play a friend").click();
  await pages[1].goto(await inviteLink(pages[0]));
  await bothReady(pages);
  await expect(pages[0].getByText("You play White.")).toBeVisible();
  await expect(movablePiece(pages[1])).toHaveCount(0);
  for (let turn = 0; ; turn++) {
    const mover = pages[turn % 2];
    if (turn === 3) await mover.reload();
    await movablePiece(mover).or(button(mover, "Next game")).waitFor();
    if (await button(mover, "Next game").isVisible()) break;
    await move(mover);
    await heading(mover, "Your move").waitFor({ state: "hidden" });
  }
  const code = await offeredReplay(pages[0]);
  expect(await offeredReplay(pages[1])).toBe(code);
  expect(solarium("replay", `#/s/${code}`)[0].ending).not.toBeNull();
  await bothReady(pages, "Next game");
  await expect(pages[1].getByText("You play White.")).toBeVisible();
  await button(pages[0], "Give up").click();
  await button(pages[0], "Give up this game").click();
  await expectAlert(pages[1], "Player 1 gave up");
});
