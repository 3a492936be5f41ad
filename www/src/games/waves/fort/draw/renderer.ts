/** Draws the fort and its attackers, and plays their sounds. */

import type { MissionScene } from "../../../../arcade/core";
import type { Frame, Renderer } from "../../../../game/renderer";
import type { Pen } from "../../../../play/pen";
import { chime, sound } from "../../../../play/sound";
import { angleOf, between } from "../../../../play/vec2";
import { waveRules } from "../../rules";
import { canvasSize, onCanvas } from "../field";
import { DefenceEffects } from "./effects";
import { drawEnemy } from "./enemy";
import { drawFort, drawGun, drawSights } from "./fort";
import { drawGates, drawGround } from "./scenery";

/** The renderer of a mission, for live play and replays alike. */
export class DefenceRenderer implements Renderer<MissionScene> {
  readonly label = "The fort, and the six lanes that lead to it";
  readonly size = canvasSize();
  readonly effects = new DefenceEffects();
  readonly drawBackdrop = drawGround;

  onTick(scene: MissionScene, previous: MissionScene): void {
    if (scene.tick === previous.tick) return;
    this.effects.onTick(scene, previous);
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

function playSounds(scene: MissionScene, before: MissionScene): void {
  const { shot, fort, wave, breather, won } = scene;
  if (shot) sound({ wave: "triangle", from: 900, to: 240, seconds: 0.07, volume: 0.06 });
  if (shot?.victim?.health === 0)
    sound({ wave: "square", from: 420, to: 70, seconds: 0.16, volume: 0.08 });
  else if (shot?.victim) sound({ wave: "sine", from: 240, to: 120, seconds: 0.07, volume: 0.2 });
  if (fort < before.fort) sound({ wave: "sine", from: 110, to: 35, seconds: 0.25, volume: 0.4 });
  if (wave > before.wave) chime(660, 880);
  if (breather === 0 && before.breather > 0) chime(880);
  if (won === true) chime(523, 659, 784, 1047);
  if (won === false) sound({ wave: "sawtooth", from: 400, to: 30, seconds: 1.1, volume: 0.16 });
}
