/** Runs a job for as long as a component wants its output. */

import { useEffect, useState } from "preact/hooks";
import type { JobRunner } from "./engine";
import type { JobInput, JobOutput, Jobs } from "./protocol";

interface Outcome<Output> {
  /** The latest output for this input, which a failure leaves in place. */
  output?: Output;
  failure?: string;
}

/** Starts the job again whenever `input` changes. No job runs while it is undefined. */
export function useJob<Own extends Jobs, Name extends keyof Own & string>(
  engine: JobRunner<Own>,
  name: Name,
  input: JobInput<Own[Name]> | undefined,
): Outcome<JobOutput<Own[Name]>> & { retry(): void } {
  const [outcome, setOutcome] = useState<Outcome<JobOutput<Own[Name]>>>({});
  const [retries, setRetries] = useState(0);
  useEffect(() => {
    setOutcome({});
    if (input === undefined) return;
    return engine.start(name, input, {
      output: (output) => setOutcome({ output }),
      failed: (failure) => setOutcome(({ output }) => ({ output, failure })),
    }).stop;
  }, [engine, name, input, retries]);
  return { ...outcome, retry: () => setRetries((before) => before + 1) };
}
