/** Still pictures: a level, a sprite, and a game's sprites with what they do. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Legend } from "../arcade/core";
import { looksOf } from "./draw/looks";
import { drawLayout, type Layout, tokenOf } from "./draw/tokens";

interface Props {
  layout: Layout;
  legend: Legend;
  /** Of the canvas's longer side. */
  pixels?: number;
}

export function LevelPicture({ layout, legend, pixels = 560 }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const cell = Math.ceil(pixels / Math.max(layout.width, layout.height));
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    context?.setTransform(cell, 0, 0, cell, 0, 0);
    if (context) drawLayout(context, layout, looksOf(legend), { faintly: 0.4 });
  }, [layout, legend, cell]);
  return (
    <canvas
      ref={canvas}
      class="level-picture"
      width={cell * layout.width}
      height={cell * layout.height}
    />
  );
}

/** Of these types, one upon another. */
export function SpritePicture({ types, legend }: { types: number[]; legend: Legend }): JSX.Element {
  const layout = useMemo(
    (): Layout => ({
      width: 1,
      height: 1,
      tokens: types.toSorted((a, b) => a - b).map((of) => tokenOf(of, [0, 0], legend)),
    }),
    [String(types), legend],
  );
  return (
    <span class="sprite">
      <LevelPicture layout={layout} legend={legend} pixels={64} />
    </span>
  );
}

export function Cast({ legend }: { legend: Legend }): JSX.Element {
  return (
    <div class="cast">
      <p>{legend.aims.join(" ")}</p>
      <ul aria-label="Sprites">
        {legend.cast.map(
          ({ name, part, notes }, of) =>
            part !== "scenery" && (
              <li key={name}>
                <SpritePicture types={[of]} legend={legend} />
                <span>
                  {name} <small>{notes.join(", ")}</small>
                </span>
              </li>
            ),
        )}
      </ul>
    </div>
  );
}
