/** The atlas as five grids: range across, tempo upward, and one grid for each degree of roaming. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { catalogue, type EliteCard } from "../../../core";
import { percent } from "../../../shell/format";
import { Avatar } from "../characters/Avatar";

/** The names of the bins of range, tempo and roaming. */
const WORDS = [
  ["Point-blank", "Close", "Arm's length", "Mid-range", "Long-range", "Across the arena"],
  ["patient", "measured", "steady", "brisk", "busy", "frantic"],
  ["Stays put", "Keeps close", "Moves about", "Roams", "Roams all over"],
] as const;
const [RANGES, TEMPOS, ROAMINGS] = [WORDS[0].length, WORDS[1].length, WORDS[2].length];

function cellAt(range: number, tempo: number, roaming: number): number {
  return (range * TEMPOS + tempo) * ROAMINGS + roaming;
}

function binsOf(cell: number): [range: number, tempo: number, roaming: number] {
  const square = Math.floor(cell / ROAMINGS);
  return [Math.floor(square / TEMPOS), square % TEMPOS, cell % ROAMINGS];
}

export function styleName(cell: number): string {
  const [range, tempo, roaming] = binsOf(cell);
  return `${WORDS[0][range]}, ${WORDS[1][tempo]}, ${WORDS[2][roaming]?.toLowerCase()}`;
}

function span(edges: number[], bin: number, format: (edge: number) => string = String): string {
  const [low, high] = [edges[bin - 1], edges[bin]];
  if (low === undefined) return `under ${format(high ?? 0)}`;
  return high === undefined ? `over ${format(low)}` : `${format(low)} to ${format(high)}`;
}

export function styleInFigures(cell: number): string {
  const [[range, tempo, roaming], edges] = [binsOf(cell), catalogue.atlasEdges];
  return `Hits from ${span(edges[0], range)} units away, ${span(edges[1], tempo)} times a minute, and visits ${span(edges[2], roaming, percent)} of the arena.`;
}

/** The cell beside `cell` on the screen, where the grids stand in a row. */
function neighbour(cell: number, key: string): number | undefined {
  const [range, tempo, roaming] = binsOf(cell);
  const column =
    roaming * RANGES + range + Number(key === "ArrowRight") - Number(key === "ArrowLeft");
  const row = tempo + Number(key === "ArrowUp") - Number(key === "ArrowDown");
  const inside = column >= 0 && column < RANGES * ROAMINGS && row >= 0 && row < TEMPOS;
  return inside ? cellAt(column % RANGES, row, Math.floor(column / RANGES)) : undefined;
}

export function StyleMap(props: { elites: EliteCard[]; onOpen(cell: number): void }): JSX.Element {
  // The map is a single stop for the Tab key, and the arrow keys move within it.
  const [current, setCurrent] = useState(0);
  const byCell = new Map(props.elites.map((elite) => [elite.cell, elite]));
  const move = (event: KeyboardEvent, cell: number): void => {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    document.getElementById(`cell-${neighbour(cell, event.key)}`)?.focus();
  };
  const square = (cell: number): JSX.Element => {
    const elite = byCell.get(cell);
    const card = elite?.confirmedOn === undefined ? undefined : elite.measured.card;
    const label = `${styleName(cell)}: ${card?.character.name ?? (elite ? "a near miss" : "empty")}`;
    return (
      <button
        key={cell}
        id={`cell-${cell}`}
        type="button"
        class={card ? "confirmed" : elite && "near-miss"}
        aria-label={label}
        title={label}
        tabIndex={cell === current ? 0 : -1}
        onFocus={() => setCurrent(cell)}
        onKeyDown={(event) => move(event, cell)}
        onClick={() => props.onOpen(cell)}
      >
        {card && <Avatar key={card.code} card={card} />}
      </button>
    );
  };
  return (
    <div class="style-map">
      {WORDS[2].map((title, roaming) => (
        <figure key={title}>
          <figcaption>{title}</figcaption>
          <small class="y-axis">patient → frantic</small>
          <div>
            {Array.from({ length: RANGES * TEMPOS }, (_, index) =>
              square(cellAt(index % RANGES, TEMPOS - 1 - Math.floor(index / RANGES), roaming)),
            )}
          </div>
          <small>close → far</small>
        </figure>
      ))}
    </div>
  );
}
