/** The atlas as five grids: range across, tempo upward, and one grid for each degree of roaming. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { catalogue, type EliteCard } from "../../../core";
import { percent } from "../../../shell/format";
import { Avatar } from "../characters/Avatar";

const WORDS = [
  ["Point-blank", "Close", "Arm's length", "Mid-range", "Long-range", "Across the arena"],
  ["patient", "measured", "steady", "brisk", "busy", "frantic"],
  ["Stays put", "Keeps close", "Moves about", "Roams", "Roams all over"],
] as const;
const [RANGES, TEMPOS, ROAMINGS] = [WORDS[0].length, WORDS[1].length, WORDS[2].length];

function binsOf(cell: number): [number, number, number] {
  return [
    Math.floor(cell / ROAMINGS / TEMPOS),
    Math.floor(cell / ROAMINGS) % TEMPOS,
    cell % ROAMINGS,
  ];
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
  return inside
    ? ((column % RANGES) * TEMPOS + row) * ROAMINGS + Math.floor(column / RANGES)
    : undefined;
}

export function StyleMap({
  occupants,
  onOpen,
}: {
  occupants: EliteCard[];
  onOpen: (cell: number) => void;
}): JSX.Element {
  // One stop for the Tab key, and arrows within.
  const [current, setCurrent] = useState(0);
  const byCell = new Map(occupants.map((occupant) => [occupant.cell, occupant]));
  const move = (event: KeyboardEvent, cell: number): void => {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    document.getElementById(`cell-${neighbour(cell, event.key)}`)?.focus();
  };
  const square = (cell: number): JSX.Element => {
    const occupant = byCell.get(cell);
    const card = occupant?.confirmedOn === undefined ? undefined : occupant.judged.card;
    const label = `${styleName(cell)}: ${card?.character.name ?? (occupant ? "a near miss" : "empty")}`;
    return (
      <button
        key={cell}
        id={`cell-${cell}`}
        type="button"
        class={card ? "held" : occupant && "near"}
        aria-label={label}
        title={label}
        tabIndex={cell === current ? 0 : -1}
        onFocus={() => setCurrent(cell)}
        onKeyDown={(event) => move(event, cell)}
        onClick={() => onOpen(cell)}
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
          <small class="upward">patient → frantic</small>
          <div>
            {Array.from({ length: RANGES * TEMPOS }, (_, place) =>
              square(
                ((place % RANGES) * TEMPOS + TEMPOS - 1 - Math.floor(place / RANGES)) * ROAMINGS +
                  roaming,
              ),
            )}
          </div>
          <small>close → far</small>
        </figure>
      ))}
    </div>
  );
}
