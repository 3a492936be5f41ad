/** The worker's side of an engine. It runs jobs in turns, and may block, as rayon needs. */

import { causeOf } from "./errors";
import { buildPool } from "./pool-builder";
import type { Command, JobCommand, Jobs, Report } from "./protocol";
import { type InitOptions, initOptions } from "./rust-module";

/** The exports of a WebAssembly module that has a pool of threads. */
interface Bindings {
  init(options: InitOptions): Promise<unknown>;
  /** Fetches what the jobs need beside the module. */
  prepare?(): Promise<void>;
  initThreadPool(threads: number): Promise<unknown>;
  threadCount(): number;
  /** Works as one of the pool's threads, and never returns. */
  wbg_rayon_start_worker(receiver: number): void;
}

interface QueuedJob {
  steps: Generator<unknown>;
  paused: boolean;
  seconds: number;
}

const queue = new Map<number, QueuedJob>();
// A message to oneself lets commands in between slices, without a timer's delay or throttling.
const turns = new MessageChannel();
let turnIsDue = false;

function report(message: Report): void {
  postMessage(message);
}

function scheduleTurn(): void {
  if (!turnIsDue) turns.port2.postMessage(null);
  turnIsDue = true;
}

function attempt(id: number, work: () => void): void {
  try {
    work();
  } catch (error) {
    queue.delete(id);
    const message = causeOf(error);
    // After a trap the module's memory cannot be trusted.
    const trapped = error instanceof WebAssembly.RuntimeError;
    report(trapped ? { type: "broken", message } : { type: "failed", id, message });
  }
}

turns.port1.onmessage = (): void => {
  turnIsDue = false;
  const next = [...queue].find(([, job]) => !job.paused);
  if (!next) return;
  const [id, job] = next;
  attempt(id, () => {
    const started = performance.now();
    const step = job.steps.next();
    job.seconds += (performance.now() - started) / 1000;
    queue.delete(id);
    if (step.done) return report({ type: "done", id });
    queue.set(id, job);
    report({ type: "output", id, output: step.value, seconds: job.seconds });
  });
  scheduleTurn();
};

/** Makes this worker an engine, or one of an engine's threads. */
async function setUp(command: Exclude<Command, JobCommand>, bindings: Bindings): Promise<void> {
  if (command.type === "join") {
    await bindings.init(command.options);
    report({ type: "joined" });
    return bindings.wbg_rayon_start_worker(command.receiver);
  }
  if (command.type === "boot") {
    await bindings.init(initOptions(command.compiled));
    await bindings.prepare?.();
    // Without a pool, rayon works on this thread.
    if (command.threads > 1) return void (await bindings.initThreadPool(command.threads));
  } else {
    buildPool();
  }
  report({ type: "ready", threads: bindings.threadCount() });
}

export function serve(bindings: Bindings, jobs: Jobs): void {
  self.onmessage = ({ data: command }: MessageEvent<Command>): void => {
    const fail = (error: unknown): void => report({ type: "broken", message: causeOf(error) });
    if ("id" in command) handleCommand(command, jobs);
    else setUp(command, bindings).catch(fail);
  };
}

function handleCommand(command: JobCommand, jobs: Jobs): void {
  const { id } = command;
  const job = queue.get(id);
  attempt(id, () => {
    if (command.type === "start") {
      const start = jobs[command.name];
      if (!start) throw new Error(`there is no job named ${command.name}`);
      queue.set(id, { steps: start(command.input as never), paused: false, seconds: 0 });
    } else if (command.type === "stop") {
      queue.delete(id);
      job?.steps.return(undefined);
    } else if (job) {
      job.paused = command.type === "pause";
    }
  });
  scheduleTurn();
}
