/** The panels that measure one game: its metrics at once, and slower figures on request. */

import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Controller, Insight, RulesetCard } from "../../../arcade/core";
import { useJob } from "../../../engine/useJob";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { percent } from "../../../shell/format";
import { LineChart } from "../../../shell/LineChart";
import { FigureList } from "../../../shell/layout";
import { Failure } from "../../../shell/loading";
import { Figures } from "../Cards";
import { genreInfo } from "../collection";
import { engine } from "../engine";
import { GENRES } from "../genres";

type Props = { card: RulesetCard };

/** Returns the last defined value, so that nothing jumps while the next one is computed. */
function useLatest<Value>(value: Value | undefined): Value | undefined {
  const latest = useRef(value);
  latest.current = value ?? latest.current;
  return latest.current;
}

export function Metrics({ card: { code, ruleset } }: Props): JSX.Element {
  const [controller, setController] = useState<Controller>("rules");
  const request = useMemo(() => ({ code, controller }), [code, controller]);
  const { output, failure, retry } = useJob(engine, "evaluate", request);
  const evaluated = useLatest(output);
  return (
    <section class="panel ruleset-metrics" aria-label="Metrics" aria-busy={!output && !failure}>
      <header class="page-head">
        <h2>
          Metrics <small>{`over ${genreInfo(ruleset.game).freshPlays} plays`}</small>
        </h2>
        {ruleset.game === "chase" && (
          <Select<Controller>
            aria-label="Played by"
            options={{ rules: "Played by rules", neural: "Played by a network" }}
            value={controller}
            onChange={setController}
          />
        )}
      </header>
      <Failure cause={failure} retry={retry} />
      {evaluated && <Figures ruleset={evaluated} explained />}
    </section>
  );
}

function figuresOf(insight: Insight): Record<string, [string, string]> {
  const { firstPlayer, draws, longerThinking, winsAgainstGreedy, lossesToGreedy } = insight;
  return {
    "White's share": [percent(firstPlayer), "of the points between equals; 50% is fair"],
    Draws: [percent(draws), "of the games between equals"],
    "Thinking longer": [percent(longerThinking), "of the points go to sixteen times the search"],
    "Against the greedy player": [`${winsAgainstGreedy} to ${lossesToGreedy}`, "wins to losses"],
  };
}

export function Insights({ card }: Props): JSX.Element {
  const [asked, setAsked] = useState(false);
  const [code] = useState(card.code);
  const { output, failure, retry } = useJob(engine, "insight", asked ? code : undefined);
  return (
    <section class="panel" aria-label="Tree search">
      <header class="page-head">
        <h2>
          In good hands{" "}
          {output && (
            <small>{`over ${output.games} games each, so ±${Math.round(50 / Math.sqrt(output.games))}`}</small>
          )}
        </h2>
        {!asked && <Button label="Try it with tree search" onClick={() => setAsked(true)} />}
      </header>
      <Failure cause={failure} retry={retry} />
      {asked && !output && !failure && <progress aria-label="Searching" />}
      {output && <FigureList figures={figuresOf(output)} explained />}
    </section>
  );
}

export function Learnability({ card }: Props): JSX.Element {
  const [asked, setAsked] = useState(false);
  // The first code is kept, so that renaming the game does not start the work again.
  const [code] = useState(card.code);
  const { output, failure, retry } = useJob(engine, "learn", asked ? code : undefined);
  const { curve = [], learnt, finished } = useLatest(output)?.value ?? {};
  const genre = GENRES[card.ruleset.game];
  let message = `It counts as learnt when ${genre.learntWhen}.`;
  if (learnt) message = `Learnt in generation ${learnt}, when ${genre.learntWhen}.`;
  else if (finished) message = `Not learnt in ${curve.length} generations.`;
  const face = asked ? { icon: "stop" as const, label: "Stop" } : { label: "Train networks on it" };
  return (
    <section class="panel" aria-label="Learnability">
      <header class="page-head">
        <h2>How long does it take to learn?</h2>
        {!finished && !failure && <Button {...face} onClick={() => setAsked(!asked)} />}
      </header>
      <Failure cause={failure} retry={retry} />
      <p class="aside" role="status">
        {message}
      </p>
      {curve.length > 0 && (
        <LineChart
          title={genre.learningCurveTitle}
          xLabel="generation"
          values={curve}
          xMax={30 * Math.ceil(curve.length / 30)}
          yMax={1}
          colour="#ffc24b"
          format={(value) => String(Number(value.toFixed(2)))}
        />
      )}
    </section>
  );
}
