// Checks that no acknowledged answer is lost to a kill, a full disk or a backup.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { binary } from "../support/setup.mjs";
import { scratchFolder } from "../support/solarium.mjs";
import { accepted, call, Participant, publish, seededRandom } from "../support/studies.mjs";
import { expectStoredOnce, keepAnswering, stopUnderLoad } from "./answers.mjs";
import { expect, test } from "./fixtures.mjs";

test("twenty kills in the middle of writes lose no acknowledged answer", async ({ launch }) => {
  let server = await launch();
  const study = await publish(server);
  const [random, acknowledged] = [seededRandom(1), []];
  for (let kill = 0; kill < 20; kill++) {
    await stopUnderLoad(server, study, acknowledged, "SIGKILL", random);
    server = await launch({ data: server.data });
    await expectStoredOnce(server, study, acknowledged);
  }
});

test("a write that the disk refuses is not acknowledged, and is taken once there is room", async ({
  launch,
}) => {
  test.skip(process.platform === "win32", "it needs ulimit");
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
