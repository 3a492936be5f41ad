import { execFile } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { binary } from "../support/setup.mjs";
import { scratchFolder } from "../support/solarium.mjs";
import { accepted, asHost, call, dice, Participant, publish } from "../support/studies.mjs";
import { expect, test } from "./fixtures.mjs";

/** Sends participant after participant through until something fails, noting each acknowledged answer. */
async function keepAnswering(server, study, acknowledged, keepOn = () => true) {
  while (keepOn()) {
    const who = new Participant(server, study);
    await accepted(who.start({ recruitment: { prolificPid: who.token } }));
    for (const turn of who.turns.keys()) {
      await who.take(turn);
      acknowledged.push(`${who.token} ${turn + 1}`);
    }
  }
}

async function expectStoredOnce(server, study, acknowledged) {
  const { participants, steps } = await asHost(server, "GET", `studies/${study.id}/export`);
  const tokens = new Map(participants.map((row) => [row.participant, row.prolific_pid]));
  const stored = new Set(
    steps.map(({ participant, turn }) => `${tokens.get(participant)} ${turn}`),
  );
  expect(stored.size).toBe(steps.length);
  expect(acknowledged.filter((answer) => !stored.has(answer))).toEqual([]);
}

test("twenty kills in the middle of writes lose no acknowledged answer", async ({ launch }) => {
  let server = await launch();
  const study = await publish(server);
  const [roll, acknowledged] = [dice(1), []];
  for (let kill = 0; kill < 20; kill++) {
    const before = acknowledged.length;
    const writers = Promise.allSettled(
      Array.from({ length: 16 }, () => keepAnswering(server, study, acknowledged)),
    );
    await expect.poll(() => acknowledged.length, { intervals: [10] }).toBeGreaterThan(before + 20);
    await sleep(100 * roll());
    await server.stop("SIGKILL");
    for (const { reason } of await writers) expect(reason.code).toMatch(/^(ECONN|EPIPE)/);
    server = await launch({ data: server.data });
    await expectStoredOnce(server, study, acknowledged);
  }
});

test("a write that the disk refuses is not acknowledged, and is taken once there is room", async ({
  launch,
}) => {
  // Past this size a file cannot grow, as on a full disk.
  const cramped = await launch({ prelude: "trap '' XFSZ; ulimit -f 4000" });
  const study = await publish(cramped);
  const acknowledged = [];
  const writers = await Promise.allSettled(
    Array.from({ length: 8 }, () => keepAnswering(cramped, study, acknowledged)),
  );
  for (const { reason } of writers) expect(reason.message).toMatch(/^503: .*the database failed/);
  expect(acknowledged.length).toBeGreaterThan(0);
  await accepted(call(cramped, "GET", `studies/${study.id}`));
  await cramped.stop("SIGKILL");
  const roomy = await launch({ data: cramped.data });
  await expectStoredOnce(roomy, study, acknowledged);
  expect((await new Participant(roomy, study).takePart()).answered).toBe(6);
});

test("a backup made during writes serves all that was acknowledged before it", async ({
  launch,
  server,
}) => {
  const study = await publish(server);
  const acknowledged = [];
  let writing = true;
  const writer = keepAnswering(server, study, acknowledged, () => writing);
  await expect.poll(() => acknowledged.length).toBeGreaterThan(30);
  const [before, data] = [[...acknowledged], scratchFolder()];
  const backUp = () => promisify(execFile)(binary(), ["backup", data, "--data", server.data]);
  await backUp();
  writing = false;
  await writer;
  await expect(backUp()).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not an empty folder"),
  });
  const restored = await launch({ data });
  expect(restored.secret).toBe(server.secret);
  await expectStoredOnce(restored, study, before);
});

test("version 1's database opens whole, and a newer or damaged one is left alone", async ({
  launch,
}) => {
  const sample = (name) => new URL(`../samples/${name}`, import.meta.url);
  const data = scratchFolder();
  const file = join(data, "solarium.sqlite");
  copyFileSync(sample("database-v1.sqlite"), file);
  const server = await launch({ data });
  expect(await asHost(server, "GET", "studies/sample/export")).toMatchObject(
    JSON.parse(readFileSync(sample("results-v1.json"))),
  );
  const resumed = await accepted(
    call(server, "GET", "studies/sample/me", { token: "the-unfinished-participant" }),
  );
  expect(resumed.answered).toBe(3);
  expect(await accepted(call(server, "GET", "leaderboard"))).toMatchObject({ votes: 1, voters: 1 });
  const { steps } = await asHost(server, "GET", "studies/sample/results");
  expect(steps.map(({ left }) => left).reduce((a, b) => a + b)).toBe(1);
  // Order 1 went to somebody who has long since dropped out, so it is due again.
  const { script } = await accepted(call(server, "GET", "studies/sample"));
  expect((await accepted(new Participant(server, { id: "sample", script }).start())).turns).toEqual(
    resumed.turns,
  );

  const newer = readFileSync(sample("database-v1.sqlite"));
  const USER_VERSION_OFFSET = 60;
  newer.writeUInt32BE(99, USER_VERSION_OFFSET);
  for (const [bytes, words] of [
    [newer, "a newer Solarium"],
    [Buffer.alloc(5000, 7), "not a database"],
  ]) {
    const other = scratchFolder();
    writeFileSync(join(other, "solarium.sqlite"), bytes);
    await expect(launch({ data: other })).rejects.toThrow(words);
    expect(
      readFileSync(join(other, "solarium.sqlite")).subarray(100).equals(bytes.subarray(100)),
    ).toBe(true);
  }
});
