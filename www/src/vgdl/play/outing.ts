/** A level being played by the visitor. */

import { computed, signal } from "@preact/signals";
import { attemptCode, type CourseCard, LiveCourse } from "../../arcade/core";
import { freshSeed } from "../../core";
import { gamepads } from "../../play/input/gamepads";
import { combine, type Device, Held } from "../../play/input/intent";
import { keyboard } from "../../play/input/keyboard";
import { onTouchControlsHidden } from "../../play/input/lost-events";
import { pauseByEscape, pauseWhenLeft } from "../../play/pausing";
import type { Show } from "../../play/Stage";
import { Reel } from "./reel";

export type Letter = "U" | "D" | "L" | "R" | "A" | "N";

/** Ticks a second. At 0, the game waits for each action. */
export const PACES = { "Turn by turn": 0, Slow: 5, Normal: 8, Fast: 15 };
export const USUAL_PACE = PACES.Normal;
const READS_PER_SECOND = 60;
/** Turn by turn, a held key waits so many reads before it repeats. */
const REPEAT_READS = 14;

export class Outing implements Show {
  readonly reel: Reel;
  readonly paused = signal(false);
  readonly pace = signal(USUAL_PACE);
  /** Time stands still until the first action. */
  readonly begun = signal(false);
  readonly ending = computed(() => this.reel.scene.value.ending);
  /** The buttons on the screen. */
  readonly pad = new Held<Letter>();
  /** Of play, pauses aside. */
  readonly seconds = signal(0);
  private readonly live: LiveCourse;
  private devices: Device[] = [];
  private held: Letter[] = [];
  /** Presses that wait for their tick, so that no tap is lost. */
  private queued: Letter[] = [];
  private reads = 0;
  private readsSinceTick = 0;

  constructor(readonly card: CourseCard) {
    this.live = new LiveCourse(card.code, { seed: freshSeed(), actions: "" });
    this.reel = new Reel(card.legend, card.opening);
    if (card.legend.isPulsed) this.pace.value = 0;
  }

  begin(_surface: HTMLElement, _viewport: unknown, signal: AbortSignal): void {
    const isMine = (): boolean => this.isLive && !document.activeElement?.closest("select, dialog");
    this.devices = [keyboard(isMine, signal), gamepads(this, signal)];
    onTouchControlsHidden(() => this.pad.clear(), signal);
    pauseWhenLeft(this, signal);
    pauseByEscape(this, signal);
  }

  free(): void {
    this.live.free();
  }

  get isLive(): boolean {
    return !this.paused.peek() && !this.ending.peek();
  }

  pause(): void {
    if (this.isLive && this.begun.peek()) this.togglePause();
  }

  togglePause(): void {
    this.release();
    this.paused.value = this.isLive;
  }

  private release(): void {
    for (const device of this.devices) device.release();
    this.pad.clear();
    this.queued = [];
  }

  undo(): void {
    if (this.pace.peek() > 0) return;
    this.release();
    this.reel.cutTo(this.live.seek(Math.max(0, this.reel.scene.peek().tick - 1)));
  }

  replayCode(): string {
    return attemptCode({
      course: this.card.course,
      tape: this.live.tape(),
      seconds: this.seconds.peek(),
    });
  }

  rate(): number {
    return this.isLive ? READS_PER_SECOND : 0;
  }

  /** Reads the devices, and plays the game's tick if one is due. */
  tick(): void {
    this.read();
    if (this.queued.length > 0 && !this.begun.peek()) {
      this.begun.value = true;
      this.readsSinceTick = READS_PER_SECOND;
    }
    if (!this.begun.peek()) return;
    this.seconds.value = Math.floor(++this.reads / READS_PER_SECOND);
    this.readsSinceTick++;
    const pace = this.pace.peek();
    const repeats = this.held.length > 0 && this.readsSinceTick >= REPEAT_READS;
    const interval = READS_PER_SECOND / pace;
    if (pace > 0 ? this.readsSinceTick < interval : this.queued.length === 0 && !repeats) return;
    this.readsSinceTick = pace > 0 ? this.readsSinceTick % interval : 0;
    this.reel.advance(
      this.live.act(this.queued.shift() ?? this.held.at(-1) ?? "N"),
      pace || PACES.Fast,
    );
  }

  /** Keeps what is held in the order of its pressing: the latest wins. */
  private read(): void {
    const { move, buttons } = combine(this.devices.flatMap((device) => device.read(1)[0] ?? []));
    const down = this.pad.take();
    if (move.x) down.add(move.x < 0 ? "L" : "R");
    if (move.y) down.add(move.y < 0 ? "U" : "D");
    if (buttons.includes(true)) down.add("A");
    const fresh = [...down].filter((letter) => !this.held.includes(letter));
    this.held = [...this.held.filter((letter) => down.has(letter)), ...fresh];
    this.queued = [...this.queued, ...fresh].slice(0, 2);
  }
}
