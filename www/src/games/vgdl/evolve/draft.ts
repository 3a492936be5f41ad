/** Stores the game description that is in the editor, so that it outlasts the tab. */

import type { Level } from "../../../arcade/core";
import { notify } from "../../../shell/notices";
import { persistStorage } from "../../../shell/persistence";
import { preference } from "../../../shell/preference";
import { cardOf, facts } from "../collection";

export type Draft = Pick<Level, "name" | "description">;

const stored = preference<Draft>("vgdlGame", { name: "", description: "" });

export function draft(): Draft {
  const own = stored.current.value;
  return own.name ? own : cardOf(null).level;
}

export function editGame(description: string): void {
  stored.set({ name: draft().name, description });
  persistStorage();
}

/** Offers to bring back any text of the visitor's own that this replaces. */
export function openInEditor({ name, description }: Draft): void {
  const before = draft();
  stored.set({ name: name || "Game", description });
  const texts = [description, ...facts().presets.map(({ level }) => level.description)];
  if (!texts.includes(before.description))
    notify("This has replaced the game in the editor.", () => stored.set(before));
}
