// Drives the board games for two, whose rules are evolved.

import { expect } from "../fixtures.mjs";
import { gameOver, rulesetDriver } from "../rulesets.mjs";
import { css } from "../views.mjs";

const movablePiece = (page) => page.getByLabel(/, can move$/).last();
const target = (page) => page.getByLabel(/(move|capture) here$/).first();

async function play(page) {
  await movablePiece(page).click();
  await target(page).click();
  await expect(target(page)).toBeHidden();
}

export default rulesetDriver("board", {
  name: "Board games",
  surface: css(".board"),
  play,
  async playToEnd(page) {
    for (;;) {
      await movablePiece(page).or(gameOver(page)).waitFor();
      if (await gameOver(page).isVisible()) return;
      await play(page);
    }
  },
});
