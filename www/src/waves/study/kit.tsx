import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Order, openMission, type Report } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { freshSeed } from "../../core";
import { Icon } from "../../shell/Icon";
import { attempt } from "../../shell/notices";
import { type Playable, surveyTemplate } from "../../study/core";
import { design } from "../../study/design/drafts";
import type { Kit, Readings } from "../../study/kit";
import { PlainChooser } from "../../study/PlainChooser";
import { presets, shelf } from "../missions/shelf";
import { MissionPicture } from "../Pictures";
import picture from "../picture.svg?no-inline";
import { Fitting } from "./Fitting";
import { Trial } from "./Trial";

const FIGURES: Record<string, (report: Report) => number> = {
  "Difficulty by the formula": ({ difficulty }) => difficulty,
  "Intensity by the formula": ({ intensity }) => intensity,
  "Fort lost by computer players": ({ played }) => played.difficulty,
};

/** The means over its waves. */
function measure(playable: Playable): Promise<Readings> {
  const { mission, design } = openMission(playable);
  const slots = mission.waves.map((wave, index): Order["slots"][number] => [index, wave]);
  const reports: Report[] = [];
  const meanOf = (figureOf: (report: Report) => number): number =>
    reports.reduce((sum, report) => sum + figureOf(report), 0) / reports.length;
  return new Promise((resolve, reject) => {
    engine.start(
      "waves",
      { design: { ...design, formula: null }, count: slots.length, slots },
      {
        output: ({ found }) => reports.push(...found.map(({ report }) => report)),
        done: () =>
          resolve(new Map(Object.entries(FIGURES).map(([name, of]) => [name, meanOf(of)]))),
        failed: (message) => reject(new Error(message)),
      },
    );
  });
}

function Portrait({ playable }: { playable: Playable }): JSX.Element {
  return (
    <span class="avatar">
      <MissionPicture card={useMemo(() => openMission(playable), [playable])} />
    </span>
  );
}

function Survey(): JSX.Element {
  return (
    <article class="panel template" aria-label="The published survey of waves">
      <h2>The survey of waves</h2>
      <p>
        Nordengren's study: after four waves as yardsticks, eight are rated for difficulty and
        intensity, and as a human's work or a computer's.
      </p>
      <div class="row">
        <button
          type="button"
          class="primary"
          onClick={() => attempt(() => design(surveyTemplate(freshSeed())))}
        >
          <Icon name="evolve" /> Evolve its waves
        </button>
      </div>
    </article>
  );
}

export const kit: Kit = {
  words: {
    noun: "mission",
    blind: "Mission",
    effort: "Aim and shoot",
    pair: "Hold the fort in both.",
  },
  usualSetting: () => null,
  nameOf: (playable) => openMission(playable).mission.name,
  everyPlayable: () => [...shelf.kept.value, ...presets.value].map(({ code }) => code),
  collection: () => shelf.kept.value.map(({ code }) => code),
  measure,
  Portrait,
  BlindPortrait: () => <img class="avatar" src={picture} alt="" />,
  Trial,
  Chooser: (props) => <PlainChooser {...props} kit={kit} onFiles={shelf.load} />,
  Template: Survey,
  Findings: Fitting,
};
