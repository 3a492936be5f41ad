// Tests evolving, editing, playing and surveying board games and predator/prey games.

import { SAMPLE_LINKS, sampleJson } from "../support/samples.mjs";
import { linkCode, solarium } from "../support/solarium.mjs";
import { asHost, Participant } from "../support/studies.mjs";
import { PHONE } from "./devices.mjs";
import { button, expect, expectAlert, figure, heading, link, test } from "./fixtures.mjs";
import board from "./games/board.mjs";
import chase from "./games/chase.mjs";
import { gameStatus } from "./rulesets.mjs";
import { finished, runSearch } from "./searches.mjs";
import { downloaded, shownLink, upload } from "./sharing.mjs";
import { agreeAndStart, choose } from "./studies.mjs";

const square = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}`) });
const codeOf = (game, name) => linkCode(game, "link", name);

for (const [game, driver] of Object.entries({ board, chase })) {
  test(`a ${game} game evolves as it does natively, and outlasts a reload`, async ({ page }) => {
    await page.goto(`/#/${game}`);
    await page.getByLabel("Seed").fill("1");
    await runSearch(page);
    await page.reload();
    await finished(page);
    const native = solarium(game, "evolve", "--seed", "1");
    const cards = page.locator(".game-card");
    await expect(cards.getByRole("heading")).toHaveText(native.map(({ name }) => name));
    const usabilities = native.map(({ metrics }) =>
      metrics.usability.toFixed(game === "board" ? 2 : 1),
    );
    await expect(figure(cards, "Usability")).toHaveText(usabilities);

    await link(cards.first(), "Play").click();
    await link(page, "Edit or share").click();
    expect(await driver.content(page)).toBe(native[0].genes.join());

    // A replay's link leads to the rules that were played.
    await page.goto(`/#/s/${SAMPLE_LINKS[`${game}Replay`]}`);
    await link(page, "Play it").click();
    await link(page, "Edit or share").click();
    expect(await driver.content(page)).toBe(sampleJson(`${game}-v1.json`).genes.join());
  });

  test(`the ${game} survey is taken, and gives each participant's verdict`, async ({
    page,
    server,
  }) => {
    await page.goto(`/#/studies?secret=${server.secret}`);
    const survey = page.getByLabel(`survey of ${game === "board" ? "board" : "predator"}`);
    await button(survey, "Use this survey").click();
    await button(page, "Publish").click();
    const url = await shownLink(page);
    const id = url.split("/").at(-1);
    const { script } = await (await page.request.get(`/api/studies/${id}`)).json();
    // Each simulated participant gives the same reply at every step but the last.
    for (const [reply, lastReply] of [
      ["Liked", "Disliked"],
      ["Neutral", "Liked"],
      ["Neutral", "Neutral"],
    ]) {
      const participant = new Participant(server, { id, script });
      participant.answerOf = (turn) => ({
        ranks: [],
        comments: [],
        seconds: 1,
        replies: participant
          .task(turn)
          .playables.map(() => [turn === script.tasks.length - 1 ? lastReply : reply]),
      });
      await participant.takePart();
    }
    const { tallies } = await asHost(server, "GET", `studies/${id}/results`);
    const isControl = ({ question, item }) =>
      question.includes("verdict") && item === "Random control";
    expect(tallies.find(isControl).counts).toEqual([
      ["Liked", 1],
      ["Neutral", 1],
      ["Disliked", 1],
    ]);

    await page.goto(url);
    await agreeAndStart(page);
    await button(page.getByLabel("Game A"), "Play").click();
    await button(page, "Leave the game").click();
    await page.getByText("does not count yet").waitFor();
    await button(page.getByLabel("Game A"), "Play").click();
    await driver.playToEnd(page);
    await button(page, "Continue").click();
    await choose(page.getByLabel("Game A"), "Liked");
    await page.getByText("All saved").waitFor();
  });
}

test("two people play a board game by keyboard and mouse, with legal moves shown, and undo", async ({
  page,
}) => {
  await page.goto(`/#/board-play?with=person&rules=${codeOf("board", "Game 1")}`);
  await square(page, "d2").focus();
  for (const key of ["ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await expect(page.locator(".board .target")).toHaveCount(5);
  for (const key of ["ArrowUp", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(square(page, "c4")).toHaveAccessibleName("c4, White 4");
  await expect(gameStatus(page)).toHaveText("Black to move.");
  await square(page, "b7").click();
  await square(page, "a6").click();
  await button(page, "Undo").click();
  await expect(square(page, "b7")).toHaveAccessibleName("b7, Black 2, can move");

  await page.reload();
  await page.getByLabel("Players").selectOption("deep-first");
  await expect(square(page, "c4")).toHaveAccessibleName("c4, White 4");
  await button(page, "New game").click();
  await expect(gameStatus(page)).toHaveText("Black to move.");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("an edited rule changes the sheet and the metrics, and wrong genes are refused by position", async ({
  page,
}) => {
  await page.goto(`/#/s/${codeOf("chase", "Diversity, rules")}`);
  const sheet = page.getByRole("list", { name: "Rules" });
  await expect(figure(page, "Diversity")).not.toHaveText(/^0 /);
  await expect(sheet).not.toContainText(/\bred\b/);
  await page.getByLabel("Movement of green").selectOption("Still");
  await expect(sheet).toContainText("10 green, standing still");
  await expect(figure(page, "Diversity")).toHaveText(/^0 /);
  await page.getByLabel("Name").fill("<i>Mine</i>");
  await page.getByLabel("Genes").fill("1,2,3");
  await page.getByLabel("Genes").blur();
  await expectAlert(page, "gene 4 (the movement of red)");
  await button(page, "Train networks on it").click();
  await page.getByText(/^Learnt in generation/).waitFor();

  const file = await downloaded(page, () => button(page, "Save file").click());
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await heading(page, "Diversity, rules").waitFor();
  await link(page, "Games").click();
  await upload(page, "Load files", { "mine.json": file });
  await page.getByRole("region", { name: "Mine" }).waitFor();
  await page.reload();
  await expect(page.getByRole("region", { name: "Mine" })).toContainText("<i>Mine</i>");
});

test("long work shows progress and stops, and a Pareto run shows its front", async ({ page }) => {
  await page.goto("/#/chase");
  await page.getByLabel("Played by").selectOption("neural");
  await page.getByLabel("Generations").fill("10000");
  await button(page, "Evolve").click();
  await expect(figure(page, "Generation")).toHaveText(/^[1-9]\d* of 10000/);
  await button(page, "Stop").click();
  await heading(page, "Stopped").waitFor();
  // The run shows the best two on each metric, so there are at least two cards.
  await expect(page.locator(".game-card").nth(1)).toBeVisible();
  const found = await page.locator(".game-card h3").allInnerTexts();
  await button(page, "Evolve").click();
  await button(page, "Undo").click();
  await page.reload();
  await heading(page, "Stopped").waitFor();
  await expect(page.locator(".game-card h3")).toHaveText(found);

  await page.goto("/#/board");
  await page.getByLabel(/^For/).selectOption("pareto");
  await runSearch(page);
  await expect(page.locator(".game-line")).toHaveCount(await page.locator(".game-card").count());
  await link(page.locator(".game-card").first(), "Rules").click();
  await button(page, "Try it with tree search").click();
  await figure(page, "Thinking longer").waitFor({ timeout: 0 });
});

test("work that fails can be tried again", async ({ page, context }) => {
  for (const [address, start, result] of [
    ["/#/board", button(page, "Evolve"), page.locator(".game-card").first()],
    ["/#/board-rules", undefined, figure(page, "Usability")],
  ]) {
    // A first route waits for an answer from every worker, which a sleeping thread never gives.
    await page.goto("about:blank");
    await context.route("**/worker-*.js", (route) => route.abort());
    await page.goto(address);
    await start?.click();
    await expectAlert(page, "The background worker stopped");
    await context.unrouteAll();
    await button(page, "Try again").click();
    await result.waitFor();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("taps move a piece and the agent, and a controller can be watched", async ({ page }) => {
    // The opponent is a person, because the computer might take the piece.
    await page.goto(`/#/board-play?with=person&rules=${codeOf("board", "Game 1")}`);
    await square(page, "a2").tap();
    await square(page, "a3").tap();
    await expect(square(page, "a3")).toHaveAccessibleName("a3, White 4");
    await expect(gameStatus(page)).toHaveText("Black to move.");

    await page.goto(`/#/chase-play?rules=${codeOf("chase", "Diversity, rules")}`);
    await page.locator(".chase").tap({ position: { x: 10, y: 190 } });
    await button(page, "Step up").tap();
    await expect(gameStatus(page)).toContainText("98 steps left");
    await link(page, "Edit or share").tap();
    await page.getByLabel("Name").fill("Typed");
    await link(page.locator("main"), "Play").tap();
    await heading(page, "Typed").waitFor();
    await expect(gameStatus(page)).toContainText("98 steps left");
    await page.getByLabel("Players").selectOption("neural");
    // The game may be over already, since the network is trained at random and may be caught.
    await expect(gameStatus(page)).toContainText(/ [1-8]?\d steps? left|with a score of/);
  });
});
