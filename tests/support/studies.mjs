// Simulates a study's host and participants, who use the server's routes as the page does.

import { randomBytes } from "node:crypto";
import { Agent, request } from "node:http";
import { sampleJson } from "./samples.mjs";
import { loadModule } from "./wasm.mjs";

const sol = await loadModule("sol");
const arcade = await loadModule("arcade");

export const sampleStudy = () => sampleJson("study-v1.json");

/** Returns a generator of numbers in 0–1 that follow from `seed`. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Returns the replay of a Sol match with random inputs, or with no key pressed if `idle`. */
export function solReplay(playable, { against, computer }, { seconds, seed = 1, idle = false }) {
  const match = new sol.Match({ code: playable }, { code: against, computer }, seed);
  const random = seededRandom(seed);
  const controls = {
    keys: { x: 0, y: 0 },
    buttons: [false, false, false],
    aim: { x: 800, y: 450 },
  };
  for (let tick = 0; tick < seconds * 60; tick++) {
    if (!idle && tick % 20 === 0) {
      controls.keys = { x: Math.floor(random() * 3) - 1, y: Math.floor(random() * 3) - 1 };
      controls.buttons = [true, random() < 0.3, random() < 0.3];
    }
    controls.aim = {
      x: controls.aim.x + 20 * (random() - 0.5),
      y: controls.aim.y + 20 * (random() - 0.5),
    };
    match.step(controls, undefined);
  }
  const code = match.replayCode();
  match.free();
  return code;
}

/** Returns the replay of a mission, played by the Regular computer in place of a person. */
export function missionReplay(playable, { seconds }) {
  const session = new arcade.LiveMission(playable, 0, 2, 1);
  for (let tick = 0; tick < seconds * 60; tick++) session.step(0, 0, false);
  const code = session.replayCode();
  session.free();
  return code;
}

/** Returns the replay of a whole board or predator/prey game, played by a computer. */
function rulesetReplay(playable) {
  const { ruleset } = arcade.openRuleset(playable);
  const replay = { ruleset, seed: 1, actions: [], seconds: 1 };
  const nextMove = () => arcade.replyOf(replay, "greedy");
  if (ruleset.game === "chase") replay.actions = [...arcade.demonstrate(replay, "rules")];
  else for (let move = nextMove(); move !== undefined; move = nextMove()) replay.actions.push(move);
  return arcade.rulesetReplayCode(replay);
}

function anyReplay(playable, setting, how) {
  if (setting) return solReplay(playable, setting, how);
  return arcade.describeLink(playable).game === "waves"
    ? missionReplay(playable, how)
    : rulesetReplay(playable);
}

const agent = new Agent({ keepAlive: true, maxFreeSockets: 2000 });

/** Resolves to the status and the body, which is parsed if it is JSON. */
export function call(server, method, path, { token, body, headers } = {}) {
  const options = {
    method,
    agent,
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
  };
  return new Promise((resolve, reject) => {
    const outgoing = request(`${server.url}api/${path}`, options, (response) => {
      response.toArray().then((chunks) => {
        const text = Buffer.concat(chunks).toString();
        const isJson = response.headers["content-type"] === "application/json";
        resolve({ status: response.statusCode, body: isJson ? JSON.parse(text) : text });
      }, reject);
    });
    outgoing.on("error", reject).end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  });
}

export async function accepted(reply) {
  const { status, body } = await reply;
  if (status >= 300) throw new Error(`${status}: ${JSON.stringify(body)}`);
  return body;
}

export function asHost(server, method, path, body) {
  return accepted(call(server, method, `host/${path}`, { token: server.secret, body }));
}

export const exportStudy = (server, { id }) => asHost(server, "GET", `studies/${id}/export`);

export async function publish(server, study = sampleStudy()) {
  const id = randomBytes(6).toString("hex");
  await asHost(server, "PUT", `studies/${id}`, study);
  const { script } = await accepted(call(server, "GET", `studies/${id}`));
  return { id, script };
}

const replays = new Map();

export class Participant {
  token = randomBytes(16).toString("hex");

  /** `utility` says how much this one enjoys a playable, this time. */
  constructor(server, { id, script }, utility = () => 0) {
    Object.assign(this, { server, id, script, utility });
  }

  call(method, path, body) {
    return call(this.server, method, `studies/${this.id}/me${path}`, { token: this.token, body });
  }

  sendPlay(play) {
    return this.call("POST", "/plays", play);
  }

  sendAnswer(turn, answer = this.answerOf(turn)) {
    return this.call("PUT", `/answers/${turn}`, answer);
  }

  async start(extras) {
    const reply = await this.call("PUT", "", { digest: this.script.digest, ...extras });
    this.turns = reply.body.turns;
    return reply;
  }

  /** Returns a turn's task, with its playables in this participant's order. */
  task(turn) {
    const { step, playables } = this.turns[turn];
    const task = this.script.tasks[step];
    return { ...task, playables: playables.map((index) => task.playables[index]) };
  }

  playOf(turn, position, how = { seconds: this.script.minimumSeconds }) {
    const { playables, setting } = this.task(turn);
    const key = JSON.stringify([playables[position], setting, how]);
    if (!replays.has(key)) replays.set(key, anyReplay(playables[position], setting, how));
    return { turn, position, device: "keyboard", fps: 60, replay: replays.get(key) };
  }

  answerOf(turn, comment = "") {
    const { kind, playables, questions, comments } = this.task(turn);
    // The position breaks ties.
    const enjoyed = playables.map((playable, position) => this.utility(playable) - position * 1e-9);
    const reply = (value) => (question) => {
      const { options, least: min, most: max } = question;
      if (question.kind !== "scale") return options?.[Number(value > 0)] ?? comment;
      return String(Math.min(max, Math.max(min, Math.round((min + max) / 2 + value))));
    };
    const judged = { questions: [this.utility()], rating: enjoyed }[kind] ?? [];
    return {
      ranks: ["pair", "ranking"].includes(kind)
        ? enjoyed.map((mine) => 1 + enjoyed.filter((other) => other > mine).length)
        : [],
      replies: judged.map((value) => questions.map(reply(value))),
      comments: comments ? playables.map(() => comment) : [],
      seconds: 40 * playables.length + 9,
    };
  }

  async playAll(turn) {
    for (const position of this.task(turn).playables.keys())
      await accepted(this.sendPlay(this.playOf(turn, position)));
  }

  async take(turn, comment) {
    await this.playAll(turn);
    return accepted(this.sendAnswer(turn, this.answerOf(turn, comment)));
  }

  /** Starts, and answers the first so many turns. Resolves to the last receipt. */
  async takePart({ turns, comment, ...extras } = {}) {
    let receipt = await accepted(this.start(extras));
    for (const turn of this.turns.slice(0, turns).keys()) receipt = await this.take(turn, comment);
    return receipt;
  }
}

/** Returns a utility function that prefers fast characters, with Gumbel noise. */
export function noisyUtility(random) {
  return (playable) => {
    const speed = playable ? sol.cardOf(playable).character.moveVelocity : 600;
    return (speed - 600) / 150 - Math.log(-Math.log(random()));
  };
}
