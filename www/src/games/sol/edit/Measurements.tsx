/** The panel that shows how the character that is being edited does by the published criteria. */

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { catalogue, type Measurement } from "../../../core";
import { Button } from "../../../shell/buttons";
import { count, percent } from "../../../shell/format";
import { Icon } from "../../../shell/Icon";
import { criteria, type WordedCriterion } from "../characters/criteria";
import type { CharacterEditor } from "./editor";

/** A 95% confidence interval reaches this many standard errors to either side of a mean. */
const Z_95 = 1.96;

export function Measurements({ editor }: { editor: CharacterEditor }): JSX.Element {
  const measured = editor.measured.value;
  if (!measured)
    return (
      <div class="panel measurements">{editor.failure.value ? "Not measured." : "Measuring…"}</div>
    );
  const { check, heat } = measured.analysis;
  const { measurement } = check;
  const stale = measured.card.code !== editor.card.value.code;
  return (
    <section class="panel measurements" aria-label="Measurements" aria-busy={stale}>
      <header class="row">
        <h2>{measurement.feasible ? "Passes" : "Does not pass"}</h2>
        <small>
          {stale ? "measuring again…" : `${count(measurement.games)} matches, ± at 95% confidence`}
        </small>
      </header>
      <p class="aside">
        By Skjærseth and Vinje's published criteria, with a computer that presses buttons at random.
      </p>
      {criteria().map((criterion, index) => (
        <Gauge key={criterion.metric} {...criterion} of={measurement} met={check.met[index]} />
      ))}
      {!measurement.feasible && (
        <Button
          label="Make it pass"
          disabled={editor.balanceProgress.value !== undefined}
          onClick={() => editor.balance("feasible")}
        />
      )}
      <div class="breakdown">
        <div>
          <h3>Wins against</h3>
          {catalogue.designed.map(({ character: { name } }, index) => {
            const won = measurement.wonByOpponent[index] ?? 0;
            return (
              <label key={name} class="win-rate">
                {name} <b>{percent(won)}</b>
                <progress value={won} />
              </label>
            );
          })}
        </div>
        <div>
          <h3>Where it goes</h3>
          <HeatMap heat={heat} />
        </div>
      </div>
    </section>
  );
}

type GaugeProps = WordedCriterion & { of: Measurement; met?: boolean };

/** Shows a metric's mean and confidence interval against the range that its criterion allows. */
function Gauge(props: GaugeProps): JSX.Element {
  const { metric, label, demand, format, least: min, most: max, met } = props;
  const [mean, error] = [props.of.metrics[metric], Z_95 * props.of.standardErrors[metric]];
  const end = Math.max((max ?? min * 1.5) * 1.43, (mean + error) * 1.1);
  const at = (value: number): string => `${(100 * Math.max(0, value)) / end}%`;
  const unsure = [min, max].some((edge) => edge !== undefined && Math.abs(mean - edge) < error);
  return (
    <div class={`gauge ${met ? "met" : "missed"}`}>
      <span>
        <b>{label}</b> <small>{demand}</small>
      </span>
      <b class="reading">
        <Icon name={met ? "check" : "cross"} />
        <span class="visually-hidden">{met ? "met" : "missed"}</span>
        {format(mean)} ± {format(error)}
        {unsure && <small> too close to call</small>}
      </b>
      <svg class="system-colours" aria-hidden="true">
        <rect class="allowed" x={at(min)} width={at((max ?? end) - min)} height="100%" />
        <rect x={at(mean - error)} width={at(2 * error)} y="30%" height="40%" />
        <rect x={at(mean)} width="2" height="100%" />
      </svg>
    </div>
  );
}

function HeatMap({ heat }: { heat: number[][] }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    // The scale ends at the 98th percentile, or the spawn point would outshine everything else.
    const visited = heat.flat().filter(Boolean);
    visited.sort((a, b) => a - b);
    const hottest = visited[Math.floor(visited.length * 0.98)] ?? 1;
    heat.forEach((row, y) => {
      row.forEach((ticks, x) => {
        const warmth = Math.sqrt(Math.min(1, ticks / hottest));
        context.fillStyle = `hsl(${260 + 150 * warmth} ${35 + 65 * warmth}% ${7 + 65 * warmth}%)`;
        context.fillRect(x, y, 1, 1);
      });
    });
  }, [heat]);
  return (
    <canvas
      ref={canvas}
      class="heat-map"
      width={heat[0]?.length}
      height={heat.length}
      role="img"
      aria-label="A map of the arena, brighter where the character spends more time"
    />
  );
}
