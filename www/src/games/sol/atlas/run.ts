/** A run that fills the atlas of play styles, and the slot that holds the latest one. */

import { signal } from "@preact/signals";
import { catalogue, extendAtlas, type MeasuredCard, mapOf, newAtlas } from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import { throttle } from "../../../game/run";
import { RunSlot } from "../../../game/run-slot";
import { engine } from "../engine/engine";
import { method, Search } from "../evolve/search";

const SAVE_SECONDS = 1.5;
const GAMES_FOR_ONE_CELL = 12_000;
/** A run with fewer matches than this left in its budget counts as finished. */
const MIN_USEFUL_GAMES = 200;

/** A search for the best character of each play style. Its checkpoint is all of its state. */
export class AtlasRun extends Search {
  readonly map;
  private readonly isSaveDue = throttle(SAVE_SECONDS, 0);

  /** Throws if the checkpoint cannot be read. It waits for `resume`. */
  constructor(public checkpoint: string) {
    super();
    this.map = signal(mapOf(checkpoint));
    const { progress, budget } = this.map.value;
    this.progress.value = { ...progress, seconds: 0, rate: 0 };
    if (progress.games > 0 && budget - progress.games < MIN_USEFUL_GAMES) this.end("finished");
  }

  get totalGames(): number {
    return this.map.value.budget;
  }

  /** The elites that have met the criteria again on fresh matches. */
  get confirmed(): MeasuredCard[] {
    const confirmed = this.map.value.elites.filter((elite) => elite.confirmedOn !== undefined);
    return confirmed.map(({ measured }) => measured);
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
    return engine.start(
      "atlas",
      this.checkpoint,
      this.listen(({ value: { progress, snapshot }, finished }, seconds) => {
        this.showProgress(progress, seconds, finished);
        if (snapshot) [this.map.value, this.checkpoint] = snapshot;
        if (snapshot && this.isSaveDue(seconds)) this.revision.value++;
        if (finished) this.end("finished");
      }),
    );
  }
}

export const atlasSlot = new RunSlot("atlas", (checkpoint) => new AtlasRun(checkpoint), "atlas");

/** Replaces the present atlas, which can be undone. Throws if the checkpoint cannot be read. */
export function openAtlas(checkpoint: string): AtlasRun {
  const next = new AtlasRun(checkpoint);
  atlasSlot.replace(next);
  method.value = "atlas";
  return next;
}

/** Throws, and leaves the present atlas in place, if the settings are nonsensical. */
export function startAtlas(...setup: Parameters<typeof newAtlas>): void {
  openAtlas(newAtlas(...setup)).resume();
}
