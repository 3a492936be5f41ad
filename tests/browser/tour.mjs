// A quick visit to every view and dialog. Each stop follows from the last, and resolves to its main action.

import { SAMPLE_LINKS } from "../support/samples.mjs";
import { noisyUtility, Participant, publish, seededRandom } from "../support/studies.mjs";
import { button, expect, heading, link } from "./fixtures.mjs";
import { shownLink } from "./sharing.mjs";
import { startPublishedSearch } from "./sol.mjs";
import { agreeAndStart, fightLongEnough, playAll } from "./studies.mjs";
import { finished, playFor, playUntil } from "./time.mjs";

const primary = (within) => within.locator(".primary:visible").first();
const inView = (page) => primary(page.locator("main"));
const inDialog = (page) => primary(page.getByRole("dialog"));
const stage = (page) => page.locator(".stage canvas");
const board = (page) => page.locator(".table > :last-child");
const firstPick = (page) => page.locator(".picks button").first();
const close = (page) => button(page, "Close").click();

/** A stop that is reached by its address, from a view that has no main action to mistake for its own. */
function at(address, action = inView) {
  return async (page) => {
    await page.goto("/#/games");
    await page.locator("main > * > .games").waitFor();
    await page.goto(`/#/${address}`);
    return action(page);
  };
}

/** A stop that is reached by `steps`. */
function after(steps, action) {
  return async (page, server) => {
    await steps(page, server);
    return action(page);
  };
}

const shared = (kind, action) => at(`s/${SAMPLE_LINKS[kind]}`, action);
const pause = after((page) => button(page, "Pause").click(), inView);

const sol = {
  home: at(""),
  share: after((page) => button(page, "Share").first().click(), inDialog),
  characters: after(close, at("characters")),
  editor: at("edit"),
  sliders: (page) => page.getByRole("slider").first(),
  character: shared("character"),
  challenge: shared("challenge"),
  run: shared("run"),
  "atlas link": shared("atlas"),
  "newer link": shared("newer"),
  replay: shared("replay"),
  device: at("device"),
  games: at("games", (page) => page.locator(".games a").first()),
  arena: at("arena", stage),
  fight: after((page) => playUntil(page, ({ tick }) => tick > 20), stage),
  pause,
  controls: after(
    (page) => button(page, "Controls").click(),
    (page) => page.locator(".bindings button").first(),
  ),
  picker: after(async (page) => {
    await close(page);
    await page.getByTitle("Choose another character").first().click();
  }, firstPick),
  practice: after(async (page) => {
    await close(page);
    await button(page, "Practice").click();
    await button(page, "Skip").waitFor();
  }, stage),
  "practice paused": after((page) => page.keyboard.press("Escape"), inView),
};

const evolving = {
  atlas: at("evolve"),
  "atlas found": after(async (page) => {
    await page.locator("summary", { hasText: "Ask your own question" }).click();
    await page.getByLabel("Matches", { exact: true }).fill("3000");
    await page.getByLabel("Seed").fill("1");
    await button(page, "Evolve").click();
    await finished(page);
  }, inView),
  cell: after((page) => page.locator(".style-map :is(.held, .near)").first().click(), inDialog),
  published: after(close, at("evolve?method=published")),
  "published found": after(async (page) => {
    await startPublishedSearch(page, { Population: 4, Generations: 2, seed: 1 });
    await finished(page);
  }, inView),
};

const waves = {
  designer: at("waves"),
  curves: (page) => page.locator(".curve-plot").first(),
  wave: after((page) => page.locator(".wave-card").nth(5).click(), inDialog),
  missions: at("missions"),
  mission: shared("mission"),
  fort: after(async (page) => {
    await inView(page).click();
    await playFor(page, 10);
  }, stage),
  "fort paused": pause,
  defence: shared("defence"),
};

const rulesets = Object.fromEntries(
  ["board", "chase"].flatMap((game) => [
    [`${game} games`, at(`${game}-games`)],
    [`${game} evolve`, at(game)],
    [`${game} rules`, shared(game)],
    [`${game} play`, at(`${game}-play`, board)],
    [`${game} replay`, shared(`${game}Replay`)],
  ]),
);

const levels = {
  "levels evolve": at("vgdl"),
  levels: at("vgdl-levels"),
  paint: after(async (page) => {
    await link(page, "Edit or share").first().click();
    await page.locator(".paint-canvas").waitFor();
  }, inView),
  painting: (page) => page.locator(".paint-canvas"),
  brushes: (page) => page.locator(".brushes"),
  "level play": after((page) => button(page, "Play").click(), stage),
  "level paused": pause,
  "level replay": after(
    async (page) => {
      await page.getByLabel("Watch").selectOption("The weak player");
      await page.locator(".transport").waitFor({ timeout: 0 });
    },
    (page) => page.locator(".transport"),
  ),
};

const ranking = {
  rank: at("rank"),
  "submit a character": after((page) => button(page, "Submit a character").click(), firstPick),
  "blind pair": after(close, at("rank?pair=any")),
  "blind match": after((page) => inView(page).click(), stage),
  vote: after(
    async (page) => {
      await fightLongEnough(page);
      await playAll(page);
    },
    (page) => page.locator(".options label").first(),
  ),
  "blind board games": at("rank?game=board&pair=any"),
  "blind board game": after((page) => inView(page).click(), board),
  "blind missions": at("rank?game=waves&pair=any"),
  "blind mission": after((page) => inView(page).click(), stage),
};

const studies = {
  studies: after(
    async (page, server) => {
      const [study, utility] = [await publish(server), noisyUtility(seededRandom(1))];
      await new Participant(server, study, utility).takePart({ turns: 6 });
      await page.goto(`/#/studies?secret=${server.secret}`);
      await heading(page, "On this server").waitFor();
    },
    (page) => page.locator(".template button").first(),
  ),
  chooser: after((page) => button(page, "Choose levels").first().click(), inDialog),
  results: after(
    async (page) => {
      await close(page);
      await link(page, "Old hands or new blood?").first().click();
    },
    (page) => button(page, "Make a copy"),
  ),
  confirmation: after((page) => button(page, "Delete").click(), inDialog),
  design: after(
    async (page) => {
      await close(page);
      await button(page, "Make a copy").click();
    },
    (page) => button(page, "Publish"),
  ),
  "study link": after((page) => button(page, "Link without a server").click(), inDialog),
  consent: after(
    async (page) => page.goto(await shownLink(page)),
    (page) => button(page, "Start"),
  ),
  questions: after(agreeAndStart, (page) => button(page, "Continue")),
  items: after(
    async (page) => {
      await page.getByLabel("2", { exact: true }).check();
      await button(page, "Continue").click();
    },
    (page) => button(page, "Play"),
  ),
};

export const TOURS = { sol, evolving, waves, rulesets, levels, ranking, studies };

/** Calls `check` with each stop's name and main action. The test must hold the frames. */
export async function takeTour(stops, page, server, check) {
  for (const [name, visit] of Object.entries(stops)) {
    const action = await visit(page, server);
    await expect(action, name).toBeVisible();
    await check(name, action);
  }
}
