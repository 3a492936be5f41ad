/** Draws a level as it is played, and plays its sounds. */

import type { LevelCard, LevelScene } from "../../../arcade/core";
import type { Frame, Renderer } from "../../../game/renderer";
import { prefersReducedMotion } from "../../../play/motion";
import type { Pen } from "../../../play/pen";
import { chime, sound } from "../../../play/sound";
import type { Vec2 } from "../../../play/vec2";
import { type Appearance, appearancesOf } from "./appearance";
import { drawGrid } from "./sprites";

/** The renderer of a level, for live play and replays alike. */
export class LevelRenderer implements Renderer<LevelScene> {
  readonly label = "The level";
  readonly size: Vec2;
  private readonly appearances: Appearance[];
  private lastTick = { at: 0, ticksPerSecond: 1 };

  constructor({ legend, opening }: LevelCard) {
    this.size = { x: opening.width, y: opening.height };
    this.appearances = appearancesOf(legend);
  }

  onTick(scene: LevelScene, previous: LevelScene, ticksPerSecond: number): void {
    this.lastTick = { at: performance.now(), ticksPerSecond };
    if (scene.ending) chime(...(scene.ending === "won" ? [523, 659, 784] : [330, 247, 165]));
    else if (scene.score > previous.score)
      sound({ wave: "triangle", from: 660, to: 990, seconds: 0.09, volume: 0.12 });
    else if (scene.score < previous.score)
      sound({ wave: "sawtooth", from: 200, to: 90, seconds: 0.14, volume: 0.08 });
  }

  /** Sprites glide by the clock, because a game that is played turn by turn has no tick rate. */
  draw({ context }: Pen, { scene, previous }: Frame<LevelScene>): void {
    const { at, ticksPerSecond } = this.lastTick;
    const glided = Math.min(1, ((performance.now() - at) / 1000) * ticksPerSecond);
    const progress = scene === previous || prefersReducedMotion() ? 1 : glided;
    drawGrid(context, scene, this.appearances, { progress });
  }
}
