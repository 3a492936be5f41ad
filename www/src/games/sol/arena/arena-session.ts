/** What every match on the screen has, whether it is played at this one or over a network. */

import { signal } from "@preact/signals";
import { type Card, type Controls, catalogue, type Format, type Scene } from "../../../core";
import { RealtimeSession } from "../../../game/realtime-session";
import type { StageContext } from "../../../game/Stage";
import type { Device, Intent } from "../../../play/input/intent";
import { onTouchControlsHidden } from "../../../play/input/lost-events";
import { mouse } from "../../../play/input/mouse";
import { TouchInput } from "../../../play/input/touch";
import { chime } from "../../../play/sound";
import { aimForMe } from "./aiming";
import type { MatchRenderer } from "./draw/renderer";
import { SeatInput } from "./input";
import { bySeat, type Lineup, type Pair, peopleIn } from "./lineup";

export const TICKS_PER_COUNT = 40;
export const COUNTDOWN_TICKS = 3 * TICKS_PER_COUNT;

export abstract class ArenaSession extends RealtimeSession<Scene> {
  readonly phase = signal<"countdown" | "fighting" | "ring-out" | "over">("countdown");
  /** The number of ticks until the match starts, or goes on after a fall. */
  readonly waitTicks = signal(0);
  readonly touch = new TouchInput();
  readonly cards: Pair<Card>;
  private inputs: SeatInput[] = [];

  constructor(
    readonly lineup: Lineup,
    renderer: MatchRenderer,
    firstScene: Scene,
    readonly format?: Format,
  ) {
    super(renderer, firstScene, catalogue.arena.ticksPerSecond);
    this.cards = bySeat((seat) => lineup[seat].card);
  }

  get canPause(): boolean {
    return true;
  }

  override get hasPlayer(): boolean {
    return peopleIn(this.lineup).length > 0;
  }

  override attach(stage: StageContext): void {
    this.inputs = peopleIn(this.lineup).map(
      (seat) => new SeatInput(seat, stage.viewport, this.lineup[seat].card.buttons),
    );
    super.attach(stage);
  }

  /** What the people at this screen press, by their seats. Call it once a tick. */
  protected readControls(): Pair<Controls | undefined> {
    const intents = this.readInput(this.inputs.length);
    const controls: Pair<Controls | undefined> = [undefined, undefined];
    this.inputs.forEach((input, person) => {
      controls[input.seat] = input.controlsFor(intents[person] as Intent, this.scene);
    });
    return controls;
  }

  /** Call it after each tick, with the phase and the wait as they were before it. */
  protected playChimes(phase: string, wait: number): void {
    if (phase === "countdown" && wait % TICKS_PER_COUNT === 0) chime(wait > 0 ? 440 : 880);
    if (phase !== "over" && this.phase.value === "over") chime(523, 659, 784, 1047);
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
