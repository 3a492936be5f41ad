/** The page's one atlas. It goes on while the visitor looks at other views, and outlasts the tab. */

import { batch, signal } from "@preact/signals";
import {
  type AtlasMap,
  type AtlasUpdate,
  catalogue,
  extendAtlas,
  mapOf,
  type Occupant,
  planAtlas,
} from "../../core";
import type { JobHandle } from "../../engine/engine";
import { tell } from "../../shell/notices";
import { engine } from "../engine/engine";
import { keepCheckpoint, method, Search, type Status } from "../evolve/search";

const KEEP_MILLISECONDS = 1500;
const GAMES_FOR_ONE_CELL = 12_000;
/** A run ends when what is left of its budget buys nothing, which takes less than this. */
const SMALL_CHANGE = 200;

export class Charting extends Search {
  readonly map;
  private keptAt = 0;

  /** Throws if the checkpoint cannot be read. It waits for `resume`. */
  constructor(public checkpoint: string) {
    super();
    this.map = signal<AtlasMap>(mapOf(checkpoint));
    const { progress, budget } = this.map.value;
    this.progress.value = { ...progress, seconds: 0, rate: 0 };
    this.status.value =
      progress.games > 0 && budget - progress.games < SMALL_CHANGE ? "finished" : "paused";
  }

  get totalGames(): number {
    return this.map.value.budget;
  }

  get confirmed(): Occupant[] {
    return this.map.value.occupants.filter(({ confirmedOn }) => confirmedOn !== undefined);
  }

  /** Spends more matches on one cell, or on all. */
  searchHarder(cell?: number): void {
    this.stop();
    const games = cell === undefined ? catalogue.atlasGames : GAMES_FOR_ONE_CELL;
    this.checkpoint = extendAtlas(this.checkpoint, games, cell);
    this.map.value = mapOf(this.checkpoint);
    this.resume();
  }

  protected start(): JobHandle {
    return engine.start("atlas", this.checkpoint, {
      output: (update, seconds) => batch(() => this.take(update, seconds)),
      failed: (message) => this.fail(message),
    });
  }

  protected override become(status: Status): void {
    super.become(status);
    this.keep();
  }

  keep(): void {
    this.keptAt = performance.now();
    if (this === atlas.peek()) keepCheckpoint("atlas", this.checkpoint);
  }

  private take({ progress, news, finished }: AtlasUpdate, seconds: number): void {
    this.count(progress, seconds, finished);
    if (news) [this.map.value, this.checkpoint] = news;
    if (news && performance.now() - this.keptAt >= KEEP_MILLISECONDS) this.keep();
    if (finished) this.become("finished");
  }
}

export const atlas = signal<Charting | undefined>(undefined);

/** Puts a checkpoint in the present atlas's place, which can be undone. Throws if it cannot be read. */
export function openAtlas(checkpoint: string): Charting {
  const [next, replaced] = [new Charting(checkpoint), atlas.value];
  replaced?.stop();
  atlas.value = next;
  method.value = "atlas";
  next.keep();
  if (replaced && replaced.confirmed.length > 0)
    tell("A new atlas has taken the last one's place.", () => openAtlas(replaced.checkpoint));
  return next;
}

/** Throws, and leaves the present atlas in place, if the settings are nonsensical. */
export function startAtlas(
  settings: string,
  games: number,
  seed: bigint,
  founders: string[] = [],
): void {
  openAtlas(planAtlas(settings, games, seed, founders)).resume();
}
