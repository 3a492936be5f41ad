/** Runs jobs in turns. It may block, as rayon needs and the page's own thread may not. */

import { causeOf } from "./faults";
import type { Command, Jobs, Report } from "./protocol";

/** Of a WebAssembly module that has a pool of threads. */
interface Bindings {
  init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initThreadPool(threads: number): Promise<unknown>;
  threadCount(): number;
}

interface Job {
  steps: Generator<unknown>;
  paused: boolean;
  seconds: number;
}

const queue = new Map<number, Job>();
// A message to oneself lets commands in between slices, without a timer's delay or throttling.
const turns = new MessageChannel();
let turnIsDue = false;

function report(message: Report): void {
  postMessage(message);
}

function askForTurn(): void {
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
  askForTurn();
};

async function boot(
  { init, initThreadPool, threadCount }: Bindings,
  module: WebAssembly.Module,
  threads: number,
): Promise<void> {
  await init({ module_or_path: module });
  // Without a pool, rayon works on this thread.
  if (threads > 1) await initThreadPool(threads);
  report({ type: "ready", threads: threadCount() });
}

export function serve(bindings: Bindings, jobs: Jobs): void {
  self.onmessage = ({ data }: MessageEvent<Command>): void => obey(data, bindings, jobs);
}

function obey(command: Command, bindings: Bindings, jobs: Jobs): void {
  if (command.type === "boot") {
    boot(bindings, command.module, command.threads).catch((error: unknown) =>
      report({ type: "broken", message: causeOf(error) }),
    );
    return;
  }
  const { id } = command;
  const job = queue.get(id);
  attempt(id, () => {
    if (command.type === "start") {
      const start = jobs[command.name];
      if (!start) throw new Error(`there is no job named ${command.name}`);
      queue.set(id, {
        steps: start(command.input as never),
        paused: false,
        seconds: 0,
      });
    } else if (command.type === "stop") {
      queue.delete(id);
      job?.steps.return(undefined);
    } else if (job) {
      job.paused = command.type === "pause";
    }
  });
  askForTurn();
}
