// Tests designing and publishing a study, and reading its results.
import { sample } from "../support/samples.mjs";
import { asHost, Participant, sampleStudy } from "../support/studies.mjs";
import {
  button,
  expect,
  expectAlert,
  figure,
  heading,
  link,
  skipPractice,
  test,
} from "./fixtures.mjs";
import { downloaded, shownLink, upload } from "./sharing.mjs";
import { agreeAndStart, answer, takeStep, withoutServer } from "./studies.mjs";
import { useManualFrames } from "./time.mjs";

test("the published protocol is filled from a run, published, and watched as answers come", async ({
  page,
  server,
}) => {
  test.slow();
  await page.goto(`/#/studies?secret=${server.secret}`);
  await button(page, "Evolve and fill it").waitFor();
  expect(page.url()).not.toContain(server.secret);
  await button(page, "Evolve and fill it").click();
  await button(page, "Publish").click({ timeout: 0 });
  const id = (await shownLink(page)).split("/").at(-1);
  const { study } = await asHost(server, "GET", `studies/${id}`);
  expect(study.steps.map(({ kind }) => kind)).toEqual([
    "questions",
    "warmup",
    ...Array(8).fill("pair"),
    ...Array(3).fill("ranking"),
  ]);
  await button(page, "Edit").waitFor();

  const { script } = await (await page.request.get(`/api/studies/${id}`)).json();
  await new Participant(server, { id, script }).takePart();
  await expect(figure(page, "Finished")).toHaveText("1");
  await expect(page.getByLabel("Strengths")).toContainText("intervals would mislead");
  await expect(page.getByLabel("Groups")).toContainText("Exact binomial");
  await expect(page.getByLabel("Metrics")).toContainText("Lead changes", { timeout: 0 });
  await expect(button(page, "Make a copy")).toBeVisible();
  await button(page, "Delete").click();
  await button(page, "Delete the study").click();
  await heading(page, "Studies").waitFor();
  expect((await asHost(server, "GET", "studies")).map((each) => each.id)).not.toContain(id);
});

test("a researcher who leaves while the protocol fills is not pulled back, and finds its draft", async ({
  page,
}) => {
  test.slow();
  await page.goto("/#/studies");
  // Both happen in one task, so that the run cannot end in between.
  await button(page, "Evolve and fill it").evaluate((fill) => {
    fill.click();
    location.hash = "#/results";
  });
  await page.getByText("The published protocol is ready").waitFor({ timeout: 0 });
  await expect(page).toHaveURL(/#\/results$/);
  await page.goBack();
  await expect(page.getByLabel("Drafts").getByRole("link")).toHaveCount(1);
});

test("a study is designed in the page, names its errors, outlasts a reload, and previews without a trace", async ({
  page,
}) => {
  await page.goto("/#/studies");
  await expect(page.getByText("open the host link")).toBeVisible();
  await button(page.getByLabel("Pairs"), "Choose characters").click();
  for (const name of ["Frank", "Brail"]) await page.getByRole("button", { name }).click();
  await button(page, "Use 2 characters").click();
  await expect(button(page, "Publish")).toHaveCount(0);
  await page.getByLabel("Frank", { exact: true }).getByLabel("Id").fill("slow one");
  await page.keyboard.press("Tab");
  await button(page, "Questions").click();
  await button(page, "Choice").click();
  await expectAlert(page, "Step 2, question 1, text: must not be empty.");
  await expect(button(page, "Preview")).toBeDisabled();
  await page.getByLabel("Question", { exact: true }).fill("Left- or right-handed?");
  await page.getByLabel("Options").fill("Left\nRight\n");
  await button(page, "Move step 2 up").click();
  await page.getByLabel("Completion code").fill("DONE");
  await page.reload();
  const { steps } = JSON.parse(
    await downloaded(page, () => button(page, "Save as a file").click()),
  );
  expect(steps).toMatchObject([
    { questions: [{ options: ["Left", "Right"] }] },
    { items: ["slow one", "Brail"] },
  ]);

  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const [before, writes] = [await stored(), []];
  page.on("request", (request) => request.method() !== "GET" && writes.push(request.url()));
  await button(page, "Preview").click();
  await agreeAndStart(page);
  for (const option of ["Left", "Equally"]) {
    await answer(page, option);
  }
  await page.getByText("DONE").waitFor();
  expect([await stored(), writes]).toEqual([before, []]);
  await link(page, "End the preview").click();
  await heading(page, "Design a study").waitFor();
});

test("on a static host a study travels in its link, and its answers as a file", async ({
  page,
  context,
  friend: guest,
}) => {
  await withoutServer(context);
  await page.goto("/#/studies");
  await page.getByText("This site has no server").waitFor();
  await upload(page, "Open a study file", {
    "bad.json": JSON.stringify({ ...sampleStudy(), titel: "" }),
  });
  await expectAlert(page, "bad.json: titel: unknown field; did you mean title?");
  await upload(page, "Open a study file", { "study.json": sample("study-v1.json") });
  await button(page, "Get the link").click();
  const url = await shownLink(page);

  await withoutServer(guest.context());
  await useManualFrames(guest);
  await skipPractice(guest);
  await guest.goto(`${url}?PROLIFIC_PID=guest`);
  await agreeAndStart(guest);
  for (let step = 1; step <= 6; step++) {
    await takeStep(guest, step, "by post");
    if (step === 3) await guest.reload();
  }
  await heading(guest, "Almost done").waitFor();
  await expect(guest.getByText("SUN-4217")).toHaveCount(0);
  const answers = await downloaded(guest, () => button(guest, "Download my answers").click());
  await guest.getByText("SUN-4217").waitFor();

  // This browser issued the link, so it knows the study.
  await link(page, "Results from files").click();
  const cheat = JSON.stringify({ ...JSON.parse(answers), participant: "cheat", plays: [] });
  await upload(page, "Add files", {
    "a.json": answers,
    "a (1).json": answers,
    "cheat.json": cheat,
  });
  await expect(page.locator("main").getByRole("alert")).toContainText(
    "cheat.json: answers[1]: an answer counts only after",
  );
  await expect(figure(page, "Finished")).toHaveText("1");
  const { participants, rankings } = JSON.parse(
    await downloaded(page, () => button(page, "results.json").click()),
  );
  expect(participants).toMatchObject([{ prolific_pid: "guest" }]);
  expect(rankings.map(({ rank }) => rank)).toEqual([2, 1, 2, 1, 3, 2, 1]);
  await button(page, "Watch").first().click();
  await page.getByLabel("Left fighter").waitFor();
  await page.goBack();
  await expect(figure(page, "Finished")).toHaveText("1");
});

test("dropped files wait for their study, and a CSV file gives the published scores", async ({
  page,
}) => {
  await page.goto("/#/results");
  await heading(page, "Results from files").waitFor();
  const drop = async (name) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, sample(name)],
    );
    await page.dispatchEvent("main", "drop", { dataTransfer });
  };
  await drop("published-rankings.csv");
  await expect(page.getByText("Rank scores")).toContainText("designed 56, generated 70");
  await drop("answers-v1.json");
  await expectAlert(page, "Add the study file");
  await drop("study-v1.json");
  await expect(figure(page, "Finished")).toHaveText("1");
});
