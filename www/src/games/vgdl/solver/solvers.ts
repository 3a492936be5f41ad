/** clingo on a worker for each core, for as long as a run lasts. It is fetched when the first one starts. */

import wasmUrl from "clingo-wasm/src/clingo.wasm?url";
import type { SolverInput } from "../../../arcade/core";
import { compile } from "../../../engine/compile";
import { Watchdog } from "../../../engine/watchdog";
import type { Reply, Request } from "./worker";

/** Each holds a solver's memory. */
const MAX_WORKERS = 10;

/** The largest levels take some seconds to solve. */
const watchdog = new Watchdog(120);

let compiled: WebAssembly.Module | undefined;

export class Solvers {
  private readonly workers: Worker[] = [];

  constructor(private readonly ending: AbortSignal) {
    ending.addEventListener("abort", () => {
      for (const worker of this.workers) worker.terminate();
      watchdog.rest();
    });
  }

  /** Each problem's outputs. It is rejected when the run ends. */
  async solve(problems: SolverInput[], onSolved: () => void): Promise<string[][]> {
    compiled ??= await compile(wasmUrl);
    const [module, waiting, outputs] = [compiled, problems.entries(), [] as string[][]];
    let resetWatchdog = (): void => {};
    const silence = new Promise((_, reject) => {
      resetWatchdog = (): void =>
        watchdog.watch((cause) => reject(new Error(`the solver stopped: ${cause}`)));
    });
    const work = async (place: number): Promise<void> => {
      for (const [index, problem] of waiting) {
        this.ending.throwIfAborted();
        resetWatchdog();
        outputs[index] = await this.ask(place, { module, problem });
        onSolved();
      }
    };
    const length = Math.min(navigator.hardwareConcurrency || 1, MAX_WORKERS);
    const all = Promise.all(Array.from({ length }, (_, place) => work(place)));
    await Promise.race([all, silence]);
    watchdog.rest();
    return outputs;
  }

  private ask(place: number, request: Request): Promise<string[]> {
    const worker =
      this.workers[place] ??
      new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.workers[place] = worker;
    return new Promise((resolve, reject) => {
      this.ending.addEventListener("abort", reject);
      worker.onerror = ({ message }): void =>
        reject(new Error(`the solver stopped: ${message || "its code did not load"}`));
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
        this.ending.removeEventListener("abort", reject);
        if ("outputs" in data) resolve(data.outputs);
        else reject(new Error(data.failure));
      };
      worker.postMessage(request);
    });
  }
}
