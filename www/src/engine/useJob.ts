import { useEffect, useState } from "preact/hooks";
import { engine } from "./engine";
import type { JobInput, JobName, JobOutput } from "./protocol";

/** Runs a job while there is an `input` and the component is shown, and gives its latest output. */
export function useJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | undefined,
): { output?: JobOutput<Name>; failure?: string } {
  const [state, setState] = useState<{ output?: JobOutput<Name>; failure?: string }>({});
  useEffect(() => {
    setState({});
    if (input === undefined) return;
    return engine.start(name, input, {
      output: (output) => setState({ output }),
      failed: (failure) => setState({ failure }),
    }).stop;
  }, [name, input]);
  return state;
}
