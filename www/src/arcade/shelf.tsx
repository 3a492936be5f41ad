/** What the visitor keeps of one game, in the browser's storage. */

import { computed, type ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { Drawer } from "../shell/drawer";
import { eachFile, readUpTo } from "../shell/files";
import { Icon } from "../shell/Icon";
import { tell, warn } from "../shell/notices";
import { protectWork } from "../shell/persistence";
import { MAX_KEPT } from "./limits";

interface Reader<Card> {
  open(code: string): Card;
  read(file: Uint8Array): Card;
  maxBytes(): number;
}

export class Shelf<Card extends { code: string }> {
  /** The newest first. One that cannot be opened is left out, and left alone. */
  readonly kept: ReadonlySignal<Card[]>;
  /** When each was kept, by its code. */
  private readonly drawer: Drawer<number>;

  constructor(
    prefix: string,
    private readonly reader: Reader<Card>,
  ) {
    this.drawer = new Drawer(prefix);
    this.kept = computed(() =>
      [...this.drawer.all.value]
        .sort(([, a], [, b]) => b - a)
        .flatMap(([code]) => {
          try {
            return [reader.open(code)];
          } catch {
            return [];
          }
        }),
    );
  }

  has(code: string): boolean {
    return this.drawer.get(code) !== undefined;
  }

  keep(code: string): void {
    if (this.drawer.all.peek().size >= MAX_KEPT && !this.has(code)) {
      warn(
        `You keep ${MAX_KEPT} already, which is the limit. Save this one as a file, or let another go.`,
      );
      return;
    }
    this.drawer.set(code, Date.now());
    if (this.drawer.unsaved.peek().has(code))
      warn(
        "This browser's storage is full or blocked, so save it as a file before you close the tab.",
      );
    else protectWork();
  }

  letGo(code: string): void {
    this.drawer.set(code, undefined);
    tell("It is no longer kept.", () => this.keep(code));
  }

  async read(files: File[]): Promise<Card[]> {
    const cards: Card[] = [];
    await eachFile(files, async (file) =>
      cards.push(this.reader.read(await readUpTo(file, this.reader.maxBytes()))),
    );
    return cards;
  }

  readonly load = async (files: File[]): Promise<void> => {
    for (const { code } of await this.read(files)) this.keep(code);
  };
}

/** Without a `code`, there is nothing to keep yet. */
export function KeepButton({
  shelf,
  code,
}: {
  shelf: Shelf<{ code: string }>;
  code: string;
}): JSX.Element {
  const held = shelf.has(code);
  return (
    <button
      type="button"
      class="keep"
      disabled={!code}
      aria-pressed={held}
      onClick={() => (held ? shelf.letGo(code) : shelf.keep(code))}
    >
      <Icon name="star" /> Keep
    </button>
  );
}
