/** A live match of Sol at one screen, with a countdown before it and a short wait after each fall. */

import { type Controls, type Format, freshSeed, Match, type StageCard } from "../../../core";
import type { StageContext } from "../../../game/Stage";
import { ArenaSession, COUNTDOWN_TICKS } from "./arena-session";
import { MatchRenderer } from "./draw/renderer";
import { hasFall } from "./events";
import { bySeat, type Lineup, NOT_COMPUTERS, type Pair, tagOf } from "./lineup";

const TICKS_AFTER_A_FALL = 50;

/** A match that people or computers play in real time. */
export class MatchSession extends ArenaSession {
  private readonly match: Match;

  /**
   * A demo is silent and takes no input, and only a real match begins with a countdown. With `from`,
   * the code of a replay of this lineup, it goes on where that ends.
   */
  constructor(
    lineup: Lineup,
    readonly stage: StageCard,
    private readonly mode: "match" | "practice" | "demo" = "match",
    from?: { code: string; format: Format },
  ) {
    const seats = bySeat((seat) => {
      const { card, controller, weights } = lineup[seat];
      const computer = Object.hasOwn(NOT_COMPUTERS, controller) ? undefined : controller;
      return { code: card.code, computer, weights };
    });
    const match = from ? Match.resume(from.code) : new Match(...seats, freshSeed(), stage.code);
    const cards = bySeat((seat) => lineup[seat].card);
    const tags = bySeat((seat) => tagOf(lineup, seat));
    const renderer = new MatchRenderer(stage.stage, cards, tags, mode === "demo");
    super(lineup, renderer, match.scene(), from?.format);
    this.match = match;
    if (mode === "match") this.waitTicks.value = COUNTDOWN_TICKS;
  }

  override attach(stage: StageContext): void {
    if (this.mode !== "demo") super.attach(stage);
  }

  override free(): void {
    this.match.free();
  }

  replayCode(): string {
    return this.match.replayCode();
  }

  tick(): void {
    const controls = this.readControls();
    const [phase, wait] = [this.phase.value, this.waitTicks.value];
    if (wait > 0 || phase === "over") {
      this.waitTicks.value = Math.max(0, wait - 1);
      this.scenes.hold();
    } else {
      this.step(controls);
    }
    if (this.mode !== "demo") this.playChimes(phase, wait);
  }

  protected step(controls: Pair<Controls | undefined>): void {
    this.match.step(...controls);
    this.scenes.advance(this.match.scene(), this.rate());
    const fell = hasFall(this.scenes.previous, this.scene);
    if (fell) this.waitTicks.value = TICKS_AFTER_A_FALL;
    this.phase.value = this.over.value ? "over" : fell ? "ring-out" : "fighting";
  }

  protected isOver(): boolean {
    return this.scene.winner !== undefined;
  }
}
