/** What the page and an engine's workers say to each other. */

import type { Compiled, InitOptions } from "./rust-module";

/** Jobs by name. A job is a generator that yields an output after each slice of work. */
export type Jobs = Record<string, (input: never) => Generator<unknown>>;
export type JobInput<Job extends Jobs[string]> = Parameters<Job>[0];
export type JobOutput<Job extends Jobs[string]> =
  ReturnType<Job> extends Iterator<infer Output> ? Output : never;

/** What a worker needs to become one of a pool's threads. */
interface PoolJoin {
  options: InitOptions;
  receiver: number;
}

export type JobCommand =
  | { type: "start"; id: number; name: string; input: unknown }
  | { type: "pause" | "resume" | "stop"; id: number };

export type Command =
  | { type: "boot"; compiled: Compiled; threads: number }
  | ({ type: "join" } & PoolJoin)
  | { type: "build pool" }
  | JobCommand;

export type JobReport =
  /** `seconds` is how long the job has worked so far, pauses aside. */
  | { type: "output"; id: number; output: unknown; seconds: number }
  | { type: "done"; id: number }
  | { type: "failed"; id: number; message: string };

export type Report =
  | ({ type: "wants threads" } & PoolJoin)
  | { type: "joined" }
  | { type: "ready"; threads: number }
  | { type: "broken"; message: string }
  | JobReport;
