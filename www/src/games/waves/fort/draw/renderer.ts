/** Draws the fort and its attackers, and plays their sounds. */

import type { View } from "../../../../arcade/core";
import type { Frame, Renderer } from "../../../../game/renderer";
import type { Brush } from "../../../../play/brush";
import { angleOf, between } from "../../../../play/vec2";
import { waveRules } from "../../rules";
import { canvasSize, onCanvas } from "../field";
import { playSounds } from "../sounds";
import { DefenceEffects } from "./effects";
import { paintEnemy } from "./enemy";
import { paintFort, paintGun, paintSights } from "./fort";
import { paintGates, paintGround } from "./scenery";

export class DefenceRenderer implements Renderer<View> {
  readonly label = "The fort, and the six lanes that lead to it";
  readonly size = canvasSize();
  readonly effects = new DefenceEffects();
  readonly drawBackdrop = paintGround;

  onTick(scene: View, previous: View): void {
    if (scene.tick === previous.tick) return;
    this.effects.note(scene, previous);
    playSounds(scene, previous);
  }

  draw(brush: Brush, { scene, previous, blend, seconds }: Frame<View>): void {
    const { effects } = this;
    const before = new Map(previous.enemies.map(({ id, position }) => [id, position]));
    const aim = -angleOf(scene.aim);

    paintSights(brush, aim);
    paintFort(brush, scene.fort / waveRules().fortHealth, effects.alarm);
    // The first to come are drawn last, as they are the ones to shoot.
    for (const enemy of scene.enemies.toReversed()) {
      const at = between(before.get(enemy.id) ?? enemy.position, enemy.position, blend);
      paintEnemy(brush, enemy, onCanvas(at), effects.flashOf(enemy.id), seconds);
    }
    paintGates(brush, scene, seconds);
    if (scene.fort > 0) paintGun(brush, aim, effects.recoil);
  }
}
