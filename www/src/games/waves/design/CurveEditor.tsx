/** The editor of a target curve, with what the waves achieve drawn over it. */

import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Curve, Design, Report } from "../../../arcade/core";
import { MEASURE_NAMES, type Measure } from "../appearance";
import { waveRules } from "../rules";
import { achieved, type MissionEditor } from "./editor";

type Point = Curve[number];
type Props = { editor: MissionEditor; measure: Measure };

const KEY_STEPS: Record<string, Point> = {
  ArrowUp: [0, 0.02],
  ArrowDown: [0, -0.02],
  ArrowLeft: [-0.02, 0],
  ArrowRight: [0.02, 0],
  PageUp: [0, 0.1],
  PageDown: [0, -0.1],
};
/** More wave numbers than this would run together on a phone. */
const MAX_LABELS = 12;

/** Also rounds to the nearest hundredth, which keeps links short and figures tidy. */
function clamp(min: number, value: number, max: number): number {
  return Math.max(min, Math.min(Math.round(value * 100) / 100, max));
}

const toLeft = (place: number): string => `${100 * place}%`;
const toTop = (value: number): string => `${100 * (1 - Math.max(-0.03, Math.min(1.03, value)))}%`;

function captionOf({ algorithm, formula }: Design, measure: Measure): string {
  if (algorithm === "played" && measure === "difficulty")
    return "the share of the fort that computer players lose";
  if (formula)
    return `fitted to ratings, by which no wave is under ${formula[measure].base.toFixed(2)}`;
  return `${measure === "difficulty" ? "health × speed × attack" : "speed"}, over all enemies`;
}

export function CurveEditor({ editor, measure }: Props): JSX.Element {
  const plot = useRef<HTMLDivElement>(null);
  const helpId = useId();
  const { design } = editor.draft.value;
  const curve = design[measure];
  const name = MEASURE_NAMES[measure];
  const setCurve = (next: Curve): void => editor.redesign({ [measure]: next });
  const pointAt = ({ clientX, clientY }: MouseEvent): Point => {
    const box = plot.current?.getBoundingClientRect() ?? new DOMRect();
    return [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height];
  };
  const focus = (index: number): void => {
    requestAnimationFrame(() =>
      plot.current?.querySelectorAll<HTMLElement>(".handle")[index]?.focus(),
    );
  };
  const isAnEnd = (index: number): boolean =>
    curve.length === 1 ||
    (index === 0 && curve[0]?.[0] === 0) ||
    (index === curve.length - 1 && curve[index]?.[0] === 1);
  /** The end points move only up and down, and the others stay between their neighbours. */
  const move = (index: number, [x, y]: Point): void => {
    const [before = 0, current = 0, after = 1] = [-1, 0, 1].map((step) => curve[index + step]?.[0]);
    const place = isAnEnd(index) ? current : clamp(before, x, after);
    setCurve(curve.with(index, [place, clamp(0, y, 1)]));
  };
  const add = ([x, y]: Point): void => {
    if (curve.length >= waveRules().maxWaves) return;
    const point: Point = [clamp(0, x, 1), clamp(0, y, 1)];
    const next = [...curve, point].sort(([a], [b]) => a - b);
    setCurve(next);
    focus(next.indexOf(point));
  };
  const remove = (index: number): void => {
    if (isAnEnd(index)) return;
    setCurve(curve.toSpliced(index, 1));
    focus(Math.max(0, index - 1));
  };
  const onKey = (event: KeyboardEvent, index: number, [x, y]: Point): void => {
    const step = KEY_STEPS[event.key];
    const [nextX, nextY] = curve[index + 1] ?? curve[index - 1] ?? [2, y];
    if (step) move(index, [x + step[0], y + step[1]]);
    else if (event.key === "Delete" || event.key === "Backspace") remove(index);
    else if (event.key === "Enter") add([(x + nextX) / 2, (y + nextY) / 2]);
    else return;
    event.preventDefault();
  };
  return (
    <figure class={`panel curve ${measure}`} aria-label={name}>
      <figcaption class="row">
        <h2>{name}</h2>
        <small>{captionOf(design, measure)}</small>
      </figcaption>
      <div class="curve-plot" ref={plot}>
        <svg class="system-colours" aria-hidden="true" onClick={(event) => add(pointAt(event))}>
          <Marks editor={editor} measure={measure} />
        </svg>
        {curve.map((point, index) => (
          <div
            key={index}
            class="handle"
            role="slider"
            tabIndex={0}
            aria-label={`${name}, point ${index + 1}`}
            aria-describedby={helpId}
            aria-valuemin={0}
            aria-valuemax={1}
            aria-valuenow={point[1]}
            aria-valuetext={`${point[1].toFixed(2)}, at ${Math.round(100 * point[0])}% of the mission`}
            style={{ left: toLeft(point[0]), top: toTop(point[1]) }}
            onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={(event) =>
              event.currentTarget.hasPointerCapture(event.pointerId) && move(index, pointAt(event))
            }
            onDblClick={() => remove(index)}
            onKeyDown={(event) => onKey(event, index, point)}
          />
        ))}
      </div>
      <p id={helpId} class="visually-hidden">
        Arrow keys move it, Enter adds a point, and Delete removes it.
      </p>
    </figure>
  );
}

function Marks({ editor, measure }: Props): JSX.Element {
  const { design, waves } = editor.draft.value;
  const curve = design[measure];
  const line: Point[] = [[0, curve[0]?.[1] ?? 0], ...curve, [1, curve.at(-1)?.[1] ?? 0]];
  const labelEvery = Math.ceil(waves.length / MAX_LABELS);
  const size = waves.length > 30 ? 2.5 : 4.5;
  const waveMarks = (x: string, target: number, report: Report): JSX.Element => {
    const { played, nearest } = report;
    const value = achieved(report, design)[measure];
    return (
      <>
        {measure === "difficulty" && (
          <svg x={x} y={toTop(played.difficulty)} aria-hidden="true">
            <path class="played" d="M-1-1L1 1M-1 1L1-1" transform={`scale(${size})`} />
          </svg>
        )}
        <line class="miss" x1={x} x2={x} y1={toTop(target)} y2={toTop(value)} />
        {nearest && <circle class="nearest" cx={x} cy={toTop(nearest[measure])} r={2 * size} />}
        <circle class="achieved" cx={x} cy={toTop(report[measure])} r={size} />
      </>
    );
  };
  return (
    <>
      {[0, 0.5, 1].map((value) => (
        <g key={value}>
          <line class="rule" x2="100%" y1={toTop(value)} y2={toTop(value)} />
          <text x="-16" y={toTop(value)} dy="4" text-anchor="end">
            {value}
          </text>
        </g>
      ))}
      {line.slice(1).map(([x, y], index) => {
        const [x0, y0] = line[index] as Point;
        const ends = { x1: toLeft(x0), y1: toTop(y0), x2: toLeft(x), y2: toTop(y) };
        return <line key={index} class="target" {...ends} />;
      })}
      {editor.targets.value.map((target, index) => {
        const x = toLeft(index / Math.max(1, waves.length - 1));
        const report = editor.reports.value[index];
        return (
          <g key={index}>
            {index % labelEvery === 0 && (
              <>
                <line class="rule" x1={x} x2={x} y2="100%" />
                <text x={x} y="100%" dy="24" text-anchor="middle">
                  {index + 1}
                </text>
              </>
            )}
            {report && waveMarks(x, target[measure], report)}
          </g>
        );
      })}
    </>
  );
}
