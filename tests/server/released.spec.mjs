// Checks that the databases of earlier releases open with all of their data.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sample, sampleJson, samplePath } from "../support/samples.mjs";
import { scratchFolder } from "../support/solarium.mjs";
import { accepted, asHost, call, Participant } from "../support/studies.mjs";
import { expect, expectApiError, test } from "./fixtures.mjs";

/** Statistics use the system's logarithm, whose last bits differ from one system to another. */
const nearly = (_, value) =>
  typeof value === "number" && !Number.isInteger(value) ? expect.closeTo(value, 10) : value;

test("version 2's database gives every reply that its own release gave, and goes on", async ({
  launch,
}) => {
  const data = scratchFolder();
  copyFileSync(samplePath("database-v2.sqlite"), join(data, "solarium.sqlite"));
  const server = await launch({ data });
  const token = "the-unfinished-participant";
  const released = JSON.parse(sample("replies-v2.json"), nearly);
  for (const [path, body] of Object.entries(released)) {
    const reply = call(server, "GET", path, {
      token: path.endsWith("/me") ? token : server.secret,
    });
    expect({ body: await accepted(reply) }, path).toMatchObject({ body });
  }

  const { script } = await accepted(call(server, "GET", "studies/invited"));
  const returning = Object.assign(new Participant(server, { id: "invited", script }), { token });
  await accepted(returning.start());
  expect((await returning.take(3)).answered).toBe(4);
  const [used, unused] = released["host/studies/invited"].invitations.toSorted(
    (a, b) => b.used - a.used,
  );
  const newcomer = new Participant(server, { id: "invited", script });
  await expectApiError(newcomer.start({ invitation: used.code }), 403, "invitation");
  await accepted(newcomer.start({ invitation: unused.code }));
});

test("version 3's database gives its daily board", async ({ launch }) => {
  const data = scratchFolder();
  copyFileSync(samplePath("database-v3.sqlite"), join(data, "solarium.sqlite"));
  const [[path, board]] = Object.entries(sampleJson("replies-v3.json"));
  expect(await accepted(call(await launch({ data }), "GET", path))).toMatchObject(board);
});

test("version 1's database opens whole, and a newer or damaged one is left alone", async ({
  launch,
}) => {
  const data = scratchFolder();
  const file = join(data, "solarium.sqlite");
  copyFileSync(samplePath("database-v1.sqlite"), file);
  const server = await launch({ data });
  expect(await asHost(server, "GET", "studies/sample/export")).toMatchObject(
    sampleJson("results-v1.json"),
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

  const newer = readFileSync(samplePath("database-v1.sqlite"));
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
