// A load of simulated participants, and the check that what they were told is stored, is.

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
