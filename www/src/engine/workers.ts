/** Starts an engine's worker and the workers that are its pool's threads. */

import type { Command, JobReport, Report } from "./protocol";
import type { Compiled } from "./rust-module";

/** A worker that is killed as it starts never answers. */
const BOOT_MILLISECONDS = 15_000;

export interface Workers {
  /** The number of threads that the module reports. */
  threads: number;
  send(command: Command): void;
  terminate(): void;
}

interface Events {
  report(report: JobReport): void;
  /** This is called if a worker fails after they have all started. */
  broken(cause: string): void;
}

/** With one thread there is no pool, and the engine's own worker does the work. */
export function startWorkers(
  newWorker: () => Worker,
  compiled: Compiled,
  threads: number,
  events: Events,
): Promise<Workers> {
  const engine = newWorker();
  const pool = Array.from({ length: threads > 1 ? threads : 0 }, newWorker);
  const send = (command: Command, to = engine): void => to.postMessage(command);
  const terminate = (): void => {
    for (const worker of [engine, ...pool]) {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    }
  };
  return new Promise((resolve, reject) => {
    let fail = (cause: string): void => {
      clearTimeout(timeout);
      terminate();
      reject(cause);
    };
    const timeout = setTimeout(() => fail("it did not start in time"), BOOT_MILLISECONDS);
    let joined = 0;
    const onReport = ({ data: report }: MessageEvent<Report>): void => {
      if (report.type === "wants threads") {
        for (const thread of pool) send({ ...report, type: "join" }, thread);
      } else if (report.type === "joined") {
        if (++joined === pool.length) send({ type: "build pool" });
      } else if (report.type === "ready") {
        clearTimeout(timeout);
        fail = events.broken;
        resolve({ threads: report.threads, send, terminate });
      } else if (report.type === "broken") {
        fail(report.message);
      } else {
        events.report(report);
      }
    };
    for (const worker of [engine, ...pool]) {
      worker.onmessage = onReport;
      worker.onerror = ({ message }: ErrorEvent): void => fail(message || "its code did not load");
    }
    send({ type: "boot", compiled, threads });
  });
}
