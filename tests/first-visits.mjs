// Checks that first visits in Firefox get every core, from the server and from a static host in
// turn: node tests/first-visits.mjs [VISITS]

import { startSite } from "./support/file-server.mjs";
import { startFirefox } from "./support/firefox.mjs";
import { startServer } from "./support/solarium.mjs";

const visits = Number(process.argv[2] ?? 200);
/** The browser is restarted, so that some visits are also the browser's first page. */
const VISITS_PER_BROWSER = 10;

const hosts = [await startServer(), await startSite()];
let [browser, threaded] = [undefined, 0];
try {
  for (let visit = 0; visit < visits; visit++) {
    if (visit % VISITS_PER_BROWSER === 0) {
      await browser?.close();
      browser = await startFirefox();
    }
    const host = hosts[(visit + Math.floor(visit / VISITS_PER_BROWSER)) % hosts.length];
    await browser.visit(`${host.url}#/evolve`);
    await browser.click('//main//button[normalize-space()="Evolve"]');
    await browser.read("//*[@data-ticks > 0]");
    const threads = await browser.read('//dt[.="Running on"]/following-sibling::dd[1]');
    if (Number.parseInt(threads, 10) > 1) threaded++;
    else console.log(`Visit ${visit + 1}: ${await browser.read('//*[@class="callout"]')}`);
  }
} finally {
  await browser?.close();
  for (const host of hosts) await host.stop();
}
console.log(`${threaded} of ${visits} first visits ran threaded.`);
process.exitCode = threaded === visits ? 0 : 1;
