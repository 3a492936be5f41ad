// Plays runs in Node, with the page's own module, to make the states that tests start from.

import { readFileSync } from "node:fs";
import { sampleJson } from "./samples.mjs";
import { seededRandom } from "./studies.mjs";
import { loadModule } from "./wasm.mjs";

const MAX_TRIES = 500;

export const sol = await loadModule("jobs");
for (const name of ["learned-1", "learned-1-all"])
  sol.installWeights(readFileSync(new URL(`../../weights/${name}.weights`, import.meta.url)));

export const SAMPLE_RUNS = sampleJson("gauntlet-v1.json");
export const today = () => Math.floor(Date.now() / 86_400_000);

/** Tries the fight with other random inputs until some win, and returns their replay. */
function win(fight) {
  for (let seed = 0; seed < MAX_TRIES; seed++) {
    const [match, random] = [sol.Match.resume(fight), seededRandom(seed)];
    let scene = match.scene();
    for (; scene.winner === undefined; scene = match.scene()) {
      const [me, foe] = scene.fighters.map(({ position }) => position);
      const keys = { x: Math.abs(foe.x - me.x) > 170 ? foe.x - me.x : 0, y: 0 };
      const slot = Math.floor(3 * random());
      const controls = { keys, buttons: [0, 1, 2].map((each) => each === slot), aim: foe };
      for (let tick = 0; tick < 12; tick++) match.step(controls, undefined);
    }
    const replay = match.replayCode();
    match.free();
    if (scene.winner === 0) return replay;
  }
  throw new Error("no inputs won the fight");
}

function prepared(code) {
  const job = sol.startPreparation(code);
  const { value } = job.advance(Number.POSITIVE_INFINITY);
  job.free();
  return sol.withRound(code, value);
}

/** Takes a new run to the start of the fight after so many wins. */
export function afterWins(start, wins) {
  let code = sol.withChoice(start, 0);
  const replays = [];
  while (replays.length < wins) {
    replays.push(win(sol.gauntletStep(code).fight));
    code = sol.withChoice(sol.withFight(prepared(code), replays.at(-1)), 0);
  }
  return { code, replays };
}

/** Returns what the page posts of a daily run that is given up after so many wins. */
export function dailyScore(wins, day = today()) {
  const { code, replays } = afterWins(sol.newGauntlet(day), wins);
  return { run: sol.givenUp(code), replays };
}

/** Returns the entry of local storage that holds a run. */
export function storedRun(code, kind = "run") {
  return { [`solarium.v1.gauntlet.${kind}`]: JSON.stringify({ code, replays: [] }) };
}
