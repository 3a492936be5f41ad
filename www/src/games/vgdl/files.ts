/** Loads GVGAI's files (a description, levels for it, or both) and files that hold a level's link. */

import {
  holdsLink,
  type LevelCard,
  legendOf,
  levelCard,
  readLevel,
  tidyLevel,
  vgdlText,
} from "../../arcade/core";
import { eachFile, readUpTo } from "../../shell/files";
import { go, href } from "../../shell/router";
import { collection, facts, paintHref } from "./collection";
import { draft, openInEditor } from "./evolve/draft";

const MAX_NAME_CHARS = 64;

function nameOf(file: File): string {
  return [...file.name.replace(/\.\w+$/, "")].slice(0, MAX_NAME_CHARS).join("");
}

/** Levels are for the description that comes with them, or else for the one in the editor. */
export async function keepFiles(files: File[]): Promise<{ cards: LevelCard[]; hasGame: boolean }> {
  const cards: LevelCard[] = [];
  const levels = new Map<File, string>();
  let hasGame = false;
  await eachFile(files, async (file) => {
    const bytes = await readUpTo(file, facts().maxFileBytes);
    const text = vgdlText(bytes);
    if (!/BasicGame|SpriteSet/.test(text))
      return holdsLink(bytes) ? cards.push(readLevel(bytes)) : levels.set(file, text);
    if (hasGame) throw new Error("load one game at a time");
    hasGame = true;
    // It is opened before it is checked, so that an error can be mended in the editor.
    openInEditor({ name: nameOf(file), description: text });
    return legendOf(text);
  });
  const { description } = draft();
  await eachFile(levels.keys(), (file) => {
    const level = tidyLevel(description, levels.get(file) ?? "");
    cards.push(levelCard({ name: nameOf(file), description, level, proof: null }));
  });
  for (const { code } of cards) collection.addNewest(code);
  return { cards, hasGame };
}

export async function openFiles(files: File[]): Promise<void> {
  const { cards, hasGame } = await keepFiles(files);
  if (cards.length > 1) go(href("vgdl-levels"));
  else if (cards[0]) go(paintHref(cards[0]));
  else if (hasGame) go(href("vgdl"));
}
