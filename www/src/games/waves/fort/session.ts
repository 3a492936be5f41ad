/** The game session of a mission. */

import { LiveMission, type MissionCard, type MissionScene } from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { RealtimeSession } from "../../../game/realtime-session";
import type { StageContext } from "../../../game/Stage";
import { finger } from "../../../play/input/finger";
import type { Device } from "../../../play/input/intent";
import { mouse } from "../../../play/input/mouse";
import { waveRules } from "../rules";
import { DefenceRenderer } from "./draw/renderer";
import { GunInput } from "./input";

/** A mission that is being played, by the visitor or by a computer. */
export class DefenceSession extends RealtimeSession<MissionScene> {
  private readonly live: LiveMission;
  private gun: GunInput | undefined;

  /** It starts at the wave with index `first`. `skill` is the index of the computer that plays. */
  constructor(
    readonly card: MissionCard,
    first = 0,
    readonly skill?: number,
  ) {
    const live = new LiveMission(card.code, first, skill, freshSeed());
    super(new DefenceRenderer(), live.scene(), waveRules().ticksPerSecond);
    this.live = live;
  }

  override get hasPlayer(): boolean {
    return this.skill === undefined;
  }

  override free(): void {
    this.live.free();
  }

  replayCode(): string {
    return this.live.replayCode();
  }

  tick(): void {
    const { angle = 0, firing = false } = this.gun?.steer(this.readInput()[0], this.scene) ?? {};
    this.live.step(Math.cos(angle), Math.sin(angle), firing);
    this.scenes.advance(this.live.scene(), this.rate());
  }

  protected isOver(): boolean {
    return this.scene.won !== null;
  }

  protected override extraDevices(stage: StageContext, isPlaying: () => boolean): Device[] {
    const { surface, viewport, signal } = stage;
    this.gun = new GunInput(viewport);
    // A finger's aim goes before that of a mouse which was moved earlier.
    return [finger(surface, signal), mouse(surface, isPlaying, () => true, signal)];
  }
}
