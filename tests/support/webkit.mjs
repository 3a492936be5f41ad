// Drives WebKitGTK in place of Safari. It has no headless mode, so it gets a display of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { Builder, By, until } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { findWebKit } from "./programs.mjs";
import { scratchFolder } from "./solarium.mjs";

const TIMEOUT_MILLISECONDS = 90_000;

/** Resolves to the same actions as `startFirefox`. Without `sharedMemory` it cannot use threads. */
export async function startWebKit({ sharedMemory }) {
  const { driver, browser, xvfb } = findWebKit();
  const screen = spawn(xvfb, ["-displayfd", "1", "-screen", "0", "1400x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [display] = await once(screen.stdout, "data");
  const port = await findFreePort("127.0.0.1");
  const env = {
    ...process.env,
    DISPLAY: `:${String(display).trim()}`,
    GDK_BACKEND: "x11",
    HOME: scratchFolder(),
    JSC_useSharedArrayBuffer: sharedMemory ? "1" : "0",
    // WebKit then gives "C" as the visitor's language, which is no language tag.
    LC_ALL: "C.UTF-8",
  };
  const server = spawn(driver, [`--port=${port}`], { env, stdio: "ignore" });
  const address = `http://127.0.0.1:${port}`;
  let session;
  const find = (xpath) => session.wait(until.elementLocated(By.xpath(xpath)), TIMEOUT_MILLISECONDS);
  const click = async (xpath) => {
    const element = await find(xpath);
    await (await session.wait(until.elementIsEnabled(element), TIMEOUT_MILLISECONDS)).click();
  };
  return {
    async visit(url) {
      await session?.quit();
      await waitForServer(address, TIMEOUT_MILLISECONDS);
      const options = { binary: browser, args: ["--automation"] };
      session = await new Builder()
        .usingServer(address)
        .withCapabilities({ browserName: "MiniBrowser", "webkitgtk:browserOptions": options })
        .build();
      await session.manage().window().setRect({ width: 1280, height: 900 });
      await session.get(url);
    },
    read: async (xpath, how = (element) => element.textContent) =>
      session.executeScript(`return (${how})(arguments[0])`, await find(xpath)),
    click,
    type: async (xpath, text) => (await find(xpath)).sendKeys(text),
    select: (xpath, value) => click(`${xpath}//option[@value="${value}"]`),
    holdKey: (letter) => session.actions().keyDown(letter).perform(),
    async close() {
      await session?.quit().catch(() => {});
      server.kill();
      screen.kill();
    },
  };
}
