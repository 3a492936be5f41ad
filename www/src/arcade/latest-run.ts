/** A game's last run. It goes on while the visitor looks at other views, and its finds outlast the tab. */

import { effect, type Signal, signal } from "@preact/signals";
import { tell } from "../shell/notices";
import { keepRun, recallRun } from "../shell/runs";
import { hasShapeOf } from "../shell/shape";

/** Its headline once it is over. */
export type Ending = "Finished" | "Stopped" | "Interrupted";

interface Recordable<Kept> {
  stop(): void;
  /** Nothing until it has found something. It is stored again when a signal that this reads changes. */
  record(): Kept | undefined;
}

export class LatestRun<Kept, Run extends Recordable<Kept>> {
  private held: Signal<Run | undefined> | undefined;

  /** `restore` gets a record in the shape of `model`, and throws if that is of no use. */
  constructor(
    private readonly name: string,
    private readonly model: unknown,
    private readonly restore: (record: Kept) => Run,
  ) {}

  get run(): Run | undefined {
    return this.slot().value;
  }

  replace(next: Run): void {
    const before = this.slot().peek();
    before?.stop();
    this.slot().value = next;
    if (before?.record())
      tell("A new run has taken the last one's place.", () => this.replace(before));
  }

  /** Made when it is first needed, because restoring takes the WebAssembly module. */
  private slot(): Signal<Run | undefined> {
    if (this.held) return this.held;
    const held = signal(recallRun(this.name, (text) => this.open(text)));
    effect(() => {
      const record = held.value?.record();
      if (record) keepRun(this.name, JSON.stringify(record));
    });
    this.held = held;
    return held;
  }

  private open(text: string): Run {
    const record: unknown = JSON.parse(text);
    if (!hasShapeOf(record, this.model)) throw new Error("it is damaged");
    return this.restore(record as Kept);
  }
}
