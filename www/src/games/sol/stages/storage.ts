/** Where the visitor's own stages are stored, and how a backup checks one. */

import { readStageDraft } from "../../../core";
import type { StoredDrafts } from "../../../game/storage";

export const STORED_STAGES: StoredDrafts = {
  prefix: "stage.",
  noun: "stage",
  isValid: (_, text) => Boolean(readStageDraft(new TextEncoder().encode(text))),
};
