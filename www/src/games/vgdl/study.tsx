/** Tells rankings and studies how to show, play and measure levels. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type LevelStats, openLevel } from "../../arcade/core";
import { runJob } from "../../engine/engine";
import { trialOf } from "../../game/trial";
import type { Playable } from "../../study/core";
import { codesOf, type Measurements, type StudyOptions } from "../../study/plugin";
import { collection } from "./collection";
import { engine, playtestOf } from "./engine";
import { keepFiles } from "./files";
import { LevelPicture } from "./Pictures";
import { LevelScreen } from "./play/LevelScreen";
import { LevelSession } from "./play/session";

const PLAYS = 10;

async function measure(playable: Playable): Promise<Measurements> {
  const updates = await runJob(engine, "playtest", playtestOf(openLevel(playable).level, PLAYS));
  const { strong, weak } = updates.flatMap(({ value }) => value ?? [])[0] as LevelStats;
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
      <LevelPicture grid={opening} legend={legend} />
    </span>
  );
}

export default {
  noun: "level",
  kept: () => codesOf(collection.cards.value),
  onFiles: keepFiles,
  measure,
  Portrait,
  Reminder: Portrait,
  Trial: trialOf(({ playable }) => new LevelSession(openLevel(playable)), LevelScreen, "level"),
} satisfies StudyOptions;
