/** The state of the character editor: its history, its locks, and its work in the background. */

import { type Signal, signal } from "@preact/signals";
import {
  type Analysis,
  type Card,
  type Character,
  freshSeed,
  type Review,
  readCharacter,
} from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import type { Slot } from "../../../play/input/intent";
import { messageOf, notify, warn } from "../../../shell/notices";
import { UndoStack } from "../../../shell/undo";
import { engine } from "../engine/engine";

/** Measuring waits this long after a change, because sliders report many changes a second. */
const MEASURE_DELAY_MILLISECONDS = 120;
const ADVICE = "Try unlocking some genes, or changing an ability's type.";

/** One character that is being edited. `card` is what is shown, even in the middle of a drag. */
export class CharacterEditor {
  readonly card: Signal<Card>;
  readonly history = new UndoStack(
    () => this.committed.value,
    (card) => {
      this.committed.value = card;
      this.show(card);
    },
    Infinity,
  );
  /** The paths of the genes that balancing must not change, such as `abilities[1].damage`. */
  readonly locked = signal<string[]>([]);
  /** The latest analysis, and the character that it is about. */
  readonly measured = signal<{ card: Card; analysis: Analysis } | undefined>(undefined);
  /** The latest review of its balance, and the character that it is about. */
  readonly reviewed = signal<{ card: Card; review: Review } | undefined>(undefined);
  /** Why the last measurement failed, if it did. */
  readonly failure = signal("");
  /** The share of its budget that the balancing job has used, while it works. */
  readonly balanceProgress = signal<number | undefined>(undefined);
  /** The character as it was when the last step of history ended. */
  readonly committed: Signal<Card>;
  private measuringJob: JobHandle | undefined;
  private balanceJob: JobHandle | undefined;
  private measureTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(first: Card) {
    this.card = signal(first);
    this.committed = signal(first);
  }

  /** Shows a change, as a part of the step that `commit` ends. */
  preview(edit: (character: Character) => void): void {
    const character = structuredClone(this.card.value.character);
    edit(character);
    try {
      this.show(readCharacter(new TextEncoder().encode(JSON.stringify(character))));
    } catch (error) {
      // A file counts its abilities from 0 in its own order, but the editor numbers them by button.
      const ability = (_path: string, slot: string): string =>
        `Ability ${this.card.value.buttons.indexOf(Number(slot) as Slot) + 1}'s `;
      warn(messageOf(error).replace(/abilities\[(\d)\]\./, ability));
    }
  }

  commit(card = this.card.value): void {
    this.show(card);
    if (card.code === this.committed.value.code) return;
    this.history.push();
    this.committed.value = card;
  }

  /** Makes a change as one step of history. */
  apply(edit: (character: Character) => void): void {
    this.preview(edit);
    this.commit();
  }

  /** The undo key may be pressed in the middle of a drag, which then counts as a step. */
  undo(): void {
    this.commit();
    this.history.undo();
  }

  redo(): void {
    this.commit();
    this.history.redo();
  }

  toggleLock(path: string): void {
    this.stopBalancing();
    const others = this.locked.value.filter((locked) => locked !== path);
    this.locked.value = others.length < this.locked.value.length ? others : [...others, path];
  }

  /** Looks for a character nearby that is balanced, or else feasible by the published criteria. */
  balance(goal: "balanced" | "feasible" = "balanced"): void {
    const { code } = this.card.value;
    this.balanceProgress.value = 0;
    const task = { code, locked: this.locked.value, seed: freshSeed() };
    this.balanceJob = engine.start(goal === "balanced" ? "rebalance" : "balance", task, {
      output: ({ value: found, done, finished }) => {
        this.balanceProgress.value = finished ? undefined : done;
        if (found) this.commit(found);
        if (found?.code === code) notify(`It is already ${goal}.`);
        else if (found) notify(`It is now ${goal}. Undo brings the old one back.`);
        else if (finished) warn(`No ${goal} character was found nearby. ${ADVICE}`);
      },
      failed: (message) => {
        this.balanceProgress.value = undefined;
        warn(`Balancing failed, because ${message}.`);
      },
    });
  }

  stopBalancing(): void {
    this.balanceJob?.stop();
    this.balanceProgress.value = undefined;
  }

  measure(): void {
    this.measureTimer = undefined;
    this.measuringJob?.stop();
    this.failure.value = "";
    const card = this.card.value;
    const failed = (message: string): void => {
      this.failure.value = `measuring failed, because ${message}`;
    };
    const analyse = (): void => {
      this.measuringJob = engine.start("analysis", card.code, {
        output: ({ value: analysis }) => {
          if (analysis) this.measured.value = { card, analysis };
        },
        failed,
      });
    };
    // The published criteria wait, so that the readings of balance come as soon as they can.
    this.measuringJob = engine.start("review", card.code, {
      output: ({ value: review }) => {
        if (review) this.reviewed.value = { card, review };
      },
      done: analyse,
      failed,
    });
  }

  close(): void {
    clearTimeout(this.measureTimer);
    this.measuringJob?.stop();
    this.stopBalancing();
  }

  private show(card: Card): void {
    if (card.code === this.card.value.code) return;
    this.stopBalancing();
    this.card.value = card;
    this.measureTimer ??= setTimeout(() => this.measure(), MEASURE_DELAY_MILLISECONDS);
  }
}
