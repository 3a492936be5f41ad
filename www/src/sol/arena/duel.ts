/** A bout that the visitor takes part in, or chose to watch. */

import type { Controls } from "../../core";
import { combine, type Device } from "../../play/input/intent";
import { keyboard } from "../../play/input/keyboard";
import { mouse } from "../../play/input/mouse";
import type { Viewport } from "../../play/viewport";
import { Bout } from "./bout";
import { type Pair, peopleIn } from "./lineup";
import { Pilot } from "./pilot";

export class Duel extends Bout {
  private devices: Device[] = [];
  private pilots: Pilot[] = [];

  override begin(surface: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
    super.begin(surface, viewport, signal);
    this.pilots = peopleIn(this.lineup).map((seat) => new Pilot(seat, viewport));
    const isPlaying = (): boolean => this.pilots.length > 0 && this.isLive;
    this.devices = [keyboard(isPlaying, signal), mouse(surface, isPlaying, signal)];

    const onLeaving = (): void => {
      if (this.pilots.length > 0) this.pause();
    };
    addEventListener("blur", onLeaving, { signal });
    document.addEventListener("visibilitychange", onLeaving, { signal });
    addEventListener("keydown", (event) => this.pauseByKey(event), { signal });
  }

  private get isLive(): boolean {
    return !this.paused.peek() && this.phase.peek() !== "over";
  }

  pause(): void {
    if (this.isLive) this.paused.value = true;
    for (const holder of [...this.devices, ...this.pilots]) holder.release();
  }

  resume(): void {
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
    this.play(controls);
  }

  private pauseByKey(event: KeyboardEvent): void {
    // An open dialog has its own use for the key.
    if (event.code === "Escape" && !event.repeat && !document.querySelector("dialog[open]"))
      this.togglePause();
  }
}
