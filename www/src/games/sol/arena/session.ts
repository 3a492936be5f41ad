/** A live match of Sol, with a countdown before it and a short wait after each fall. */

import { signal } from "@preact/signals";
import {
  type Card,
  type Controls,
  catalogue,
  type Format,
  freshSeed,
  Match,
  type Scene,
  type StageCard,
} from "../../../core";
import { RealtimeSession } from "../../../game/realtime-session";
import type { StageContext } from "../../../game/Stage";
import type { Device, Intent } from "../../../play/input/intent";
import { onTouchControlsHidden } from "../../../play/input/lost-events";
import { mouse } from "../../../play/input/mouse";
import { TouchInput } from "../../../play/input/touch";
import { chime } from "../../../play/sound";
import { aimForMe } from "./aiming";
import { MatchRenderer } from "./draw/renderer";
import { hasFall } from "./events";
import { SeatInput } from "./input";
import { bySeat, type Lineup, NOT_COMPUTERS, type Pair, peopleIn, tagOf } from "./lineup";

export const TICKS_PER_COUNT = 40;
const TICKS_AFTER_A_FALL = 50;

/** A match that people or computers play in real time. */
export class MatchSession extends RealtimeSession<Scene> {
  readonly phase = signal<"countdown" | "fighting" | "ring-out" | "over">("countdown");
  /** The number of ticks until the match starts, or goes on after a fall. */
  readonly waitTicks = signal(0);
  readonly touch = new TouchInput();
  readonly cards: Pair<Card>;
  readonly format: Format | undefined;
  private readonly match: Match;
  private inputs: SeatInput[] = [];

  /**
   * A demo is silent and takes no input, and only a real match begins with a countdown. With `from`,
   * the code of a replay of this lineup, it goes on where that ends.
   */
  constructor(
    readonly lineup: Lineup,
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
    super(renderer, match.scene(), catalogue.arena.ticksPerSecond);
    [this.match, this.cards, this.format] = [match, cards, from?.format];
    if (mode === "match") this.waitTicks.value = 3 * TICKS_PER_COUNT;
  }

  override get hasPlayer(): boolean {
    return peopleIn(this.lineup).length > 0;
  }

  override attach(stage: StageContext): void {
    this.inputs = peopleIn(this.lineup).map(
      (seat) => new SeatInput(seat, stage.viewport, this.lineup[seat].card.buttons),
    );
    if (this.mode !== "demo") super.attach(stage);
  }

  override free(): void {
    this.match.free();
  }

  replayCode(): string {
    return this.match.replayCode();
  }

  tick(): void {
    const intents = this.readInput(this.inputs.length);
    const controls: Pair<Controls | undefined> = [undefined, undefined];
    this.inputs.forEach((input, person) => {
      controls[input.seat] = input.controlsFor(intents[person] as Intent, this.scene);
    });

    const [phase, wait] = [this.phase.value, this.waitTicks.value];
    if (wait > 0 || phase === "over") {
      this.waitTicks.value = Math.max(0, wait - 1);
      this.scenes.hold();
    } else {
      this.step(controls);
    }
    if (this.mode === "demo") return;
    if (phase === "countdown" && wait % TICKS_PER_COUNT === 0) chime(wait > 0 ? 440 : 880);
    if (phase !== "over" && this.over.value) chime(523, 659, 784, 1047);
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

  protected override extraDevices(
    { surface, signal }: StageContext,
    isPlaying: () => boolean,
  ): Device[] {
    onTouchControlsHidden(() => this.touch.release(), signal);
    return [mouse(surface, isPlaying, () => !aimForMe.current.value, signal), this.touch];
  }

  protected override releaseInput(): void {
    super.releaseInput();
    for (const input of this.inputs) input.release();
  }
}
