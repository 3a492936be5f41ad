/** Takes in GVGAI's files: a description, levels for it, or both at once. Saved links too. */

import {
  type CourseCard,
  courseCard,
  legendOf,
  readCourse,
  tidyLevel,
  vgdlText,
} from "../arcade/core";
import { catalogue } from "../core";
import { readUpTo } from "../shell/files";
import { messageOf, warn } from "../shell/notices";
import { go, href } from "../shell/router";
import { draft, takeUpGame } from "./evolve/draft";
import { facts, paintHref, shelf } from "./shelves";

const MOST_NAME_CHARS = 64;

function nameOf(file: File): string {
  return [...file.name.replace(/\.\w+$/, "")].slice(0, MOST_NAME_CHARS).join("");
}

/** A bad file is reported by name, and does not keep the others out. */
async function eachOf<Item extends { file: File }>(
  items: Item[],
  take: (item: Item) => unknown,
): Promise<void> {
  for (const item of items) {
    try {
      await take(item);
    } catch (error) {
      warn(`${item.file.name}: ${messageOf(error)}`);
    }
  }
}

/** Levels are for the description that comes with them, or else for the one in the editor. */
export async function keepFiles(files: File[]): Promise<{ cards: CourseCard[]; hasGame: boolean }> {
  const cards: CourseCard[] = [];
  const levels: { file: File; text: string }[] = [];
  let hasGame = false;
  await eachOf(
    files.map((file) => ({ file })),
    async ({ file }) => {
      const bytes = await readUpTo(file, facts().maxFileBytes);
      const text = vgdlText(bytes);
      if (text.includes(catalogue.linkMarker)) return cards.push(readCourse(bytes));
      if (!/BasicGame|SpriteSet/.test(text)) return levels.push({ file, text });
      if (hasGame) throw new Error("load one game at a time");
      hasGame = true;
      // First, so that one with a fault can be mended in the editor.
      takeUpGame({ name: nameOf(file), description: text });
      return legendOf(text);
    },
  );
  const { description } = draft();
  await eachOf(levels, ({ file, text }) =>
    cards.push(
      courseCard({
        name: nameOf(file),
        description,
        level: tidyLevel(description, text),
        proof: null,
      }),
    ),
  );
  for (const { code } of cards) shelf.keep(code);
  return { cards, hasGame };
}

export async function openFiles(files: File[]): Promise<void> {
  const { cards, hasGame } = await keepFiles(files);
  if (cards.length > 1) go(href("vgdl-levels"));
  else if (cards[0]) go(paintHref(cards[0]));
  else if (hasGame) go(href("vgdl"));
}
