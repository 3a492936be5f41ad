import type { ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** Ctrl-Z, and with Shift, outside text fields. */
export function useUndoKeys(history: { undo(): void; redo?(): void }): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const typing = event.target instanceof HTMLInputElement && event.target.type === "text";
      if (typing || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      event.preventDefault();
      if (event.shiftKey) history.redo?.();
      else history.undo();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [history]);
}

interface History {
  past: ReadonlySignal<unknown[]>;
  future: ReadonlySignal<unknown[]>;
  undo(): void;
  redo(): void;
}

export function UndoButtons({ history }: { history: History }): JSX.Element {
  return (
    <>
      <button
        type="button"
        disabled={history.past.value.length === 0}
        onClick={() => history.undo()}
      >
        Undo
      </button>
      <button
        type="button"
        disabled={history.future.value.length === 0}
        onClick={() => history.redo()}
      >
        Redo
      </button>
    </>
  );
}
