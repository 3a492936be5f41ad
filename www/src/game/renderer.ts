/** What a game supplies so that its live sessions and its replays can be drawn. */

import type { Effects } from "../play/effects";
import type { Pen } from "../play/pen";
import type { Vec2 } from "../play/vec2";

/** What every scene has. A scene is all that is shown of a game at one tick. */
export interface Timed {
  tick: number;
}

export interface Frame<Scene> {
  scene: Scene;
  /** The scene a tick earlier, or the same one if there is nothing to blend from. */
  previous: Scene;
  /** How far time has got from `previous` toward `scene`, from 0 to 1. */
  blend: number;
  /** The clock for decorative animation. It stays at 0 under reduced motion. */
  seconds: number;
}

/** Draws a game's scenes and plays their sounds. It never touches the simulation. */
export interface Renderer<Scene> {
  /** Describes the picture for those who cannot see it. */
  readonly label: string;
  /** The size of the world, in the units that `draw` uses. */
  readonly size: Vec2;
  /** Whether the world may be turned on its side in a tall box. */
  readonly mayTurn?: boolean;
  /** Sparks and the like, which are drawn over the scene. */
  readonly effects?: Effects;
  /** Draws what never moves, once for each size of the canvas. */
  drawBackdrop?(pen: Pen): void;
  draw(pen: Pen, frame: Frame<Scene>): void;
  /** Starts the effects and sounds of a tick that has just been played. */
  onTick?(scene: Scene, previous: Scene, ticksPerSecond: number): void;
}
