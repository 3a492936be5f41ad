/** Plots a Pareto front of four metrics, as a line for each game across four axes. */

import type { JSX } from "preact";
import type { EvaluatedRuleset, Genre } from "../../../arcade/core";
import { GENRES } from "../genres";

const colourOf = (place: number): string => `hsl(${40 + place * 36} 90% 70%)`;

export function FrontPlot(props: { genre: Genre; games: EvaluatedRuleset[] }): JSX.Element {
  const { genre, games } = props;
  const axes = GENRES[genre].metrics.slice(0, 4).map((metric, index) => ({
    ...metric,
    x: `${12 + (76 * index) / 3}%`,
    max: Math.max(1e-9, ...games.map(({ metrics }) => metrics[metric.key] ?? 0)),
  }));
  const pointOf = ({ metrics }: EvaluatedRuleset, index: number): [string, number] => {
    const { key = "", max = 1, x = "" } = axes[index] ?? {};
    return [x, 190 - (150 * (metrics[key] ?? 0)) / max];
  };
  return (
    <figure class="panel pareto" aria-label="The Pareto front">
      <figcaption>
        <h2>The Pareto front</h2>
        <small>
          Each line is a game below. Where lines cross, one metric was traded for another.
        </small>
      </figcaption>
      <svg class="system-colours" aria-hidden="true">
        {axes.map(({ name, x, max, digits }) => (
          <g key={name} class="axis">
            <line x1={x} x2={x} y1="40" y2="190" />
            <text x={x} y="12">
              {name}
            </text>
            <text x={x} y="30">
              {max.toFixed(digits)}
            </text>
            <text x={x} y="208">
              0
            </text>
          </g>
        ))}
        {games.map((game, place) => (
          <g key={game.genes.join()} class="game-line" style={{ stroke: colourOf(place) }}>
            <title>{game.name}</title>
            {[0, 1, 2].map((index) => {
              const [[x1, y1], [x2, y2]] = [pointOf(game, index), pointOf(game, index + 1)];
              return <line key={index} {...{ x1, y1, x2, y2 }} />;
            })}
          </g>
        ))}
      </svg>
    </figure>
  );
}
