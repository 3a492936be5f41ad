/** Showing what takes a while to come. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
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
  load: () => Promise<Value>,
  inputs: unknown[],
  everyMilliseconds?: number,
): Loading<Value> {
  const [state, setState] = useState<{ value?: Value; error?: unknown }>({});
  const [reloads, setReloads] = useState(0);
  useEffect(() => {
    let wanted = true;
    const fetchIt = async (): Promise<void> => {
      const outcome = await load().then(
        (value) => ({ value, error: undefined }),
        (error: unknown) => ({ error }),
      );
      if (wanted) setState((before) => ({ ...before, ...outcome }));
      // A hidden tab gets no frames.
      if (everyMilliseconds)
        setTimeout(() => requestAnimationFrame(() => wanted && fetchIt()), everyMilliseconds);
    };
    void fetchIt();
    return () => {
      wanted = false;
    };
  }, [...inputs, reloads]);
  return { ...state, reload: () => setReloads((before) => before + 1) };
}

export function Callout({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="callout" role="alert">
      <Icon name="warning" /> {children}
    </div>
  );
}

/** Says so while nothing has come, or when the last try failed. */
export function LoadingNote({ of }: { of: Loading<unknown> }): JSX.Element | null {
  if (!of.error) return of.value === undefined ? <p class="aside">Loading…</p> : null;
  return (
    <Callout>
      <span>{sentenceOf(of.error)}</span>
      <button type="button" onClick={of.reload}>
        Try again
      </button>
    </Callout>
  );
}
