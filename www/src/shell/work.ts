import { useEffect, useRef, useState } from "preact/hooks";
import type { Engine } from "../engine/engine";
import type { JobInput, JobOutput, Jobs } from "../engine/protocol";
import { useJob } from "../engine/useJob";

interface Work<Output> {
  /** The latest for this input, which a failure leaves in place. */
  output?: Output;
  failure?: string;
  retry(): void;
}

/** A job that can be tried again when it has failed. */
export function useWork<Own extends Jobs, Name extends keyof Own & string>(
  engine: Engine<Own>,
  name: Name,
  input: JobInput<Own[Name]> | undefined,
): Work<JobOutput<Own[Name]>> {
  type Output = JobOutput<Own[Name]>;
  const [setback, setSetback] = useState<{ input: unknown; failure: string; output?: Output }>();
  const failed = setback?.input === input ? setback : undefined;
  const { output, failure } = useJob(engine, name, failed ? undefined : input);
  const latest = useRef(output);
  if (!failure) latest.current = output;
  useEffect(() => {
    if (failure) setSetback({ input, failure, output: latest.current });
  }, [failure]);
  return {
    output: failed ? failed.output : latest.current,
    failure: failed?.failure,
    retry: () => setSetback(undefined),
  };
}
