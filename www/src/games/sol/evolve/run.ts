/** A run of Skjærseth and Vinje's novelty search, and the slot that holds the latest one. */

import { signal } from "@preact/signals";
import type {
  GenerationStats,
  MeasuredCard,
  NoveltySettings,
  NoveltyUpdate,
  Population,
} from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import { type RunStatus, throttle } from "../../../game/run";
import { RunSlot } from "../../../game/run-slot";
import { checkSettings, openCheckpoint } from "../engine/core";
import { engine } from "../engine/engine";
import { Search } from "./search";

const SHOW_POPULATION_SECONDS = 1.2;

/** A novelty search in the background. Visitors see it called "the published search". */
export class NoveltyRun extends Search {
  readonly history = signal<GenerationStats[]>([]);
  readonly population = signal<Population | undefined>(undefined);
  /** The latest infeasible character of each degree of feasibility, for the study template. */
  readonly graded = new Map<number, MeasuredCard>();
  readonly totalGames: number;
  private latest: Population | undefined;
  private readonly isPopulationDue = throttle(SHOW_POPULATION_SECONDS);

  /** Throws if the settings are nonsensical. It waits for `resume`. */
  constructor(
    readonly settings: NoveltySettings,
    readonly seed: bigint,
    /** The link codes of the characters that it starts from, if any. */
    readonly founders: string[],
    private checkpoint?: string,
  ) {
    super();
    this.totalGames = checkSettings(settings, founders.length);
  }

  get feasible(): MeasuredCard[] {
    return this.population.value?.members.filter(({ check }) => check.measurement.feasible) ?? [];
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
    // The job's first update repeats the history up to the checkpoint.
    this.history.value = [];
    return engine.start(
      "novelty",
      [settings, seed, founders, checkpoint],
      this.listen(({ value, finished }, seconds) => {
        this.update(value, seconds);
        if (finished) this.end("finished");
      }),
    );
  }

  protected override setStatus(status: RunStatus): void {
    this.population.value = this.latest;
    super.setStatus(status);
  }

  private update(update: NoveltyUpdate, seconds: number): void {
    const { progress, population, history, checkpoint } = update;
    this.showProgress(progress, seconds, population !== undefined);
    this.checkpoint = checkpoint ?? this.checkpoint;
    if (checkpoint) this.revision.value++;
    if (history.length > 0) this.history.value = history;
    if (population) {
      const { feasible, diversity } = population;
      this.history.value = [...this.history.value, { feasible, diversity }];
      this.latest = population;
      for (const member of population.members.slice(feasible))
        this.graded.set(member.check.measurement.feasibility, member);
    }
    if (this.latest === this.population.value) return;
    if (this.status.value === "paused" || this.isPopulationDue(seconds))
      this.population.value = this.latest;
  }
}

export const noveltySlot = new RunSlot("published", (checkpoint) => {
  const opened = openCheckpoint(checkpoint);
  if (opened.kind !== "run") throw new Error("this is not a checkpoint of the published search");
  const founders = opened.founders.map(({ code }) => code);
  return new NoveltyRun(opened.settings, BigInt(opened.seed), founders, checkpoint);
});
