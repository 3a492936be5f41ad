// Tests taking part in a study, through reloads and lost connections.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { solarium } from "../support/solarium.mjs";
import { asHost, exportStudy, publish, sampleStudy } from "../support/studies.mjs";
import { blockStorage } from "./devices.mjs";
import { button, expect, expectAlert, heading, link, test } from "./fixtures.mjs";
import { downloaded } from "./sharing.mjs";
import { agreeAndStart, answer, fightLongEnough, takeStep, waitAndLeave } from "./studies.mjs";
import { startFight, useManualFrames, waitForFirstTick } from "./time.mjs";

const COMMENT = '=HYPERLINK("x"), <img src=x onerror=alert(1)>\nline two; 😀';
const onlyQuestions = (changes) => ({
  ...sampleStudy(),
  steps: sampleStudy().steps.slice(0, 1),
  ...changes,
});

test("a whole study, with a reload and an offline spell, is blind and is exported exactly once", async ({
  page,
  context,
  server,
}) => {
  test.slow();
  const study = await publish(server);
  await useManualFrames(page);
  const seen = [];
  page.on("response", (response) => {
    if (response.url().includes("/api/")) seen.push(response.text().catch(() => ""));
  });
  await page.addInitScript(() => {
    new MutationObserver(
      () =>
        !document.querySelector(".arena") && window.recordHtml(document.documentElement.innerHTML),
    ).observe(document, { subtree: true, childList: true });
  });
  await page.exposeFunction("recordHtml", (html) => void seen.push(html));
  await page.goto(`/?PROLIFIC_PID=pid%201#/study/${study.id}?STUDY_ID=s2&SESSION_ID=t3`);
  await heading(page, "Old hands or new blood?").waitFor();
  expect((await exportStudy(server, study)).participants).toEqual([]);
  await agreeAndStart(page);
  await button(page, "Continue").click();
  await expectAlert(page, "needs a reply");
  await takeStep(page, 1, COMMENT);

  await button(page, "Play").click();
  await startFight(page);
  seen.push(await page.content());
  await waitAndLeave(page);
  await expectAlert(page, "does not count yet");
  await expect(button(page, "Continue")).toBeDisabled();
  await takeStep(page, 2);

  await heading(page, "Step 3 of 6").waitFor();
  await button(page, "Play").first().click();
  await fightLongEnough(page);
  await page.getByRole("textbox").fill("half a thought");
  const before = await page.locator(".items").innerText();
  await page.reload();
  await expect(page.locator(".items")).toHaveText(before, { useInnerText: true });
  await expect(page.getByRole("textbox")).toHaveValue("half a thought");

  // The server stores this answer, but its reply is lost.
  await page.route("**/answers/2", (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await takeStep(page, 3, COMMENT);
  await expect(page.getByRole("status").first()).toContainText("All saved");
  await context.setOffline(true);
  await takeStep(page, 4);
  await expect(page.getByRole("status").first()).toContainText("Not sent yet");
  // The page is reloaded while the answer is still queued.
  await context.route("**/api/**", (route) => route.abort());
  await context.setOffline(false);
  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await takeStep(page, 5);
  await takeStep(page, 6);
  await heading(page, "Almost done").waitFor();
  expect((await exportStudy(server, study)).steps.length).toBe(3);
  const seenBeforeEnd = (await Promise.all(seen)).join("\n");
  await context.unroute("**/api/**");
  // The page sends its queued answers again after a random wait of up to 23 seconds.
  await page.getByText("SUN-4217").waitFor({ timeout: 0 });
  await expect(link(page, "Go on to example.org")).toHaveAttribute("href", /cc=SUN-4217/);

  const codes = [...seenBeforeEnd.matchAll(/"(AQ[\w-]{100,}|A[\w-]{150,})"/g)].map(([, code]) =>
    Buffer.from(code, "base64url").toString("latin1"),
  );
  expect(codes.length).toBeGreaterThan(10);
  const characters = sampleStudy().items.map(({ content }) => solarium("show", content)[0]);
  const secrets = [
    ..."SUN-4217 old- new- handmade bred duels Frank Schmathias".split(" "),
    ...characters.map(({ name }) => name),
    ...characters.slice(0, 2).map(({ abilities }) => abilities[0].name),
  ];
  expect(secrets.filter((word) => (seenBeforeEnd + codes).includes(word))).toEqual([]);

  const { participants, steps, rankings, replies, comments, matches } = await exportStudy(
    server,
    study,
  );
  expect(participants).toMatchObject([
    { finished: true, prolific_pid: "pid 1", study_id: "s2", session_id: "t3" },
  ]);
  expect(steps.map(({ turn }) => turn)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(rankings.map(({ rank }) => rank)).toEqual([2, 1, 2, 1, 3, 2, 1]);
  const ratings = ["4", "5", "6"].flatMap((rating) => [rating, "A computer"]);
  expect(replies.map(({ reply }) => reply)).toEqual([COMMENT, "2", ...ratings]);
  expect(comments.map(({ comment }) => comment)).toEqual([COMMENT, COMMENT]);
  expect(matches.map(({ counts }) => counts)).toEqual([false, ...Array(11).fill(true)]);
  expect(matches.every(({ device, fps }) => device === "keyboard" && fps > 0)).toBe(true);
  // What was ranked is what was played in that place.
  const places = (rows) => rows.map(({ task, position, item }) => [task, position, item]);
  expect(places(rankings)).toEqual(places(matches.slice(2, 9)));

  await page.goto(`/#/studies?secret=${server.secret}`);
  await link(page, "Old hands or new blood?").first().click();
  await expect(page.locator(".comment p").first()).toHaveText(COMMENT);
  expect(await downloaded(page, () => button(page, "comments.csv").click())).toContain(
    `"'${COMMENT.replaceAll('"', '""')}"`,
  );
  await button(page, "Watch").first().click();
  await expect(page.getByLabel("Left fighter")).toContainText("Fighter");
  expect(solarium("replay", page.url())[0].tick / 60).toBeCloseTo(matches.at(-1).seconds, 1);
});

test.describe("a newcomer", () => {
  test.use({ newcomer: true });

  test("practises first, has a match kept when the tab reloads, and can withdraw", async ({
    page,
    server,
  }) => {
    const study = await publish(server);
    await page.goto(`/#/study/${study.id}`);
    await agreeAndStart(page);
    await takeStep(page, 1);
    await button(page, "Play").click();
    await expect(page.getByLabel("Left fighter")).toContainText("Trainee");
    await button(page, "Skip").click();
    await waitForFirstTick(page);
    await page.reload();
    await expect.poll(async () => (await exportStudy(server, study)).matches.length).toBe(1);
    // The match can arrive before the reloaded view has.
    await button(page, "Withdraw").waitFor();
    await page.context().setOffline(true);
    await button(page, "Withdraw").click();
    await button(page, "Delete my data").click();
    await heading(page, "Withdrawing…").waitFor();
    await page.context().setOffline(false);
    await button(page, "Start").waitFor();
    expect(await exportStudy(server, study)).toMatchObject({
      participants: [],
      matches: [],
      replies: [],
    });
    expect(
      await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("sitting"))),
    ).toEqual([]);
  });
});

test("with storage blocked a reload still resumes, and the end redirects", async ({
  page,
  server,
}) => {
  const steps = [...onlyQuestions().steps, { id: "bye", kind: "questions", text: "That is all." }];
  const study = await publish(
    server,
    onlyQuestions({ steps, completion: { redirect: `${server.url}#/device` } }),
  );
  await blockStorage(page);
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(`/#/study/${study.id}`);
  await agreeAndStart(page);
  await answer(page, "3");
  await page.getByText("That is all.").waitFor();
  await page.getByText("All saved").waitFor();
  await page.reload();
  await heading(page, "Step 2 of 2").waitFor();
  await button(page, "Continue").click();
  await page.waitForURL("**/#/device");
  expect((await exportStudy(server, study)).participants).toMatchObject([{ finished: true }]);
});

test("a stray click neither sets a long scale nor answers the next step", async ({
  page,
  server,
}) => {
  const scale = { kind: "scale", least: 0, most: 100, high: "Impossible", optional: true };
  const questions = [{ id: "hard", text: "How hard?", ...scale }];
  const steps = ["one", "two", "three"].map((id) => ({ id, kind: "questions", questions }));
  const study = await publish(server, onlyQuestions({ steps }));
  await page.goto(`/#/study/${study.id}`);
  await agreeAndStart(page);
  await page.getByText("Impossible").click();
  await button(page, "Continue").dblclick({ delay: 60 });
  await page.getByRole("slider").click();
  await heading(page, "Step 2 of 3").waitFor();
  await button(page, "Continue").click();
  await expect
    .poll(() => exportStudy(server, study))
    .toMatchObject({ steps: [{}, {}], replies: [{ task: "two", reply: "50" }] });
});

test("two tabs keep in step, and an invitation serves one person", async ({
  page,
  context,
  friend: stranger,
  server,
}) => {
  const study = await publish(server, { ...sampleStudy(), invitedOnly: true });
  await asHost(server, "PUT", `studies/${study.id}/invitations`, 1);
  const [{ code }] = (await asHost(server, "GET", `studies/${study.id}`)).invitations;
  await page.goto(`/#/study/${study.id}`);
  await expectAlert(page, "by invitation");
  const twin = await context.newPage();
  for (const each of [stranger, twin, page])
    await each.goto(`${server.url}#/study/${study.id}/${code}`);
  await agreeAndStart(page);
  await takeStep(twin, 1);
  await heading(page, "Step 2 of 6").waitFor();
  await agreeAndStart(stranger);
  await expectAlert(stranger, "has not been used");
  await expect.poll(async () => (await exportStudy(server, study)).steps.length).toBe(1);
  await page.goto("/#/study/unheard-of");
  await expectAlert(page, "no such study");
});

test("a study runs behind a proxy, under a sub-path", async ({ browser, server }) => {
  const proxy = createServer((incoming, outgoing) => {
    if (!incoming.url.startsWith("/lab/sol/")) return outgoing.writeHead(404).end();
    const { method, headers } = incoming;
    const pass = (reply) => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    incoming.pipe(
      request(server.url + incoming.url.slice("/lab/sol/".length), { method, headers }, pass),
    );
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  try {
    const base = `http://127.0.0.1:${proxy.address().port}/lab/sol/`;
    const { id } = await publish(server, onlyQuestions({ title: "Proxied" }));
    await page.goto(`${base}#/studies?secret=${server.secret}`);
    await link(page, "Proxied").click();
    await expect(page.getByLabel("Link", { exact: true })).toHaveValue(`${base}#/study/${id}`);
    await page.goto(`${base}%23/study/${id}`);
    await agreeAndStart(page);
    await answer(page, "1");
    await page.getByText("SUN-4217").waitFor();
  } finally {
    await page.close();
    proxy.close().closeAllConnections();
  }
});
