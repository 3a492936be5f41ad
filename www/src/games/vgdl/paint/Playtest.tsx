/** What computer players make of the level, as it is painted. */

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type LevelCard, defaultGeneratorSettings } from "../../../arcade/core";
import { useJob } from "../../../engine/useJob";
import { Failure } from "../../../shell/loading";
import { useTimeout } from "../../../shell/useTimeout";
import { VerdictSummary } from "../Cards";
import { engine } from "../engine";
import type { LevelEditor } from "./editor";

const PLAYS = 4;
/** A stroke changes the level faster than is worth playing. */
const SETTLE_MILLISECONDS = 300;

export function Playtest({ editor, card }: { editor: LevelEditor; card: LevelCard }): JSX.Element {
  const { description, level } = card.course;
  const trial = useMemo(
    () => ({
      description,
      levels: [[level, 1] as [string, number]],
      plays: PLAYS,
      steps: defaultGeneratorSettings().steps,
    }),
    [description, level],
  );
  const [settled, setSettled] = useState(trial);
  useTimeout(() => setSettled(trial), SETTLE_MILLISECONDS, [trial]);
  const { output, failure, retry } = useJob(
    engine,
    "tryLevels",
    settled === trial ? trial : undefined,
  );
  const [verdict] = (settled === trial && output?.verdicts) || [];
  useEffect(() => void (verdict?.proof && editor.prove(level, verdict.proof)), [verdict]);
  if (failure) return <Failure cause={failure} retry={retry} />;
  if (!verdict) return <progress value={output?.done ?? 0} aria-label="Progress" />;
  // A win that came with the level stands, whether or not these few plays find one.
  return <VerdictSummary card={card} verdict={{ ...verdict, proof: card.course.proof }} />;
}
