/** A run that fills a map of play styles. The atlas and the balanced search are such runs. */

import { type Signal, signal } from "@preact/signals";
import type { Card, JobUpdate, Progress } from "../../../core";
import type { JobHandle, Listener } from "../../../engine/engine";
import { throttle } from "../../../game/run";
import { Search } from "./search";

const SAVE_SECONDS = 1.5;
/** Searching harder in one cell takes this share of a default run's matches. */
const SHARE_FOR_ONE_CELL = 0.25;
/** A run with fewer matches than this left in its budget counts as finished. */
const MIN_USEFUL_GAMES = 200;

/** What the maps of both searches have. */
export interface StyleMapData {
  setup: { seed: string; code: string };
  budget: number;
  progress: Progress;
  obstacles: string[];
}

type Update<Data> = JobUpdate<{ progress: Progress; snapshot?: [Data, string] }>;

/** What differs between the searches. Each function takes a checkpoint. */
export interface MapSearch<Data> {
  defaultGames(map: Data): number;
  mapOf(checkpoint: string): Data;
  extend(checkpoint: string, games: number, cell?: number): string;
  start(checkpoint: string, listener: Listener<Update<Data>>): JobHandle;
  /** Each cell that was reached, with its character if that is confirmed. */
  occupants(map: Data): [cell: number, card: Card | undefined][];
}

/** A search for a character of each play style. Its checkpoint is all of its state. */
export class MapRun<Data extends StyleMapData> extends Search {
  readonly map: Signal<Data>;
  private readonly isSaveDue = throttle(SAVE_SECONDS, 0);

  /** Throws if the checkpoint cannot be read. It waits for `resume`. */
  constructor(
    private readonly search: MapSearch<Data>,
    public checkpoint: string,
  ) {
    super();
    this.map = signal(search.mapOf(checkpoint));
    const { progress, budget } = this.map.value;
    this.progress.value = { ...progress, seconds: 0, rate: 0 };
    if (progress.games > 0 && budget - progress.games < MIN_USEFUL_GAMES) this.end("finished");
  }

  get totalGames(): number {
    return this.map.value.budget;
  }

  get occupants(): Map<number, Card | undefined> {
    return new Map(this.search.occupants(this.map.value));
  }

  /** The characters that have passed again on fresh matches. */
  get confirmed(): Card[] {
    return [...this.occupants.values()].filter((card) => card !== undefined);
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
    const games =
      this.search.defaultGames(this.map.value) * (cell === undefined ? 1 : SHARE_FOR_ONE_CELL);
    this.checkpoint = this.search.extend(this.checkpoint, games, cell);
    this.map.value = this.search.mapOf(this.checkpoint);
    this.resume();
  }

  protected start(): JobHandle {
    return this.search.start(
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
