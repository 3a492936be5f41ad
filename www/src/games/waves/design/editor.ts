/** Holds the state of the mission designer, and evolves its waves to follow its design. */

import { batch, computed, signal } from "@preact/signals";
import {
  type Design,
  type EvolvedWave,
  type JobUpdate,
  type Measures,
  type MissionCard,
  missionCode,
  type Report,
  targetsOf,
  type Wave,
  type WaveRequest,
} from "../../../arcade/core";
import type { JobHandle } from "../../../engine/engine";
import { Run } from "../../../game/run";
import { UndoStack } from "../../../shell/undo";
import { engine } from "../engine";
import { waveRules } from "../rules";

/** A mission that is being designed. Undo goes back to an earlier one. */
interface Draft {
  name: string;
  design: Design;
  waves: Wave[];
  /** The target and settings that each wave was evolved for. It is stale once they change. */
  targetKeys: string[];
  /** The pinned waves that a shorter mission cut off, by index. A longer one gets them back. */
  cutWaves: (Wave | undefined)[];
}

/** The props of a component that shows one wave of the editor. */
export type WaveProps = { editor: MissionEditor; index: number };

/** Changes of one kind that come this close together are undone as one. */
const GESTURE_MILLISECONDS = 700;

/** A pinned wave was set by hand, and is not evolved. The design counts them from 1. */
export function isPinned({ pinned }: Design, index: number): boolean {
  return pinned.includes(index + 1);
}

function targetKeysOf(design: Design, targets: Measures[]): string[] {
  const { weight, constrained, algorithm, seed, formula } = design;
  const settings = [weight, constrained, algorithm, seed, formula];
  return targets.map((target) => JSON.stringify([target, ...settings]));
}

/** The waves at the indices in `stale` have yet to be evolved for the card's design. */
function draftOf({ mission: { name, waves }, design }: MissionCard, stale: number[] = []): Draft {
  const keys = targetKeysOf(design, targetsOf(design, waves.length));
  const targetKeys = keys.map((key, index) => (stale.includes(index) ? "" : key));
  return { name, design, waves, cutWaves: [], targetKeys };
}

/** The mission designer's state. It is also the run that evolves and measures the waves. */
export class MissionEditor extends Run {
  readonly draft;
  readonly targets = computed(() =>
    targetsOf(this.draft.value.design, this.draft.value.waves.length),
  );
  /** Each wave's latest report, which may describe its predecessor while the engine works. */
  readonly reports = signal<(Report | undefined)[]>([]);
  readonly history = new UndoStack(
    () => this.draft.peek(),
    (draft) => this.show(draft),
  );
  /** The link code of the waves as they are, even if some are stale. */
  readonly code = computed(() => {
    const { name, design, waves } = this.draft.value;
    return missionCode({ name, design, waves });
  });
  /** The indices of the waves that are still to be evolved. */
  readonly stale = computed(() => {
    const { design, targetKeys } = this.draft.value;
    return this.wantedKeys.value.flatMap((wanted, index) =>
      targetKeys[index] === wanted || isPinned(design, index) ? [] : index,
    );
  });
  /** The target keys that the design asks for now. */
  private readonly wantedKeys = computed(() =>
    targetKeysOf(this.draft.value.design, this.targets.value),
  );
  /** The target key and the wave that each report describes. */
  private reported: string[] = [];
  private isJobOutdated = false;
  private gesture = { kind: "", at: 0 };

  constructor(card: MissionCard, stale: number[]) {
    super();
    this.draft = signal(draftOf(card, stale));
    this.update();
  }

  open(card: MissionCard): void {
    this.change(card.code, draftOf(card));
  }

  rename(name: string): void {
    this.change("name", { name });
  }

  redesign(changes: Partial<Design>): void {
    const design = { ...this.draft.peek().design, ...changes };
    this.change(Object.keys(changes).join(), { design });
  }

  resize(count: number): void {
    const { design, waves, targetKeys, cutWaves } = this.draft.peek();
    const { spawnPoints, enemies, maxWaves } = waveRules();
    const empty = spawnPoints.map(() => enemies.map(() => 0));
    const pinnedWaves = Array.from({ length: maxWaves }, (_, index) => {
      if (index >= waves.length) return cutWaves[index];
      return isPinned(design, index) ? waves[index] : undefined;
    });
    const kept = pinnedWaves.slice(0, count);
    this.change("count", {
      design: { ...design, pinned: kept.flatMap((wave, index) => (wave ? index + 1 : [])) },
      waves: kept.map((wave, index) => wave ?? waves[index] ?? empty),
      targetKeys: kept.map((_, index) => targetKeys[index] ?? ""),
      cutWaves: pinnedWaves,
    });
  }

  /** Sets a wave by hand, or hands it back to evolution if no `wave` is given. */
  pin(index: number, wave?: Wave): void {
    const { design, waves, targetKeys } = this.draft.peek();
    const others = design.pinned.filter((number) => number !== index + 1);
    this.change(wave ? "pin" : "unpin", {
      design: { ...design, pinned: wave ? [...others, index + 1] : others },
      waves: wave ? waves.with(index, wave) : waves,
      targetKeys: targetKeys.with(index, ""),
    });
  }

  unpinAll(): void {
    const { design, targetKeys } = this.draft.peek();
    this.change("unpin", {
      design: { ...design, pinned: [] },
      targetKeys: targetKeys.map((key, index) => (isPinned(design, index) ? "" : key)),
    });
  }

  /** Stops evolving, and accepts the waves as they are now. */
  acceptWaves(): void {
    this.stop();
    this.change("stop", { targetKeys: this.wantedKeys.peek() });
  }

  undo(): void {
    this.gesture.kind = "";
    this.history.undo();
  }

  /** Starts a job for the waves and reports that are out of date, if there are any. */
  update(): void {
    this.isJobOutdated = false;
    this.end("finished");
    if (this.pendingSlots().length > 0) this.resume();
  }

  /** Lists the waves to evolve, each with null, and the waves that need only a report. */
  private pendingSlots(): WaveRequest["slots"] {
    const wanted = this.wantedKeys.peek();
    return this.draft.peek().waves.flatMap((wave, index): WaveRequest["slots"] => {
      if (this.stale.peek().includes(index)) return [[index, null]];
      return this.reported[index] === `${wanted[index]}${wave}` ? [] : [[index, wave]];
    });
  }

  protected start(): JobHandle {
    const { design, waves } = this.draft.peek();
    const [wanted, stale] = [this.wantedKeys.peek(), this.stale.peek()];
    const listener = this.listen<JobUpdate<EvolvedWave[]>>(({ value, finished }) => {
      this.receive(value, wanted, stale);
      if (finished || this.isJobOutdated) this.update();
    });
    const request = { design, count: waves.length, slots: this.pendingSlots() };
    return engine.start("waves", request, listener);
  }

  private change(kind: string, changes: Partial<Draft>): void {
    const at = performance.now();
    if (kind !== this.gesture.kind || at - this.gesture.at > GESTURE_MILLISECONDS)
      this.history.push();
    this.gesture = { kind, at };
    this.show({ ...this.draft.peek(), ...changes });
  }

  private show(draft: Draft): void {
    batch(() => {
      if (draft.waves.length !== this.draft.peek().waves.length)
        [this.reports.value, this.reported] = [[], []];
      this.draft.value = draft;
      // A running job reports first, or nothing would be shown while a curve is being dragged.
      if (this.isActive) this.isJobOutdated = true;
      else this.update();
    });
  }

  /** `wanted` and `evolved` are the target keys and the stale indices when the job started. */
  private receive(results: EvolvedWave[], wanted: string[], evolved: number[]): void {
    const draft = this.draft.peek();
    const [waves, targetKeys] = [[...draft.waves], [...draft.targetKeys]];
    const reports = [...this.reports.peek()];
    for (const { index, wave, report } of results.filter(({ index }) => index < waves.length)) {
      // An undo or a file may have put the right wave there meanwhile.
      if (evolved.includes(index) && this.stale.peek().includes(index))
        [waves[index], targetKeys[index]] = [wave, wanted[index] ?? ""];
      [reports[index], this.reported[index]] = [report, `${wanted[index]}${wave}`];
    }
    this.draft.value = { ...draft, waves, targetKeys };
    this.reports.value = reports;
  }
}

/** Returns a wave's measures, with the kind of difficulty that the design's algorithm uses. */
export function achieved(report: Report, { algorithm }: Design): Measures {
  const { difficulty } = algorithm === "played" ? report.played : report;
  return { difficulty, intensity: report.intensity };
}
