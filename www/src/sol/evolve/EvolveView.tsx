import type { JSX } from "preact";
import { LineChart } from "../../shell/LineChart";
import { href } from "../../shell/router";
import { criteria } from "../characters/criteria";
import { PopulationCards } from "./PopulationCards";
import { RunPanel } from "./RunPanel";
import { type Run, run } from "./run";
import { SettingsForm } from "./SettingsForm";

export function EvolveView(): JSX.Element {
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>Evolve</h1>
          <p>
            Computer players try each character in simulated matches. Those that make for good
            fights are bred for being unlike all before them.
          </p>
        </div>
      </header>
      <div class="dashboard">
        <SettingsForm />
        {run.value && <RunPanel run={run.value} />}
        {run.value && <Charts run={run.value} />}
      </div>
      <Legend open={!run.value} />
      {run.value && <PopulationCards run={run.value} />}
      <p class="aside">
        Curious how fast this goes? <a href={href("device")}>Measure this device</a>.
      </p>
    </div>
  );
}

function Charts({ run }: { run: Run }): JSX.Element {
  const history = run.history.value;
  const shared = { xLabel: "generation", xMost: run.settings.generations };
  return (
    <>
      <LineChart
        {...shared}
        title="Feasible characters"
        values={history.map(({ feasible }) => feasible)}
        yMost={run.settings.population / 2}
        colour="#6ee7a8"
        format={String}
      />
      <LineChart
        {...shared}
        title="Their diversity"
        values={history.map(({ feasible, diversity }) => (feasible > 1 ? diversity : null))}
        yMost={0.4}
        colour="#ffc24b"
        format={(value) => value.toFixed(3)}
      />
    </>
  );
}

function Legend({ open }: { open: boolean }): JSX.Element {
  return (
    <details class="panel legend" open={open}>
      <summary>What makes a character feasible, and how to read its card</summary>
      <dl>
        {criteria().map(({ label, demand }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>It {demand}.</dd>
          </div>
        ))}
      </dl>
      <p>
        A card draws the three attacks to scale, with arrows for where a hit sends the foe. The bar
        beside each shows its wind-up as a ramp, its recovery as a block and its recharge as a line.
        Diversity is how far apart the feasible characters' genes are, on average.
      </p>
    </details>
  );
}
