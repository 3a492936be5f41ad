import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { runCode } from "../../core";
import "../../styles/atlas.css";
import { LineChart } from "../../shell/LineChart";
import { href, route } from "../../shell/router";
import { AtlasBoard } from "../atlas/AtlasBoard";
import { atlas } from "../atlas/charting";
import { criteria } from "../characters/criteria";
import { PopulationCards } from "./PopulationCards";
import { RunPanel } from "./RunPanel";
import { type Run, run } from "./run";
import { SettingsForm } from "./SettingsForm";
import { type Method, method } from "./search";

const METHODS: Record<Method, [name: string, about: string]> = {
  atlas: [
    "Atlas of play styles",
    "Computer players try each character in simulated matches. The best of each way to fight keeps a square.",
  ],
  published: [
    "The published search",
    "Skjærseth and Vinje's novelty search: characters that make for good fights are bred for being unlike all before them.",
  ],
};

export function EvolveView(): JSX.Element {
  const asked = route.value.query.get("method");
  const shown = asked === "atlas" || asked === "published" ? asked : method.value;
  useLayoutEffect(() => {
    method.value = shown;
  }, [shown]);
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>Evolve</h1>
          <p>{METHODS[shown][1]}</p>
        </div>
        <nav class="row methods" aria-label="Method">
          {Object.entries(METHODS).map(([each, [name]]) => (
            <a
              key={each}
              class="button"
              href={href("evolve", { method: each })}
              aria-current={each === shown || undefined}
            >
              {name}
            </a>
          ))}
        </nav>
      </header>
      {shown === "atlas" ? <AtlasBoard /> : <Published />}
      {shown === "atlas" && <Legend open={!atlas.value} />}
      <p class="aside">
        Curious how fast this goes? <a href={href("device")}>Measure this device</a>.
      </p>
    </div>
  );
}

function Published(): JSX.Element {
  const current = run.value;
  return (
    <>
      <div class="dashboard">
        <SettingsForm />
        {current && (
          <RunPanel
            run={current}
            lead={[
              "Generation",
              `${current.history.value.length} of ${current.settings.generations}`,
            ]}
            seed={String(current.seed)}
            code={() => runCode(current.settings, current.seed, current.founders)}
          />
        )}
        {current && <Charts run={current} />}
      </div>
      <Legend open={!current} />
      {current && <PopulationCards run={current} />}
    </>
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
        Button 1 is always the shortest attack, and 3 the longest. Diversity is how far apart the
        feasible characters' genes are, on average.
      </p>
    </details>
  );
}
