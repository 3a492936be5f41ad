/** A game at this screen. All of it follows from its list of actions, so Undo is taking some away. */

import { computed, signal } from "@preact/signals";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { type RulesetCard, type Sitting, sittingCode, tableauOf } from "../../arcade/core";
import { freshSeed } from "../../core";
import { sound } from "../../play/sound";
import { type Company, GENRES, type GenreLook } from "../genre";

export class Game {
  readonly look: GenreLook;
  readonly actions = signal<number[]>([]);
  readonly sitting = computed(
    (): Sitting => ({
      ruleset: this.card.ruleset,
      seed: this.seed,
      actions: this.actions.value,
      seconds: 0,
    }),
  );
  readonly tableau = computed(() => tableauOf(this.sitting.value));
  readonly over = computed(() => this.look.isOver(this.tableau.value));
  readonly waiting = computed(
    () => !this.over.value && this.company.isComputersTurn(this.sitting.value),
  );
  private started = performance.now();
  private pausedAt: number | undefined;

  constructor(
    readonly card: RulesetCard,
    readonly company: Company,
    private readonly seed = freshSeed(),
  ) {
    this.look = GENRES[card.ruleset.game];
  }

  get seconds(): number {
    return Math.floor(((this.pausedAt ?? performance.now()) - this.started) / 1000);
  }

  /** Stops the clock, so that time in another view does not count as play. */
  pause(): void {
    this.pausedAt ??= performance.now();
  }

  resume(): void {
    if (this.pausedAt !== undefined) this.started += performance.now() - this.pausedAt;
    this.pausedAt = undefined;
  }

  /** How many actions there were at the visitor's last turn, or −1. */
  get lastTurn(): number {
    const sitting = this.sitting.value;
    return sitting.actions.findLastIndex(
      (_, count) =>
        !this.company.isComputersTurn({ ...sitting, actions: sitting.actions.slice(0, count) }),
    );
  }

  act(action: number): void {
    this.actions.value = [...this.actions.peek(), action];
    sound({
      wave: "triangle",
      from: this.over.peek() ? 440 : 260,
      to: this.over.peek() ? 880 : 160,
      seconds: this.over.peek() ? 0.4 : 0.06,
      volume: 0.12,
    });
  }

  undo(): void {
    if (this.lastTurn >= 0) this.actions.value = this.actions.peek().slice(0, this.lastTurn);
  }

  replayCode(): string {
    return sittingCode({ ...this.sitting.peek(), seconds: this.seconds });
  }
}

/** Runs the clock and lets the computer take its turns, for as long as the component is shown. */
export function useComputer(game: Game): void {
  const [sitting, waiting] = [game.sitting.value, game.waiting.value];
  useLayoutEffect(() => game.resume(), [game]);
  useEffect(() => {
    if (!waiting) return;
    const timer = setTimeout(() => {
      const action = game.company.reply(sitting);
      if (action !== undefined && game.sitting.peek() === sitting) game.act(action);
    }, game.look.pauseMilliseconds);
    return () => clearTimeout(timer);
  }, [game, sitting]);
}
