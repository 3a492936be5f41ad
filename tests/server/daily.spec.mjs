// Tests the daily board, whose scores are played in WebAssembly and checked natively.

import { dailyScore, SAMPLE_RUNS, sol, today } from "../support/runs.mjs";
import { accepted, asHost, call } from "../support/studies.mjs";
import { expect, expectApiError, test } from "./fixtures.mjs";

const tokenOf = (player) => `the-token-of-${player}-is-long`;
const post = (server, player, body) =>
  call(server, "POST", "daily/scores", { token: tokenOf(player), body });
const board = (server, day, player) =>
  accepted(call(server, "GET", `daily/${day}`, { token: player && tokenOf(player) }));

test("the board has each player's best, keeps it over a restart, and can hide a player", async ({
  launch,
}) => {
  const [server, day] = [await launch(), today()];
  const [one, two, other] = [1, 2, 1].map((wins) => dailyScore(wins, day));
  const name = `<b>"李"</b>'); DROP TABLE daily_scores;--`;
  await accepted(post(server, "a", { name, ...two }));
  await accepted(post(server, "a", { name, ...one }));
  await accepted(post(server, "b", other));
  await accepted(post(server, "b", other));
  await server.stop();

  const again = await launch({ data: server.data });
  const { players, scores } = await board(again, day, "b");
  const [best, second] = [two, other].map(({ run }) => sol.gauntletCard(run));
  expect(players).toBe(2);
  expect(scores).toMatchObject([
    { place: 1, name, own: false, ...best.score },
    { place: 2, name: second.fighter.character.name, own: true, ...second.score },
  ]);
  expect(sol.gauntletCard(scores[0].code)).toMatchObject({
    id: "0",
    fighter: { code: best.fighter.code },
  });
  expect(await board(again, day - 1)).toEqual({ players: 0, scores: [] });

  const hide = `host/daily/${scores[0].id}/hidden`;
  await expectApiError(
    call(again, "PUT", hide, { token: tokenOf("b"), body: true }),
    401,
    "secret",
  );
  await asHost(again, "PUT", hide.replace("host/", ""), true);
  expect((await board(again, day)).scores).toMatchObject([{ place: 1, ...second.score }]);
});

test("a copied, forged or old score does not reach the board", async ({ server }) => {
  const day = today();
  const [honest, other] = [dailyScore(2, day), dailyScore(2, day)];
  await accepted(post(server, "a", honest));
  const { daily, replays, finished } = SAMPLE_RUNS;
  for (const [body, status, words] of [
    [honest, 409, "sent before"],
    [{ run: other.run, replays: honest.replays }, 422, "not of this run"],
    [{ run: other.run, replays: other.replays.slice(1) }, 422, "one for each fight"],
    [{ run: finished, replays }, 422, "not a daily run"],
    [{ run: daily, replays }, 422, "today's and yesterday's"],
    [dailyScore(1, day + 2), 422, "today's and yesterday's"],
    [{ ...other, wins: 10 }, 422, "wins"],
    [{ ...other, name: "two\nlines" }, 422, "one line"],
    [{ ...other, run: other.run.slice(0, -8) }, 422, "cut short"],
  ])
    await expectApiError(post(server, "thief", body), status, words);
  expect((await board(server, day)).players).toBe(1);
  await expectApiError(call(server, "GET", "daily/soon"), 404, "day");
});

test("checking scores has a rate limit", async ({ server }) => {
  const statuses = [];
  for (let sent = 0; sent < 40; sent++)
    statuses.push((await post(server, sent, { run: "", replays: [] })).status);
  expect([statuses[29], statuses.at(-1)]).toEqual([422, 429]);
});
