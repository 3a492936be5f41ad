/** Draws a frame, between the reel's last two scenes. */

import { waveRules } from "../../../arcade/core";
import type { Brush } from "../../../play/brush";
import { Easel } from "../../../play/easel";
import { prefersStillness } from "../../../play/motion";
import { angleOf, between } from "../../../play/vec2";
import { Viewport } from "../../../play/viewport";
import { canvasSize, onCanvas } from "../field";
import type { Reel } from "../reel";
import { paintEnemy } from "./enemy";
import { paintFort, paintGun, paintSights } from "./fort";
import { paintGates, paintGround } from "./scenery";

export class Painter extends Easel {
  private seconds = 0;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly reel: Reel,
  ) {
    super(new Viewport(canvas, canvasSize().x, canvasSize().y, false));
  }

  protected paintBackdrop(brush: Brush): void {
    paintGround(brush);
  }

  paint(progress: number, elapsedSeconds: number): void {
    const { brush } = this;
    const { effects, previous } = this.reel;
    const scene = this.reel.scene.peek();
    this.seconds += elapsedSeconds;
    effects.age(elapsedSeconds);
    const seconds = prefersStillness() ? 0 : this.seconds;
    const before = new Map(previous.enemies.map(({ id, position }) => [id, position]));
    const aim = -angleOf(scene.aim);

    this.startFrame(effects.shake(this.seconds));
    paintSights(brush, aim);
    paintFort(brush, scene.fort / waveRules.fortHealth, effects.alarm);
    // The first to come are drawn last, as they are the ones to shoot.
    for (const enemy of scene.enemies.toReversed()) {
      const at = between(before.get(enemy.id) ?? enemy.position, enemy.position, progress);
      paintEnemy(brush, enemy, onCanvas(at), effects.flashOf(enemy.id), seconds);
    }
    paintGates(brush, scene, seconds);
    if (scene.fort > 0) paintGun(brush, aim, effects.recoil);
    effects.paint(brush);
  }
}
