// Checks that the page's text stays current while a browser translates it.
import { button, expect, link, test } from "./fixtures.mjs";
import board from "./games/board.mjs";
import chase from "./games/chase.mjs";
import { playFor, playUntil, useManualFrames } from "./time.mjs";
import { shortened, TOURS, takeTour } from "./tour.mjs";

/** Does to the page what Chrome's translator does, now and to all new text, but keeps the words. */
function translate({ joins }) {
  const wrap = (text) => {
    // A translator takes a sentence as a whole, so neighbouring text nodes may become one.
    const parts = [text];
    while (joins && parts.at(-1).nextSibling instanceof Text) parts.push(parts.at(-1).nextSibling);
    const [outer, inner] = [document.createElement("font"), document.createElement("font")];
    inner.append(parts.map(({ data }) => data).join(""));
    outer.append(inner);
    text.before(outer);
    for (const part of parts) part.remove();
  };
  const sweep = () => {
    const [walker, texts] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), []];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const parent = text.parentElement;
      if (text.data.trim() && parent?.translate && !parent.closest("font, svg, textarea"))
        wrap(text);
    }
  };
  new MutationObserver(sweep).observe(document.body, { childList: true, subtree: true });
  sweep();
}

/** Starts a translator that, like Chrome's own, shares the page's nodes but not its scripts. */
async function startTranslator(page, options = {}) {
  await page.locator("main").waitFor();
  const session = await page.context().newCDPSession(page);
  const { frameTree } = await session.send("Page.getFrameTree");
  const world = await session.send("Page.createIsolatedWorld", { frameId: frameTree.frame.id });
  await session.send("Runtime.evaluate", {
    expression: `(${translate})(${JSON.stringify(options)})`,
    contextId: world.executionContextId,
  });
}

/** Returns the page's text, and the text in Preact's own tree, whose children are under `__k`. */
function texts() {
  const textOf = (node) => {
    if (!node) return "";
    return node.type === null ? String(node.props) : (node.__k ?? []).map(textOf).join("");
  };
  const root = document.getElementById("app");
  return { shown: root.textContent, meant: textOf(root.__k) };
}

async function expectCurrentText(page, name) {
  const { shown, meant } = await page.evaluate(texts);
  expect.soft(shown, name).toBe(meant);
}

test.beforeEach(({ page }) => useManualFrames(page));

test("a translated fight's damage goes on changing", async ({ page }) => {
  await page.goto("/#/arena");
  await startTranslator(page);
  const damage = page.getByLabel("Left fighter").locator(".damage b > font > font");
  await expect(damage).toHaveText("0");
  const { fighters } = await playUntil(page, ({ fighters }) => fighters[0].damage > 0);
  await expect(damage).toHaveText(Math.round(fighters[0].damage).toLocaleString("en"));
  await expectCurrentText(page);
});

test("translated board games, chases and levels tell how they stand", async ({ page }) => {
  await page.goto("/#/board-play");
  await startTranslator(page, { joins: true });
  const status = page.locator(".game-status > font > font");
  await page.getByLabel("Players").selectOption({ label: "Two people" });
  await expect(status).toContainText("White to move");
  await board.play(page);
  await expect(status).toContainText("Black to move");

  await page.goto("/#/chase-play");
  await expect(status).toContainText("steps left");
  const before = await status.innerText();
  await chase.play(page);
  await expect(status).not.toHaveText(before);
  await expectCurrentText(page, "chase");

  await page.goto("/#/vgdl-play");
  await playFor(page, 1);
  await page.keyboard.press("ArrowDown");
  const { tick } = await playUntil(page, ({ tick }) => tick > 1);
  await expect(page.locator(".scoreboard")).toContainText(`Tick ${tick}`);
  await expectCurrentText(page, "level");
});

test("translated text is replaced, added to and removed in its place", async ({ page }) => {
  await page.goto("/#/edit");
  await startTranslator(page, { joins: true });
  await page.getByLabel("Pace", { exact: true }).press("End");
  await expectCurrentText(page, "edited");
  await button(page, "Audit it").click();
  await button(page, "Stop the audit").click();
  await expectCurrentText(page, "audited");
  await expect(button(page, "Audit it")).toBeFocused();
  await link(page, "Arena").click();
  await button(page, "Pause").click();
  await button(page, "Swap sides").click();
  await expectCurrentText(page, "swapped");
});

for (const title of ["sol searches", "waves", "studies"]) {
  test(`no translated view has stale or doubled text: ${title}`, async ({ page, server }) => {
    await page.goto("/#/games");
    await startTranslator(page, { joins: true });
    await takeTour(shortened(TOURS[title]), page, server, async ({ name }) => {
      await expect(page.locator("main font").first(), name).toBeAttached();
      await expectCurrentText(page, name);
    });
  });
}
