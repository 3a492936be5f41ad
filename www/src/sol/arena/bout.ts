/** A match in the core, with the beats that make it watchable: a countdown, and a breath after each fall. */

import { signal } from "@preact/signals";
import { type Controls, catalogue, freshSeed, Match } from "../../core";
import type { Show } from "../../play/Stage";
import type { Viewport } from "../../play/viewport";
import type { Happening } from "./happenings";
import { bySeat, type Lineup, type Pair, tagOf } from "./lineup";
import { Reel } from "./reel";

const TICKS_AFTER_A_FALL = 50;

export type Phase = "countdown" | "fighting" | "ring-out" | "over";

export class Bout implements Show {
  readonly reel: Reel;
  readonly phase = signal<Phase>("countdown");
  /** Ticks for which the match still stands still. */
  readonly holding = signal(0);
  readonly paused = signal(false);
  protected readonly match: Match;

  constructor(
    readonly lineup: Lineup,
    countdownTicks = 0,
  ) {
    const seats = bySeat((seat) => {
      const { card, controller } = lineup[seat];
      return {
        code: card.code,
        computer: controller === "person" || controller === "dummy" ? undefined : controller,
      };
    });
    this.match = new Match(...seats, freshSeed());
    this.holding.value = countdownTicks;
    const cards = bySeat((seat) => lineup[seat].card);
    this.reel = new Reel(
      cards,
      bySeat((seat) => tagOf(lineup, seat)),
      this.match.scene(),
    );
  }

  begin(_surface: HTMLElement, _viewport: Viewport, _ending: AbortSignal): void {}

  free(): void {
    this.match.free();
  }

  replayCode(): string {
    return this.match.replayCode();
  }

  rate(): number {
    return this.paused.peek() ? 0 : catalogue.arena.ticksPerSecond;
  }

  tick(): void {
    this.play([undefined, undefined]);
  }

  protected play(controls: Pair<Controls | undefined>): Happening[] {
    if (this.holding.peek() > 0 || this.phase.peek() === "over") {
      this.holding.value = Math.max(0, this.holding.peek() - 1);
      this.reel.settle();
      return [];
    }
    this.match.step(...controls);
    const scene = this.match.scene();
    const happened = this.reel.advance(scene);
    const fell = happened.some(({ kind }) => kind === "fall");
    if (fell) this.holding.value = TICKS_AFTER_A_FALL;
    this.phase.value = scene.winner !== undefined ? "over" : fell ? "ring-out" : "fighting";
    return happened;
  }
}
