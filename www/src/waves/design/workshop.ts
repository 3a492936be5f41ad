/** The one desk. It outlasts the view, and its draft outlasts the tab. */

import { effect } from "@preact/signals";
import { type MissionCard, openMission } from "../../arcade/core";
import { messageOf, warn } from "../../shell/notices";
import { protectWork } from "../../shell/persistence";
import { preference } from "../../shell/preference";
import { usualMission } from "../missions/shelf";
import { Desk } from "./desk";

const stored = preference("missionDraft", { code: "", stale: [] as number[] });

let desk: Desk | undefined;

/** The mission that was last being designed, or else the usual one. */
export function draftMission(): MissionCard {
  const code = desk?.code.peek() ?? stored.current.peek().code;
  try {
    return code ? openMission(code) : usualMission();
  } catch (error) {
    warn(
      `Your last mission could not be opened: ${messageOf(error)}. Changing this one replaces it.`,
    );
    return usualMission();
  }
}

export function theDesk(): Desk {
  if (desk) return desk;
  const made = new Desk(draftMission(), Object.values(stored.current.peek().stale));
  let saved = made.code.peek();
  effect(() => {
    const [code, stale] = [made.code.value, made.stale.value];
    if (code !== saved || stale.length !== stored.current.peek().stale.length)
      stored.set({ code, stale });
    saved = code;
    // Opening a mission leaves no wave stale, so this takes a change to its design.
    if (stale.length > 0 && made.undos.peek().length > 0) protectWork();
  });
  desk = made;
  return made;
}
