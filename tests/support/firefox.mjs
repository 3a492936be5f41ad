// Drives the installed Firefox through Puppeteer, since Playwright drives only its own build.

import puppeteer from "puppeteer-core";
import { findFirefox } from "./programs.mjs";

const TIMEOUT_MILLISECONDS = 90_000;

/** Resolves to the same actions as `startWebKit`. They name elements by XPath. */
export async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1280, height: 800 },
    timeout: TIMEOUT_MILLISECONDS,
  });
  let page;
  const find = (xpath) => page.locator(`::-p-xpath(${xpath})`);
  return {
    /** Opens the address in a fresh browser context. */
    async visit(url) {
      await page?.browserContext().close();
      page = await (await browser.createBrowserContext()).newPage();
      page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
      // The page may reload itself, which `goto` takes for a failure.
      await page.evaluate((target) => void setTimeout(() => location.assign(target)), url);
    },
    /** Waits for the element, and resolves to what `how` makes of it in the page. */
    read: (xpath, how = (element) => element.textContent) => find(xpath).map(how).wait(),
    click: (xpath) => find(xpath).click(),
    type: (xpath, text) => find(xpath).fill(text),
    select: (xpath, value) => find(xpath).fill(value),
    holdKey: (letter) => page.keyboard.down(`Key${letter.toUpperCase()}`),
    close: () => browser.close(),
  };
}
