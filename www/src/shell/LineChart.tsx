/** A chart of one series, such as fitness by generation, that is drawn by uPlot. */

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";

interface Props {
  title: string;
  xLabel: string;
  /** The values at x = 1, 2, …; null where there is none. */
  values: (number | null)[];
  xMax: number;
  /** The y axis reaches at least this far. */
  yMax: number;
  colour: string;
  format: (value: number) => string;
}

const HEIGHT = 150;
const AXIS: uPlot.Axis = {
  stroke: "#b3accb",
  grid: { stroke: "#ffffff12", width: 1 },
  ticks: { show: false },
  font: "12px system-ui",
};

export function LineChart(props: Props): JSX.Element {
  const { title, xLabel, values, xMax, yMax, colour, format } = props;
  const container = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);

  useEffect(() => {
    const element = container.current;
    if (!element) return;
    const yRange: uPlot.Range.Function = (_plot, min, max) => [
      Math.min(0, (min ?? 0) * 1.1),
      Math.max(yMax, (max ?? 0) * 1.1),
    ];
    const options: uPlot.Options = {
      width: element.clientWidth,
      height: HEIGHT,
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: [1, Math.max(xMax, 2)] },
        y: { range: yRange },
      },
      axes: [
        { ...AXIS, size: 24, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000] },
        { ...AXIS, size: 46 },
      ],
      series: [{}, { stroke: colour, fill: `${colour}22`, width: 2 }],
    };
    const chart = new uPlot(options, [[], []], element);
    plot.current = chart;
    const resizing = new ResizeObserver(() =>
      chart.setSize({ width: element.clientWidth, height: HEIGHT }),
    );
    resizing.observe(element);
    return () => {
      resizing.disconnect();
      chart.destroy();
    };
  }, [xMax, yMax, colour]);

  useEffect(() => plot.current?.setData([values.map((_, index) => index + 1), values]));

  const last = values.at(-1);
  return (
    <figure class="panel chart">
      <figcaption>
        <span>
          {title} <small>by {xLabel}</small>
        </span>
        <b style={{ color: colour }}>{last == null ? "–" : format(last)}</b>
      </figcaption>
      <div ref={container} style={{ height: `${HEIGHT}px` }} aria-hidden="true" />
    </figure>
  );
}
