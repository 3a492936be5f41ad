/** The views in which a run is played: the visitor's own, and the day's. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Button } from "../../../shell/buttons";
import { tryOr } from "../../../shell/functions";
import { Failure } from "../../../shell/loading";
import { attempt } from "../../../shell/notices";
import { href, replace, route } from "../../../shell/router";
import { BEST } from "../arena/computers";
import { Practice, practised } from "../arena/Practice";
import { WithWeights } from "../arena/WithWeights";
import { type GauntletStep, gauntletStep, newGauntlet, withChoice } from "../engine/core";
import { Board } from "./Board";
import { Choice } from "./Choice";
import { today } from "./days";
import { Ending } from "./Ending";
import { Fight } from "./Fight";
import { GiveUp } from "./GiveUp";
import { usePreparation } from "./preparation";
import { changeRun, currentRun, isOpen, startRun } from "./runs";
import { type RunKind, savedRuns } from "./storage";

export const RunView = (): JSX.Element | null => <Saved kind="run" />;
export const DailyView = (): JSX.Element | null => <Saved kind="daily" />;

function Saved({ kind }: { kind: RunKind }): JSX.Element | null {
  const saved = savedRuns.get(kind);
  const step = useMemo(
    () => saved && tryOr(() => gauntletStep(saved.code), undefined),
    [saved?.code],
  );
  const startNew = (): void => startRun(kind, newGauntlet(kind === "daily" ? today() : undefined));
  const wantsNew = route.value.query.has("new");
  useLayoutEffect(() => {
    const run = currentRun(kind);
    const isIdle = run?.phase === "over" || (run?.phase === "pick" && !run.rival);
    const isOutdated =
      kind === "daily"
        ? run && (!isOpen(run.day) || (isIdle && run.day !== today()))
        : wantsNew && run?.phase === "over";
    if (!saved || isOutdated) startNew();
    if (wantsNew) replace(href(kind));
  }, [kind, wantsNew, !saved]);

  if (step) return <Steps key={step.run.id} {...{ kind, step, startNew }} />;
  if (!saved) return null;
  return (
    <section class="message">
      <h1>Your saved run could not be opened</h1>
      <p>It is damaged, or from a newer Solarium. It stays as it is until you start another.</p>
      <Button class="primary" label="Start a new run" onClick={startNew} />
    </section>
  );
}

function Steps({
  kind,
  step,
  startNew,
}: {
  kind: RunKind;
  step: GauntletStep;
  startNew(): void;
}): JSX.Element {
  const { failure, retry } = usePreparation(kind, step);
  // A fight counts as soon as it ends, but stays on the screen until its summary has been read.
  const [ended, setEnded] = useState<GauntletStep>();
  const [fightOnArrival] = useState(step.fight);
  const { run } = step;
  const fighting = ended ?? (run.phase === "fight" ? step : undefined);
  useLayoutEffect(() => scrollTo(0, 0), [run.phase, ended]);

  if (fighting && !practised.current.value) return <Practice card={run.fighter} />;
  if (fighting)
    return (
      <WithWeights controllers={[BEST]}>
        <Fight
          key={fighting.fight}
          kind={kind}
          step={fighting}
          now={run}
          waits={fighting.fight === fightOnArrival}
          onOver={() => setEnded(fighting)}
          onDone={() => setEnded(undefined)}
        />
      </WithWeights>
    );
  if (run.phase === "over") return <Ending kind={kind} run={run} startNew={startNew} />;
  if (run.phase === "prepare")
    return (
      <section class="message">
        {failure ? (
          <Failure cause={failure} retry={retry} />
        ) : (
          <p role="status">Your mutations are on their way…</p>
        )}
      </section>
    );
  const choose = (index: number): void =>
    void attempt(() => changeRun(kind, (code) => withChoice(code, index)));
  return (
    <div class="page">
      <Choice step={step} onChoose={choose} />
      {run.phase === "mutate" && (
        <div class="row">
          <GiveUp kind={kind} />
        </div>
      )}
      {run.phase === "pick" && run.day !== undefined && (
        <Board day={run.day} rounds={run.rounds} lives={run.lives} />
      )}
    </div>
  );
}
