import { useEffect, useState } from "preact/hooks";
import type { Engine } from "./engine";
import type { JobInput, JobOutput, Jobs } from "./protocol";

/** Runs a job while there is an `input` and the component is shown, and gives its latest output. */
export function useJob<Own extends Jobs, Name extends keyof Own & string>(
  engine: Engine<Own>,
  name: Name,
  input: JobInput<Own[Name]> | undefined,
): { output?: JobOutput<Own[Name]>; failure?: string } {
  const [state, setState] = useState<{ output?: JobOutput<Own[Name]>; failure?: string }>({});
  useEffect(() => {
    setState({});
    if (input === undefined) return;
    return engine.start(name, input, {
      output: (output) => setState({ output }),
      failed: (failure) => setState({ failure }),
    }).stop;
  }, [engine, name, input]);
  return state;
}
