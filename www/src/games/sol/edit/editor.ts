/** The state of the character editor: its history, its locks, and its work in the background. */

import { type Signal, signal } from "@preact/signals";
import { type Card, type Character, type Analysis, freshSeed, readCharacter } from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import type { Slot } from "../../../play/input/intent";
import { messageOf, notify, warn } from "../../../shell/notices";
import { UndoStack } from "../../../shell/undo";
import { engine } from "../engine/engine";

/** Sliders report faster than is worth measuring. */
const SETTLE_MILLISECONDS = 120;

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
  /** Genes by their path, such as `abilities[1].damage`. */
  readonly locked = signal<string[]>([]);
  /** The latest findings, and the character that they are about. */
  readonly measured = signal<{ card: Card; findings: Analysis } | undefined>(undefined);
  /** Why the last measurement failed, if it did. */
  readonly failure = signal("");
  /** How much of its allowance the balancer has used, while it works. */
  readonly effort = signal<number | undefined>(undefined);
  /** As it was when the last step of history ended. */
  readonly committed: Signal<Card>;
  private survey: JobHandle | undefined;
  private balancer: JobHandle | undefined;
  private settling: ReturnType<typeof setTimeout> | undefined;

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

  /** A key can come in the middle of a drag, which then counts as a step. */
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

  balance(): void {
    const { code } = this.card.value;
    this.effort.value = 0;
    this.balancer = engine.start(
      "balance",
      { code, locked: this.locked.value, seed: freshSeed() },
      {
        output: ({ effort, found, finished }) => {
          this.effort.value = finished ? undefined : effort;
          if (found) this.commit(found);
          if (found)
            notify(
              found.code === code
                ? "It is already feasible."
                : "Balanced. Undo brings the old one back.",
            );
          else if (finished)
            warn(
              "No feasible character was found nearby. Try unlocking some genes, or changing an ability's type.",
            );
        },
        failed: (message) => {
          this.effort.value = undefined;
          warn(`Balancing failed, because ${message}.`);
        },
      },
    );
  }

  stopBalancing(): void {
    this.balancer?.stop();
    this.effort.value = undefined;
  }

  measure(): void {
    this.settling = undefined;
    this.survey?.stop();
    this.failure.value = "";
    const card = this.card.value;
    this.survey = engine.start("survey", card.code, {
      output: ({ findings }) => {
        if (findings) this.measured.value = { card, findings };
      },
      failed: (message) => {
        this.failure.value = `measuring failed, because ${message}`;
      },
    });
  }

  close(): void {
    clearTimeout(this.settling);
    this.survey?.stop();
    this.stopBalancing();
  }

  private show(card: Card): void {
    if (card.code === this.card.value.code) return;
    this.stopBalancing();
    this.card.value = card;
    this.settling ??= setTimeout(() => this.measure(), SETTLE_MILLISECONDS);
  }
}
