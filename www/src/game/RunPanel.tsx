/** The panel that shows any game's run: its status, its buttons, its progress and its figures. */

import type { ComponentChildren, JSX } from "preact";
import { Button } from "../shell/buttons";
import { FigureList } from "../shell/layout";
import type { Run } from "./run";

interface Props {
  run: Run;
  /** The share of the work that is done, from 0 to 1. */
  done: number;
  figures: Record<string, string>;
  /** Unrounded figures, for the benchmarks. */
  data?: Record<`data-${string}`, number>;
  /** The accessible names of the panel and of its progress bar. */
  labels?: [panel: string, bar: string];
  /** Buttons that go before Pause and Stop. */
  tools?: ComponentChildren;
  /** Content that goes above the progress bar, such as a `Failure`. */
  children?: ComponentChildren;
  footer?: ComponentChildren;
}

export function RunPanel({ run, labels = ["Run", "Progress"], ...props }: Props): JSX.Element {
  const isPaused = run.status.value === "paused";
  return (
    <section class="panel run" aria-label={labels[0]} {...props.data}>
      <header>
        <h2 aria-live="polite">{run.headline}</h2>
        {props.tools}
        {run.isActive && (
          <div class="row">
            {run.isResumable && (
              <Button
                icon={isPaused ? "play" : "pause"}
                label={isPaused ? "Resume" : "Pause"}
                onClick={() => (isPaused ? run.resume() : run.pause())}
              />
            )}
            <Button icon="stop" label="Stop" onClick={() => run.stop()} />
          </div>
        )}
      </header>
      {props.children}
      <progress value={props.done} aria-label={labels[1]} />
      <FigureList figures={props.figures} />
      {props.footer}
    </section>
  );
}
