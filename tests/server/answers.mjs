// Loads a server with simulated participants, and checks that each acknowledged answer is stored.

import { setTimeout as sleep } from "node:timers/promises";
import { accepted, asHost, Participant } from "../support/studies.mjs";
import { expect } from "./fixtures.mjs";

/** Sends participant after participant through until something fails, noting each acknowledged answer. */
export async function keepAnswering(server, study, acknowledged, keepOn = () => true) {
  while (keepOn()) {
    const who = new Participant(server, study);
    await accepted(who.start({ recruitment: { prolificPid: who.token } }));
    for (const turn of who.turns.keys()) {
      await who.take(turn);
      acknowledged.push(`${who.token} ${turn + 1}`);
    }
  }
}

export async function expectStoredOnce(server, study, acknowledged) {
  const { participants, steps } = await asHost(server, "GET", `studies/${study.id}/export`);
  const tokens = new Map(participants.map((row) => [row.participant, row.prolific_pid]));
  const stored = new Set(
    steps.map(({ participant, turn }) => `${tokens.get(participant)} ${turn}`),
  );
  expect(stored.size).toBe(steps.length);
  expect(acknowledged.filter((answer) => !stored.has(answer))).toEqual([]);
}

/** Signals the server at some moment while sixteen participants answer. Resolves to how it ended. */
export async function stopUnderLoad(server, study, acknowledged, signal, random) {
  const before = acknowledged.length;
  const writers = Promise.allSettled(
    Array.from({ length: 16 }, () => keepAnswering(server, study, acknowledged)),
  );
  await expect.poll(() => acknowledged.length, { intervals: [10] }).toBeGreaterThan(before + 20);
  await sleep(100 * random());
  const ending = await server.stop(signal);
  for (const { reason } of await writers) expect(reason.code).toMatch(/^(ECONN|EPIPE)/);
  return ending;
}
