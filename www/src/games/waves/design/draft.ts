/** The page's one mission editor. It outlasts the view, and its draft outlasts the tab. */

import { effect } from "@preact/signals";
import { type MissionCard, openMission } from "../../../arcade/core";
import { messageOf, warn } from "../../../shell/notices";
import { persistStorage } from "../../../shell/persistence";
import { preference } from "../../../shell/preference";
import { defaultMission } from "../missions/collection";
import { MissionEditor } from "./editor";

const stored = preference("missionDraft", { code: "", stale: [] as number[] });

let editor: MissionEditor | undefined;

/** The mission that was last being designed, or else the default one. */
export function draftMission(): MissionCard {
  const code = editor?.code.peek() ?? stored.current.peek().code;
  try {
    return code ? openMission(code) : defaultMission();
  } catch (error) {
    warn(
      `Your last mission could not be opened: ${messageOf(error)}. Changing this one replaces it.`,
    );
    return defaultMission();
  }
}

export function missionEditor(): MissionEditor {
  if (editor) return editor;
  const made = new MissionEditor(draftMission(), Object.values(stored.current.peek().stale));
  let saved = made.code.peek();
  effect(() => {
    const [code, stale] = [made.code.value, made.stale.value];
    if (code !== saved || stale.length !== stored.current.peek().stale.length)
      stored.set({ code, stale });
    saved = code;
    // Opening a mission leaves no wave stale, so this takes a change to its design.
    if (stale.length > 0 && made.history.past.peek().length > 0) persistStorage();
  });
  editor = made;
  return made;
}
