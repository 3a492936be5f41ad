/** A map of play styles as a row of grids: one axis across, one upward, and a grid for the rest. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card } from "../../../core";
import { Avatar } from "../characters/Avatar";

export interface MapAxis {
  /** The name of each bin. */
  words: readonly string[];
  /** What it runs from and to, such as "close → far". */
  ends: string;
}

/** The first axis changes slowest in a cell's number. */
export function binsOf(cell: number, axes: MapAxis[]): number[] {
  return axes.map(
    ({ words }, index) => Math.floor(cell / cellCount(axes.slice(index + 1))) % words.length,
  );
}

function cellCount(axes: MapAxis[]): number {
  return axes.reduce((count, { words }) => count * words.length, 1);
}

export function styleName(cell: number, axes: MapAxis[]): string {
  const name = binsOf(cell, axes)
    .map((bin, axis) => axes[axis]?.words[bin])
    .join(", ");
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Puts a bin in figures, such as "150 to 200". */
export function span(edges: number[], bin = 0, format: (edge: number) => string = String): string {
  const [low, high] = [edges[bin - 1], edges[bin]];
  if (low === undefined) return `under ${format(high ?? 0)}`;
  return high === undefined ? `over ${format(low)}` : `${format(low)} to ${format(high)}`;
}

interface Props {
  axes: MapAxis[];
  /** Each cell that was reached, with its character if that is confirmed. */
  occupants: Map<number, Card | undefined>;
  onOpen(cell: number): void;
}

export function StyleMap({ axes, occupants, onOpen }: Props): JSX.Element {
  // The map is a single stop for the Tab key, and the arrow keys move within it.
  const [current, setCurrent] = useState(0);
  const [across, up, ...others] = axes;
  const [columns = 1, rows = 1] = [across?.words.length, up?.words.length];
  const grids = cellCount(others);
  const cellAt = (column: number, row: number, grid: number): number =>
    (column * rows + row) * grids + grid;
  /** The arrow keys go by the screen, where the grids stand in a row. */
  const move = ({ key }: KeyboardEvent, cell: number): void => {
    const [x = 0, y = 0] = binsOf(cell, axes);
    const column =
      (cell % grids) * columns + x + Number(key === "ArrowRight") - Number(key === "ArrowLeft");
    const row = y + Number(key === "ArrowUp") - Number(key === "ArrowDown");
    if (column < 0 || column >= columns * grids || row < 0 || row >= rows) return;
    const next = cellAt(column % columns, row, Math.floor(column / columns));
    document.getElementById(`cell-${next}`)?.focus();
  };
  const square = (cell: number): JSX.Element => {
    const [card, isReached] = [occupants.get(cell), occupants.has(cell)];
    const holder = card?.character.name ?? (isReached ? "a near miss" : "empty");
    const label = `${styleName(cell, axes)}: ${holder}`;
    return (
      <button
        key={cell}
        id={`cell-${cell}`}
        type="button"
        class={card ? "confirmed" : isReached ? "near-miss" : undefined}
        aria-label={label}
        title={label}
        tabIndex={cell === current % cellCount(axes) ? 0 : -1}
        onFocus={() => setCurrent(cell)}
        onKeyDown={(event) => {
          if (!event.key.startsWith("Arrow")) return;
          event.preventDefault();
          move(event, cell);
        }}
        onClick={() => onOpen(cell)}
      >
        {card && <Avatar key={card.code} card={card} />}
      </button>
    );
  };
  return (
    <div class="style-map" style={{ "--columns": columns }}>
      {Array.from({ length: grids }, (_, grid) => (
        <figure key={grid}>
          <figcaption>{styleName(grid, others)}</figcaption>
          <small class="y-axis">{up?.ends}</small>
          <div>
            {Array.from({ length: columns * rows }, (_, index) =>
              square(cellAt(index % columns, rows - 1 - Math.floor(index / columns), grid)),
            )}
          </div>
          <small>{across?.ends}</small>
        </figure>
      ))}
    </div>
  );
}
