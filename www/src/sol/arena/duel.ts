import type { Controls } from "../../core";
import { aimForMe } from "../../play/input/bindings";
import { gamepads } from "../../play/input/gamepads";
import { combine, type Device } from "../../play/input/intent";
import { keyboard } from "../../play/input/keyboard";
import { onTouchControlsHidden } from "../../play/input/lost-events";
import { mouse } from "../../play/input/mouse";
import { Touch } from "../../play/input/touch";
import { pauseByEscape, pauseWhenLeft } from "../../play/pausing";
import { chime } from "../../play/sound";
import type { Viewport } from "../../play/viewport";
import { Bout } from "./bout";
import type { Happening } from "./happenings";
import { type Pair, peopleIn } from "./lineup";
import { Pilot } from "./pilot";
import { voice } from "./sounds";

export const TICKS_PER_COUNT = 40;

/** A bout that the visitor takes part in, or chose to watch. */
export class Duel extends Bout {
  readonly touch = new Touch();
  private devices: Device[] = [];
  private pilots: Pilot[] = [];

  override begin(surface: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
    this.pilots = peopleIn(this.lineup).map(
      (seat) => new Pilot(seat, viewport, this.lineup[seat].card.buttons),
    );
    const isPlaying = (): boolean => this.pilots.length > 0 && this.isLive;
    this.devices = [
      keyboard(isPlaying, signal),
      mouse(surface, isPlaying, () => !aimForMe.current.value, signal),
      gamepads(this, signal),
      this.touch,
    ];
    onTouchControlsHidden(() => this.touch.release(), signal);

    if (this.pilots.length > 0) pauseWhenLeft(this, signal);
    pauseByEscape(this, signal);
  }

  get isLive(): boolean {
    return !this.paused.peek() && this.phase.peek() !== "over";
  }

  pause(): void {
    if (this.isLive) this.paused.value = true;
    for (const holder of [...this.devices, ...this.pilots]) holder.release();
  }

  resume(): void {
    // What was pressed to work the menu is not meant for the fighter.
    for (const device of this.devices) device.release();
    this.paused.value = false;
  }

  togglePause(): void {
    if (this.paused.peek()) this.resume();
    else this.pause();
  }

  override tick(): void {
    const readings = this.devices.map((device) => device.read(this.pilots.length));
    const controls: Pair<Controls | undefined> = [undefined, undefined];
    this.pilots.forEach((pilot, person) => {
      const intent = combine(readings.flatMap((intents) => intents[person] ?? []));
      controls[pilot.seat] = pilot.steer(intent, this.reel.scene.peek());
    });
    const [phase, held] = [this.phase.peek(), this.holding.peek()];
    this.note(this.play(controls));
    if (phase === "countdown" && held % TICKS_PER_COUNT === 0) chime(held > 0 ? 440 : 880);
    if (phase !== "over" && this.phase.peek() === "over") chime(523, 659, 784, 1047);
  }

  protected note(happened: Happening[]): void {
    voice(happened);
  }
}
