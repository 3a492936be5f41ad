// Opens rooms in the page, and brings a second player to them.

import { Visitor } from "../support/rooms.mjs";
import { button } from "./fixtures.mjs";

const guests = new WeakMap();

export const inviteLink = (page) => page.getByLabel("Link", { exact: true }).inputValue();

/** Seats a guest with no browser in the page's room. It brings what the host has brought. */
export async function meetGuest(page) {
  const url = new URL(await inviteLink(page));
  const guest = await Visitor.enter(
    { url: url.origin + url.pathname },
    { id: /room=(\w+)/.exec(url.hash)[1] },
  );
  guests.set(page, guest);
  page.once("close", () => guest.socket.close());
  guest.send({ type: "profile", name: "A guest with a long name", direct: false });
  if (guest.welcome.game === "sol") {
    guest.send({ type: "pick", code: await guest.until(({ state }) => state.players[0].pick) });
    await page.locator(".seat-1 .choice-head").waitFor();
  }
  await page.getByText("A guest with a long name").first().waitFor();
  return guest;
}

/** Starts the game against that guest. */
export async function startDuel(page) {
  const guest = guests.get(page);
  await button(page, "Ready").click();
  await guest.until(({ state }) => state.players[0].ready);
  guest.setReady();
  await guest.until(({ state }) => state.game);
  return guest;
}

/** Has the first page open a room and the second follow its link. Resolves to the link. */
export async function meet(host, guest, { start = "/#/duel", through = (url) => url } = {}) {
  await host.goto(start);
  const url = await inviteLink(host);
  await guest.goto(through(url));
  await button(host, "Ready").waitFor();
  return url;
}

/** A late change of the lobby takes a player's readiness back, so they press until the game is on. */
export async function bothReady(pages, label = "Ready") {
  const isOn = (page) =>
    page.locator(".stage:not(:has(.ready)), .duel-panel:not(:has(.ready))").isVisible();
  while (!(await Promise.all(pages.map(isOn))).every(Boolean)) {
    for (const page of pages)
      await button(page, label)
        .click({ timeout: 1000 })
        .catch(() => {});
  }
}

/** Resolves to the code of the replay that the page offers. */
export async function offeredReplay(page, name = "Watch the replay") {
  return (await page.getByRole("link", { name }).getAttribute("href")).replace("#/s/", "");
}
