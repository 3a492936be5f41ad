// Tests the server's handling of a study's participants and results.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, solarium } from "../support/solarium.mjs";
import {
  accepted,
  asHost,
  call,
  exportStudy,
  noisyUtility,
  Participant,
  publish,
  sampleStudy,
  seededRandom,
} from "../support/studies.mjs";
import { expect, expectApiError, test } from "./fixtures.mjs";

test("an answer counts only after real matches of its items, and in its turn", async ({
  server,
}) => {
  const who = new Participant(server, await publish(server));
  await who.takePart({ turns: 2 });
  const answer = () => who.sendAnswer(2);
  await expectApiError(answer(), 422, "after every item was played");
  await expectApiError(who.sendPlay({ ...who.playOf(2, 0), position: 1 }), 422, "another match");
  await accepted(who.sendPlay(who.playOf(2, 0)));
  for (const tooLittle of [{ seconds: 0.5 }, { seconds: 5, idle: true }]) {
    expect((await accepted(who.sendPlay(who.playOf(2, 1, tooLittle)))).played).toEqual([0]);
    await expectApiError(answer(), 422, "after every item was played");
  }
  await expectApiError(who.sendPlay(who.playOf(3, 0)), 409, "earlier step");
  await expectApiError(who.sendAnswer(3), 409, "earlier step");
  await expectApiError(who.sendAnswer(6, who.answerOf(3)), 404, "turn");
  await who.playAll(2);
  await expectApiError(who.sendAnswer(2, { ...who.answerOf(2), ranks: [2, 2] }), 422, "ranks");
  expect(await accepted(answer())).toMatchObject({ answered: 3, completion: null });
});

test("every write can be sent again, and the code comes only with the last answer", async ({
  server,
}) => {
  const study = await publish(server);
  const who = new Participant(server, study);
  const { turns } = await accepted(who.start());
  for (const turn of turns.keys()) {
    const [first, second] = await Promise.all([who.take(turn), who.take(turn)]);
    expect(first.completion?.code).toBe(turn === 5 ? "SUN-4217" : undefined);
    expect(second).toEqual(first);
  }
  expect(await accepted(who.start())).toMatchObject({ turns, answered: 6 });
  await expectApiError(
    who.sendAnswer(4, { ...who.answerOf(4), ranks: [3, 2, 1] }),
    409,
    "another answer",
  );
  const { participants, steps, matches } = await exportStudy(server, study);
  expect([participants.length, steps.length, matches.length]).toEqual([1, 6, 11]);
  const lines = await asHost(server, "GET", `studies/${study.id}/replays`);
  const exported = lines.trim().split("\n");
  expect(exported.map((line) => JSON.parse(line).replay)).toEqual(
    matches.map(({ replay }) => replay),
  );
});

test("only starting uses an invitation up", async ({ server }) => {
  const study = await publish(server, { ...sampleStudy(), invitedOnly: true });
  for (const _retry of [1, 2]) await asHost(server, "PUT", `studies/${study.id}/invitations`, 2);
  const { invitations } = await asHost(server, "GET", `studies/${study.id}`);
  expect(invitations.length).toBe(2);
  const invitation = invitations[0].code;
  const [first, second] = [1, 2].map(() => new Participant(server, study));
  await expectApiError(first.start(), 403, "invitation");
  await expectApiError(first.start({ invitation, digest: "stale" }), 409, "changed");
  for (const _retry of [1, 2]) await accepted(first.start({ invitation }));
  await expectApiError(second.start({ invitation }), 403, "invitation");
});

test("orders are balanced, and a withdrawal's is given out next", async ({ server }) => {
  const study = await publish(server);
  const everyone = Array.from({ length: 24 }, () => new Participant(server, study));
  await Promise.all(everyone.map((who) => who.start()));
  const orders = async () =>
    (await exportStudy(server, study)).participants.map(({ order }) => order);
  expect(await orders()).toEqual(everyone.map((_, index) => index % 12));
  expect(new Set(everyone.map(({ turns }) => JSON.stringify(turns))).size).toBe(12);
  await accepted(everyone[3].call("DELETE", ""));
  const newcomer = new Participant(server, study);
  await newcomer.start();
  expect(newcomer.turns).toEqual(everyone[3].turns);
});

test("withdrawing leaves nothing on the disk, where no address or token ever was", async ({
  launch,
}) => {
  const server = await launch({ flags: ["--behind-proxy"] });
  const study = await publish(server);
  const [leaver, stayer] = [1, 2].map(() => new Participant(server, study));
  await leaver.takePart({
    comment: "private-thought",
    recruitment: { prolificPid: "private-pid" },
  });
  await stayer.takePart({ comment: "public-thought" });
  const headers = { "x-forwarded-for": "203.0.113.77" };
  await accepted(
    call(server, "PUT", `studies/${study.id}/me`, {
      token: "x".repeat(20),
      headers,
      body: { digest: study.script.digest },
    }),
  );
  const disk = () =>
    readdirSync(server.data)
      .map((name) => readFileSync(join(server.data, name), "latin1"))
      .join();
  expect(disk().includes("private-pid")).toBe(true);
  for (const _retry of [1, 2]) await accepted(leaver.call("DELETE", ""));
  const found = ["private-", "public-thought", "203.0.113", "127.0.0.1", stayer.token].filter(
    (text) => disk().includes(text),
  );
  expect(found).toEqual(["public-thought"]);
  await expectApiError(leaver.call("GET", ""), 404, "participant");
  expect((await asHost(server, "GET", "studies"))[0]).toMatchObject({
    started: 2,
    finished: 1,
    withdrawn: 1,
  });
});

test("a recruiting id that comes twice is marked, and ratings' intervals stay on their scale", async ({
  server,
}) => {
  const study = await publish(server);
  const intervalAfter = async (utilities) => {
    for (const utility of utilities)
      await new Participant(server, study, () => utility).takePart({
        recruitment: { prolificPid: `${utility}` },
      });
    const { repeated, ratings } = await asHost(server, "GET", `studies/${study.id}/results`);
    return [repeated, ratings[0].items[0].interval];
  };
  expect(await intervalAfter(Array(10).fill(9))).toEqual([9, null]);
  expect(await intervalAfter([-9])).toEqual([9, { low: expect.closeTo(5.239, 3), high: 7 }]);
});

test("a study cannot change once somebody has started, and a closed one lets them finish", async ({
  server,
}) => {
  const study = await publish(server);
  const put = (title) =>
    call(server, "PUT", `host/studies/${study.id}`, {
      token: server.secret,
      body: { ...sampleStudy(), title },
    });
  await accepted(put("Second thoughts"));
  study.script = (await accepted(call(server, "GET", `studies/${study.id}`))).script;
  expect(study.script.title).toBe("Second thoughts");
  const who = new Participant(server, study);
  await accepted(who.start());
  await expectApiError(put("Third thoughts"), 409, "cannot change");
  await accepted(put("Second thoughts"));
  await asHost(server, "PUT", `studies/${study.id}/open`, false);
  await expectApiError(new Participant(server, study).start(), 403, "closed");
  expect((await who.takePart()).answered).toBe(6);
  await asHost(server, "DELETE", `studies/${study.id}`);
  await expectApiError(who.call("GET", ""), 404, "study");
});

test("the dashboard's statistics are the command's on the export, and find what simulated participants like", async ({
  server,
}) => {
  const study = await publish(server);
  const utility = noisyUtility(seededRandom(1));
  for (let n = 0; n < 40; n++)
    await new Participant(server, study, utility).takePart({ turns: n < 36 ? 6 : 3 });
  for (const [finished, participants] of [
    [false, 40],
    [true, 36],
  ]) {
    const read = (what) =>
      asHost(server, "GET", `studies/${study.id}/${what}?finished=${finished}`);
    const { analysis, steps, ratings } = await read("results");
    const file = join(scratchFolder(), "rankings.csv");
    writeFileSync(file, await read("tables/rankings"));
    expect(solarium("study", "analyze", file)).toEqual([analysis]);
    expect(analysis.participants).toBe(participants);
    expect(steps.map(({ answered }) => answered)).toEqual([40, 40, 38, 38, 36, 36]);
    expect(ratings[0].targets.fun.points.length).toBe(3);
    const speeds = new Map(
      sampleStudy().items.map(({ id, content }) => [id, solarium("show", content)[0].moveVelocity]),
    );
    const byStrength = analysis.items
      .toSorted((a, b) => b.strength - a.strength)
      .map(({ item }) => speeds.get(item));
    expect(byStrength[0]).toBe(Math.max(...speeds.values()));
    expect(byStrength[3]).toBe(Math.min(...speeds.values()));
  }
});
