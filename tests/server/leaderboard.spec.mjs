// Tests the server's votes and leaderboards.
import { linkCode } from "../support/solarium.mjs";
import { accepted, asHost, call, missionReplay, solReplay } from "../support/studies.mjs";
import { expect, expectApiError, test } from "./fixtures.mjs";

const codeOf = (name) => linkCode("link", name);

test("votes rest on matches, count once a pair, get intervals, and go with a hidden character", async ({
  server,
}) => {
  const setting = { against: codeOf("Schmathias"), computer: "beginner" };
  const playables = ["Brail", "Frank"].map(codeOf);
  const played = (seconds) =>
    playables.map((playable) => solReplay(playable, setting, { seconds }));
  const replays = played(15);
  const vote = (voter, ranks, overrides) =>
    call(server, "POST", "leaderboard/votes", {
      token: `the-visitor-number-${voter}`,
      body: { vote: { playables, ranks }, replays, ...overrides },
    });
  const board = () => accepted(call(server, "GET", "leaderboard"));
  await expectApiError(vote(0, [1, 2], { replays: played(1) }), 422, "after both were played");
  await expectApiError(vote(0, [1, 2], { replays: replays.toReversed() }), 422, "another match");
  await expectApiError(vote(0, [0, 7]), 422, "ranks");
  for (const ranks of [
    [2, 1],
    [2, 1],
    [1, 1],
  ])
    await accepted(vote(0, ranks));
  for (let voter = 1; voter < 9; voter++) await accepted(vote(voter, voter < 3 ? [2, 1] : [1, 2]));
  await expect.poll(board).toMatchObject({ votes: 9, voters: 9 });
  expect((await board()).contenders[0]).toMatchObject({
    playable: playables[0],
    wins: 6.5,
    interval: null,
  });
  await accepted(vote(9, [1, 2]));
  await expect.poll(async () => (await board()).contenders[0].interval?.high).toBeGreaterThan(0);

  const { id } = (await asHost(server, "GET", "contenders")).find(
    ({ playable }) => playable === playables[0],
  );
  await asHost(server, "PUT", `contenders/${id}/hidden`, true);
  const again = call(server, "POST", "leaderboard/contenders", {
    token: "x".repeat(20),
    body: playables[0],
  });
  expect(await accepted(again)).toEqual({ added: false });
  expect((await board()).votes).toBe(0);
  expect(JSON.stringify(await board())).not.toContain(playables[0]);
  await asHost(server, "PUT", `contenders/${id}/hidden`, false);
  expect((await board()).votes).toBe(10);
});

test("missions have a leaderboard of their own, and no vote crosses games", async ({ server }) => {
  const board = (game) => accepted(call(server, "GET", `leaderboard?game=${game}`));
  const playables = (await board("waves")).contenders.slice(0, 2).map(({ playable }) => playable);
  const replays = playables.map((playable) => missionReplay(playable, { seconds: 15 }));
  const vote = (playables, replays) =>
    call(server, "POST", "leaderboard/votes", {
      token: "x".repeat(20),
      body: { vote: { playables, ranks: [2, 1] }, replays },
    });
  await expectApiError(vote([playables[0], codeOf("Frank")], replays), 422, "different games");
  await expectApiError(vote(playables, replays.toReversed()), 422, "another match");
  await accepted(vote(playables, replays));
  await expect
    .poll(async () => (await board("waves")).contenders[0])
    .toMatchObject({ playable: playables[1], wins: 1 });
  expect(await board("sol")).toEqual(await accepted(call(server, "GET", "leaderboard")));
  expect(await board("sol")).toMatchObject({ votes: 0, contenders: { length: 28 } });
  await expectApiError(call(server, "GET", "leaderboard?game=chess"), 400, "chess");
});
