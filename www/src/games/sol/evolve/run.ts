/** A run of Skjærseth and Vinje's published search, and the page's latest one. */

import { signal } from "@preact/signals";
import {
  type GenerationStats,
  checkSettings,
  type MeasuredCard,
  openCheckpoint,
  type Population,
  type NoveltySettings,
  type NoveltyUpdate,
} from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import type { RunStatus } from "../../../game/run";
import { throttle } from "../../../game/run";
import { RunSlot } from "../../../game/run-slot";
import { engine } from "../engine/engine";
import { Search } from "./search";

const SHOW_POPULATION_SECONDS = 1.2;

export class PublishedRun extends Search {
  readonly history = signal<GenerationStats[]>([]);
  readonly population = signal<Population | undefined>(undefined);
  /** The latest character of each feasibility short of 1. */
  readonly graded = new Map<number, MeasuredCard>();
  readonly totalGames: number;
  private latest: Population | undefined;
  private readonly isPopulationDue = throttle(SHOW_POPULATION_SECONDS);

  /** Throws if the settings are nonsensical. It waits for `resume`. */
  constructor(
    readonly settings: NoveltySettings,
    readonly seed: bigint,
    /** Link codes of the characters that it starts from, if any. */
    readonly founders: string[],
    private checkpoint?: string,
  ) {
    super();
    this.totalGames = checkSettings(settings, founders.length);
  }

  override get hasResults(): boolean {
    return this.latest !== undefined;
  }

  /** Only an unfinished run is stored. */
  override serialise(): string | undefined {
    return this.isActive || this.failure ? this.checkpoint : "";
  }

  protected start(): JobHandle {
    const { settings, seed, founders, checkpoint } = this;
    // The job tells it again, as far as the checkpoint has it.
    this.history.value = [];
    const listener = this.listen<NoveltyUpdate>((update, seconds) => this.take(update, seconds));
    return engine.start("evolve", { settings, seed, founders, checkpoint }, listener);
  }

  protected override setStatus(status: RunStatus): void {
    this.population.value = this.latest;
    super.setStatus(status);
  }

  private take(
    { progress, population, history, checkpoint, finished }: NoveltyUpdate,
    seconds: number,
  ): void {
    this.count(progress, seconds, population !== undefined);
    this.checkpoint = checkpoint ?? this.checkpoint;
    if (checkpoint) this.revision.value++;
    if (history.length > 0) this.history.value = history;
    if (population) {
      const { feasible, diversity } = population;
      this.history.value = [...this.history.value, { feasible, diversity }];
      this.latest = population;
      for (const member of population.members.slice(feasible))
        this.graded.set(member.verdict.measurement.feasibility, member);
    }
    if (
      this.latest !== this.population.value &&
      (this.status.value === "paused" || this.isPopulationDue(seconds))
    )
      this.population.value = this.latest;
    if (finished) this.end("finished");
  }
}

export const published = new RunSlot("published", (checkpoint) => {
  const opened = openCheckpoint(checkpoint);
  if (opened.kind !== "run") throw new Error("this is not a checkpoint of the published search");
  const founders = opened.founders.map(({ code }) => code);
  return new PublishedRun(opened.settings, BigInt(opened.seed), founders, checkpoint);
});
