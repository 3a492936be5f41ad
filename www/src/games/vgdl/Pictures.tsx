/** Still pictures: a level, a sprite, and a game's sprites with what they do. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Legend } from "../../arcade/core";
import { observePixels, pixelRatio } from "../../play/pixel-ratio";
import { appearancesOf } from "./draw/appearance";
import { drawLayout, type Layout, tokenOf } from "./draw/tokens";

interface Props {
  layout: Layout;
  legend: Legend;
}

export function LevelPicture({ layout, legend }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const draw = (): void => {
      const shown = Math.min(
        element.clientWidth / layout.width,
        element.clientHeight / layout.height,
      );
      // A whole number of pixels to a cell leaves no seams between cells.
      const cell = Math.max(1, Math.ceil(shown * pixelRatio()));
      [element.width, element.height] = [cell * layout.width, cell * layout.height];
      const context = element.getContext("2d");
      context?.scale(cell, cell);
      if (context) drawLayout(context, layout, appearancesOf(legend), { faintly: 0.4 });
    };
    return observePixels(element, draw);
  }, [layout, legend]);
  return (
    <canvas
      ref={canvas}
      class="level-picture"
      style={{ aspectRatio: `${layout.width} / ${layout.height}` }}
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
      <LevelPicture layout={layout} legend={legend} />
    </span>
  );
}

export function SpriteLegend({ legend }: { legend: Legend }): JSX.Element {
  return (
    <div class="sprite-legend">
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
