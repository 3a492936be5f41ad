/** Has computer players try the level as it is painted, and shows how they did. */

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { LevelCard } from "../../../arcade/core";
import { useJob } from "../../../engine/useJob";
import { Failure } from "../../../shell/loading";
import { useTimeout } from "../../../shell/useTimeout";
import { StatsSummary } from "../Cards";
import { engine, playtestOf } from "../engine";
import type { LevelEditor } from "./editor";

const PLAYS = 4;
/** A level is played only once it has stayed unchanged for this long. */
const SETTLE_MILLISECONDS = 300;

export function PlaytestResult(props: { editor: LevelEditor; card: LevelCard }): JSX.Element {
  const { editor, card } = props;
  const { description, level, proof } = card.level;
  const playtest = useMemo(() => playtestOf(card.level, PLAYS), [description, level]);
  const [settled, setSettled] = useState(playtest);
  useTimeout(() => setSettled(playtest), SETTLE_MILLISECONDS, [playtest]);
  const input = settled === playtest ? playtest : undefined;
  const { output, failure, retry } = useJob(engine, "playtest", input);
  const stats = input && output?.value?.[0];
  useEffect(() => void (stats?.proof && editor.addProof(level, stats.proof)), [stats]);
  if (failure) return <Failure cause={failure} retry={retry} />;
  if (!stats) return <progress value={output?.done ?? 0} aria-label="Progress" />;
  // A win that came with the level stands, whether or not these few plays find one.
  return <StatsSummary card={card} stats={{ ...stats, proof }} />;
}
