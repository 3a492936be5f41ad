// Drives the board games for two, whose rules are evolved.

import { gameOver, rulesetDriver } from "../rulesets.mjs";
import { css } from "../views.mjs";

const movablePiece = (page) => page.getByLabel(/, can move$/).last();
const target = (page) => page.getByLabel(/(move|capture) here$/).first();

async function move(page) {
  await movablePiece(page).click();
  await target(page).click();
}

export default rulesetDriver("board", {
  name: "Board games",
  surface: css(".board"),
  move,
  async playToEnd(page) {
    for (;;) {
      await movablePiece(page).or(gameOver(page)).waitFor();
      if (await gameOver(page).isVisible()) return;
      await move(page);
    }
  },
});
