/** The game session of a level. */

import { signal } from "@preact/signals";
import { type LevelCard, type LevelScene, LiveLevel, levelReplayCode } from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { RealtimeSession } from "../../../game/realtime-session";
import type { StageContext } from "../../../game/Stage";
import { HeldKeys } from "../../../play/input/intent";
import { onTouchControlsHidden } from "../../../play/input/lost-events";
import { LevelRenderer } from "../draw/renderer";

/** An action as an input log writes it: a direction, A to use, or N for none. */
export type Letter = "U" | "D" | "L" | "R" | "A" | "N";

/** The paces in ticks a second. At 0, the game waits for each action. */
export const PACES = { "Turn by turn": 0, Slow: 5, Normal: 8, Fast: 15 };
export const DEFAULT_PACE = PACES.Normal;
const READS_PER_SECOND = 60;
/** Turn by turn, a held key waits so many reads before it repeats. */
const REPEAT_READS = 14;

/** A level that the visitor is playing, in real time or turn by turn. */
export class LevelSession extends RealtimeSession<LevelScene> {
  readonly pace = signal(DEFAULT_PACE);
  /** Time stands still until the first action. */
  readonly begun = signal(false);
  /** The on-screen buttons that are held. */
  readonly pad = new HeldKeys<Letter>();
  private readonly secondsPlayed = signal(0);
  private readonly live: LiveLevel;
  private held: Letter[] = [];
  /** Presses that wait for their tick, so that no tap is lost. */
  private queued: Letter[] = [];
  private reads = 0;
  private readsSinceTick = 0;

  constructor(readonly card: LevelCard) {
    super(new LevelRenderer(card), card.opening, READS_PER_SECOND);
    this.live = new LiveLevel(card.code, { seed: freshSeed(), actions: "" });
    if (card.legend.isPulsed) this.pace.value = 0;
  }

  override get seconds(): number {
    return this.secondsPlayed.value;
  }

  override attach(stage: StageContext): void {
    super.attach(stage);
    onTouchControlsHidden(() => this.pad.clear(), stage.signal);
  }

  override free(): void {
    this.live.free();
  }

  override pause(): void {
    if (this.begun.peek()) super.pause();
  }

  protected isOver(): boolean {
    return this.scene.ending !== null;
  }

  protected override acceptsKeys(focused: Element | null): boolean {
    return !focused?.closest("select, dialog");
  }

  protected override releaseInput(): void {
    super.releaseInput();
    this.pad.clear();
    this.queued = [];
  }

  undo(): void {
    if (this.pace.peek() > 0) return;
    this.releaseInput();
    this.scenes.cutTo(this.live.seek(Math.max(0, this.ticks - 1)));
  }

  replayCode(): string {
    const { card, live, seconds } = this;
    return levelReplayCode({ level: card.level, inputs: live.inputs(), seconds });
  }

  override rate(): number {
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
    this.secondsPlayed.value = Math.floor(++this.reads / READS_PER_SECOND);
    this.readsSinceTick++;
    const pace = this.pace.peek();
    const repeats = this.held.length > 0 && this.readsSinceTick >= REPEAT_READS;
    const interval = READS_PER_SECOND / pace;
    if (pace > 0 ? this.readsSinceTick < interval : this.queued.length === 0 && !repeats) return;
    this.readsSinceTick = pace > 0 ? this.readsSinceTick % interval : 0;
    const action = this.queued.shift() ?? this.held.at(-1) ?? "N";
    this.scenes.advance(this.live.act(action), pace || PACES.Fast);
  }

  /** Keeps the held actions in the order in which they were pressed, because the latest wins. */
  private read(): void {
    const { move, buttons } = this.readInput()[0];
    const down = this.pad.take();
    if (move.x) down.add(move.x < 0 ? "L" : "R");
    if (move.y) down.add(move.y < 0 ? "U" : "D");
    if (buttons.includes(true)) down.add("A");
    const fresh = [...down].filter((letter) => !this.held.includes(letter));
    this.held = [...this.held.filter((letter) => down.has(letter)), ...fresh];
    this.queued = [...this.queued, ...fresh].slice(0, 2);
  }
}
