/** Plots the Pareto front of a wave's two errors, and lets the visitor choose a wave from it. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Measures } from "../../../arcade/core";
import { useJob } from "../../../engine/useJob";
import { Failure } from "../../../shell/loading";
import { engine } from "../engine";
import type { WaveProps } from "./editor";

export function FrontPlot({ editor, index }: WaveProps): JSX.Element {
  const { design, waves } = editor.draft.value;
  // Pinning changes the design, but not the front.
  const inputKey = JSON.stringify([{ ...design, pinned: [] }, index, waves.length]);
  const input = useMemo(() => ({ design, index, count: waves.length }), [inputKey]);
  const { output: front = [], failure, retry } = useJob(engine, "front", input);
  const [target, current] = [editor.targets.value[index] as Measures, editor.reports.value[index]];
  const errorsOf = ({ difficulty, intensity }: Measures): [number, number] => [
    Math.abs(difficulty - target.difficulty),
    Math.abs(intensity - target.intensity),
  ];
  const all = [...front.map(([, measures]) => measures), current ?? target].map(errorsOf);
  const [width = 1, height = 1] = [0, 1].map(
    (axis) => Math.ceil(100 * Math.max(0.01, ...all.map((each) => each[axis] ?? 0))) / 100,
  );
  const centre = (measures: Measures): { cx: string; cy: string } => {
    const [x, y] = errorsOf(measures);
    return { cx: `${(100 * x) / width}%`, cy: `${100 - (100 * y) / height}%` };
  };
  const pick = (dot: number): void => editor.pin(index, front[dot]?.[0]);
  const picked = front.findIndex(([wave]) => String(wave) === String(waves[index]));
  const position =
    picked < 0 ? `${front.length} dots to choose from` : `Dot ${picked + 1} of ${front.length}`;
  return (
    <figure class="front">
      <figcaption>
        <h3>
          The trade-off{" "}
          <small>Each dot is a wave that no other beats on both. The ring is this one.</small>
        </h3>
      </figcaption>
      <Failure cause={failure} retry={retry} />
      <svg class="system-colours" aria-hidden="true">
        <line class="rule" y2="100%" />
        <line class="rule" x2="100%" y1="100%" y2="100%" />
        <text x="10" y="2">{`↑ intensity off by ${height}`}</text>
        <text x="100%" y="100%" dy="20" text-anchor="end">{`difficulty off by ${width} →`}</text>
        {front.map(([, measures], dot) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: the slider below does the same
          <circle key={dot} class="option" r="5" {...centre(measures)} onClick={() => pick(dot)} />
        ))}
        {current && <circle class="current" r="9" {...centre(current)} />}
      </svg>
      {front.length > 1 && (
        <label>
          {position}
          <input
            type="range"
            aria-label="Take a wave from the front"
            aria-valuetext={position}
            min={0}
            max={front.length - 1}
            value={Math.max(0, picked)}
            onInput={({ currentTarget }) => pick(currentTarget.valueAsNumber)}
          />
        </label>
      )}
    </figure>
  );
}
