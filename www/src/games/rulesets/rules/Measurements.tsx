/** What the engine measures of one game: at once, or when asked. */

import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Controller, RulesetCard } from "../../../arcade/core";
import { useJob } from "../../../engine/useJob";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { percent } from "../../../shell/format";
import { Icon } from "../../../shell/Icon";
import { LineChart } from "../../../shell/LineChart";
import { FigureList } from "../../../shell/layout";
import { Failure } from "../../../shell/loading";
import { Figures } from "../Cards";
import { genreInfo } from "../collection";
import { engine } from "../engine";
import { GENRES } from "../genres";

interface Props {
  card: RulesetCard;
}

/** The latest that there has been, so that nothing jumps while the next is worked out. */
function useLatest<Value>(value: Value | undefined): Value | undefined {
  const latest = useRef(value);
  latest.current = value ?? latest.current;
  return latest.current;
}

export function Metrics({ card: { code, ruleset } }: Props): JSX.Element {
  const [controller, setController] = useState<Controller>("rules");
  const { output, failure, retry } = useJob(
    engine,
    "assess",
    useMemo(() => ({ code, controller }), [code, controller]),
  );
  const assessed = useLatest(output);
  return (
    <section class="panel measured" aria-label="Metrics" aria-busy={!output && !failure}>
      <header class="page-head">
        <h2>
          Metrics <small>{`over ${genreInfo(ruleset.game).freshPlays} plays`}</small>
        </h2>
        {ruleset.game === "chase" && (
          <Select<Controller>
            aria-label="Played by"
            options={{ rules: "Played by rules", neural: "Played by a network" }}
            value={controller}
            onChange={(next) => setController(next)}
          />
        )}
      </header>
      <Failure cause={failure} retry={retry} />
      {assessed && <Figures assessed={assessed} explained />}
    </section>
  );
}

export function Insights({ card }: Props): JSX.Element {
  const [asked, setAsked] = useState(false);
  const [code] = useState(card.code);
  const { output, failure, retry } = useJob(engine, "insight", asked ? code : undefined);
  const figures: Record<string, [string, string]> | undefined = output && {
    "White's share": [percent(output.firstPlayer), "of the points between equals; 50% is fair"],
    Draws: [percent(output.draws), "of the games between equals"],
    "Thinking longer": [
      percent(output.longerThinking),
      "of the points go to sixteen times the search",
    ],
    "Against the greedy player": [
      `${output.winsAgainstGreedy} to ${output.lossesToGreedy}`,
      "wins to losses",
    ],
  };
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
      {figures && <FigureList figures={figures} explained />}
    </section>
  );
}

export function Learnability({ card }: Props): JSX.Element {
  const [asked, setAsked] = useState(false);
  // As it was at first, so that a new name does not start the work again.
  const [code] = useState(card.code);
  const { output, failure, retry } = useJob(engine, "learn", asked ? code : undefined);
  const { curve = [], learnt, finished } = useLatest(output) ?? {};
  const genre = GENRES[card.ruleset.game];
  let verdict = `It counts as learnt when ${genre.learnt}.`;
  if (learnt) verdict = `Learnt in generation ${learnt}, when ${genre.learnt}.`;
  else if (finished) verdict = `Not learnt in ${curve.length} generations.`;
  return (
    <section class="panel" aria-label="Learnability">
      <header class="page-head">
        <h2>How long does it take to learn?</h2>
        {!finished && !failure && (
          <button type="button" onClick={() => setAsked(!asked)}>
            {asked ? (
              <>
                <Icon name="stop" /> Stop
              </>
            ) : (
              "Train networks on it"
            )}
          </button>
        )}
      </header>
      <Failure cause={failure} retry={retry} />
      <p class="aside" role="status">
        {verdict}
      </p>
      {curve.length > 0 && (
        <LineChart
          title={genre.curve}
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
