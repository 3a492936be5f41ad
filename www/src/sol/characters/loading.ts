/** Files that the visitor brings: characters, collections, and links that were too long to send. */

import { type Card, catalogue, readFile } from "../../core";
import { linkHref } from "../../share/sharing";
import { readUpTo } from "../../shell/files";
import { plural } from "../../shell/format";
import { messageOf, tell, warn } from "../../shell/notices";
import { go } from "../../shell/router";
import { keep } from "./collection";

/** A bad file is reported by name, and does not keep the others out. */
export async function loadFiles(files: File[]): Promise<void> {
  const cards: Card[] = [];
  for (const file of files) {
    try {
      const brought = readFile(await readUpTo(file, catalogue.maxFileBytes));
      if ("cards" in brought) cards.push(...brought.cards);
      else go(linkHref(brought.code));
    } catch (error) {
      warn(`${file.name}: ${messageOf(error)}`);
    }
  }
  if (cards.length > 0) tell(`Loaded ${plural(keep(cards), "character")} into your collection.`);
}
