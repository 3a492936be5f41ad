/** The session of a game that runs by the clock, is drawn on a canvas and reads input devices. */

import { gamepads } from "../play/input/gamepads";
import { combine, type Device, type Intent } from "../play/input/intent";
import { keyboard } from "../play/input/keyboard";
import type { Renderer, Timed } from "./renderer";
import type { StageContext, StageSource } from "./Stage";
import { SceneBuffer } from "./scene-buffer";
import { GameSession } from "./session";

/** A game supplies `tick`, which reads the input, steps the simulation and advances `scenes`. */
export abstract class RealtimeSession<Scene extends Timed = Timed>
  extends GameSession
  implements StageSource<Scene>
{
  readonly scenes: SceneBuffer<Scene>;
  private devices: Device[] = [];

  constructor(
    renderer: Renderer<Scene>,
    firstScene: Scene,
    protected readonly ticksPerSecond: number,
  ) {
    super();
    this.scenes = new SceneBuffer(renderer, firstScene);
  }

  abstract tick(): void;

  get scene(): Scene {
    return this.scenes.scene.value;
  }

  get ticks(): number {
    return this.scene.tick;
  }

  get seconds(): number {
    return this.ticks / this.ticksPerSecond;
  }

  /** False when the visitor only watches computers. */
  get hasPlayer(): boolean {
    return true;
  }

  rate(): number {
    return this.paused.value ? 0 : this.ticksPerSecond;
  }

  attach(stage: StageContext): void {
    const { signal } = stage;
    const isPlaying = (): boolean =>
      this.hasPlayer && this.isLive && this.acceptsKeys(document.activeElement);
    this.devices = [
      ...this.extraDevices(stage, isPlaying),
      keyboard(isPlaying, signal),
      gamepads(this, signal),
    ];

    const onKey = ({ code, repeat }: KeyboardEvent): void => {
      // An open dialog has its own use for the key.
      if (code === "Escape" && !repeat && !document.querySelector("dialog[open]"))
        this.togglePause();
    };
    addEventListener("keydown", onKey, { signal });
    if (!this.hasPlayer) return;
    addEventListener("blur", () => this.pause(), { signal });
    document.addEventListener("visibilitychange", () => this.pause(), { signal });
  }

  override togglePause(): void {
    // What was pressed to work the menu is not meant for the game.
    this.releaseInput();
    super.togglePause();
  }

  /** The devices that the game reads besides the keyboard and gamepads. An earlier one's aim wins. */
  protected extraDevices(_stage: StageContext, _isPlaying: () => boolean): Device[] {
    return [];
  }

  /** Whether keys go to the game while this element has the focus. */
  protected acceptsKeys(_focused: Element | null): boolean {
    return true;
  }

  protected releaseInput(): void {
    for (const device of this.devices) device.release();
  }

  /** What each of one or two people wants on all their devices together. Call it once a tick. */
  protected readInput(people = 1): [Intent, Intent] {
    const readings = this.devices.map((device) => device.read(people));
    const intentOf = (person: number): Intent =>
      combine(readings.flatMap((intents) => intents[person] ?? []));
    return [intentOf(0), intentOf(1)];
  }
}
