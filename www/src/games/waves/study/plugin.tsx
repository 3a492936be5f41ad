/** Tells rankings and studies how to show, play and measure missions. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { openMission, type Report, type WaveRequest } from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { runJob } from "../../../engine/engine";
import { trialOf } from "../../../game/trial";
import { Button } from "../../../shell/buttons";
import { attempt } from "../../../shell/notices";
import { type Playable, surveyTemplate } from "../../../study/core";
import { design } from "../../../study/design/drafts";
import { codesOf, type Measurements, type StudyOptions } from "../../../study/plugin";
import { engine } from "../engine";
import { DefenceScreen } from "../fort/DefenceScreen";
import { DefenceSession } from "../fort/session";
import { collection } from "../missions/collection";
import { MissionPicture } from "../Pictures";
import { Fitting } from "./Fitting";

const FIGURES: Record<string, (report: Report) => number> = {
  "Difficulty by the formula": ({ difficulty }) => difficulty,
  "Intensity by the formula": ({ intensity }) => intensity,
  "Fort lost by computer players": ({ played }) => played.difficulty,
};

/** Each figure is the mean over the mission's waves. */
async function measure(playable: Playable): Promise<Measurements> {
  const { mission, design } = openMission(playable);
  const slots = mission.waves.map((wave, index): WaveRequest["slots"][number] => [index, wave]);
  const request = { design: { ...design, formula: null }, count: slots.length, slots };
  const waves = (await runJob(engine, "waves", request)).flatMap(({ value }) => value);
  const meanOf = (figureOf: (report: Report) => number): number =>
    waves.reduce((sum, { report }) => sum + figureOf(report), 0) / waves.length;
  return new Map(Object.entries(FIGURES).map(([name, figureOf]) => [name, meanOf(figureOf)]));
}

function Portrait({ playable }: { playable: Playable }): JSX.Element {
  return (
    <span class="avatar">
      <MissionPicture card={useMemo(() => openMission(playable), [playable])} />
    </span>
  );
}

function Survey(): JSX.Element {
  const create = () => attempt(() => design(surveyTemplate(freshSeed())));
  return (
    <article class="panel template" aria-label="The published survey of waves">
      <h2>The survey of waves</h2>
      <p>
        Nordengren's study: after four waves as yardsticks, eight are rated for difficulty and
        intensity, and as a human's work or a computer's.
      </p>
      <div class="row">
        <Button class="primary" icon="evolve" label="Evolve its waves" onClick={create} />
      </div>
    </article>
  );
}

export default {
  noun: "mission",
  effort: "Aim and shoot",
  pairText: "Hold the fort in both.",
  kept: () => codesOf(collection.cards.value),
  onFiles: collection.load,
  measure,
  Portrait,
  Trial: trialOf(
    ({ playable }) => new DefenceSession(openMission(playable)),
    DefenceScreen,
    "match",
  ),
  Template: Survey,
  ResultsPanel: Fitting,
} satisfies StudyOptions;
