/** Files that the visitor brings: characters, collections, and links that were too long to send. */

import { type Card, catalogue, readFile } from "../../core";
import { linkHref } from "../../share/sharing";
import { eachFile, readUpTo } from "../../shell/files";
import { plural } from "../../shell/format";
import { tell } from "../../shell/notices";
import { go } from "../../shell/router";
import { keep } from "./collection";

export async function loadFiles(files: File[]): Promise<void> {
  const cards: Card[] = [];
  await eachFile(files, async (file) => {
    const brought = readFile(await readUpTo(file, catalogue.maxFileBytes));
    if ("cards" in brought) cards.push(...brought.cards);
    else go(linkHref(brought.code));
  });
  if (cards.length > 0) tell(`Loaded ${plural(keep(cards), "character")} into your collection.`);
}
