/** Runs clingo on a worker for each core. It is fetched when the first run starts. */

import wasmUrl from "clingo-wasm/src/clingo.wasm?url";
import type { SolverInput } from "../../../arcade/core";
import { compile } from "../../../engine/compile";
import { Watchdog } from "../../../engine/watchdog";
import type { Reply, Request } from "./worker";

/** The workers are limited, because each one holds the memory of a solver. */
const MAX_WORKERS = 10;

/** The largest levels take some seconds to solve. */
const watchdog = new Watchdog(120);

let compiled: WebAssembly.Module | undefined;

/** A pool of workers that lasts until its signal is aborted, when the run ends. */
export class Solvers {
  private readonly workers: Worker[] = [];

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener("abort", () => {
      for (const worker of this.workers) worker.terminate();
      watchdog.cancel();
    });
  }

  /** Returns each problem's outputs. It is rejected when the run ends. */
  async solve(problems: SolverInput[], onSolved: () => void): Promise<string[][]> {
    compiled ??= await compile(wasmUrl);
    const [module, waiting, outputs] = [compiled, problems.entries(), [] as string[][]];
    let resetWatchdog = (): void => {};
    const timeout = new Promise((_, reject) => {
      resetWatchdog = (): void =>
        watchdog.watch((cause) => reject(new Error(`the solver stopped: ${cause}`)));
    });
    const work = async (slot: number): Promise<void> => {
      for (const [index, problem] of waiting) {
        this.signal.throwIfAborted();
        resetWatchdog();
        outputs[index] = await this.ask(slot, { module, problem });
        onSolved();
      }
    };
    const length = Math.min(navigator.hardwareConcurrency || 1, MAX_WORKERS);
    const all = Promise.all(Array.from({ length }, (_, slot) => work(slot)));
    await Promise.race([all, timeout]);
    watchdog.cancel();
    return outputs;
  }

  private ask(slot: number, request: Request): Promise<string[]> {
    const worker =
      this.workers[slot] ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.workers[slot] = worker;
    return new Promise((resolve, reject) => {
      this.signal.addEventListener("abort", reject);
      worker.onerror = ({ message }): void =>
        reject(new Error(`the solver stopped: ${message || "its code did not load"}`));
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
        this.signal.removeEventListener("abort", reject);
        if ("outputs" in data) resolve(data.outputs);
        else reject(new Error(data.failure));
      };
      worker.postMessage(request);
    });
  }
}
