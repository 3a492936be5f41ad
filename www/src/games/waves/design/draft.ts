/** Holds the page's one mission editor, which outlasts the view, and stores its draft. */

import { effect } from "@preact/signals";
import { type MissionCard, openMission } from "../../../arcade/core";
import { messageOf, warn } from "../../../shell/notices";
import { persistStorage } from "../../../shell/persistence";
import { preference } from "../../../shell/preference";
import { defaultMission } from "../missions/collection";
import { MissionEditor } from "./editor";

const stored = preference("missionDraft", { code: "", stale: [] as number[] });

let editor: MissionEditor | undefined;

/** Returns the mission that was last being designed, or else the default one. */
export function draftMission(): MissionCard {
  const code = editor?.code.peek() ?? stored.current.peek().code;
  try {
    return code ? openMission(code) : defaultMission();
  } catch (error) {
    const cause = messageOf(error);
    warn(`Your last mission could not be opened: ${cause}. Changing this one replaces it.`);
    return defaultMission();
  }
}

export function missionEditor(): MissionEditor {
  if (editor) return editor;
  const created = new MissionEditor(draftMission(), Object.values(stored.current.peek().stale));
  let saved = created.code.peek();
  effect(() => {
    const [code, stale] = [created.code.value, created.stale.value];
    if (code !== saved || stale.length !== stored.current.peek().stale.length)
      stored.set({ code, stale });
    saved = code;
    // Opening a mission leaves no wave stale, so this asks for storage only after a real edit.
    if (stale.length > 0 && created.history.past.peek().length > 0) persistStorage();
  });
  editor = created;
  return created;
}
