/** What the page and its engine worker say to each other. */

export type Jobs = Record<string, (input: never) => Generator<unknown>>;
export type JobInput<Job extends Jobs[string]> = Parameters<Job>[0];
export type JobOutput<Job extends Jobs[string]> =
  ReturnType<Job> extends Iterator<infer Output> ? Output : never;

export type Command =
  | { type: "boot"; module: WebAssembly.Module; threads: number }
  | { type: "start"; id: number; name: string; input: unknown }
  | { type: "pause" | "resume" | "stop"; id: number };

export type Report =
  | { type: "ready"; threads: number }
  | { type: "broken"; message: string }
  /** `seconds` is how long the job has worked so far, pauses aside. */
  | { type: "output"; id: number; output: unknown; seconds: number }
  | { type: "done"; id: number }
  | { type: "failed"; id: number; message: string };
