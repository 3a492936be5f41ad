/** Draws sprites on a context whose unit is a cell. */

import type { Facing, Legend, LevelScene, Token } from "../../../arcade/core";
import { pathOf } from "../../../play/pen";
import type { Appearance } from "./appearance";
import { GLYPHS } from "./glyphs";

export type Layout = Pick<LevelScene, "width" | "height" | "tokens">;

const GRID = 24;
const QUARTER_TURNS: Record<Facing, number> = { right: 0, down: 1, left: 2, up: 3 };
const POINTER = "M22.5 8l4 4-4 4";
/** In cells. A longer move is a jump, and is not drawn on its way. */
const MAX_GLIDE = 1.5;

/** `faintly` is the opacity of invisible sprites. */
export function drawLayout(
  context: CanvasRenderingContext2D,
  { width, height, tokens }: Layout,
  appearances: Appearance[],
  { progress = 1, faintly = 0 } = {},
): void {
  context.fillStyle = "#161226";
  context.fillRect(0, 0, width, height);
  context.lineCap = "round";
  context.lineJoin = "round";
  // Scenery first, wherever the game lists it.
  for (const isScenery of [true, false]) {
    for (const token of tokens) {
      const look = appearances[token.of];
      if (look?.isScenery === isScenery) drawToken(context, token, look, progress, faintly);
    }
  }
}

function drawToken(
  context: CanvasRenderingContext2D,
  { at: [x, y], last: [lastX, lastY], facing }: Token,
  { glyph, colour, isScenery, isInvisible }: Appearance,
  progress: number,
  faintly: number,
): void {
  const behind = Math.hypot(x - lastX, y - lastY) > MAX_GLIDE ? 0 : 1 - progress;
  const turn = (): void => {
    context.translate(GRID / 2, GRID / 2);
    context.rotate((QUARTER_TURNS[facing ?? "right"] * Math.PI) / 2);
    context.translate(-GRID / 2, -GRID / 2);
  };
  const stroke = (data: string | undefined, style: string): void => {
    context.strokeStyle = style;
    if (data) context.stroke(pathOf(data));
  };
  context.save();
  context.translate(x + behind * (lastX - x), y + behind * (lastY - y));
  context.scale(1 / GRID, 1 / GRID);
  const chequer = (Math.round(x + y) % 2) * 0.04;
  context.globalAlpha = isInvisible ? faintly : isScenery ? 0.13 + chequer : 1;
  if (glyph.turns) turn();
  context.fillStyle = colour;
  context.fill(pathOf(glyph.body));
  const isTile = glyph.body === GLYPHS.tile.body;
  context.lineWidth = isTile ? 1 : 2;
  context.lineCap = isTile ? "butt" : "round";
  stroke(glyph.dark, isTile ? "#0e0c1870" : "#0e0c18d0");
  stroke(glyph.light, "#ffffffc0");
  if (glyph === GLYPHS.hero && facing) {
    turn();
    stroke(POINTER, "#fff");
  }
  context.restore();
}

/** As it starts out. */
export function tokenOf(of: number, at: Token["at"], { cast }: Legend): Token {
  return { of, at, last: at, facing: cast[of]?.facing ?? null };
}

/** Straight from a level's rows, so that one which the game refuses can be drawn too. */
export function layoutOf(rows: string[][], legend: Legend): Layout {
  const created = new Map(legend.symbols);
  const tokens = rows.flatMap((row, y) =>
    row.flatMap((character, x) =>
      (created.get(character) ?? []).map((of) => tokenOf(of, [x, y], legend)),
    ),
  );
  return {
    width: rows[0]?.length ?? 1,
    height: rows.length,
    tokens: tokens.sort((a, b) => a.of - b.of),
  };
}
