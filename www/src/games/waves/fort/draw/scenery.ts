/** Draws the ground, the lanes, the buildings between them, and the gates. */

import type { MissionScene } from "../../../../arcade/core";
import { type Pen, TURN } from "../../../../play/pen";
import { along, heading } from "../../../../play/vec2";
import { waveRules } from "../../rules";
import { canvasSize, laneAngles, onCanvas, UNITS_PER_METRE } from "../field";

const LANE_WIDTH = 2 * UNITS_PER_METRE;

export function drawGround(pen: Pen): void {
  const { context } = pen;
  const [size, fort] = [canvasSize(), onCanvas(waveRules().fort)];
  const glow = context.createRadialGradient(fort.x, fort.y, 100, fort.x, fort.y, size.y);
  glow.addColorStop(0, "#27305a");
  glow.addColorStop(0.45, "#1d1930");
  glow.addColorStop(1, "#171326");
  context.rect(0, 0, size.x, size.y);
  pen.fill(glow);
  context.lineCap = "round";
  for (const point of waveRules().spawnPoints.map(onCanvas)) {
    pen.line([fort, point], LANE_WIDTH + 5, "#3a3358");
    pen.line([fort, point], LANE_WIDTH, "#221d3a");
    context.setLineDash([10, 26]);
    pen.line([fort, point], 3, "#fff", 0.08);
    context.setLineDash([]);
  }
  pen.disc(fort, 6.2 * UNITS_PER_METRE, "#272a52");
  drawBuildings(pen);
}

/** Fills each gap between two lanes with buildings that are as wide as there is room for. */
function drawBuildings(pen: Pen): void {
  const edges = [Math.PI, ...laneAngles(), 0];
  edges.slice(1).forEach((edge, gap) => {
    const before = edges[gap] ?? edge;
    const angle = -(before + edge) / 2;
    for (let [distance, row] = [330, 0]; distance < 1100; row++) {
      const variety = ((gap * 7 + row * 5) % 4) / 4;
      const room = 2 * distance * Math.sin((before - edge) / 2) - LANE_WIDTH - 28;
      const [depth, width] = [70 + 50 * variety, Math.min(room, 190 - 70 * variety)];
      const centre = along(onCanvas(waveRules().fort), heading(angle), distance + depth / 2);
      pen.placed(centre, angle, 1, () => drawRoof(pen, depth, width, gap + row));
      distance += depth + 24;
    }
  });
}

function drawRoof(pen: Pen, depth: number, width: number, seed: number): void {
  const { context } = pen;
  context.beginPath();
  context.roundRect(-depth / 2, -width / 2, depth, width, 6);
  pen.fill("#2a2446");
  pen.stroke(3, "#3d3660");
  for (let y = 16 - width / 2, lamp = seed; y < width / 2 - 20; y += 24, lamp++) {
    context.beginPath();
    context.rect(9 - depth / 2, y, 7, 11);
    pen.fill("#ffc24b", lamp % 3 === 0 ? 0.4 : 0.1);
  }
}

/** Each gate shows how many enemies are still to come from it. */
export function drawGates(pen: Pen, { waiting }: MissionScene, seconds: number): void {
  const gates = waveRules().spawnPoints.map(onCanvas);
  gates.forEach((gate, point) => {
    const count = waiting[point] ?? 0;
    pen.disc(gate, 30, "#14101f");
    pen.ring(gate, 30, 4, count > 0 ? "#ff7a3d" : "#3a3358");
    if (count === 0) return;
    for (const third of [0, 1, 2]) {
      const from = 2 * seconds + (third * TURN) / 3;
      pen.arc(gate, 39, from, from + 1.2, 3, "#ff7a3d", 0.6);
    }
    pen.text(String(count), gate, -11, 32, "#ffd9b0");
  });
}
