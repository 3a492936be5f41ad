/** Prepares a run's next round in the background, while its present fight is on. */

import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../../shell/notices";
import { type GauntletStep, installWeights, startPreparation, withRound } from "../engine/core";
import { engine } from "../engine/engine";
import { installShippedWeights } from "../weights";
import { changeRun } from "./runs";
import type { RunKind } from "./storage";

/** On the page's own thread, work takes this much of each frame. */
const SLICE_MILLISECONDS = 4;

/** For a browser whose workers do not start. Returns nothing if `signal` ends it first. */
async function prepareHere(code: string, signal: AbortSignal): Promise<string | undefined> {
  await installShippedWeights(installWeights);
  const job = startPreparation(code);
  try {
    while (!signal.aborted) {
      const { value } = job.advance(SLICE_MILLISECONDS);
      if (value) return value;
      await new Promise(requestAnimationFrame);
    }
    return undefined;
  } finally {
    job.free();
  }
}

export function usePreparation(
  kind: RunKind,
  { work, run }: GauntletStep,
): { failure: string; retry(): void } {
  const [failure, setFailure] = useState("");
  const [tries, setTries] = useState(0);
  useEffect(() => {
    setFailure("");
    if (!work) return;
    const controller = new AbortController();
    const add = (round?: string): void => {
      if (round && !controller.signal.aborted) changeRun(kind, (code) => withRound(code, round));
    };
    const job = engine.start("prepareRound", run.code, {
      output: ({ value }) => add(value),
      failed: () =>
        prepareHere(run.code, controller.signal).then(add, (error) => setFailure(messageOf(error))),
    });
    return () => {
      job.stop();
      controller.abort();
    };
  }, [kind, work, tries]);
  return { failure, retry: () => setTries(tries + 1) };
}
