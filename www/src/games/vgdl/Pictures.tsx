/** Draws still pictures of a level, of a sprite, and of a game's sprites with what they do. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Legend } from "../../arcade/core";
import { observePixels, pixelRatio } from "../../play/pixel-ratio";
import { appearancesOf } from "./draw/appearance";
import { drawGrid, type SpriteGrid, spriteAt } from "./draw/sprites";
import { inWords } from "./words";

export function LevelPicture({ grid, legend }: { grid: SpriteGrid; legend: Legend }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = grid;
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    return observePixels(element, () => {
      const shown = Math.min(element.clientWidth / width, element.clientHeight / height);
      // A whole number of pixels to a cell leaves no seams between cells.
      const cell = Math.max(1, Math.ceil(shown * pixelRatio()));
      [element.width, element.height] = [cell * width, cell * height];
      const context = element.getContext("2d");
      context?.scale(cell, cell);
      if (context) drawGrid(context, grid, appearancesOf(legend), { invisibleAlpha: 0.4 });
    });
  }, [grid, legend]);
  const aspectRatio = `${width} / ${height}`;
  return <canvas ref={canvas} class="level-picture" style={{ aspectRatio }} />;
}

/** Shows one cell that holds a sprite of each of these types. */
export function SpritePicture({ types, legend }: { types: number[]; legend: Legend }): JSX.Element {
  const sprites = types.toSorted((a, b) => a - b).map((type) => spriteAt(type, [0, 0], legend));
  const grid = useMemo(() => ({ width: 1, height: 1, sprites }), [String(types), legend]);
  return (
    <span class="sprite">
      <LevelPicture grid={grid} legend={legend} />
    </span>
  );
}

export function SpriteLegend({ legend }: { legend: Legend }): JSX.Element {
  return (
    <div class="sprite-legend">
      <p>{inWords(legend.goals.join(" "))}</p>
      <ul aria-label="Sprites">
        {legend.types.map(
          ({ name, role, notes }, type) =>
            role !== "scenery" && (
              <li key={name}>
                <SpritePicture types={[type]} legend={legend} />
                <span>
                  {inWords(name)} <small>{inWords(notes.join(", "))}</small>
                </span>
              </li>
            ),
        )}
      </ul>
    </div>
  );
}
