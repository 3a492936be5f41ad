// Drives Sol, a duel between two evolved characters.

import { afterWins, SAMPLE_RUNS, sol, storedRun } from "../../support/runs.mjs";
import { meetGuest, startDuel } from "../duels.mjs";
import { button, expect, link, seedStorage } from "../fixtures.mjs";
import { byKeyboard, choose } from "../runs.mjs";
import {
  configureAtlas,
  finished,
  QUICK_SEARCH,
  runSearch,
  startPublishedSearch,
} from "../searches.mjs";
import { downloaded } from "../sharing.mjs";
import {
  fastForwardUntil,
  holdKeyFor,
  playFor,
  playUntil,
  scene,
  stage,
  startFight,
} from "../time.mjs";
import { atRoute, css, inDialog, inView, press, sampleLink, tall, view } from "../views.mjs";

async function audit(page) {
  await button(page, "Audit it").click();
  await page.getByText("Adds to its wins").waitFor({ timeout: 0 });
}

async function makeRoster(page) {
  await page.getByLabel("Roster size").selectOption("3");
  await button(page, "Make me a roster").click();
  await page.locator(".match-ups").scrollIntoViewIfNeeded({ timeout: 0 });
}

/** The run just after its first fight was won. */
function wonFight() {
  const { replays } = afterWins(SAMPLE_RUNS.fresh, 1);
  return sol.withFight(sol.withChoice(SAMPLE_RUNS.fresh, 0), replays[0]);
}

const withRun = (code) => async (page) => {
  await seedStorage(page, {
    ...storedRun(code()),
    [`solarium.v1.champion.${SAMPLE_RUNS.finished}`]: "1",
  });
  await page.goto("/#/run");
};

const search = (page) => startPublishedSearch(page, QUICK_SEARCH).then(() => finished(page));
const openPicker = (page) => page.getByTitle("Choose another character").first().click();
const openPractice = (page) => press("Practice")(page).then(() => button(page, "Skip").waitFor());
const awaitMeasurement = (page) => page.getByText("2,000 matches").waitFor({ timeout: 0 });

export default {
  name: "Sol",
  async evolve(page) {
    await link(page, "Evolve").click();
    await search(page);
    await page.getByRole("article").getByRole("heading").getByRole("link").first().click();
    await button(page, "More like this").waitFor();
  },
  content: (page) => downloaded(page, () => button(page, "Save file").click()),
  async play(page) {
    const [before] = (await startFight(page)).fighters;
    const [after] = (await holdKeyFor(page, "KeyD", 15)).fighters;
    expect(after.position.x).toBeGreaterThan(before.position.x);
  },
  async playToEnd(page) {
    // Walking into the fire ends the match, whatever the opponent does.
    await page.keyboard.down("KeyW");
    await fastForwardUntil(page, ({ winner }) => winner !== undefined);
    await page.keyboard.up("KeyW");
  },
  outcome: scene,
  surface: stage,
  realTime: {
    route: "arena?rightBy=dummy",
    prepare: startFight,
    key: "KeyD",
    measure: ({ fighters }) => Math.round(fighters[0].position.x),
  },
  tours: {
    sol: [
      atRoute("home", ""),
      atRoute("characters", "characters"),
      view("collection", press("Keep in my collection")),
      atRoute("editor", "edit", inView, (page) => page.getByRole("slider").first()),
      view("measured", awaitMeasurement),
      ...["character", "challenge", "run", "atlas", "newer", "replay"].map(sampleLink),
      atRoute("device", "device"),
      atRoute("arena", "arena", stage),
      view("fight", (page) => playUntil(page, ({ tick }) => tick > 60), stage),
      view("pause", press("Pause"), inView),
      view("controls", press("Controls"), (page) => button(page, "Up, player 1: W")),
      view("picker", [press("Close"), openPicker], css(".picks button")),
      view("practice", [press("Close"), openPractice], stage),
      view("practice paused", (page) => page.keyboard.press("Escape"), inView),
      view("share", [(page) => page.goto("/#/characters"), press("Share")], inDialog),
    ],
    "sol runs": [
      atRoute("pick", "run"),
      view("run fight", (page) => choose(page, byKeyboard(page)), stage),
      view("run paused", press("Pause"), inView),
      view("mutations", withRun(wonFight), inView),
      view(
        "daily",
        (page) => page.goto("/#/daily").then(() => page.getByLabel("The day's board").waitFor()),
        inView,
      ),
      tall(
        view(
          "champion",
          withRun(() => SAMPLE_RUNS.finished),
          inView,
        ),
      ),
      view("result", press("Share result"), inDialog),
      view(
        "challenge",
        [
          press("Close"),
          (page) => page.goto(`/#/s/${SAMPLE_RUNS.finished}`),
          (page) => button(page, "Beat this run").waitFor(),
        ],
        inView,
      ),
      atRoute("hall", "hall"),
      atRoute("brood", "breed", css(".pick-child")),
    ],
    "sol duels": [
      tall(atRoute("invitation", "duel", (page) => button(page, "Copy link"))),
      tall(view("lobby", meetGuest, (page) => button(page, "Ready"))),
      view("duel", startDuel, stage),
      view("duel paused", press("Pause"), inView),
      view(
        "duel over",
        [
          press("Give up"),
          press("Give up this fight"),
          (page) => page.getByText("0 – 1").waitFor(),
          (page) => playFor(page, 3),
        ],
        (page) => button(page, "Next fight"),
      ),
    ],
    "sol stages": [
      atRoute("stages", "stages"),
      atRoute("stage editor", "stage"),
      view("stage measured", [
        press("Wall"),
        (page) => page.getByText("A match lasts").waitFor({ timeout: 0 }),
      ]),
      atRoute("arena", "arena", stage),
      view("stage picker", [press("Pause"), press("Change stage")], css(".picks button")),
    ],
    "sol balanced": [
      atRoute("balanced", "evolve"),
      tall(view("balanced question", (page) => configureAtlas(page, 12_000))),
      tall(view("balanced results", runSearch, inView)),
      view("match-ups", (page) => page.getByLabel("Match-ups").selectOption("own")),
      view(
        "balanced cell",
        (page) => page.locator(".style-map .confirmed").first().click(),
        inDialog,
      ),
    ],
    "sol searches": [
      atRoute("published search", "evolve?method=published"),
      view("published results", search, inView),
      atRoute("atlas", "evolve?method=atlas"),
      tall(view("question", (page) => configureAtlas(page, 20_000))),
      tall(view("atlas results", runSearch, inView)),
      view("cell", (page) => page.locator(".style-map .confirmed").first().click(), inDialog),
      view("audit", audit),
      view("roster", [press("Close"), makeRoster]),
    ],
  },
};
