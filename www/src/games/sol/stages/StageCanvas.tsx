/** The picture of the edited stage, whose parts are moved by a pointer or by the arrow keys. */

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { catalogue, type Stage, type Vec2 } from "../../../core";
import { along, minus, ZERO } from "../../../play/vec2";
import { SEATS } from "../arena/lineup";
import { moveWithin, type Selection, type StageEditor } from "./editor";
import { SPAWN_RADIUS, strokeOf, Terrain, viewBox } from "./StagePicture";

/** Moves are multiples of this, so that parts are easy to line up. */
const STEP = 10;
const ARROWS: Record<string, Vec2> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};

export function StageCanvas({ editor }: { editor: StageEditor }): JSX.Element {
  const { stage, place } = editor.shown.value;
  const [selection, selected] = [editor.selection.value, editor.selected];
  const shapes = (["walls", "pits"] as const).flatMap((list) =>
    stage[list].map((shape, index) => ({ list, index, shape })),
  );
  const disc = (at: Vec2, radius: number): ReturnType<typeof strokeOf> =>
    strokeOf({ from: at, to: at, radius });
  const pointsOf =
    ({ list, index }: Selection, ends: ("from" | "to")[]) =>
    (edited: Stage) =>
      ends.flatMap((end) => edited[list][index]?.[end] ?? []);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot hold shapes
    <svg class="stage-picture stage-canvas" viewBox={viewBox()} role="group" aria-label="The stage">
      <Terrain stage={stage} />
      {shapes.map(({ shape, ...part }) => (
        <Handle
          key={`${part.list} ${part.index}`}
          editor={editor}
          label={`${part.list === "walls" ? "Wall" : "Pit"} ${part.index + 1}`}
          class={shape === selected ? "selected" : ""}
          stroke={strokeOf(shape)}
          selects={part}
          points={pointsOf(part, ["from", "to"])}
        />
      ))}
      {SEATS.map((seat) => (
        <Handle
          key={seat}
          editor={editor}
          label={`Spawn point ${seat + 1}`}
          stroke={disc(stage.spawns[seat], SPAWN_RADIUS + 16)}
          points={({ spawns }) => [spawns[seat]]}
        />
      ))}
      {selection &&
        selected &&
        (["from", "to"] as const).map((end, index) => (
          <Handle
            key={end}
            editor={editor}
            label={`End ${index + 1}`}
            class="end"
            stroke={disc(selected[end], 20)}
            selects={selection}
            points={pointsOf(selection, [end])}
          />
        ))}
      {place && <circle class="problem" cx={place.x} cy={place.y} r={80} />}
    </svg>
  );
}

interface HandleProps {
  editor: StageEditor;
  label: string;
  class?: string;
  stroke: ReturnType<typeof strokeOf>;
  selects?: Selection;
  /** The points of a stage that it moves. */
  points(stage: Stage): Vec2[];
}

function Handle({ editor, label, stroke, selects, points, ...rest }: HandleProps): JSX.Element {
  const drag = useRef<{ start: Vec2; from: Vec2[] }>(undefined);
  const placeOf = ({ clientX, clientY, currentTarget }: PointerEvent): Vec2 => {
    const box = (currentTarget as SVGElement).ownerSVGElement?.getBoundingClientRect();
    return along(
      ZERO,
      { x: clientX - (box?.x ?? 0), y: clientY - (box?.y ?? 0) },
      catalogue.arena.width / (box?.width ?? 1),
    );
  };
  const move = (event: PointerEvent): void => {
    if (!drag.current) return;
    const { start, from } = drag.current;
    const { x, y } = minus(placeOf(event), start);
    editor.preview((stage) => {
      const moved = points(stage).map((point, index) => Object.assign(point, from[index]));
      moveWithin(moved, { x: STEP * Math.round(x / STEP), y: STEP * Math.round(y / STEP) });
    });
  };
  const drop = (): void => {
    drag.current = undefined;
    editor.commit();
  };
  const press = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (arrow)
      editor.apply((it) => moveWithin(points(it), along(ZERO, arrow, event.shiftKey ? 5 : 1)));
    else if (selects && ["Delete", "Backspace"].includes(event.key)) editor.remove(selects);
    else return;
    event.preventDefault();
  };
  const [at = ZERO] = points(editor.shown.value.stage);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a button cannot be a shape
    <path
      {...stroke}
      class={`handle ${rest.class ?? ""}`}
      role="button"
      tabindex={0}
      aria-label={`${label}, at ${at.x}, ${at.y}`}
      onFocus={() => {
        editor.selection.value = selects;
      }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        editor.selection.value = selects;
        drag.current = { start: placeOf(event), from: points(editor.shown.value.stage) };
      }}
      onPointerMove={move}
      onLostPointerCapture={drop}
      onKeyDown={press}
    />
  );
}
