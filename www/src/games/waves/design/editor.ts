/** The state of the mission designer. It is also the run that evolves its waves to follow its design. */

import { batch, computed, signal } from "@preact/signals";
import {
  type Delivery,
  type Design,
  type Measures,
  type MissionCard,
  missionCode,
  type WaveRequest,
  type Report,
  targetsOf,
  type Wave,
} from "../../../arcade/core";
import type { JobHandle } from "../../../engine/engine";
import { Run } from "../../../game/run";
import { UndoStack } from "../../../shell/undo";
import { engine } from "../engine";
import { waveRules } from "../rules";

interface Draft {
  name: string;
  design: Design;
  waves: Wave[];
  /** What each wave was evolved for. It is evolved again when that changes. */
  targetKeys: string[];
  /** Waves that were set by hand and then cut off, by index. They come back with a longer mission. */
  cutWaves: (Wave | undefined)[];
}

/** Changes of one kind that come this close together are undone as one. */
const GESTURE_MILLISECONDS = 700;

function targetKeysOf(design: Design, targets: Measures[]): string[] {
  const { weight, constrained, algorithm, seed, formula } = design;
  return targets.map((target) =>
    JSON.stringify([target, weight, constrained, algorithm, seed, formula]),
  );
}

function draftOf({ mission: { name, waves }, design }: MissionCard): Draft {
  return {
    name,
    design,
    waves,
    cutWaves: [],
    targetKeys: targetKeysOf(design, targetsOf(design, waves.length)),
  };
}

export class MissionEditor extends Run {
  readonly draft;
  readonly targets = computed(() =>
    targetsOf(this.draft.value.design, this.draft.value.waves.length),
  );
  /** The latest for each wave, which may be of an earlier one while the engine is at work. */
  readonly reports = signal<(Report | undefined)[]>([]);
  readonly history = new UndoStack(
    () => this.draft.peek(),
    (draft) => this.show(draft),
  );
  /** Of the waves as they are, whether they have caught up or not. */
  readonly code = computed(() => {
    const { name, design, waves } = this.draft.value;
    return missionCode({ name, design, waves });
  });
  /** The indices of the waves that are still to be evolved. */
  readonly stale = computed(() => {
    const { design, targetKeys } = this.draft.value;
    const isStale = (wanted: string, index: number): boolean =>
      targetKeys[index] !== wanted && !design.pinned.includes(index + 1);
    return targetKeysOf(design, this.targets.value).flatMap((wanted, index) =>
      isStale(wanted, index) ? index : [],
    );
  });
  /** What each report is of. */
  private readonly reported: string[] = [];

  private outdated = false;
  private gesture = { kind: "", at: 0 };

  /** The waves at the indices `stale` have yet to catch up with its design. */
  constructor(card: MissionCard, stale: number[] = []) {
    super();
    const draft = draftOf(card);
    this.draft = signal({
      ...draft,
      targetKeys: draft.targetKeys.map((key, index) => (stale.includes(index) ? "" : key)),
    });
    this.update();
  }

  open(card: MissionCard): void {
    this.change(card.code, draftOf(card));
  }

  rename(name: string): void {
    this.change("name", { name });
  }

  redesign(changes: Partial<Design>): void {
    this.change(Object.keys(changes).join(), {
      design: { ...this.draft.peek().design, ...changes },
    });
  }

  resize(count: number): void {
    const { design, waves, targetKeys, cutWaves } = this.draft.peek();
    const nobody = waveRules().spawnPoints.map(() => waveRules().enemies.map(() => 0));
    const byHand = (index: number): Wave | undefined =>
      index >= waves.length
        ? cutWaves[index]
        : design.pinned.includes(index + 1)
          ? waves[index]
          : undefined;
    const indices = (length: number): number[] => Array.from({ length }, (_, index) => index);
    this.change("count", {
      design: {
        ...design,
        pinned: indices(count)
          .filter(byHand)
          .map((index) => index + 1),
      },
      waves: indices(count).map((index) => byHand(index) ?? waves[index] ?? nobody),
      targetKeys: indices(count).map((index) => targetKeys[index] ?? ""),
      cutWaves: indices(waveRules().maxWaves).map(byHand),
    });
  }

  /** Sets a wave by hand. Without one, hands it back to evolution. */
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
      targetKeys: targetKeys.map((key, index) => (design.pinned.includes(index + 1) ? "" : key)),
    });
  }

  /** Leaves the waves as they are now. */
  acceptWaves(): void {
    this.stop();
    this.change("stop", {
      targetKeys: targetKeysOf(this.draft.peek().design, this.targets.peek()),
    });
  }

  undo(): void {
    this.gesture.kind = "";
    this.history.undo();
  }

  /** Starts on whatever is out of date. */
  update(): void {
    this.outdated = false;
    this.end("finished");
    if (this.work().slots.length > 0) this.resume();
  }

  /** Lists the waves to evolve, with null, and those that only need a report. */
  private work(): { slots: WaveRequest["slots"]; wanted: string[] } {
    const { design, waves } = this.draft.peek();
    const wanted = targetKeysOf(design, this.targets.peek());
    const slots = waves.flatMap((wave, index): WaveRequest["slots"] => {
      if (this.stale.peek().includes(index)) return [[index, null]];
      return this.reported[index] === `${wanted[index]}${wave}` ? [] : [[index, wave]];
    });
    return { slots, wanted };
  }

  protected start(): JobHandle {
    const [{ design, waves }, { slots, wanted }] = [this.draft.peek(), this.work()];
    const evolved = new Set(slots.flatMap(([index, given]) => (given ? [] : index)));
    const listener = this.listen<Delivery>((delivery) => {
      this.receive(delivery, wanted, evolved);
      if (delivery.finished || this.outdated) this.update();
    });
    return engine.start("waves", { design, count: waves.length, slots }, listener);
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
        [this.reports.value, this.reported.length] = [[], 0];
      this.draft.value = draft;
      // A job is let deliver first, or nothing would be shown while a curve is being dragged.
      if (this.isActive) this.outdated = true;
      else this.update();
    });
  }

  private receive({ found }: Delivery, wanted: string[], evolved: Set<number>): void {
    const draft = this.draft.peek();
    const [waves, targetKeys, reports] = [
      [...draft.waves],
      [...draft.targetKeys],
      [...this.reports.peek()],
    ];
    const wantedNow = targetKeysOf(draft.design, this.targets.peek());
    for (const { index, wave, report } of found.filter(({ index }) => index < waves.length)) {
      // An undo or a file may have put the right wave there meanwhile.
      const isSettled =
        targetKeys[index] === wantedNow[index] || draft.design.pinned.includes(index + 1);
      if (evolved.has(index) && !isSettled)
        [waves[index], targetKeys[index]] = [wave, wanted[index] ?? ""];
      [reports[index], this.reported[index]] = [report, `${wanted[index]}${wave}`];
    }
    this.draft.value = { ...draft, waves, targetKeys };
    this.reports.value = reports;
  }
}

/** What a wave achieves of what its design goes by. */
export function achieved(report: Report, { algorithm }: Design): Measures {
  return {
    difficulty: (algorithm === "played" ? report.played : report).difficulty,
    intensity: report.intensity,
  };
}
