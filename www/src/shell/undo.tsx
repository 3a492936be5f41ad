/** Undo and Redo: the history of an editor, and the keys and buttons that work it. */

import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Button } from "./buttons";

/** The earlier states of an editor, and the later ones that have been undone. */
export class UndoStack<State> {
  readonly past = signal<State[]>([]);
  readonly future = signal<State[]>([]);

  /** `read` gives the editor's present state, and `restore` puts another in its place. */
  constructor(
    private readonly read: () => State,
    private readonly restore: (state: State) => void,
    private readonly maxSteps = 200,
  ) {}

  /** Remembers the present state. Call it just before a change. */
  push(): void {
    this.past.value = [...this.past.peek(), this.read()].slice(-this.maxSteps);
    this.future.value = [];
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: Signal<State[]>, to: Signal<State[]>): void {
    const state = from.peek().at(-1);
    if (state === undefined) return;
    [from.value, to.value] = [from.peek().slice(0, -1), [...to.peek(), this.read()]];
    this.restore(state);
  }
}

/** Handles Ctrl-Z and Ctrl-Shift-Z outside text fields. */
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

export function UndoButtons<State>({ history }: { history: UndoStack<State> }): JSX.Element {
  const { past, future } = history;
  return (
    <>
      <Button label="Undo" disabled={past.value.length === 0} onClick={() => history.undo()} />
      <Button label="Redo" disabled={future.value.length === 0} onClick={() => history.redo()} />
    </>
  );
}
