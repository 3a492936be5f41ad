/** A level to paint on, by pointer or by keys. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Legend } from "../../../arcade/core";
import { ARROW_STEPS } from "../../../play/arrow-keys";
import { layoutOf } from "../draw/tokens";
import { LevelPicture } from "../Pictures";
import type { Cell } from "./editor";

interface Props {
  rows: string[][];
  legend: Legend;
  /** A stroke is one step for Undo. */
  onPaint: (cell: Cell, startsStroke: boolean) => void;
}

export function Canvas({ rows, legend, onPaint }: Props): JSX.Element {
  const layout = useMemo(() => layoutOf(rows, legend), [rows, legend]);
  const { width, height } = layout;
  const inside = (x: number, y: number): Cell => [
    Math.max(0, Math.min(width - 1, Math.floor(x))),
    Math.max(0, Math.min(height - 1, Math.floor(y))),
  ];
  const [cursor, setCursor] = useState<Cell>([1, 1]);
  const [x, y] = inside(...cursor);
  const onPointer = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const cell = inside(
      (width * (event.clientX - box.left)) / box.width,
      (height * (event.clientY - box.top)) / box.height,
    );
    const starts = event.type === "pointerdown" && event.button === 0;
    if (starts) event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) onPaint(cell, starts);
    if (String(cell) !== String(cursor)) setCursor(cell);
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = ARROW_STEPS[event.key];
    if (step) setCursor(inside(x + step[0], y + step[1]));
    else if (event.key === " " || event.key === "Enter") onPaint([x, y], true);
    else return;
    event.preventDefault();
  };
  const here = new Map(legend.symbols).get(rows[y]?.[x] ?? "")?.map((of) => legend.cast[of]?.name);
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
      <LevelPicture layout={layout} legend={legend} />
    </button>
  );
}
