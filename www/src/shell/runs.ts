/** The last run of each search, which outlasts the tab. */

import { messageOf, warn } from "./notices";
import { readAll, write } from "./storage";

/** Forgets it, without a `text`. */
export function keepRun(name: string, text?: string): void {
  if (!write(`run.${name}`, text) && text)
    warn("This browser's storage is full or blocked, so this run will not outlast the tab.");
}

/** Opens the stored one, if there is one. One that cannot be opened is left as it is. */
export function recallRun<Run>(name: string, open: (text: string) => Run): Run | undefined {
  const text = readAll("run.")?.get(name);
  try {
    return text ? open(text) : undefined;
  } catch (error) {
    warn(`Your last run could not be opened: ${messageOf(error)}. Starting a new one replaces it.`);
    return undefined;
  }
}
