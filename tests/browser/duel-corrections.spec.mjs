// Tests what a player sees and hears when frames are played again. It needs no browser.

import { expect, test } from "@playwright/test";
import { Corrections } from "../../www/src/duel/corrections.ts";
import { controls, duel } from "../support/duels.mjs";
import { loadModule } from "../support/wasm.mjs";

const RULES = {
  eventsBetween: (_, after) => after.events,
  keyOf: (event) => event,
  isCut: (_, after) => after.events.includes("fall"),
  positionsOf: ({ x }) => [{ x, y: 0 }],
  withPositions: (scene, [{ x }]) => ({ ...scene, x }),
};
const at = (x, ...events) => ({ x, events });

/** Each step is the scenes of one frame: the corrected ones, and then the new one. */
function shown(...steps) {
  const corrections = new Corrections(RULES, at(0));
  return steps.map((scenes) => {
    corrections.add(scenes);
    return corrections.show();
  });
}
const heard = (...steps) => shown(...steps).map(({ events }) => events.join());

test("a hit sounds once, however a rollback repeats it, moves it, or undoes and restores it", () => {
  const [hit, calm] = [at(0, "hit"), at(0)];
  expect(heard([hit], [hit, calm], [hit, calm, calm])).toEqual(["hit", "", ""]);
  expect(heard([hit], [calm, hit], [calm, calm, hit])).toEqual(["hit", "", ""]);
  expect(heard([hit], [calm, calm], [calm], [hit])).toEqual(["hit", "", "", ""]);
});

test("a second hit sounds, and so does one that only a rollback reveals", () => {
  const [hit, calm] = [at(0, "hit"), at(0)];
  expect(heard([hit], [hit], [hit, hit, hit])).toEqual(["hit", "hit", "hit"]);
  expect(heard([calm], [calm], [hit, calm, calm])).toEqual(["", "", "hit"]);
});

test("a corrected position is reached gradually, unless a fall has moved it", () => {
  const xs = shown([at(0)], [at(100), at(100)], ...Array(20).fill([at(100)])).map(
    ({ scene }) => scene.x,
  );
  const steps = xs.slice(1).map((x, frame) => x - xs[frame]);
  expect([Math.max(...steps), Math.min(...steps), xs.at(-1)]).toEqual([25, 0, 100]);
  expect(shown([at(0)], [at(100), at(500, "fall")])[1].scene.x).toBe(500);
});

test("a fall that was only predicted is marked as doubtful until it is undone", async () => {
  const sol = await loadModule("sol");
  const seats = sol.catalogue().designed.map(({ code }) => ({ code }));
  const setup = new sol.Match(seats[0], seats[1], 0).replayCode();
  const none = { epoch: 1, first: 0, count: 0, packed: "AwA=" };
  const lives = (step) => step.scenes.at(-1).fighters[1].stocks;
  /** The second player walks at the fire and turns back at a frame. Its inputs come nine frames late. */
  const play = (turn) => {
    const [[watching, walking], packets] = [
      [0, 1].map((seat) => new duel.DuelPeer(setup, none, seat)),
      [],
    ];
    return Array.from({ length: 150 }, (_, frame) => {
      walking.advance(controls(0, frame < turn ? -1 : frame < turn + 30 ? 1 : 0), 0);
      packets.push(walking.directPacket());
      if (frame >= 9) watching.receive(packets[frame - 9]);
      const step = watching.advance(controls(), 0);
      walking.receive(watching.directPacket());
      return step;
    });
  };
  const fall = play(Number.POSITIVE_INFINITY).findIndex((step) => lives(step) < 3);
  const saved = Array.from({ length: 9 }, (_, early) => play(fall - early)).filter(
    (steps) => lives(steps.at(-1)) === 3,
  );
  const falseFalls = saved.flat().filter((step) => lives(step) < 3);
  expect(falseFalls.length).toBeGreaterThan(0);
  expect(falseFalls.every(({ isDoubtful }) => isDoubtful)).toBe(true);
});
