/** A mission being played, by the visitor or by a computer. */

import { computed, signal } from "@preact/signals";
import { LiveDefence, type MissionCard, waveRules } from "../../arcade/core";
import { freshSeed } from "../../core";
import { finger } from "../../play/input/finger";
import { gamepads } from "../../play/input/gamepads";
import { combine, type Device } from "../../play/input/intent";
import { keyboard } from "../../play/input/keyboard";
import { mouse } from "../../play/input/mouse";
import { pauseByEscape, pauseWhenLeft } from "../../play/pausing";
import type { Show } from "../../play/Stage";
import type { Viewport } from "../../play/viewport";
import { Gunner } from "./gunner";
import { Reel } from "./reel";

export class Watch implements Show {
  readonly reel: Reel;
  readonly paused = signal(false);
  /** Null until the mission is over. */
  readonly won = computed(() => this.reel.scene.value.won);
  private readonly defence: LiveDefence;
  private devices: Device[] = [];
  private gunner: Gunner | undefined;

  /** From the wave at index `first`. `skill` is a computer's index. */
  constructor(
    readonly card: MissionCard,
    first = 0,
    readonly skill?: number,
  ) {
    this.defence = new LiveDefence(card.code, first, skill, freshSeed());
    this.reel = new Reel(card.mission, this.defence.scene());
  }

  begin(surface: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
    const isPlaying = (): boolean => this.skill === undefined && this.isLive;
    this.gunner = new Gunner(viewport);
    // A finger's aim goes before that of a mouse which was moved earlier.
    this.devices = [
      finger(surface, signal),
      keyboard(isPlaying, signal),
      mouse(surface, isPlaying, () => true, signal),
      gamepads(this, signal),
    ];
    if (this.skill === undefined) pauseWhenLeft(this, signal);
    pauseByEscape(this, signal);
  }

  free(): void {
    this.defence.free();
  }

  get isLive(): boolean {
    return !this.paused.peek() && this.won.peek() === null;
  }

  pause(): void {
    if (this.isLive) this.togglePause();
  }

  togglePause(): void {
    for (const device of this.devices) device.release();
    this.paused.value = this.isLive;
  }

  replayCode(): string {
    return this.defence.replayCode();
  }

  rate(): number {
    return this.paused.peek() ? 0 : waveRules.ticksPerSecond;
  }

  tick(): void {
    const intent = combine(this.devices.flatMap((device) => device.read(1)[0] ?? []));
    const { angle = 0, firing = false } = this.gunner?.steer(intent, this.reel.scene.peek()) ?? {};
    this.defence.step(Math.cos(angle), Math.sin(angle), firing);
    this.reel.advance(this.defence.scene());
  }
}
