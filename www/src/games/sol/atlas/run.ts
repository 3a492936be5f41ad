/** A run that fills the atlas of play styles, and the page's latest one. */

import { signal } from "@preact/signals";
import {
  type AtlasMap,
  type AtlasUpdate,
  catalogue,
  extendAtlas,
  mapOf,
  type EliteCard,
  newAtlas,
} from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import { throttle } from "../../../game/run";
import { RunSlot } from "../../../game/run-slot";
import { engine } from "../engine/engine";
import { method, Search } from "../evolve/search";

const SAVE_SECONDS = 1.5;
const GAMES_FOR_ONE_CELL = 12_000;
/** A run ends when what is left of its budget buys nothing, which takes less than this. */
const MIN_USEFUL_GAMES = 200;

export class AtlasRun extends Search {
  readonly map;
  private readonly isSaveDue = throttle(SAVE_SECONDS, 0);

  /** Throws if the checkpoint cannot be read. It waits for `resume`. */
  constructor(public checkpoint: string) {
    super();
    this.map = signal<AtlasMap>(mapOf(checkpoint));
    const { progress, budget } = this.map.value;
    this.progress.value = { ...progress, seconds: 0, rate: 0 };
    if (progress.games > 0 && budget - progress.games < MIN_USEFUL_GAMES) this.end("finished");
  }

  get totalGames(): number {
    return this.map.value.budget;
  }

  get confirmed(): EliteCard[] {
    return this.map.value.occupants.filter(({ confirmedOn }) => confirmedOn !== undefined);
  }

  override get hasResults(): boolean {
    return this.confirmed.length > 0;
  }

  override serialise(): string {
    return this.checkpoint;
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
    const listener = this.listen<AtlasUpdate>(({ progress, news, finished }, seconds) => {
      this.count(progress, seconds, finished);
      if (news) [this.map.value, this.checkpoint] = news;
      if (news && this.isSaveDue(seconds)) this.revision.value++;
      if (finished) this.end("finished");
    });
    return engine.start("atlas", this.checkpoint, listener);
  }
}

export const atlas = new RunSlot("atlas", (checkpoint) => new AtlasRun(checkpoint), "atlas");

/** Puts a checkpoint in the present atlas's place, which can be undone. Throws if it cannot be read. */
export function openAtlas(checkpoint: string): AtlasRun {
  const next = new AtlasRun(checkpoint);
  atlas.replace(next);
  method.value = "atlas";
  return next;
}

/** Throws, and leaves the present atlas in place, if the settings are nonsensical. */
export function startAtlas(
  settings: string,
  games: number,
  seed: bigint,
  founders: string[] = [],
): void {
  openAtlas(newAtlas(settings, games, seed, founders)).resume();
}
