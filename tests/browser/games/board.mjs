// Drives the board games for two, whose rules are evolved.

import { meetGuest, startDuel } from "../duels.mjs";
import { button } from "../fixtures.mjs";
import { gameOver, rulesetDriver } from "../rulesets.mjs";
import { atRoute, css, press, tall, view } from "../views.mjs";

export const movablePiece = (page) => page.getByLabel(/, can move$/).last();
const target = (page) => page.getByLabel(/(move|capture) here$/).first();

export async function move(page) {
  await movablePiece(page).click();
  await target(page).click();
}

export default rulesetDriver("board", {
  name: "Board games",
  surface: css(".board"),
  move,
  tours: {
    "board duels": [
      atRoute("invitation", "duel?game=board", (page) => button(page, "Copy link")),
      tall(view("lobby", meetGuest, (page) => button(page, "Ready"))),
      view("game picker", press("Change game"), css(".picks button")),
      view("duel", [press("Close"), startDuel], css(".board")),
    ],
  },
  async playToEnd(page) {
    for (;;) {
      await movablePiece(page).or(gameOver(page)).waitFor();
      if (await gameOver(page).isVisible()) return;
      await move(page);
    }
  },
});
