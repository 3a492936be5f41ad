/** Draws sprites on a context whose unit is a cell. */

import type { Facing, Legend, LevelScene, SceneSprite } from "../../../arcade/core";
import { pathOf } from "../../../play/pen";
import type { Appearance } from "./appearance";
import { GLYPHS } from "./glyphs";

/** The part of a scene that it takes to draw it. */
export type SpriteGrid = Pick<LevelScene, "width" | "height" | "sprites">;

const GLYPH_SIZE = 24;
const QUARTER_TURNS: Record<Facing, number> = { right: 0, down: 1, left: 2, up: 3 };
const POINTER = "M22.5 8l4 4-4 4";
/** A move of more cells than this is a jump, and is not animated. */
const MAX_GLIDE = 1.5;

/** `progress` is how far the sprites have glided from their last cells, from 0 to 1. */
type DrawOptions = { progress?: number; invisibleAlpha?: number };

export function drawGrid(
  context: CanvasRenderingContext2D,
  { width, height, sprites }: SpriteGrid,
  appearances: Appearance[],
  options: DrawOptions,
): void {
  context.fillStyle = "#161226";
  context.fillRect(0, 0, width, height);
  context.lineCap = "round";
  context.lineJoin = "round";
  // Scenery is drawn first, wherever the game lists it.
  for (const isScenery of [true, false]) {
    for (const sprite of sprites) {
      const appearance = appearances[sprite.type];
      if (appearance?.isScenery === isScenery) drawSprite(context, sprite, appearance, options);
    }
  }
}

function drawSprite(
  context: CanvasRenderingContext2D,
  { at: [x, y], last: [lastX, lastY], facing }: SceneSprite,
  { glyph, colour, isScenery, isInvisible }: Appearance,
  { progress = 1, invisibleAlpha = 0 }: DrawOptions,
): void {
  const behind = Math.hypot(x - lastX, y - lastY) > MAX_GLIDE ? 0 : 1 - progress;
  const turn = (): void => {
    context.translate(GLYPH_SIZE / 2, GLYPH_SIZE / 2);
    context.rotate((QUARTER_TURNS[facing ?? "right"] * Math.PI) / 2);
    context.translate(-GLYPH_SIZE / 2, -GLYPH_SIZE / 2);
  };
  const stroke = (data: string | undefined, style: string): void => {
    context.strokeStyle = style;
    if (data) context.stroke(pathOf(data));
  };
  context.save();
  context.translate(x + behind * (lastX - x), y + behind * (lastY - y));
  context.scale(1 / GLYPH_SIZE, 1 / GLYPH_SIZE);
  const chequer = (Math.round(x + y) % 2) * 0.04;
  context.globalAlpha = isInvisible ? invisibleAlpha : isScenery ? 0.13 + chequer : 1;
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

/** Returns a sprite of this type as it is when a level starts. */
export function spriteAt(type: number, at: SceneSprite["at"], { types }: Legend): SceneSprite {
  return { type, at, last: at, facing: types[type]?.facing ?? null };
}

/** Reads a layout's rows directly, so that one which the game refuses can be drawn too. */
export function gridOf(rows: string[][], legend: Legend): SpriteGrid {
  const created = new Map(legend.symbols);
  const sprites = rows.flatMap((row, y) =>
    row.flatMap((character, x) =>
      (created.get(character) ?? []).map((type) => spriteAt(type, [x, y], legend)),
    ),
  );
  sprites.sort((a, b) => a.type - b.type);
  return { width: rows[0]?.length ?? 1, height: rows.length, sprites };
}
