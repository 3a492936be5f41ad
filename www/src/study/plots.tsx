/** Plots that are rows of a table, so that they read aloud and fit a phone. */

import type { ComponentChildren, JSX, RenderableProps } from "preact";
import type { Correlation, Interval } from "./core";

export interface EstimateRow {
  key: string;
  name: ComponentChildren;
  /** The counts that the estimate rests on. */
  detail: string;
  value: number;
  interval: Interval | null;
}

interface Props {
  columns: [name: string, estimate: string];
  rows: EstimateRow[];
  /** The axis's ends. A line marks its middle. */
  range: [number, number];
  format: (value: number) => string;
}

/** Returns a range that is centred on 0, and wide enough for every row. */
export function rangeOf(rows: EstimateRow[]): [number, number] {
  const sizes = rows
    .flatMap(({ value, interval }) => [value, interval?.low ?? 0, interval?.high ?? 0])
    .map(Math.abs);
  const reach = Math.max(1, ...sizes);
  return [-reach, reach];
}

export function IntervalPlot({ columns, rows, range: [min, max], format }: Props): JSX.Element {
  const at = (value: number): string =>
    `${100 * Math.min(1, Math.max(0, (value - min) / (max - min)))}%`;
  return (
    <table class="estimates">
      <thead>
        <tr>
          <th scope="col">{columns[0]}</th>
          <td class="plot" />
          <th scope="col" class="figure">
            {columns[1]}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, name, detail, value, interval }) => (
          <tr key={key}>
            <th scope="row">
              {name} <small>{detail}</small>
            </th>
            <td class="plot">
              <svg class="interval" aria-hidden="true">
                <line class="middle" x1="50%" x2="50%" y2="100%" />
                {interval && (
                  <line x1={at(interval.low)} x2={at(interval.high)} y1="50%" y2="50%" />
                )}
                <circle cx={at(value)} cy="50%" r="4" />
              </svg>
            </td>
            <td>
              {format(value)}{" "}
              {interval && <small>{`${format(interval.low)} to ${format(interval.high)}`}</small>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Bar({ share }: { share: number }): JSX.Element {
  return (
    <svg class="bar" aria-hidden="true">
      <rect width={`${100 * (share || 0)}%`} height="100%" rx="3" />
    </svg>
  );
}

/** A scatter plot whose axes cross at the means. */
export function Scatter({ points }: Pick<Correlation, "points">): JSX.Element {
  const [width, height] = [0, 1].map((axis) =>
    Math.max(...points.map((point) => Math.abs(point[axis] ?? 0))),
  );
  return (
    <svg class="scatter" viewBox="-24 -16 48 32" aria-hidden="true">
      <path d="M-24 0H24M0-16V16" />
      {points.map(([x, y], index) => (
        <circle key={index} cx={(21 * x) / (width || 1)} cy={(-13 * y) / (height || 1)} r="1.6" />
      ))}
    </svg>
  );
}

/** A long list in a box of its own. */
export function ScrollingList(props: RenderableProps<{ label: string }>): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without the focus, a keyboard cannot scroll it
    <ul class="lines scrollable" tabIndex={0} aria-label={props.label}>
      {props.children}
    </ul>
  );
}
