/** The page's handle on a worker and its pool of threads. */

import { signal } from "@preact/signals";
import { causeOf } from "./errors";
import type { JobCommand, JobInput, JobOutput, JobReport, Jobs } from "./protocol";
import type { RustModule } from "./rust-module";
import { Watchdog } from "./watchdog";
import { startWorkers, type Workers } from "./workers";

/** Each thread takes 2 MiB of the shared memory for its stack. */
const MAX_THREADS = 32;
/** What each module's pool may reserve. Both may run at once, and together stay under 300 MB. */
export const SHARED_MIB = { sol: 112, arcade: 174 };
/** Jobs report many times a second, so a worker that is silent this long has died. */
const TIMEOUT_SECONDS = 20;

/** Receives a job's outputs, and then its end or its failure. */
export interface Listener<Output> {
  output(output: Output, seconds: number): void;
  done?(): void;
  failed(message: string): void;
}

/** The controls of a job that has been started. Every job on an engine can be paused. */
export interface JobHandle {
  pause?(): void;
  resume?(): void;
  /** Ends the job. Its listener is not called again. */
  stop(): void;
}

/** What starts a game's jobs, by their names in its `jobs.ts`. */
export type JobRunner<Own extends Jobs> = Engine<Own> | Pick<Engine<Own>, "start" | "pool">;

/** Runs a job to its end, and returns all of its outputs. */
export function runJob<Own extends Jobs, Name extends keyof Own & string>(
  engine: JobRunner<Own>,
  name: Name,
  input: JobInput<Own[Name]>,
): Promise<JobOutput<Own[Name]>[]> {
  const outputs: JobOutput<Own[Name]>[] = [];
  return new Promise((resolve, reject) => {
    engine.start(name, input, {
      output: (output) => outputs.push(output),
      done: () => resolve(outputs),
      failed: (message) => reject(new Error(message)),
    });
  });
}

interface Pool {
  threads: number;
  /** Why there is one thread where there could be more. */
  fallback?: "not isolated" | "pool failed";
}

interface Options {
  newWorker(): Worker;
  module(): RustModule | Promise<RustModule>;
  sharedMib: number;
  /** How long a job may be silent. */
  timeoutSeconds?: number;
}

/** The engines that have workers. */
const started = new Set<Pick<Engine<Jobs>, "close" | "isIdle">>();

/** Closes the engines that have no job. Returns whether a further one then fits in the memory. */
export function makeRoomForEngine(): boolean {
  for (const engine of started) if (engine.isIdle) engine.close();
  return started.size < Object.keys(SHARED_MIB).length;
}

/** Runs jobs in a worker with a pool of threads, which it starts for the first job. */
export class Engine<Own extends Jobs> {
  /** It is undefined until a job has started the workers. */
  readonly pool = signal<Pool | undefined>(undefined);
  private workers: Promise<Workers> | undefined;
  private readonly listeners = new Map<number, Listener<never>>();
  /** The jobs that are not paused, and so should be heard from. */
  private readonly working = new Set<number>();
  private readonly watchdog: Watchdog;
  private nextId = 0;

  constructor(private readonly options: Options) {
    this.watchdog = new Watchdog(options.timeoutSeconds ?? TIMEOUT_SECONDS);
  }

  get isIdle(): boolean {
    return this.listeners.size === 0;
  }

  start<Name extends keyof Own & string>(
    name: Name,
    input: JobInput<Own[Name]>,
    listener: Listener<JobOutput<Own[Name]>>,
  ): JobHandle {
    const id = this.nextId++;
    this.listeners.set(id, listener);
    this.workers ??= this.boot();
    this.send({ type: "start", id, name, input });
    return {
      pause: () => this.send({ type: "pause", id }),
      resume: () => this.send({ type: "resume", id }),
      stop: () => {
        this.listeners.delete(id);
        this.send({ type: "stop", id });
      },
    };
  }

  /** Ends the workers and their jobs. The next job starts new ones. */
  close(): void {
    this.workers?.then((workers) => workers.terminate(), noop);
    this.workers = undefined;
    started.delete(this);
    this.listeners.clear();
    this.working.clear();
    this.watchdog.cancel();
  }

  private send(command: JobCommand): void {
    const { type, id } = command;
    if ((type === "start" || type === "resume") && this.listeners.has(id)) this.working.add(id);
    else this.working.delete(id);
    this.workers?.then((workers) => {
      workers.send(command);
      this.resetWatchdog();
    }, noop);
  }

  private resetWatchdog(): void {
    if (this.working.size > 0) this.watchdog.watch((cause) => this.failAll(cause));
    else this.watchdog.cancel();
  }

  private async boot(): Promise<Workers> {
    started.add(this);
    const cores = Math.min(navigator.hardwareConcurrency || 1, MAX_THREADS);
    const firstTry = crossOriginIsolated ? this.spawn(cores) : this.spawn(1, "not isolated");
    try {
      return await firstTry.catch(() => this.spawn(1, "pool failed"));
    } catch (error) {
      // A worker has put its own failure in words already.
      this.failAll(typeof error === "string" ? error : causeOf(error));
      throw error;
    }
  }

  private async spawn(threads: number, fallback?: Pool["fallback"]): Promise<Workers> {
    const { newWorker, module, sharedMib } = this.options;
    const loaded = await module();
    const compiled = threads > 1 ? await loaded.shared(sharedMib) : loaded.unshared;
    const workers = await startWorkers(newWorker, compiled, threads, {
      report: (report) => this.deliver(report),
      broken: (cause) => this.failAll(cause),
    });
    this.pool.value = { threads: workers.threads, fallback };
    return workers;
  }

  private deliver(report: JobReport): void {
    const listener = this.listeners.get(report.id);
    if (report.type !== "output") {
      this.listeners.delete(report.id);
      this.working.delete(report.id);
    }
    this.resetWatchdog();
    if (report.type === "output") listener?.output(report.output as never, report.seconds);
    else if (report.type === "done") listener?.done?.();
    else listener?.failed(report.message);
  }

  private failAll(cause: string): void {
    const listeners = [...this.listeners.values()];
    this.close();
    for (const listener of listeners) listener.failed(`the background worker stopped: ${cause}`);
  }
}

/** A worker that failed to start has already been reported to every listener. */
function noop(): void {}
