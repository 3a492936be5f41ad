/** The content that the visitor keeps of one game, in the browser's storage. */

import { batch, computed } from "@preact/signals";
import { eachFile, readUpTo } from "../shell/files";
import { memoise, tryOr } from "../shell/functions";
import { notify, warn } from "../shell/notices";
import { persistStorage } from "../shell/persistence";
import { Store } from "../shell/store";
import { games } from "./registry";
import { maxOf, type StoredCollection } from "./storage";

/** What any piece of content has once it is opened: the code that its share link holds. */
export interface Coded {
  code: string;
}

interface Options<Card> {
  /** The id of the game whose plugin declares its `storage.collection`, or that declaration. */
  storage: string | StoredCollection;
  /** Throws if the code is damaged. */
  open(code: string): Card;
  /** How to read the files that the visitor loads. Without it, none can be. */
  files?: { read(bytes: Uint8Array): Card; maxBytes(): number };
  messages?: Partial<Messages<Card>>;
}

interface Messages<Card> {
  full(max: number, leftOut: number): string;
  unsaved(): string;
  removed(card: Card): string;
}

const MESSAGES: Messages<unknown> = {
  full: (max) =>
    `You keep ${max} already, which is the limit. Save this one as a file, or let another go.`,
  unsaved: () =>
    "This browser's storage is full or blocked, so save it as a file before you close the tab.",
  removed: () => "It is no longer kept.",
};

/** Each code is a key in storage, and its value is the time at which it was kept. */
export class Collection<Card extends Coded = Coded> {
  readonly store: Store<number>;
  /** The cards, newest first. A code that cannot be opened is skipped, and stays stored. */
  readonly cards = computed(() =>
    [...this.store.all.value]
      .sort(([, a], [, b]) => b - a)
      .flatMap(([code]) => this.tryToOpen(code)),
  );
  private readonly storage: StoredCollection;
  private readonly tryToOpen = memoise((code: string) =>
    tryOr(() => [this.options.open(code)], []),
  );
  private readonly messages: Messages<Card>;

  constructor(private readonly options: Options<Card>) {
    const { storage } = options;
    this.storage = typeof storage === "string" ? storageOf(storage) : storage;
    this.store = new Store(this.storage.prefix);
    // The event has no key when another tab has cleared all storage.
    addEventListener("storage", ({ key }) => key === null && this.store.refresh());
    this.messages = { ...MESSAGES, ...options.messages };
  }

  has(code: string): boolean {
    return this.store.get(code) !== undefined;
  }

  /** Keeps as many as there is room for, and returns how many of them it now holds. */
  add(codes: string[]): number {
    const max = maxOf(this.storage);
    const fresh = codes.filter((code) => !this.has(code));
    const fitting = fresh.slice(0, Math.max(0, max - this.store.all.peek().size));
    const leftOut = fresh.length - fitting.length;
    const now = Date.now();
    batch(() => {
      this.store.retry();
      // The first is stamped as the newest, so that an import keeps its order.
      for (const [index, code] of fitting.entries()) this.store.set(code, now - index / max);
    });
    if (this.store.unsaved.peek().size > 0) warn(this.messages.unsaved());
    else if (fitting.length > 0) persistStorage();
    if (leftOut > 0) warn(this.messages.full(max, leftOut));
    return codes.length - leftOut;
  }

  /** Keeps one as the newest. Unlike `add`, this moves one that is already kept to the front. */
  addNewest(code: string): void {
    if (this.has(code)) this.store.set(code, Date.now());
    this.add([code]);
  }

  toggle(code: string): void {
    if (!this.has(code)) return void this.add([code]);
    this.store.set(code, undefined);
    this.store.retry();
    notify(this.messages.removed(this.options.open(code)), () => this.add([code]));
  }

  /** Swaps the places of two cards by swapping their time stamps. */
  swap(first: Card, second: Card): void {
    const [higher = 0, lower = 0] = [first, second].map(({ code }) => this.store.get(code));
    this.store.set(first.code, lower);
    this.store.set(second.code, higher > lower ? higher : lower + 0.001);
  }

  /** Opens files without keeping what is in them. A bad one is reported. */
  async read(files: File[]): Promise<Card[]> {
    const cards: Card[] = [];
    await eachFile(files, async (file) => {
      const reader = this.options.files;
      if (!reader) throw new Error("this game has no files");
      cards.push(reader.read(await readUpTo(file, reader.maxBytes())));
    });
    return cards;
  }

  readonly load = async (files: File[]): Promise<void> => {
    for (const { code } of await this.read(files)) this.addNewest(code);
  };
}

function storageOf(game: string): StoredCollection {
  const declared = games.find(({ id }) => id === game)?.storage?.collection;
  if (!declared) throw new Error(`the plugin of ${game} declares no collection`);
  return declared;
}
