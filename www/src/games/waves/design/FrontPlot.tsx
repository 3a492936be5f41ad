/** The Pareto front of a wave's two errors. Any wave on it can be taken. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Measures } from "../../../arcade/core";
import { useJob } from "../../../engine/useJob";
import { Failure } from "../../../shell/loading";
import { engine } from "../engine";
import type { MissionEditor } from "./editor";

export function FrontPlot({
  editor,
  index,
}: {
  editor: MissionEditor;
  index: number;
}): JSX.Element {
  const { design, waves } = editor.draft.value;
  // Pinning changes the design, but not the front.
  const question = JSON.stringify([{ ...design, pinned: [] }, index, waves.length]);
  const input = useMemo(() => ({ design, index, count: waves.length }), [question]);
  const { output: front = [], failure, retry } = useJob(engine, "front", input);
  const [target, present] = [editor.targets.value[index] as Measures, editor.reports.value[index]];
  const missesOf = ({ difficulty, intensity }: Measures): [number, number] => [
    Math.abs(difficulty - target.difficulty),
    Math.abs(intensity - target.intensity),
  ];
  const all = [...front.map(([, measures]) => measures), present ?? target].map(missesOf);
  const [width = 1, height = 1] = [0, 1].map(
    (axis) => Math.ceil(100 * Math.max(0.01, ...all.map((each) => each[axis] ?? 0))) / 100,
  );
  const spot = (measures: Measures): { cx: string; cy: string } => {
    const [x, y] = missesOf(measures);
    return { cx: `${(100 * x) / width}%`, cy: `${100 - (100 * y) / height}%` };
  };
  const take = (place: number): void => editor.pin(index, front[place]?.[0]);
  const taken = front.findIndex(([wave]) => String(wave) === String(waves[index]));
  const position =
    taken < 0 ? `${front.length} dots to choose from` : `Dot ${taken + 1} of ${front.length}`;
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
        {front.map(([, measures], place) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: the slider below does the same
          <circle
            key={place}
            class="option"
            r="5"
            {...spot(measures)}
            onClick={() => take(place)}
          />
        ))}
        {present && <circle class="present" r="9" {...spot(present)} />}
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
            value={Math.max(0, taken)}
            onInput={({ currentTarget }) => take(currentTarget.valueAsNumber)}
          />
        </label>
      )}
    </figure>
  );
}
