/** The backup file: entries of the browser's storage, by their keys. */

import { hasShapeOf } from "../shell/shape";

const FORMAT = "solarium-backup";
const VERSION = 1;
/** This is enough for a full storage, even if all of it is escaped and then saved as UTF-16. */
const MAX_MEGABYTES = 100;

export type Entries = Map<string, string>;

/** Writes the file in ASCII, so that saving it in another encoding cannot change it. */
export function backupText(entries: Entries): string {
  const file = { format: FORMAT, version: VERSION, entries: Object.fromEntries(entries) };
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(file, null, 2).replace(/[\u0080-\uffff]/g, escaped)}\n`;
}

/** UTF-16 without a byte-order mark is known by the zero byte of its first character. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.includes(FORMAT)) throw new Error("this backup is damaged or was cut short");
    return undefined;
  }
}

export async function readBackup(file: File): Promise<Entries> {
  if (file.size > MAX_MEGABYTES * 1e6)
    throw new Error(`a backup can be at most ${MAX_MEGABYTES} MB`);
  const read = parse(decode(new Uint8Array(await file.arrayBuffer())));
  if (!hasShapeOf(read, { format: (format: unknown) => format === FORMAT, version: VERSION }))
    throw new Error("this is not a Solarium backup; load other files in their own game's view");
  const { version, entries } = read as { version: number; entries: unknown };
  if (version > VERSION) throw new Error("this backup was made by a newer Solarium");
  const pairs = hasShapeOf(entries, {}) ? Object.entries(entries as object) : undefined;
  if (version !== VERSION || !pairs?.every(([, text]) => typeof text === "string"))
    throw new Error("this backup is damaged");
  return new Map(pairs);
}
