/** The page's handle on a worker and its pool of threads. */

import { signal } from "@preact/signals";
import type { Command, JobInput, JobOutput, Jobs, Report } from "./protocol";
import { Watchdog } from "./watchdog";

/** Each takes 2 MB of the module's memory for its stack. */
const MOST_THREADS = 64;
/** A pool whose workers fail to load never answers. */
const BOOT_MILLISECONDS = 15_000;
/** Jobs report many times a second. */
const PATIENCE_SECONDS = 20;

export interface Listener<Output> {
  output(output: Output, seconds: number): void;
  done?(): void;
  failed(message: string): void;
}

export interface JobHandle {
  pause(): void;
  resume(): void;
  /** Nothing more is heard of the job after this. */
  stop(): void;
}

export interface Pool {
  threads: number;
  /** Why there is one thread where there could be more. */
  fallback?: "not isolated" | "pool failed";
}

function coresAvailable(): number {
  return crossOriginIsolated ? Math.min(navigator.hardwareConcurrency || 1, MOST_THREADS) : 1;
}

export class Engine<Own extends Jobs> {
  /** Known once a job has started the worker. */
  readonly pool = signal<Pool | undefined>(undefined);
  private worker: Promise<Worker> | undefined;
  private readonly listeners = new Map<number, Listener<never>>();
  /** The jobs that are not paused, and so should be heard from. */
  private readonly working = new Set<number>();
  private readonly watchdog: Watchdog;
  private nextId = 0;

  constructor(
    private readonly newWorker: () => Worker,
    private readonly module: () => WebAssembly.Module,
    patienceSeconds = PATIENCE_SECONDS,
  ) {
    this.watchdog = new Watchdog(patienceSeconds);
  }

  start<Name extends keyof Own & string>(
    name: Name,
    input: JobInput<Own[Name]>,
    listener: Listener<JobOutput<Own[Name]>>,
  ): JobHandle {
    const id = this.nextId++;
    this.listeners.set(id, listener);
    this.worker ??= this.boot();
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

  /** Ends the worker and its jobs. The next job starts a new one. */
  close(): void {
    this.worker?.then((worker) => worker.terminate(), noop);
    this.worker = undefined;
    this.listeners.clear();
    this.working.clear();
    this.watchdog.rest();
  }

  private send(command: Extract<Command, { id: number }>): void {
    const { type, id } = command;
    if ((type === "start" || type === "resume") && this.listeners.has(id)) this.working.add(id);
    else this.working.delete(id);
    this.worker?.then((worker) => {
      worker.postMessage(command);
      this.expectNews();
    }, noop);
  }

  private expectNews(): void {
    if (this.working.size > 0) this.watchdog.watch((cause) => this.breakDown(cause));
    else this.watchdog.rest();
  }

  private async boot(): Promise<Worker> {
    try {
      return await this.spawn(
        coresAvailable(),
        crossOriginIsolated ? undefined : "not isolated",
      ).catch(() => this.spawn(1, "pool failed"));
    } catch (error) {
      this.breakDown(String(error));
      throw error;
    }
  }

  private spawn(threads: number, fallback: Pool["fallback"]): Promise<Worker> {
    const worker = this.newWorker();
    return new Promise((resolve, reject) => {
      let fail = (message: string): void => {
        clearTimeout(timeout);
        worker.terminate();
        reject(message);
      };
      const timeout = setTimeout(() => fail("it did not start in time"), BOOT_MILLISECONDS);
      worker.onerror = (event: ErrorEvent): void => fail(event.message || "its code did not load");
      worker.onmessage = ({ data: report }: MessageEvent<Report>): void => {
        if (report.type === "ready") {
          clearTimeout(timeout);
          fail = (message: string): void => this.breakDown(message);
          this.pool.value = { threads: report.threads, fallback };
          resolve(worker);
        } else if (report.type === "broken") {
          fail(report.message);
        } else {
          this.deliver(report);
        }
      };
      worker.postMessage({ type: "boot", module: this.module(), threads } satisfies Command);
    });
  }

  private deliver(report: Extract<Report, { id: number }>): void {
    const listener = this.listeners.get(report.id);
    if (report.type !== "output") {
      this.listeners.delete(report.id);
      this.working.delete(report.id);
    }
    this.expectNews();
    if (report.type === "output") listener?.output(report.output as never, report.seconds);
    else if (report.type === "done") listener?.done?.();
    else listener?.failed(report.message);
  }

  private breakDown(cause: string): void {
    const listeners = [...this.listeners.values()];
    this.close();
    for (const listener of listeners) listener.failed(`the background worker stopped: ${cause}`);
  }
}

/** A worker that failed to start has already been reported to every listener. */
function noop(): void {}
