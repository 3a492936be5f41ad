/** Loads data for a component, and shows the wait or the failure. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "./buttons";
import { Icon } from "./Icon";
import { sentenceOf } from "./notices";

export interface Loading<Value> {
  /** The last value that was loaded, which a later failure leaves in place. */
  value?: Value;
  error?: unknown;
  reload(): void;
}

/** Loads again when `inputs` change, and `everyMilliseconds` after each load while the tab is in sight. */
export function useLoading<Value>(
  load: (signal: AbortSignal) => Promise<Value>,
  inputs: unknown[],
  everyMilliseconds?: number,
): Loading<Value> {
  const [state, setState] = useState<{ value?: Value; error?: unknown }>({});
  const [reloads, setReloads] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const run = async (): Promise<void> => {
      if (controller.signal.aborted) return;
      const outcome = await load(controller.signal).then(
        (value) => ({ value, error: undefined }),
        (error: unknown) => ({ error }),
      );
      if (controller.signal.aborted) return;
      setState((before) => ({ ...before, ...outcome }));
      // A hidden tab gets no animation frames, so it does not poll.
      if (everyMilliseconds)
        timer = setTimeout(() => requestAnimationFrame(run), everyMilliseconds);
    };
    void run();
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [...inputs, reloads]);
  return { ...state, reload: () => setReloads((before) => before + 1) };
}

/** A warning. It interrupts a screen reader, unless it is only a `note` or a `status`. */
export function Callout(props: {
  kind?: "alert" | "status" | "note";
  children: ComponentChildren;
}): JSX.Element {
  const { kind = "alert", children } = props;
  const Tag = kind === "alert" ? "div" : "p";
  return (
    <Tag class="callout" role={kind === "note" ? undefined : kind}>
      <Icon name="warning" /> {children}
    </Tag>
  );
}

/** Shows what went wrong, if anything did, with a button to try again. */
export function Failure(props: { cause: unknown; retry: () => void }): JSX.Element | null {
  const { cause, retry } = props;
  if (!cause) return null;
  return (
    <Callout>
      <span>{sentenceOf(cause)}</span>
      <Button label="Try again" onClick={() => retry()} />
    </Callout>
  );
}

/** Shows "Loading…" until the first value has come, or the failure of the last try. */
export function LoadingNote({ of }: { of: Loading<unknown> }): JSX.Element {
  if (!of.error && of.value === undefined) return <p class="aside">Loading…</p>;
  return <Failure cause={of.error} retry={of.reload} />;
}
