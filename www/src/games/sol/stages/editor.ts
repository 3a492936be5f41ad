/** The state of the stage editor. Every step is stored, even one that cannot be played. */

import { type Signal, signal } from "@preact/signals";
import { catalogue, type Shape, type Stage, type StageDraft, type Vec2 } from "../../../core";
import { notify, sentenceOf, warn } from "../../../shell/notices";
import { UndoStack } from "../../../shell/undo";
import { addDraft, draftOf, drafts, fileOf, keepDraft } from "./drafts";

export type ShapeList = "walls" | "pits";

/** One wall or pit. */
export interface Selection {
  list: ShapeList;
  index: number;
}

export class StageEditor {
  /** What is shown, even in the middle of a drag. */
  readonly shown: Signal<StageDraft>;
  /** The stage as it was when the last step of history ended. */
  readonly committed: Signal<StageDraft>;
  readonly selection = signal<Selection | undefined>(undefined);
  readonly history = new UndoStack(
    () => this.committed.value,
    (draft) => {
      this.selection.value = undefined;
      this.keep(draft);
    },
  );

  /** Nothing is stored under `id` until the first change. */
  constructor(
    readonly id: string,
    first: Stage,
  ) {
    this.shown = signal(draftOf(fileOf(first)));
    this.committed = signal(this.shown.value);
  }

  /** Whether another tab or a backup has changed the stored stage since this editor stored it. */
  get isBehind(): boolean {
    const stored = drafts.peek().get(this.id);
    return stored !== undefined && !isSame(stored, this.committed.peek());
  }

  get shapeCount(): number {
    const { walls, pits } = this.shown.value.stage;
    return walls.length + pits.length;
  }

  get selected(): Shape | undefined {
    const selection = this.selection.value;
    return selection && this.shown.value.stage[selection.list][selection.index];
  }

  /** Shows a change, as a part of the step that `commit` ends. One past a limit is refused. */
  preview(edit: (stage: Stage) => void): void {
    const stage = structuredClone(this.shown.value.stage);
    edit(stage);
    try {
      this.shown.value = draftOf(fileOf(stage));
    } catch (error) {
      warn(sentenceOf(error));
    }
  }

  commit(): void {
    if (isSame(this.shown.value, this.committed.value)) return;
    this.history.push();
    this.keep(this.shown.value);
  }

  apply(edit: (stage: Stage) => void): void {
    this.preview(edit);
    this.commit();
  }

  /** Adds a shape and selects it, if there is room for one more. */
  add(list: ShapeList, shape: Shape): void {
    if (this.shapeCount >= catalogue.maxShapes) {
      notify(`A stage has room for ${catalogue.maxShapes} shapes. Remove one to add another.`);
      return;
    }
    const index = this.shown.value.stage[list].length;
    this.apply((stage) => stage[list].push(shape));
    this.selection.value = { list, index };
  }

  remove({ list, index }: Selection): void {
    this.selection.value = undefined;
    this.apply((stage) => stage[list].splice(index, 1));
  }

  private keep(draft: StageDraft): void {
    const theirs = this.isBehind && drafts.peek().get(this.id);
    if (theirs) {
      addDraft(theirs.stage);
      notify("Another tab has changed this stage too. Its version is kept under My stages.");
    }
    this.shown.value = this.committed.value = draft;
    keepDraft(this.id, draft.stage);
  }
}

function isSame(a: StageDraft, b: StageDraft): boolean {
  return JSON.stringify(a.stage) === JSON.stringify(b.stage);
}

/** Moves the points together, as far as all of them stay within the arena. */
export function moveWithin(points: Vec2[], step: Vec2): void {
  const size = { x: catalogue.arena.width, y: catalogue.arena.height };
  for (const axis of ["x", "y"] as const) {
    const values = points.map((point) => point[axis]);
    const [least, most] = [-Math.min(...values), size[axis] - Math.max(...values)];
    for (const point of points) point[axis] += Math.max(least, Math.min(most, step[axis]));
  }
}
