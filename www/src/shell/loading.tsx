/** Showing what takes a while to come. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "./buttons";
import { Icon } from "./Icon";
import { sentenceOf } from "./notices";

export interface Loading<Value> {
  /** The last that came, which a later failure leaves in place. */
  value?: Value;
  error?: unknown;
  reload(): void;
}

/** Loads again when `inputs` change, and `everyMilliseconds` after each load while the tab is in sight. */
export function useLoading<Value>(
  load: (ending: AbortSignal) => Promise<Value>,
  inputs: unknown[],
  everyMilliseconds?: number,
): Loading<Value> {
  const [state, setState] = useState<{ value?: Value; error?: unknown }>({});
  const [reloads, setReloads] = useState(0);
  useEffect(() => {
    const ending = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const fetchIt = async (): Promise<void> => {
      if (ending.signal.aborted) return;
      const outcome = await load(ending.signal).then(
        (value) => ({ value, error: undefined }),
        (error: unknown) => ({ error }),
      );
      if (ending.signal.aborted) return;
      setState((before) => ({ ...before, ...outcome }));
      // A hidden tab gets no frames.
      if (everyMilliseconds)
        timer = setTimeout(() => requestAnimationFrame(fetchIt), everyMilliseconds);
    };
    void fetchIt();
    return () => {
      ending.abort();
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

/** What went wrong, if anything did, and a way to try again. */
export function Failure({
  cause,
  retry,
}: {
  cause: unknown;
  retry: () => void;
}): JSX.Element | null {
  if (!cause) return null;
  return (
    <Callout>
      <span>{sentenceOf(cause)}</span>
      <Button label="Try again" onClick={() => retry()} />
    </Callout>
  );
}

/** Says so while nothing has come, or when the last try failed. */
export function LoadingNote({ of }: { of: Loading<unknown> }): JSX.Element {
  if (!of.error && of.value === undefined) return <p class="aside">Loading…</p>;
  return <Failure cause={of.error} retry={of.reload} />;
}
