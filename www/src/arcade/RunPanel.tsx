import type { ComponentChildren, JSX } from "preact";
import { FigureList } from "../shell/FigureList";
import { Icon } from "../shell/Icon";
import { Failure } from "../shell/loading";

interface Props {
  run: {
    readonly status: { readonly value: string };
    readonly isLive: boolean;
    readonly failure: string;
    stop(): void;
  };
  retry: () => void;
  /** From 0 to 1. */
  done: number;
  figures: Record<string, string>;
  /** Unrounded, for the benchmarks. */
  seconds: Record<`data-${string}`, number>;
  children?: ComponentChildren;
}

export function RunPanel({ run, retry, done, figures, seconds, children }: Props): JSX.Element {
  return (
    <section class="panel run" aria-label="Run" {...seconds}>
      <header>
        <h2 aria-live="polite">{run.status.value}</h2>
        {run.isLive && (
          <button type="button" onClick={() => run.stop()}>
            <Icon name="stop" /> Stop
          </button>
        )}
      </header>
      <Failure cause={run.failure} retry={retry} />
      {children}
      <progress value={done} aria-label="Progress" />
      <FigureList figures={figures} />
    </section>
  );
}
