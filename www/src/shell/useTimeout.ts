/** A timer that belongs to a component. */

import { useEffect } from "preact/hooks";

/** Runs `action` once, after `milliseconds`, unless `inputs` change or the component goes first. */
export function useTimeout(
  action: (() => void) | false,
  milliseconds: number,
  inputs: unknown[],
): void {
  useEffect(() => {
    if (!action) return;
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  }, inputs);
}
