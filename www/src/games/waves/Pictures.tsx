/** Draws enemies, waves and missions as still pictures. */

import type { JSX } from "preact";
import type { MissionCard, Wave } from "../../arcade/core";
import { plural } from "../../shell/format";
import { appearanceOf, FORT_COLOUR, MEASURES } from "./appearance";
import { waveRules } from "./rules";

export function EnemyIcon({ kind }: { kind: number }): JSX.Element {
  const { outline, colour } = appearanceOf(kind);
  return (
    <svg class="enemy dark-backdrop" viewBox="-13 -13 26 26" aria-hidden="true">
      <path d={outline} fill={colour} />
    </svg>
  );
}

function describe(wave: Wave): string {
  const kinds = waveRules().enemies.flatMap(({ name }, kind) => {
    const total = wave.reduce((sum, counts) => sum + (counts[kind] ?? 0), 0);
    return total > 0 ? plural(total, name) : [];
  });
  return kinds.join(", ") || "Nobody";
}

/** Shows each spawn point's enemies in a column over its lane. */
export function WavePicture({ wave }: { wave: Wave }): JSX.Element {
  const { spawnPoints, fort, fortRadius } = waveRules();
  const rows = wave.map((counts) =>
    counts.flatMap((count, kind) => (count > 0 ? { count, kind } : [])),
  );
  // Where a point has many types, they all get smaller.
  const scale = Math.min(1, 2.3 / Math.max(...rows.map(({ length }) => length)));
  const places = spawnPoints.map(({ x, y }) => ({ x: 5.3 * (x - fort.x), y: 14 - 4.1 * y }));
  return (
    <svg class="wave-picture" viewBox="-120 -132 240 132" role="img" aria-label={describe(wave)}>
      {places.map(({ x, y }, point) => (
        <line key={point} x2={x} y2={y} class={rows[point]?.length ? "used" : undefined} />
      ))}
      <circle r={4.5 * fortRadius} fill={FORT_COLOUR} />
      {places.map(({ x, y }, point) =>
        rows[point]?.map(({ count, kind }, row, { length }) => {
          const { outline, colour } = appearanceOf(kind);
          const inColumn = `translate(-11 ${20 * (row - (length - 1) / 2)})`;
          const transform = `translate(${x} ${y}) scale(${scale}) ${inColumn}`;
          return (
            <g key={`${point} ${kind}`} transform={transform}>
              <path d={outline} fill={colour} transform="scale(.75)" />
              <text x="11" y="5">
                {count}
              </text>
            </g>
          );
        }),
      )}
    </svg>
  );
}

/** Shows each wave's difficulty as a solid bar, and its intensity as an open one. */
export function MissionPicture({ card: { measures } }: { card: MissionCard }): JSX.Element {
  const step = 100 / Math.max(3, measures.length);
  const start = (100 - step * measures.length) / 2;
  return (
    <svg class="mission-picture system-colours" aria-hidden="true">
      {measures.map((each, index) =>
        MEASURES.map((measure, side) => {
          const height = 4 + 92 * Math.max(0, Math.min(1, each[measure]));
          return (
            <rect
              key={`${index} ${measure}`}
              class={measure}
              rx="2"
              x={`${start + step * (index + 0.12 + 0.4 * side)}%`}
              width={`${0.34 * step}%`}
              y={`${98 - height}%`}
              height={`${height}%`}
            />
          );
        }),
      )}
    </svg>
  );
}

export function EnemyList(): JSX.Element {
  return (
    <ul class="enemy-list" aria-label="Enemies">
      {waveRules().enemies.map(({ name, health, speed, attack }, kind) => (
        <li key={name}>
          <EnemyIcon kind={kind} />
          <b>{name}</b>
          <small>{`health ${health}, speed ${speed}, attack ${attack}`}</small>
        </li>
      ))}
    </ul>
  );
}
