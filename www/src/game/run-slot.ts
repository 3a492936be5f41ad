/** Where a game keeps its latest run, which outlasts the view and the tab. */

import { effect, signal, untracked } from "@preact/signals";
import { once } from "../shell/functions";
import { messageOf, notify, warn } from "../shell/notices";
import { readAll, write } from "../shell/storage";
import type { Run } from "./run";

/** Holds one run, and stores it under the key `run.NAME` whenever its status or its revision changes. */
export class RunSlot<Own extends Run> {
  /** The run is restored only when it is first needed, because that takes its WebAssembly module. */
  private readonly current = once(() => {
    let stored = readAll("run.")?.get(this.name) ?? "";
    const current = signal(stored ? this.open(stored) : undefined);
    effect(() => {
      const run = current.value;
      if (!run) return;
      void [run.status.value, run.revision.value];
      const text = untracked(() => run.serialise());
      if (text === undefined || text === stored) return;
      stored = text;
      if (!write(`run.${this.name}`, text || undefined) && text)
        warn("This browser's storage is full or blocked, so this run will not outlast the tab.");
    });
    return current;
  });

  /** `restore` gets what the run's `serialise` gave, and throws if that is of no use. */
  constructor(
    private readonly name: string,
    private readonly restore: (text: string) => Own,
    private readonly noun = "run",
  ) {}

  get run(): Own | undefined {
    return this.current().value;
  }

  /** Puts `next` in the present run's place, and offers to undo that. */
  replace(next: Own): void {
    const before = this.current().peek();
    before?.suspend();
    this.current().value = next;
    if (before?.hasResults)
      notify(`A new ${this.noun} has taken the last one's place.`, () => this.replace(before));
  }

  start(next: Own): void {
    this.replace(next);
    next.resume();
  }

  /** A stored run that cannot be opened is left as it is. */
  private open(text: string): Own | undefined {
    try {
      return this.restore(text);
    } catch (error) {
      const cause = messageOf(error);
      warn(`Your last run could not be opened: ${cause}. Starting a new one replaces it.`);
      return undefined;
    }
  }
}
