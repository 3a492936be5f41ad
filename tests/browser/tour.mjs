// Lists the tours that together visit every view and dialog, from the drivers and the shared views.

import { noisyUtility, Participant, publish, seededRandom } from "../support/studies.mjs";
import { GAMES } from "./drivers.mjs";
import { button, expect, heading, link } from "./fixtures.mjs";
import { shownLink } from "./sharing.mjs";
import { agreeAndStart, answer, playAll } from "./studies.mjs";
import { stage } from "./time.mjs";
import { atRoute, css, inDialog, press, tall, view } from "./views.mjs";

const shell = [
  atRoute("games", "games", (page) => page.getByRole("link", { name: /^Sol\b/ })),
  view("backup", (page) => page.goto("/#/backup").then(() => heading(page, "Backup").waitFor())),
];

const openBlindPair = (page) => link(page, "Play a blind pair").click();

const ranking = [
  ...GAMES.flatMap(({ id, surface }) => [
    atRoute(`blind pair of ${id}`, `rank?game=${id}&pair=any`),
    view(`blind game of ${id}`, press("Play"), surface),
  ]),
  tall(atRoute("rank", "rank")),
  view("submission", press("Submit a character"), css(".picks button")),
  view("vote", [press("Close"), openBlindPair, playAll], css(".options label")),
];

async function openStudies(page, server, participants = 1) {
  const [study, utility] = [await publish(server), noisyUtility(seededRandom(1))];
  for (let n = 0; n < participants; n++) {
    const comment = n % 5 ? "" : "The hook felt great, but I kept falling in.";
    await new Participant(server, study, utility).takePart({ turns: n < 12 ? 6 : 3, comment });
  }
  await page.goto(`/#/studies?secret=${server.secret}`);
  await heading(page, "On this server").waitFor();
}

const openResults = (page) => link(page, "Old hands or new blood?").first().click();

async function openMetrics(page, server) {
  await openStudies(page, server, 14);
  await openResults(page);
  await page.getByText("Lead changes").waitFor({ timeout: 0 });
}

const expandRating = (page) => page.getByRole("button", { name: /^6. Rating/ }).click();
const named = (name) => (page) => button(page, name);
const followLink = async (page) => page.goto(await shownLink(page));

const studies = [
  view("studies", openStudies, (page) =>
    page.getByLabel("On this server").getByRole("link").first(),
  ),
  view("chooser", press("Choose levels"), inDialog),
  view("results", [press("Close"), openResults], named("Make a copy")),
  view("confirmation", press("Delete"), inDialog),
  tall(view("design", [press("Close"), press("Make a copy"), expandRating], named("Publish"))),
  view("study link", press("Link without a server"), inDialog),
  view("published", [press("Close"), press("Publish")], named("Copy link")),
  view("consent", followLink, named("Start")),
  view("questions", agreeAndStart, named("Continue")),
  view("items", (page) => answer(page, "2"), named("Play")),
  view("trial", press("Play"), stage),
  tall(
    view("pair", [press("Pause"), press("Leave the match"), playAll, press("Continue"), playAll]),
  ),
  tall(view("metrics", openMetrics)),
];

export const TOURS = Object.assign({ shell, ranking, studies }, ...GAMES.map(({ tours }) => tours));

/** Leaves out the views at a tour's end that have no main action. They are the slow ones. */
export const shortened = (tour) =>
  tour.slice(0, tour.findLastIndex(({ actions }) => actions.length > 0) + 1);

/** Opens each view, and calls `check` with it and its main actions. It needs manual frames. */
export async function takeTour(tour, page, server, check) {
  for (const view of tour) {
    for (const step of view.steps) await step(page, server);
    const actions = view.actions.map((locate) => locate(page));
    for (const action of actions) await expect(action, view.name).toBeVisible();
    await check(view, actions);
  }
}
