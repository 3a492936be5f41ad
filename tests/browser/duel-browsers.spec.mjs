// Checks that Chromium duels Firefox and WebKit through the relay, by real keys, to the same end.

import { startFirefox } from "../support/firefox.mjs";
import { findFirefox, findWebKit } from "../support/programs.mjs";
import { startProxy } from "../support/rooms.mjs";
import { solarium } from "../support/solarium.mjs";
import { startWebKit } from "../support/webkit.mjs";
import { inviteLink, offeredReplay } from "./duels.mjs";
import { button, expect, heading, test } from "./fixtures.mjs";
import { scene, stage } from "./time.mjs";

for (const [name, find, start, roundTrip] of [
  ["Firefox", findFirefox, startFirefox, 130],
  ["WebKit", findWebKit, startWebKit, 0],
]) {
  test(`Chromium duels ${name} through the relay, with ${roundTrip} ms added to the round trip`, async ({
    page,
    server,
  }) => {
    test.skip(!find(), `${name} is not installed`);
    test.slow();
    const [proxy, other] = [
      await startProxy(server, roundTrip / 2),
      await start({ sharedMemory: false }),
    ];
    try {
      await page.setViewportSize({ width: 800, height: 600 });
      await page.goto("/#/duel");
      await page.getByLabel("Relay only").check();
      await other.visit((await inviteLink(page)).replace(server.url, proxy.url));
      await other.read('//*[@aria-label="Change fighter"]');
      await other.click('//button[normalize-space()="Ready"]');
      await page.getByText("Player 2 is ready.").waitFor();
      await button(page, "Ready").click();

      await stage(page).waitFor();
      await other.click('//*[contains(@class, "stage")]//canvas');
      await other.holdKey("w");
      await page.keyboard.down("KeyQ");
      await page.keyboard.down("KeyD");
      await expect(page.locator(".ping")).toContainText("by relay");
      const ping = Number(/\d+/.exec(await page.locator(".ping").innerText()));
      expect(ping).toBeGreaterThanOrEqual(roundTrip - 2);
      await heading(page, "You win!").waitFor({ timeout: 240_000 });

      await other.read('//h2[.="Player 1 wins"]');
      const code = await offeredReplay(page);
      expect(await other.read('//a[contains(., "Watch the replay")]', (a) => a.hash)).toBe(
        `#/s/${code}`,
      );
      const ending = ({ tick, winner, fighters }) => [
        tick,
        winner,
        ...fighters.map((it) => Math.fround(it.damage)),
      ];
      const theirs = await other.read('//*[contains(@class, "stage")]//canvas', (canvas) =>
        canvas.scene(),
      );
      const native = ending(solarium("replay", `#/s/${code}`)[0]);
      expect([ending(await scene(page)), ending(theirs)]).toEqual([native, native]);
    } finally {
      await other.close();
      proxy.stop();
    }
  });
}
