/** Enemies, waves and missions as pictures. */

import type { JSX } from "preact";
import type { MissionCard, Wave } from "../../arcade/core";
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

function totalsOf(wave: Wave): number[] {
  return waveRules().enemies.map((_, kind) =>
    wave.reduce((sum, counts) => sum + (counts[kind] ?? 0), 0),
  );
}

function describe(wave: Wave): string {
  const kinds = totalsOf(wave).flatMap((total, kind) =>
    total > 0 ? `${total} ${waveRules().enemies[kind]?.name}${total > 1 ? "s" : ""}` : [],
  );
  return kinds.join(", ") || "Nobody";
}

/** Each spawn point's enemies, in a column over its lane. */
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
        rows[point]?.map(({ count, kind }, row, { length }) => (
          <g
            key={`${point} ${kind}`}
            transform={`translate(${x} ${y}) scale(${scale}) translate(-11 ${20 * (row - (length - 1) / 2)})`}
          >
            <path
              d={appearanceOf(kind).outline}
              fill={appearanceOf(kind).colour}
              transform="scale(.75)"
            />
            <text x="11" y="5">
              {count}
            </text>
          </g>
        )),
      )}
    </svg>
  );
}

/** Each wave's difficulty and intensity, as a solid bar and an open one. */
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
    <ul class="bestiary" aria-label="Enemies">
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
