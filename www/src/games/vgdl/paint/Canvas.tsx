/** The picture of a level that is painted on, with a pointer or with the keys. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Legend } from "../../../arcade/core";
import { ARROW_STEPS } from "../../../play/arrow-keys";
import { gridOf } from "../draw/sprites";
import { LevelPicture } from "../Pictures";
import type { Cell } from "./editor";

interface Props {
  rows: string[][];
  legend: Legend;
  /** A stroke of several cells is undone as one step. */
  onPaint: (cell: Cell, startsStroke: boolean) => void;
}

export function Canvas({ rows, legend, onPaint }: Props): JSX.Element {
  const grid = useMemo(() => gridOf(rows, legend), [rows, legend]);
  const { width, height } = grid;
  const cellAt = (x: number, y: number): Cell => [
    Math.max(0, Math.min(width - 1, Math.floor(x))),
    Math.max(0, Math.min(height - 1, Math.floor(y))),
  ];
  const [cursor, setCursor] = useState<Cell>([1, 1]);
  const [x, y] = cellAt(...cursor);
  const onPointer = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const [left, top] = [event.clientX - box.left, event.clientY - box.top];
    const cell = cellAt((width * left) / box.width, (height * top) / box.height);
    const starts = event.type === "pointerdown" && event.button === 0;
    if (starts) event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) onPaint(cell, starts);
    if (String(cell) !== String(cursor)) setCursor(cell);
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = ARROW_STEPS[event.key];
    if (step) setCursor(cellAt(x + step[0], y + step[1]));
    else if (event.key === " " || event.key === "Enter") onPaint([x, y], true);
    else return;
    event.preventDefault();
  };
  const types = new Map(legend.symbols).get(rows[y]?.[x] ?? "");
  const here = types?.map((type) => legend.types[type]?.name);
  return (
    <button
      type="button"
      class="paint-canvas"
      style={{ "--columns": width, "--rows": height, "--x": x, "--y": y }}
      aria-label={`The level. Arrow keys move, and Enter paints. Column ${x + 1}, row ${y + 1}: ${here?.join(", ") ?? "empty"}`}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onKeyDown={onKey}
    >
      <LevelPicture grid={grid} legend={legend} />
    </button>
  );
}
