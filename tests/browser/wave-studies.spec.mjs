// Tests the survey of enemy waves, against the published figures.
import { sample } from "../support/samples.mjs";
import { asHost, Participant } from "../support/studies.mjs";
import { button, expect, figure, link, test } from "./fixtures.mjs";
import { shownLink } from "./sharing.mjs";
import { agreeAndStart, answer } from "./studies.mjs";
import { useManualFrames } from "./time.mjs";
import { shootWithMouse, waitForWaves, waveLabels } from "./waves.mjs";

const SURVEY = sample("published-survey.csv")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","));
/** This is the index of the template's step that rates the survey's wave 3. */
const FIRST_RATED = 6;

/** A simulated participant who gives one of the published participants' answers. */
class SurveyParticipant extends Participant {
  answerOf(turn) {
    const wave = this.turns[turn].step - FIRST_RATED + 3;
    const row = SURVEY.find(
      (cells) => Number(cells[0]) === this.number && Number(cells[1]) === wave,
    );
    const answer = super.answerOf(turn);
    return row
      ? { ...answer, replies: [[row[5], row[6], row[7] === "H" ? "A human" : "A computer"]] }
      : answer;
  }
}

test("the survey is published from its template, gives the published figures, and its fit goes to the designer", async ({
  page,
  server,
}) => {
  await page.goto(`/#/studies?secret=${server.secret}`);
  await button(page, "Evolve its waves").click();
  await button(page, "Publish").click();
  const url = await shownLink(page);
  const id = url.split("/").at(-1);
  const { script } = await (await page.request.get(`/api/studies/${id}`)).json();
  expect(JSON.stringify(script)).not.toMatch(/constrained|designed|wave-\d/);
  const firsts = new Set();
  for (let number = 1; number <= 20; number++) {
    const participant = Object.assign(new SurveyParticipant(server, { id, script }), { number });
    await participant.takePart();
    firsts.add(participant.turns[FIRST_RATED].step);
  }
  expect(firsts.size).toBe(8);
  await expect(figure(page, "Finished")).toHaveText("20");
  const { ratings } = await asHost(server, "GET", `studies/${id}/results`);
  expect(ratings[0].items.map(({ mean }) => mean.toFixed(2)).join(" ")).toBe(
    "6.25 6.85 3.40 5.55 6.25 6.40 8.45 5.00",
  );
  await expect(page.getByLabel("How difficult was it?", { exact: true })).toContainText(
    "target difficultyr = +0.55",
  );
  await expect(page.getByLabel("How intense was it?", { exact: true })).toContainText(
    "target intensityr = +0.82",
  );
  await expect(page.getByLabel("Metrics")).toContainText("Fort lost by computer players");

  await link(page.getByLabel("Fitted measures"), "Design with these measures").click();
  await waitForWaves(page);
  const fitted = await waveLabels(page);
  await button(page, "Drop the fitted measures").click();
  await waitForWaves(page);
  expect(await waveLabels(page)).not.toEqual(fitted);

  await useManualFrames(page);
  await page.goto(url);
  await agreeAndStart(page);
  await answer(page, "Yes");
  await button(page, "Play").click();
  await shootWithMouse(page, () => false);
  await button(page, "Continue").click();
  await expect(page.getByLabel("Mission A")).toContainText("Played");
  await button(page, "Continue").click();
  await page.getByText("its difficulty is 1 and its intensity 1").waitFor();
  await expect
    .poll(async () => (await asHost(server, "GET", `studies/${id}/results`)).steps[1].answered)
    .toBe(21);
});
