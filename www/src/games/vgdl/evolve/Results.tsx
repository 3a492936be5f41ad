/** Shows a run's progress, and the levels that it has found. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { GeneratedLevel } from "../../../arcade/core";
import { KeepButton } from "../../../game/cards";
import { RunPanel } from "../../../game/RunPanel";
import { Button } from "../../../shell/buttons";
import { Dialog } from "../../../shell/Dialog";
import { DownloadButton } from "../../../shell/files";
import { duration } from "../../../shell/format";
import { LineChart } from "../../../shell/LineChart";
import { Callout, Failure } from "../../../shell/loading";
import { LevelTile, StatsSummary } from "../Cards";
import { collection } from "../collection";
import { inWords } from "../words";
import { type LevelsRun, startRun } from "./run";

export function Progress({ run }: { run: LevelsRun }): JSX.Element {
  const { generations, seed } = run.settings;
  const { history = [], levels, solved = 0, unsolved = 0 } = run.results.value ?? {};
  const { Solving, Playing } = run.seconds.value;
  const figures = {
    Generation: `${history.length} of ${generations}`,
    "Rulesets solved": `${solved} of ${solved + unsolved}`,
    "Time solving": duration(Solving),
    "Time playing": duration(Playing),
    "Seed used": seed,
  };
  const done = (history.length + run.progress.value) / generations;
  const data = { "data-solving": Solving, "data-playing": Playing };
  return (
    <RunPanel run={run} done={done} figures={figures} data={data}>
      <Failure cause={run.failure} retry={() => startRun(run.game, run.settings)} />
      {levels?.length === 0 && (
        <Callout>
          No level meets these rules. Try a larger level, or fewer rules and fixed counts.
        </Callout>
      )}
    </RunPanel>
  );
}

export function Results({ run }: { run: LevelsRun }): JSX.Element | null {
  const results = run.results.value;
  if (!results?.archive[0]) return null;
  const [rules, fitness] = results.archive[0];
  return (
    <section aria-label="Levels">
      <h2>{`The best levels for ${run.game.name}`}</h2>
      <div class="game-cards level-cards">
        {results.levels.map((result, index) => (
          <Result key={result.level} run={run} result={result} number={index + 1} />
        ))}
      </div>
      <div class="chart-grid">
        <LineChart
          title="The parents' mean fitness"
          xLabel="generation"
          values={results.history.map((each) => each?.[1] ?? null)}
          xMax={run.settings.generations}
          yMax={1}
          colour="#ffc24b"
          format={(value) => value.toFixed(0)}
        />
        <div class="panel">
          <h3>{`The best ruleset, with fitness ${fitness.toFixed(1)}`}</h3>
          <Genes rules={rules} />
        </div>
      </div>
    </section>
  );
}

function Genes({ rules }: { rules: string[] }): JSX.Element {
  return (
    <ul class="level-rules">
      {rules.map((rule) => (
        <li key={rule}>{inWords(rule)}</li>
      ))}
    </ul>
  );
}

function Result(props: { run: LevelsRun; result: GeneratedLevel; number: number }): JSX.Element {
  const { run, result, number } = props;
  const [isOpen, setOpen] = useState(false);
  const card = useMemo(() => run.cardOf(result, number), [run, number]);
  const programFile = () => ({ name: `${card.fileStem}.lp`, text: result.program });
  return (
    <LevelTile card={card}>
      <StatsSummary card={card} stats={result} />
      <div class="button-pairs">
        <KeepButton collection={collection} code={card.code} />
        <Button label="Its rules" onClick={() => setOpen(true)} />
      </div>
      {isOpen && (
        <Dialog title={`The rules of ${card.level.name}`} onClose={() => setOpen(false)} wide>
          <Genes rules={result.rules} />
          <p class="aside">{`The level's fitness is ${result.fitness.toFixed(1)}, and its ruleset's ${result.rulesetFitness.toFixed(1)}. It is an answer to this program:`}</p>
          <textarea
            class="program"
            aria-label="ASP program"
            readOnly
            rows={16}
            wrap="off"
            value={result.program}
          />
          <DownloadButton label="Save the program" file={programFile} />
        </Dialog>
      )}
    </LevelTile>
  );
}
