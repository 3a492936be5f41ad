// Tests the server's authorisation, size limits and rate limits.
import { statSync } from "node:fs";
import { join } from "node:path";
import { accepted, asHost, call, Participant, publish, sampleStudy } from "../support/studies.mjs";
import { expect, expectApiError, test } from "./fixtures.mjs";

test("without the secret nobody reads results or changes a study, from loopback too", async ({
  server,
}) => {
  const study = await publish(server);
  const who = new Participant(server, study);
  await who.takePart();
  const own = `studies/${study.id}`;
  const reports = ["results", "export", "tables/comments", "replays", "replays/1"];
  const routes = [
    ...["studies", "contenders", own].map((path) => ["GET", path]),
    ...reports.map((path) => ["GET", `${own}/${path}`]),
    ["PUT", `${own}/open`, false],
    ["PUT", `${own}/invitations`, 1],
    ["PUT", "contenders/1/hidden", true],
    ["PUT", "studies/other", sampleStudy()],
    ["DELETE", own],
  ];
  for (const [method, path, body] of routes) {
    for (const token of [undefined, who.token, server.secret.slice(0, -1)])
      await expectApiError(
        call(server, method, `host/${path}`, { token, body }),
        401,
        "host's secret",
      );
    await asHost(server, method, path, body);
  }
  expect(server.log()).toContain(`${server.url}#/studies?secret=${server.secret}`);
  expect(statSync(join(server.data, "host-secret")).mode & 0o77).toBe(0);
});

test("a participant reaches no session but their own", async ({ server }) => {
  const [study, other] = [await publish(server), await publish(server)];
  const [owner, stranger] = [1, 2].map(() => new Participant(server, study));
  await owner.takePart({ turns: 1 });
  const elsewhere = Object.assign(new Participant(server, other), { token: owner.token });
  for (const intruder of [stranger, elsewhere]) {
    await expectApiError(intruder.call("GET", ""), 404, "participant");
    await expectApiError(intruder.sendPlay(owner.playOf(1, 0)), 404, "participant");
    await expectApiError(intruder.sendAnswer(0, owner.answerOf(0)), 404, "participant");
    await intruder.call("DELETE", "");
  }
  await expectApiError(call(server, "GET", `studies/${study.id}/me`), 401, "token");
  expect(await accepted(owner.call("GET", ""))).toMatchObject({ answered: 1, played: [] });
});

test("bodies, comments and matches past their limits are refused by name", async ({ server }) => {
  const study = await publish(server);
  const who = new Participant(server, study);
  await expectApiError(
    who.start({ recruitment: { studyId: "x".repeat(201) } }),
    422,
    "200 characters",
  );
  await who.start();
  const answer = (body) => who.sendAnswer(0, body);
  for (const bytes of [1_000_001, 10_000_000])
    await expectApiError(answer(Buffer.alloc(bytes, 32)), 413, "1 MB");
  await expectApiError(answer(Buffer.from("[".repeat(100_000))), 422, "");
  await expectApiError(answer({ ...who.answerOf(0), seconds: "soon" }), 422, "seconds");
  await expectApiError(answer(who.answerOf(0, "😀".repeat(2001))), 422, "2000 characters");
  await expectApiError(answer({ ...who.answerOf(0), replies: [["", "4"]] }), 422, "no such option");
  await accepted(answer(who.answerOf(0, "😀".repeat(2000))));
  const play = (seed) => who.sendPlay(who.playOf(1, 0, { seconds: 0.5, seed }));
  for (let seed = 1; seed <= 25; seed++) await accepted(play(seed));
  await expectApiError(play(26), 409, "25 matches");
  expect((await who.take(1)).answered).toBe(2);
  await expectApiError(who.sendPlay({ ...who.playOf(2, 0), replay: "AQAA" }), 422, "cut short");
  const broken = {
    token: server.secret,
    body: { ...sampleStudy(), completion: { redirect: "javascript:alert(1)" } },
  };
  await expectApiError(call(server, "PUT", "host/studies/bad", broken), 422, "completion.redirect");
});

test("one person's flood is refused, and a classroom behind the same address is not", async ({
  server,
}) => {
  const study = await publish(server);
  const flooder = new Participant(server, study);
  const replies = await Promise.all(Array.from({ length: 700 }, () => flooder.call("GET", "")));
  await expectApiError(
    replies.find(({ status }) => status !== 404),
    429,
    "300 at once",
  );
  const classroom = Array.from({ length: 100 }, () => new Participant(server, study).takePart());
  expect((await Promise.all(classroom)).every(({ completion }) => completion)).toBe(true);
});

/** Resolves to a function that submits to the leaderboard, with the X-Forwarded-For header that it is given. */
async function submitter(server) {
  const [{ playable }] = (await accepted(call(server, "GET", "leaderboard"))).contenders;
  return (forwarded) =>
    call(server, "POST", "leaderboard/contenders", {
      token: "x".repeat(20),
      body: playable,
      headers: { "x-forwarded-for": forwarded },
    });
}

test("only behind a proxy is X-Forwarded-For trusted", async ({ launch }) => {
  for (const [flags, status] of [
    [[], 429],
    [["--behind-proxy"], 200],
  ]) {
    const server = await launch({ flags });
    const submit = await submitter(server);
    for (let n = 0; n < 60; n++) await accepted(submit(`198.51.100.${n}, 203.0.113.1`));
    await expectApiError(submit("203.0.113.1"), 429, "submissions");
    expect((await submit("203.0.113.2")).status).toBe(status);
  }
});

test("a proxy may add ports and brackets, and a header that holds no address is reported once", async ({
  launch,
}) => {
  const server = await launch({ flags: ["--behind-proxy"] });
  const submit = await submitter(server);
  for (const [withPort, same, other] of [
    [(port) => `203.0.113.1:${port}`, "203.0.113.1", "203.0.113.2:1"],
    [(port) => `[2001:db8::1]:${port}`, "[2001:db8::1]", "[2001:db8:1::1]:1"],
  ]) {
    for (let port = 1; port <= 60; port++) await accepted(submit(withPort(port)));
    await expectApiError(submit(same), 429, "submissions");
    await accepted(submit(other));
  }
  expect(server.log()).not.toContain("warning");
  for (const garbled of ["unknown", "for=203.0.113.9", ""]) await accepted(submit(garbled));
  await server.stop();
  expect(server.log().match(/warning: .*X-Forwarded-For/g)).toHaveLength(1);
  expect(server.log()).not.toContain("203.0.113");
});
