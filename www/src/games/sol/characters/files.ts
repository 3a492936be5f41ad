/** Files that the visitor brings: characters, collections, and links that were too long to send. */

import { type Card, catalogue, readFile } from "../../../core";
import { linkHref } from "../../../share/sharing";
import { eachFile, readUpTo } from "../../../shell/files";
import { notify } from "../../../shell/notices";
import { go } from "../../../shell/router";
import { keep } from "./collection";

export async function loadFiles(files: File[]): Promise<void> {
  const cards: Card[] = [];
  await eachFile(files, async (file) => {
    const loaded = readFile(await readUpTo(file, catalogue.maxFileBytes));
    if ("cards" in loaded) cards.push(...loaded.cards);
    else go(linkHref(loaded.code));
  });
  if (cards.length > 0) notify(`Loaded ${keep(cards)} into your collection.`);
}
