/** The painter's brushes, its history and the level's size. */

import type { JSX } from "preact";
import { plural } from "../../shell/format";
import { UndoButtons } from "../../shell/undo";
import { SpritePicture } from "../Pictures";
import type { Sketch } from "./sketch";

const MOST_SIDE = 64;

export function Brushes(props: {
  sketch: Sketch;
  chosen: string;
  onChoose: (character: string) => void;
}): JSX.Element {
  const { sketch, chosen, onChoose } = props;
  const { legend } = sketch.first;
  const brushes = new Map([[sketch.blank, []], ...legend.symbols]);
  return (
    <fieldset class="row brushes" aria-label="Brushes">
      {[...brushes].map(([character, types]) => (
        <button
          key={character}
          type="button"
          aria-pressed={character === chosen}
          onClick={() => onChoose(character)}
        >
          <SpritePicture types={types} legend={legend} />
          {types
            .map((of) => legend.cast[of])
            .filter((each) => each?.part !== "scenery")
            .map((each) => each?.name)
            .join(", ") || "empty"}
        </button>
      ))}
    </fieldset>
  );
}

export function Tools({ sketch }: { sketch: Sketch }): JSX.Element {
  const rows = sketch.rows.value;
  return (
    <div class="paint-tools">
      <UndoButtons history={sketch} />
      <Size sketch={sketch} axis="columns" count={rows[0]?.length ?? 0} />
      <Size sketch={sketch} axis="rows" count={rows.length} />
    </div>
  );
}

function Size(props: { sketch: Sketch; axis: "columns" | "rows"; count: number }): JSX.Element {
  const { sketch, axis, count } = props;
  return (
    <span class="stepper">
      <button
        type="button"
        aria-label={`Fewer ${axis}`}
        disabled={count <= 1}
        onClick={() => sketch.resize(axis, -1)}
      >
        −
      </button>
      {plural(count, axis.slice(0, -1))}
      <button
        type="button"
        aria-label={`More ${axis}`}
        disabled={count >= MOST_SIDE}
        onClick={() => sketch.resize(axis, 1)}
      >
        +
      </button>
    </span>
  );
}
