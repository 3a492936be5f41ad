/** Shows a run's progress, and the games that it has found. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type EvaluatedRuleset, rulesetCard } from "../../../arcade/core";
import { KeepButton } from "../../../game/cards";
import { RunPanel } from "../../../game/RunPanel";
import { duration } from "../../../shell/format";
import { LineChart } from "../../../shell/LineChart";
import { Failure } from "../../../shell/loading";
import { Figures, GameCard } from "../Cards";
import { collection, genreInfo } from "../collection";
import { GENRES } from "../genres";
import { FrontPlot } from "./FrontPlot";
import { type RulesetRun, startRun } from "./run";

const COLOURS = ["#ffc24b", "#55d6ff", "#6ee7a8", "#ff8ad8"];

export function Progress({ run }: { run: RulesetRun }): JSX.Element {
  const { generations, seed } = run.settings;
  const done = Math.max(0, run.history.value.length - 1);
  const seconds = run.seconds.value;
  const figures = {
    Generation: `${done} of ${generations}`,
    "Time taken": duration(seconds),
    "Seed used": seed,
  };
  const data = { "data-seconds": seconds };
  return (
    <RunPanel run={run} done={done / generations} figures={figures} data={data}>
      <Failure cause={run.failure} retry={() => startRun(run.settings)} />
    </RunPanel>
  );
}

export function Results({ run }: { run: RulesetRun }): JSX.Element {
  const { game, generations, objective } = run.settings;
  const games = run.games.value;
  return (
    <>
      <div class="chart-grid">
        {GENRES[game].metrics.slice(0, 4).map(({ name, digits }, axis) => (
          <LineChart
            key={name}
            title={name}
            xLabel="generation"
            values={run.history.value.slice(1).map((means) => means[axis] ?? null)}
            xMax={generations}
            yMax={0.01}
            colour={COLOURS[axis] ?? "#fff"}
            format={(value) => value.toFixed(digits)}
          />
        ))}
      </div>
      {objective === "pareto" && games.length > 0 && <FrontPlot genre={game} games={games} />}
      <p class="aside" hidden={games.length === 0}>
        {run.status.value === "finished"
          ? `The games' figures below are from ${genreInfo(game).freshPlays} fresh plays.`
          : "The games' figures below are from the few plays that the games were chosen on, which flatter them."}
      </p>
      <div class="game-cards">
        {games.map((ruleset) => (
          <ResultCard key={ruleset.genes.join()} ruleset={ruleset} />
        ))}
      </div>
    </>
  );
}

function ResultCard({ ruleset }: { ruleset: EvaluatedRuleset }): JSX.Element {
  const { game, name, genes } = ruleset;
  const card = useMemo(() => rulesetCard({ game, name, genes }), []);
  return (
    <GameCard card={card}>
      {ruleset.showcased && <span class="badge good">One of the three most unlike</span>}
      <Figures ruleset={ruleset} />
      <KeepButton collection={collection} code={card.code} />
    </GameCard>
  );
}
