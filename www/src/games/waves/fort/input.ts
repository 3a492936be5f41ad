/** Turns what a person does on their devices into the gun's aim and trigger. */

import type { MissionScene } from "../../../arcade/core";
import { activeDevice, type Intent } from "../../../play/input/intent";
import { minus, type Vec2 } from "../../../play/vec2";
import type { Viewport } from "../../../play/viewport";
import { waveRules } from "../rules";
import { canvasSize, laneAngles, onCanvas } from "./field";

/** A thumb or a stick cannot aim to the degree, so its aim snaps to a lane this near. */
const ASSIST_RADIANS = 0.2;
/** A key that is held moves on to the next lane this often. */
const REPEAT_TICKS = 14;
/** A press waits this long for the gun to be loaded. */
const PRESS_TICKS = 10;

/** Keeps the gun's aim from tick to tick, and buffers a press of the trigger. */
export class GunInput {
  private readonly lanes = laneAngles();
  private angle = Math.PI / 2;
  private pointer: Vec2 | undefined;
  private keyTicks = 0;
  private wasPressed = false;
  private pressedFor = 0;

  constructor(private readonly viewport: Viewport) {}

  steer({ aim, move, buttons }: Intent, scene: MissionScene): { angle: number; firing: boolean } {
    if (aim && "toward" in aim) {
      this.angle = this.assisted(Math.atan2(Math.max(0, -aim.toward.y), aim.toward.x), scene);
    } else if (aim && activeDevice.peek() === "touch") {
      this.angle = this.assisted(this.angleTo(aim.at, true), scene);
    } else if (aim && aim.at !== this.pointer) {
      // A mouse that lies still leaves the aim to the keys.
      this.pointer = aim.at;
      this.angle = this.angleTo(aim.at, false);
    }
    this.keyTicks = move.x === 0 ? 0 : this.keyTicks + 1;
    if (this.keyTicks % REPEAT_TICKS === 1) this.stepLane(move.x);

    const pressed = buttons.includes(true);
    this.pressedFor =
      pressed && !this.wasPressed ? PRESS_TICKS : scene.shot ? 0 : this.pressedFor - 1;
    this.wasPressed = pressed;
    return { angle: this.angle, firing: pressed || this.pressedFor > 0 };
  }

  private stepLane(side: number): void {
    const isBeyond = (lane: number): boolean => side * (this.angle - lane) > 0.01;
    this.angle =
      (side > 0 ? this.lanes.find(isBeyond) : this.lanes.findLast(isBeyond)) ?? this.angle;
  }

  /** Below the fort, where it hides nothing, a finger aims as if it were on a slider. */
  private angleTo(client: Vec2, isFinger: boolean): number {
    const point = this.viewport.pointInWorld(client);
    const { x, y } = minus(point, onCanvas(waveRules().fort));
    if (y > 0 && isFinger) return Math.PI * (0.9 - (0.8 * point.x) / canvasSize().x);
    return Math.atan2(Math.max(0, -y), x);
  }

  private assisted(angle: number, { enemies }: MissionScene): number {
    const isTarget = (lane: number, point: number): boolean =>
      Math.abs(lane - angle) < ASSIST_RADIANS && enemies.some((enemy) => enemy.point === point);
    return this.lanes.find(isTarget) ?? angle;
  }
}
