/** Draws the fort and its attackers, and plays their sounds. */

import type { MissionScene } from "../../../../arcade/core";
import type { Frame, Renderer } from "../../../../game/renderer";
import type { Pen } from "../../../../play/pen";
import { angleOf, between } from "../../../../play/vec2";
import { waveRules } from "../../rules";
import { canvasSize, onCanvas } from "../field";
import { playSounds } from "../sounds";
import { DefenceEffects } from "./effects";
import { drawEnemy } from "./enemy";
import { drawFort, drawGun, drawSights } from "./fort";
import { drawGates, drawGround } from "./scenery";

export class DefenceRenderer implements Renderer<MissionScene> {
  readonly label = "The fort, and the six lanes that lead to it";
  readonly size = canvasSize();
  readonly effects = new DefenceEffects();
  readonly drawBackdrop = drawGround;

  onTick(scene: MissionScene, previous: MissionScene): void {
    if (scene.tick === previous.tick) return;
    this.effects.note(scene, previous);
    playSounds(scene, previous);
  }

  draw(pen: Pen, { scene, previous, blend, seconds }: Frame<MissionScene>): void {
    const { effects } = this;
    const before = new Map(previous.enemies.map(({ id, position }) => [id, position]));
    const aim = -angleOf(scene.aim);

    drawSights(pen, aim);
    drawFort(pen, scene.fort / waveRules().fortHealth, effects.alarm);
    // The first to come are drawn last, as they are the ones to shoot.
    for (const enemy of scene.enemies.toReversed()) {
      const at = between(before.get(enemy.id) ?? enemy.position, enemy.position, blend);
      drawEnemy(pen, enemy, onCanvas(at), effects.flashOf(enemy.id), seconds);
    }
    drawGates(pen, scene, seconds);
    if (scene.fort > 0) drawGun(pen, aim, effects.recoil);
  }
}
