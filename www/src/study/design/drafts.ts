/** Studies that this browser keeps for their researcher. */

import { download } from "../../shell/files";
import { persistStorage } from "../../shell/persistence";
import { go, href } from "../../shell/router";
import { Store } from "../../shell/store";
import { freshToken } from "../api";
import { type Study, studyFile } from "../core";

/** The drafts, by the id that each will have on a server. */
export const drafts = new Store<Study>("study.draft.");
/** Copies of the studies that were sent as links, by digest. Their answers files are read with them. */
export const linkedStudies = new Store<Study>("study.issued.");

export function keepDraft(study: Study, id = freshToken(10)): string {
  drafts.set(id, study);
  if (!drafts.unsaved.peek().has(id)) persistStorage();
  return id;
}

/** Stores a study as a draft, and opens it in the designer. */
export function design(study: Study, id?: string): void {
  go(href("design", { id: keepDraft(study, id) }));
}

export function saveStudy(study: Study): void {
  download({ name: "study.json", text: studyFile(study) });
}

/** Returns `stem`, or `stem-2` and so on if that is taken. */
export function unusedId(stem: string, taken: { id: string }[]): string {
  const isFree = (id: string): boolean =>
    taken.every((other) => other.id.toLowerCase() !== id.toLowerCase());
  let id = stem;
  for (let number = 2; !isFree(id); number++) id = `${stem}-${number}`;
  return id;
}
