/** The fields for the match-ups that a roster is to have. */

import type { JSX } from "preact";

/** The percentages that each row is to take from each later column, by `row,column`. */
export type Targets = Record<string, number>;

const EVEN = 50;
const FAVOURED = 70;

/** Every two of so many members, the earlier one first. */
export function pairs(size: number): [number, number][] {
  const members = [...Array(size).keys()];
  return members.flatMap((a) => members.slice(a + 1).map((b): [number, number] => [a, b]));
}

/** Each member beats the next, and the last beats the first. */
export function cycle(size: number): Targets {
  const next = [...Array(size - 1).keys()].map((row) => [`${row},${row + 1}`, FAVOURED]);
  return { [`0,${size - 1}`]: 100 - FAVOURED, ...Object.fromEntries(next) };
}

/** The share that `row` is to take from `column`. */
export function targetOf(targets: Targets, row: number, column: number): number {
  if (row > column) return 1 - targetOf(targets, column, row);
  return (targets[`${row},${column}`] ?? EVEN) / 100;
}

interface Props {
  size: number;
  targets: Targets;
  onChange(targets: Targets): void;
}

export function TargetFields({ size, targets, onChange }: Props): JSX.Element {
  const members = [...Array(size).keys()];
  const field = (row: number, column: number): JSX.Element => (
    <input
      type="number"
      min={10}
      max={90}
      step={5}
      aria-label={`Fighter ${row + 1} against fighter ${column + 1}, in percent`}
      defaultValue={targets[`${row},${column}`] ?? EVEN}
      onInput={({ currentTarget: { value } }) =>
        onChange({ ...targets, [`${row},${column}`]: value === "" ? EVEN : Number(value) })
      }
    />
  );
  return (
    <div class="match-ups targets">
      <table>
        <caption class="aside">The percentage that each row is to take from each column.</caption>
        <thead>
          <tr>
            <td />
            {members.map((column) => (
              <th key={column} scope="col">
                {column + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {members.map((row) => (
            <tr key={row}>
              <th scope="row">Fighter {row + 1}</th>
              {members.map((column) => (
                <td key={column}>
                  {row < column && field(row, column)}
                  {row > column && Math.round(100 * targetOf(targets, row, column))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
