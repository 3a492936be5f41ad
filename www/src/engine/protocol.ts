/** What the page and its engine worker say to each other. */

import type { jobs } from "./jobs";

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobOutput<Name extends JobName> =
  ReturnType<(typeof jobs)[Name]> extends Iterator<infer Output> ? Output : never;

export type Command =
  | { type: "boot"; module: WebAssembly.Module; threads: number }
  | { type: "start"; id: number; name: JobName; input: unknown }
  | { type: "pause" | "resume" | "stop"; id: number };

export type Report =
  | { type: "ready"; threads: number }
  | { type: "broken"; message: string }
  /** `seconds` is how long the job has worked so far, pauses aside. */
  | { type: "output"; id: number; output: unknown; seconds: number }
  | { type: "done"; id: number }
  | { type: "failed"; id: number; message: string };
