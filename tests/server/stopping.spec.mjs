// Checks what a server leaves on the disk when a signal stops it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { findSqlite } from "../support/programs.mjs";
import { sample } from "../support/samples.mjs";
import { scratchFolder } from "../support/solarium.mjs";
import { accepted, asHost, call, Participant, publish, seededRandom } from "../support/studies.mjs";
import { expectStoredOnce, stopUnderLoad } from "./answers.mjs";
import { expect, test } from "./fixtures.mjs";

test.skip(process.platform === "win32", "Node.js can only kill a process there");

const FILES = ["host-secret", "solarium.sqlite"];

/** Copies only those two files, as a host who knows of no others would, to a new folder. */
function copyOf({ data }) {
  const copy = scratchFolder();
  for (const name of FILES) copyFileSync(join(data, name), join(copy, name));
  return copy;
}

test("twenty stops by signal under load lose no acknowledged answer, and each leaves one whole file", async ({
  launch,
}) => {
  let server = await launch();
  const study = await publish(server);
  const [random, acknowledged] = [seededRandom(2), []];
  for (let stop = 0; stop < 20; stop++) {
    const signal = stop % 2 ? "SIGTERM" : "SIGINT";
    expect(await stopUnderLoad(server, study, acknowledged, signal, random)).toEqual([0, null]);
    expect(readdirSync(server.data).sort()).toEqual(FILES);
    expect(server.log()).not.toMatch(/warning|error/);
    server = await launch({ data: copyOf(server) });
    await expectStoredOnce(server, study, acknowledged);
  }
});

test("a stop right after start-up leaves one whole file", async ({ server }) => {
  expect(await server.stop("SIGINT")).toEqual([0, null]);
  expect(readdirSync(server.data).sort()).toEqual(FILES);
});

/** Resolves once the server is waiting for the request's body. */
async function beginPublishing(server) {
  const headers = { authorization: `Bearer ${server.secret}`, expect: "100-continue" };
  const upload = request(`${server.url}api/host/studies/late`, { method: "PUT", headers });
  await once(upload, "continue");
  return upload;
}

function refusesConnections(server) {
  const tried = () => call(server, "GET", "server").catch((error) => error.code);
  return expect.poll(tried, { intervals: [10] }).toBe("ECONNREFUSED");
}

test("a request under way is finished and stored", async ({ launch, server }) => {
  const upload = await beginPublishing(server);
  const stopped = server.stop("SIGTERM");
  await refusesConnections(server);
  upload.end(sample("study-v1.json"));
  const [response] = await once(upload, "response");
  expect(response.resume().statusCode).toBe(204);
  await stopped;
  const restored = await launch({ data: copyOf(server) });
  expect(await asHost(restored, "GET", "studies")).toMatchObject([{ id: "late" }]);
});

test("a request that never ends does not keep it from stopping cleanly", async ({ server }) => {
  const cutOff = once(await beginPublishing(server), "error");
  expect(await server.stop("SIGINT")).toEqual([0, null]);
  await cutOff;
  expect(readdirSync(server.data).sort()).toEqual(FILES);
});

test("a hang-up, as from a closed terminal, stops it cleanly too", async ({ server }) => {
  test.skip(process.platform !== "linux", "elsewhere it takes a real terminal");
  await publish(server);
  expect(await server.stop("SIGHUP")).toEqual([0, null]);
  expect(readdirSync(server.data).sort()).toEqual(FILES);
});

test("a hang-up stays ignored under nohup", async ({ launch }) => {
  const server = await launch({ prelude: "trap '' HUP" });
  process.kill(server.pid, "SIGHUP");
  await publish(server);
  expect((await call(server, "GET", "server")).status).toBe(200);
});

for (const signal of ["SIGTERM", "SIGKILL"])
  test(`a withdrawal that a reader held up leaves the disk after ${signal} and a restart`, async ({
    launch,
    server,
  }) => {
    test.skip(!findSqlite(), "sqlite3 is not installed");
    const leaver = new Participant(server, await publish(server));
    await leaver.takePart({ comment: "private-thought" });
    const isOnDisk = () =>
      readdirSync(server.data).some((name) =>
        readFileSync(join(server.data, name)).includes("private-thought"),
      );
    const reader = await holdReading(server);
    try {
      await accepted(leaver.call("DELETE", ""));
      await server.stop(signal);
      if (signal === "SIGTERM") expect(server.log()).toContain("still in solarium.sqlite-wal");
      await launch({ data: server.data });
      expect(isOnDisk()).toBe(true);
    } finally {
      reader.kill("SIGKILL");
    }
    await expect.poll(isOnDisk).toBe(false);
  });

/** Starts another program that is in the middle of reading the database. */
async function holdReading({ data }) {
  const reader = spawn(findSqlite(), ["-batch", join(data, "solarium.sqlite")]);
  reader.stdin.write("BEGIN; SELECT count(*) FROM participants;\n");
  await once(reader.stdout, "data");
  return reader;
}
