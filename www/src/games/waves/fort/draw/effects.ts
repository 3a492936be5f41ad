/** The tracers, flashes and bursts that are drawn over a mission. */

import type { MissionScene, Tracer } from "../../../../arcade/core";
import { Effects } from "../../../../play/effects";
import { between, length, minus, type Vec2 } from "../../../../play/vec2";
import { appearanceOf } from "../../appearance";
import { waveRules } from "../../rules";
import { onCanvas } from "../field";
import { BARREL_LENGTH } from "./fort";

const FLASH_SECONDS = 0.12;

/** Turns each tick's shots and strikes into effects. */
export class DefenceEffects extends Effects {
  private sinceShot = Infinity;
  private sinceStruck = Infinity;
  private victim: number | undefined;

  onTick({ shot, enemies, fort, won }: MissionScene, before: MissionScene): void {
    if (shot) this.addShot(shot);
    for (const { struck, position } of enemies)
      if (struck) this.sparks(onCanvas(position), 7, 70, 0.3, "#ff9a8f");
    if (fort < before.fort) {
      this.sinceStruck = 0;
      this.shaking = Math.max(this.shaking, Math.min(8, 2 + (before.fort - fort) / 70));
    }
    if (won === false) {
      this.shaking = 18;
      this.burst(onCanvas(waveRules().fort), 420, "#ffb347");
    }
  }

  override age(seconds: number): void {
    super.age(seconds);
    this.sinceShot += seconds;
    this.sinceStruck += seconds;
  }

  /** The recoil falls from 1 to 0 after a shot, as the alarm does after a strike on the fort. */
  get recoil(): number {
    return Math.max(0, 1 - this.sinceShot / FLASH_SECONDS);
  }

  get alarm(): number {
    return Math.max(0, 1 - this.sinceStruck / (3 * FLASH_SECONDS));
  }

  flashOf(enemy: number): number {
    return enemy === this.victim ? this.recoil : 0;
  }

  private addShot({ end, victim }: Tracer): void {
    const [fort, to] = [onCanvas(waveRules().fort), onCanvas(end)];
    const muzzle = between(fort, to, BARREL_LENGTH / length(minus(to, fort)));
    [this.sinceShot, this.victim] = [0, victim?.id];
    this.add(0.15, (pen, progress) => {
      pen.line([muzzle, to], 11 * (1 - progress), "#ffc24b", 0.3 * (1 - progress));
      pen.line([muzzle, to], 3, "#fff3c4", (victim ? 1 : 0.5) * (1 - progress));
      pen.disc(muzzle, 15 * (1 - progress), "#fff3c4");
    });
    if (victim?.health === 0)
      this.burst(onCanvas(victim.position), 75, appearanceOf(victim.kind).colour);
    else if (victim) this.sparks(to, 4, 55, 0.22, "#fff3c4");
  }

  private burst(at: Vec2, reach: number, colour: string): void {
    const seconds = 0.3 + reach / 700;
    this.add(seconds, (pen, progress) =>
      pen.ring(at, reach * Math.sqrt(progress), 9 * (1 - progress), colour, 1 - progress),
    );
    this.sparks(at, reach / 7, 1.3 * reach, seconds, colour);
  }
}
