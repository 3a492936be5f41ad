/** The view in which characters are evolved, by any of the three searches. */

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { runCode } from "../engine/core";
import "../styles/evolve.css";
import { LineChart } from "../../../shell/LineChart";
import { href, replace, route } from "../../../shell/router";
import { AtlasDashboard } from "../atlas/AtlasDashboard";
import { atlasSlot } from "../atlas/run";
import { BalancedDashboard } from "../balanced/BalancedDashboard";
import { balancedSlot, startBalanced } from "../balanced/run";
import { criteria } from "../characters/criteria";
import { NoveltyForm } from "./NoveltyForm";
import { PopulationCards } from "./PopulationCards";
import { type NoveltyRun, noveltySlot } from "./run";
import { SearchPanel } from "./SearchPanel";
import { SearchShow } from "./SearchShow";
import { type Method, method } from "./search";

const METHODS: Record<Method, [name: string, about: string]> = {
  balanced: [
    "Balanced fighters",
    "Fighters are bred, and computers try each child in real fights. Those that are fair and need all three moves become parents, and are yours to play.",
  ],
  atlas: [
    "The atlas",
    "For designers: a quicker search, by the published criteria and a simple computer player. The best of each way to fight keeps a square.",
  ],
  published: [
    "The published search",
    "For researchers: Skjærseth and Vinje's novelty search, in which characters that make for good fights are bred to be different from all before them.",
  ],
};

export function EvolveView(): JSX.Element {
  const asked = route.value.query.get("method");
  const shown = asked && Object.hasOwn(METHODS, asked) ? (asked as Method) : method.value;
  useLayoutEffect(() => {
    method.value = shown;
  }, [shown]);
  const wantsStart = route.value.query.has("start");
  useLayoutEffect(() => {
    if (!wantsStart) return;
    // An earlier run is kept, because the visitor could not see what they would lose.
    if (!balancedSlot.run) startBalanced();
    replace(href("evolve", { method: "balanced" }));
  }, [wantsStart]);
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
      {shown === "balanced" && <BalancedDashboard />}
      {shown === "published" && <NoveltyDashboard />}
      {shown === "atlas" && <AtlasDashboard />}
      {shown === "atlas" && <Legend open={!atlasSlot.run} />}
      <p class="aside">
        You can also <a href={href("breed")}>breed fighters by hand</a>. Curious how fast this goes?{" "}
        <a href={href("device")}>Measure this device</a>.
      </p>
    </div>
  );
}

function NoveltyDashboard(): JSX.Element {
  const { run } = noveltySlot;
  return (
    <>
      {run && (
        <SearchShow
          run={run}
          found={run.feasible.map(({ card }) => card)}
          tried={run.population.value?.members.map(({ card }) => card) ?? []}
        />
      )}
      <div class="dashboard">
        <NoveltyForm />
        {run && <NoveltyProgress run={run} />}
      </div>
      <Legend open={!run} />
      {run && <PopulationCards run={run} />}
    </>
  );
}

function NoveltyProgress({ run }: { run: NoveltyRun }): JSX.Element {
  const { settings, seed, founders } = run;
  const history = run.history.value;
  const shared = { xLabel: "generation", xMax: settings.generations };
  return (
    <>
      <SearchPanel
        run={run}
        firstFigure={["Generation", `${history.length} of ${settings.generations}`]}
        seed={String(seed)}
        code={() => runCode(settings, seed, founders)}
      />
      <LineChart
        {...shared}
        title="Fighters that pass"
        values={history.map(({ feasible }) => feasible)}
        yMax={settings.population / 2}
        colour="#6ee7a8"
        format={String}
      />
      <LineChart
        {...shared}
        title="How different they are"
        values={history.map(({ feasible, diversity }) => (feasible > 1 ? diversity : null))}
        yMax={0.4}
        colour="#ffc24b"
        format={(value) => value.toFixed(3)}
      />
    </>
  );
}

function Legend({ open }: { open: boolean }): JSX.Element {
  return (
    <details class="panel legend" open={open}>
      <summary>What a fighter must pass, and how to read its card</summary>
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
        Button 1 is always the shortest attack, and 3 the longest. The paper calls a fighter that
        passes feasible, and the mean distance between their genes diversity.
      </p>
    </details>
  );
}
