/** The game session of a board game or a chase. */

import { computed, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import {
  type RulesetCard,
  type RulesetReplay,
  rulesetReplayCode,
  rulesetScene,
} from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { GameSession } from "../../../game/session";
import { sound } from "../../../play/sound";
import { useTimeout } from "../../../shell/useTimeout";
import type { GenreConfig, PlayMode } from "../genre";
import { GENRES } from "../genres";

const CLOCK_MILLISECONDS = 250;
const MOVE_TONE = { wave: "triangle", from: 260, to: 160, seconds: 0.06, volume: 0.12 } as const;
const END_TONE = { ...MOVE_TONE, from: 440, to: 880, seconds: 0.4 };

export function soundMove(isLast: boolean): void {
  sound(isLast ? END_TONE : MOVE_TONE);
}

/** A game that is being played. Its whole state follows from its list of actions. */
export class RulesetSession extends GameSession {
  /** Even a game with no move is recorded, so that the participant learns that it does not count. */
  override recordedTicks = -1;
  readonly genre: GenreConfig;
  readonly actions = signal<number[]>([]);
  readonly replay = computed((): RulesetReplay => {
    return { ruleset: this.card.ruleset, seed: this.seed, actions: this.actions.value, seconds: 0 };
  });
  readonly scene = computed(() => rulesetScene(this.replay.value));
  private readonly clock = signal(0);
  private started = performance.now();
  private pausedAt: number | undefined;

  constructor(
    readonly card: RulesetCard,
    readonly mode: PlayMode,
    private readonly seed = freshSeed(),
  ) {
    super();
    this.genre = GENRES[card.ruleset.game];
  }

  get ticks(): number {
    return this.actions.value.length;
  }

  get seconds(): number {
    return this.clock.value;
  }

  get isPersonsTurn(): boolean {
    return !this.over.value && !this.mode.isComputersTurn(this.replay.value);
  }

  /** Stops the clock, so that time in another view does not count as play. */
  override pause(): void {
    this.pausedAt ??= performance.now();
  }

  /** Runs the clock until the function that it returns is called. */
  runClock(): () => void {
    if (this.pausedAt !== undefined) this.started += performance.now() - this.pausedAt;
    this.pausedAt = undefined;
    const timer = setInterval(() => {
      this.clock.value = this.elapsed();
    }, CLOCK_MILLISECONDS);
    return () => clearInterval(timer);
  }

  private elapsed(): number {
    return Math.floor(((this.pausedAt ?? performance.now()) - this.started) / 1000);
  }

  protected isOver(): boolean {
    return this.genre.isOver(this.scene.value);
  }

  /** The number of actions before the visitor's last one, or −1 if they have made none. */
  get lastTurn(): number {
    const replay = this.replay.value;
    return replay.actions.findLastIndex(
      (_, count) =>
        !this.mode.isComputersTurn({ ...replay, actions: replay.actions.slice(0, count) }),
    );
  }

  act(action: number): void {
    this.actions.value = [...this.actions.peek(), action];
    soundMove(this.over.peek());
  }

  undo(): void {
    if (this.lastTurn >= 0) this.actions.value = this.actions.peek().slice(0, this.lastTurn);
  }

  replayCode(): string {
    return rulesetReplayCode({ ...this.replay.peek(), seconds: this.elapsed() });
  }
}

/** Runs the clock and lets the computer take its turns, for as long as the component is shown. */
export function useComputer(session: RulesetSession): void {
  const replay = session.replay.value;
  const isComputersTurn = !session.over.value && !session.isPersonsTurn;
  useLayoutEffect(() => session.runClock(), [session]);
  const reply = (): void => {
    const action = session.mode.reply(replay);
    if (action !== undefined && session.replay.peek() === replay) session.act(action);
  };
  useTimeout(isComputersTurn && reply, session.genre.pauseMilliseconds, [session, replay]);
}
