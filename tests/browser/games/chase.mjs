// Drives the predator/prey games on a grid, whose rules are evolved.

import { gameOver, gameStatus, rulesetDriver } from "../rulesets.mjs";
import { css } from "../views.mjs";

const KEYS = ["ArrowUp", "KeyD", "ArrowDown", "KeyA"];

export default rulesetDriver("chase", {
  name: "Predator and prey",
  surface: css(".play-area > :last-child"),
  move: (page) => page.getByRole("button", { name: /^Step/, disabled: false }).first().click(),
  async playToEnd(page) {
    await gameStatus(page).waitFor();
    for (let step = 0; !(await gameOver(page).isVisible()); step++)
      await page.keyboard.press(KEYS[Math.floor(step / 3) % KEYS.length]);
  },
});
