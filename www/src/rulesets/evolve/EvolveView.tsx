import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Assessed, type Controller, type Genre, rulesetCard } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { KeepButton } from "../../arcade/shelf";
import { freshSeed } from "../../core";
import { PoolNote } from "../../engine/PoolNote";
import { duration } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { LineChart } from "../../shell/LineChart";
import { Callout } from "../../shell/loading";
import { sentenceOf } from "../../shell/notices";
import { useShown } from "../../shell/shown";
import { Figures, GameCard } from "../Cards";
import { currentGenre, GENRES } from "../genre";
import { shelf, stockOf } from "../shelves";
import { FrontPlot } from "./FrontPlot";
import { type Run, runs, startRun } from "./run";

const COLOURS = ["#ffc24b", "#55d6ff", "#6ee7a8", "#ff8ad8"];

export function EvolveView(): JSX.Element {
  const genre = currentGenre();
  const run = runs.value[genre];
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>{`Evolve ${GENRES[genre].noun}s`}</h1>
          <p>Computers play each set of rules, and those that measure best have children.</p>
        </div>
      </header>
      <PoolNote of={engine} />
      <div class="dashboard">
        <Settings key={genre} genre={genre} last={run} />
        {run && <Progress run={run} />}
      </div>
      {run && <Results run={run} />}
      <dl class="panel figures explained" aria-label="The metrics">
        {GENRES[genre].metrics.map(({ name, about }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <small>{about}</small>
            </dd>
          </div>
        ))}
      </dl>
      <p class="aside">The genes, the metrics and the method are by Halim and Baig.</p>
    </div>
  );
}

function Settings({ genre, last }: { genre: Genre; last?: Run }): JSX.Element {
  const start = (event: Event & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const text = (name: string): string =>
      String(new FormData(event.currentTarget).get(name) ?? "").trim();
    startRun({
      game: genre,
      objective: text("objective"),
      controller: (text("controller") || "rules") as Controller,
      generations: Number(text("generations")),
      seed: text("seed") || String(freshSeed()),
    });
  };
  const {
    objective,
    controller,
    generations = stockOf(genre).usualGenerations,
  } = useMemo(() => last?.brief, []) ?? {};
  const objectiveField = useShown<HTMLSelectElement>(objective ?? "combined");
  const controllerField = useShown<HTMLSelectElement>(controller ?? "rules");
  const option = (value: string, label: string): JSX.Element => (
    <option key={value} value={value}>
      {label}
    </option>
  );
  return (
    <form class="panel run-form" aria-label="Settings" onSubmit={start}>
      <button type="submit" class="primary big">
        <Icon name="evolve" /> Evolve
      </button>
      <label>
        For
        <select name="objective" ref={objectiveField}>
          {option("combined", "All four metrics")}
          {option("pareto", "The Pareto front")}
          {GENRES[genre].metrics.slice(0, 4).map(({ key, name }) => option(key, name))}
        </select>
      </label>
      {genre === "chase" && (
        <label>
          Played by
          <select name="controller" ref={controllerField}>
            {option("rules", "Rules")}
            {option("neural", "Networks (minutes)")}
          </select>
        </label>
      )}
      <label>
        Generations
        <input
          name="generations"
          type="number"
          required
          min={1}
          max={10_000}
          defaultValue={generations}
        />
      </label>
      <label>
        Seed
        <input name="seed" inputMode="numeric" placeholder="random" />
      </label>
    </form>
  );
}

function Progress({ run }: { run: Run }): JSX.Element {
  const { generations, seed } = run.brief;
  const [status, done] = [run.status.value, Math.max(0, run.history.value.length - 1)];
  const figures = {
    Generation: `${done} of ${generations}`,
    "Time taken": duration(run.seconds.value),
    "Seed used": seed,
  };
  return (
    <section class="panel run" aria-label="Run" data-seconds={run.seconds.value}>
      <header>
        <h2 aria-live="polite">{status}</h2>
        {status === "Evolving" && (
          <button type="button" onClick={() => run.stop()}>
            <Icon name="stop" /> Stop
          </button>
        )}
      </header>
      {run.failure && <Callout>{sentenceOf(run.failure)}</Callout>}
      <progress max={generations} value={done} aria-label="Progress" />
      <dl class="figures">
        {Object.entries(figures).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Results({ run }: { run: Run }): JSX.Element {
  const { game, generations, objective } = run.brief;
  const games = run.games.value;
  return (
    <>
      <div class="four-charts">
        {GENRES[game].metrics.slice(0, 4).map(({ name, digits }, axis) => (
          <LineChart
            key={name}
            title={name}
            xLabel="generation"
            values={run.history.value.slice(1).map((means) => means[axis] ?? null)}
            xMost={generations}
            yMost={0.01}
            colour={COLOURS[axis] ?? "#fff"}
            format={(value) => value.toFixed(digits)}
          />
        ))}
      </div>
      {objective === "pareto" && games.length > 0 && <FrontPlot genre={game} games={games} />}
      <p class="aside" hidden={games.length === 0}>
        {run.status.value === "Finished"
          ? `The games' figures below are from ${stockOf(game).freshPlays} fresh plays.`
          : "The games' figures below are from the few plays that the games were chosen on, which flatter them."}
      </p>
      <div class="game-cards">
        {games.map((assessed) => (
          <Found key={assessed.genes.join()} assessed={assessed} />
        ))}
      </div>
    </>
  );
}

function Found({ assessed }: { assessed: Assessed }): JSX.Element {
  const { game, name, genes } = assessed;
  const card = useMemo(() => rulesetCard({ game, name, genes }), []);
  return (
    <GameCard card={card}>
      {assessed.showcased && <span class="badge good">One of the three most unlike</span>}
      <Figures assessed={assessed} />
      <KeepButton shelf={shelf} code={card.code} />
    </GameCard>
  );
}
