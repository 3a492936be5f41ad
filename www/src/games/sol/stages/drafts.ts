/** The stages that the visitor has made, which this browser keeps whether or not they can be played. */

import { computed } from "@preact/signals";
import { readStageDraft, type Stage, type StageCard, type StageDraft } from "../../../core";
import { tryOr } from "../../../shell/functions";
import { notify, warn } from "../../../shell/notices";
import { persistStorage } from "../../../shell/persistence";
import { href } from "../../../shell/router";
import { Store } from "../../../shell/store";
import { STORED_STAGES } from "./storage";

/** Each value is a stage's file. */
const store = new Store<object>(STORED_STAGES.prefix);

export function fileOf(stage: Stage): object {
  return { version: 1, ...stage };
}

/** Throws if it is past the limits of a stage. Any lesser problem is in the result. */
export function draftOf(file: object): StageDraft {
  return readStageDraft(new TextEncoder().encode(JSON.stringify(file)));
}

/** Checking a stage is slow, and an edit changes only one of the stored files. */
const checked = new WeakMap<object, StageDraft>();

function entryOf(id: string, file: object): [string, StageDraft] {
  const draft = checked.get(file) ?? draftOf(file);
  checked.set(file, draft);
  return [id, draft];
}

/** By their ids, the newest first. One that cannot be read is skipped, and stays stored. */
export const drafts = computed(() => {
  const entries = [...store.all.value].sort(([a], [b]) => b.localeCompare(a));
  return new Map(
    entries.flatMap(([id, file]) => tryOr<[string, StageDraft][]>(() => [entryOf(id, file)], [])),
  );
});

export function cardOfDraft({ stage, code }: StageDraft): StageCard | undefined {
  return code === undefined ? undefined : { stage, code };
}

export function newDraftId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 6)}`;
}

export function keepDraft(id: string, stage: Stage): void {
  if (!store.get(id)) persistStorage();
  store.set(id, fileOf(stage));
  if (store.unsaved.peek().has(id))
    warn("This browser's storage is full or blocked, so save the stage before you close the tab.");
}

/** Keeps a stage as a further draft, and returns the address of its editor. */
export function addDraft(stage: Stage): string {
  const id = newDraftId();
  keepDraft(id, stage);
  return href("stage", { draft: id });
}

export function removeDraft(id: string, { name }: Stage): void {
  const file = store.get(id);
  store.set(id, undefined);
  notify(`Removed ${name}.`, () => store.set(id, file));
}
