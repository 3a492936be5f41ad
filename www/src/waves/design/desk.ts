/** The mission that is being designed. Its waves follow its design, on the engine's workers. */

import { batch, computed, signal } from "@preact/signals";
import {
  type Delivery,
  type Design,
  type Measures,
  type MissionCard,
  missionCode,
  type Order,
  type Report,
  targetsOf,
  type Wave,
  waveRules,
} from "../../arcade/core";
import { engine } from "../../arcade/engine";
import type { JobHandle } from "../../engine/engine";

interface Draft {
  name: string;
  design: Design;
  waves: Wave[];
  /** What each wave was evolved for. It is evolved again when that changes. */
  briefs: string[];
  /** Waves that were set by hand and then cut off, by index. They come back with a longer mission. */
  spares: (Wave | undefined)[];
}

/** Changes of one kind that come this close together are undone as one. */
const GESTURE_MILLISECONDS = 700;
const MOST_UNDOS = 200;

function briefsOf(design: Design, targets: Measures[]): string[] {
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
    spares: [],
    briefs: briefsOf(design, targetsOf(design, waves.length)),
  };
}

export class Desk {
  readonly draft;
  readonly targets = computed(() =>
    targetsOf(this.draft.value.design, this.draft.value.waves.length),
  );
  /** The latest for each wave, which may be of an earlier one while the engine is at work. */
  readonly reports = signal<(Report | undefined)[]>([]);
  readonly busy = signal(true);
  readonly failure = signal("");
  readonly undos = signal<Draft[]>([]);
  /** Of the waves as they are, whether they have caught up or not. */
  readonly code = computed(() => {
    const { name, design, waves } = this.draft.value;
    return missionCode({ name, design, waves });
  });
  /** The indices of the waves that are still to be evolved. */
  readonly stale = computed(() => {
    const { design, briefs } = this.draft.value;
    const isStale = (wanted: string, index: number): boolean =>
      briefs[index] !== wanted && !design.pinned.includes(index + 1);
    return briefsOf(design, this.targets.value).flatMap((wanted, index) =>
      isStale(wanted, index) ? index : [],
    );
  });
  /** What each report is of. */
  private readonly reported: string[] = [];
  private job: JobHandle | undefined;
  private outdated = false;
  private gesture = { kind: "", at: 0 };

  /** The waves at the indices `stale` have yet to catch up with its design. */
  constructor(card: MissionCard, stale: number[] = []) {
    const draft = draftOf(card);
    this.draft = signal({
      ...draft,
      briefs: draft.briefs.map((brief, index) => (stale.includes(index) ? "" : brief)),
    });
    this.catchUp();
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
    const { design, waves, briefs, spares } = this.draft.peek();
    const nobody = waveRules.spawnPoints.map(() => waveRules.enemies.map(() => 0));
    const byHand = (index: number): Wave | undefined =>
      index >= waves.length
        ? spares[index]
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
      briefs: indices(count).map((index) => briefs[index] ?? ""),
      spares: indices(waveRules.maxWaves).map(byHand),
    });
  }

  /** Sets a wave by hand. Without one, hands it back to evolution. */
  pin(index: number, wave?: Wave): void {
    const { design, waves, briefs } = this.draft.peek();
    const others = design.pinned.filter((number) => number !== index + 1);
    this.change(wave ? "pin" : "unpin", {
      design: { ...design, pinned: wave ? [...others, index + 1] : others },
      waves: wave ? waves.with(index, wave) : waves,
      briefs: briefs.with(index, ""),
    });
  }

  unpinAll(): void {
    const { design, briefs } = this.draft.peek();
    this.change("unpin", {
      design: { ...design, pinned: [] },
      briefs: briefs.map((brief, index) => (design.pinned.includes(index + 1) ? "" : brief)),
    });
  }

  /** Leaves the waves as they are now. */
  stop(): void {
    this.job?.stop();
    this.job = undefined;
    this.change("stop", { briefs: briefsOf(this.draft.peek().design, this.targets.peek()) });
  }

  undo(): void {
    const last = this.undos.peek().at(-1);
    this.undos.value = this.undos.peek().slice(0, -1);
    this.gesture.kind = "";
    if (last) this.show(last);
  }

  /** Starts on whatever is out of date. */
  catchUp(): void {
    this.job?.stop();
    const { design, waves } = this.draft.peek();
    const wanted = briefsOf(design, this.targets.peek());
    const slots = waves.flatMap((wave, index): Order["slots"] => {
      if (this.stale.peek().includes(index)) return [[index, null]];
      return this.reported[index] === `${wanted[index]}${wave}` ? [] : [[index, wave]];
    });
    [this.job, this.outdated] = [undefined, false];
    this.failure.value = "";
    this.busy.value = slots.length > 0;
    if (slots.length === 0) return;
    const evolved = new Set(slots.flatMap(([index, given]) => (given ? [] : index)));
    this.job = engine.start(
      "waves",
      { design, count: waves.length, slots },
      {
        output: (delivery) =>
          batch(() => {
            this.receive(delivery, wanted, evolved);
            if (delivery.finished || this.outdated) this.catchUp();
          }),
        failed: (message) => {
          this.job = undefined;
          this.failure.value = message;
        },
      },
    );
  }

  private change(kind: string, changes: Partial<Draft>): void {
    const at = performance.now();
    if (kind !== this.gesture.kind || at - this.gesture.at > GESTURE_MILLISECONDS)
      this.undos.value = [...this.undos.peek(), this.draft.peek()].slice(-MOST_UNDOS);
    this.gesture = { kind, at };
    this.show({ ...this.draft.peek(), ...changes });
  }

  private show(draft: Draft): void {
    batch(() => {
      if (draft.waves.length !== this.draft.peek().waves.length)
        [this.reports.value, this.reported.length] = [[], 0];
      this.draft.value = draft;
      // A job is let deliver first, or nothing would be shown while a curve is being dragged.
      if (this.job) this.outdated = true;
      else this.catchUp();
    });
  }

  private receive({ found }: Delivery, wanted: string[], evolved: Set<number>): void {
    const draft = this.draft.peek();
    const [waves, briefs, reports] = [
      [...draft.waves],
      [...draft.briefs],
      [...this.reports.peek()],
    ];
    const wantedNow = briefsOf(draft.design, this.targets.peek());
    for (const { index, wave, report } of found.filter(({ index }) => index < waves.length)) {
      // An undo or a file may have put the right wave there meanwhile.
      const isSettled =
        briefs[index] === wantedNow[index] || draft.design.pinned.includes(index + 1);
      if (evolved.has(index) && !isSettled)
        [waves[index], briefs[index]] = [wave, wanted[index] ?? ""];
      [reports[index], this.reported[index]] = [report, `${wanted[index]}${wave}`];
    }
    this.draft.value = { ...draft, waves, briefs };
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
