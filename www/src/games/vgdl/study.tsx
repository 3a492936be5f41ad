/** Levels in rankings and studies. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Verdict } from "../../arcade/core";
import { openLevel, defaultGeneratorSettings } from "../../arcade/core";
import { runJob } from "../../engine/engine";
import { trialOf } from "../../game/trial";
import type { Playable } from "../../study/core";
import type { Measurements, StudyOptions } from "../../study/plugin";
import { codesOf } from "../../study/plugin";
import { collection, facts } from "./collection";
import { engine } from "./engine";
import { keepFiles } from "./files";
import { LevelPicture } from "./Pictures";

import { LevelScreen } from "./play/LevelScreen";
import { LevelSession } from "./play/session";

const PLAYS = 10;

async function measure(playable: Playable): Promise<Measurements> {
  const { description, level } = openLevel(playable).course;
  const settings = { description, plays: PLAYS, steps: defaultGeneratorSettings().steps };
  const outputs = await runJob(engine, "tryLevels", { ...settings, levels: [[level, 1]] });
  const { strong, weak } = outputs.flatMap(({ verdicts }) => verdicts)[0] as Verdict;
  return new Map([
    ["The strong player's lead in score", strong.score - weak.score],
    ["The strong player's wins", strong.wins],
    ["The weak player's wins", weak.wins],
  ]);
}

function Portrait({ playable }: { playable: Playable }): JSX.Element {
  const { opening, legend } = useMemo(() => openLevel(playable), [playable]);
  return (
    <span class="avatar">
      <LevelPicture layout={opening} legend={legend} />
    </span>
  );
}

export default {
  noun: "level",
  nameOf: (playable) => openLevel(playable).course.name,
  kept: () => codesOf(collection.cards.value),
  presets: () => codesOf(facts().presets),
  onFiles: keepFiles,
  measure,
  Portrait,
  Reminder: Portrait,
  Trial: trialOf(({ playable }) => new LevelSession(openLevel(playable)), LevelScreen, "level"),
} satisfies StudyOptions;
