/** Both genres in rankings and studies. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { EvaluatedRuleset } from "../../arcade/core";
import { type Genre, openRuleset } from "../../arcade/core";
import { runJob } from "../../engine/engine";
import { trialOf } from "../../game/trial";
import { Button } from "../../shell/buttons";
import { attempt } from "../../shell/notices";
import { likingTemplate, type Playable } from "../../study/core";
import { design } from "../../study/design/drafts";
import type { Measurements, StudyOptions } from "../../study/plugin";
import { codesOf } from "../../study/plugin";
import { collection, genreInfo, keptOf } from "./collection";
import { engine } from "./engine";
import type { PlayMode } from "./genre";
import { GENRES } from "./genres";
import { RulesetScreen } from "./play/PlayLayout";
import { RulesetSession } from "./play/session";

const Trial = trialOf(({ playable }) => {
  const card = openRuleset(playable);
  const { modes, studyMode } = GENRES[card.ruleset.game];
  return new RulesetSession(card, modes[studyMode] as PlayMode);
}, RulesetScreen);

async function measure(code: Playable): Promise<Measurements> {
  const [{ game, metrics }] = (await runJob(engine, "assess", { code, controller: "rules" })) as [
    EvaluatedRuleset,
  ];
  return new Map(GENRES[game].metrics.map(({ key, name }) => [name, metrics[key] ?? 0]));
}

function Portrait({ playable }: { playable: Playable }): JSX.Element {
  const { ruleset, opening } = useMemo(() => openRuleset(playable), [playable]);
  const { Picture } = GENRES[ruleset.game];
  return (
    <span class="avatar">
      <Picture tableau={opening} />
    </span>
  );
}

export function studyOptions(genre: Genre): StudyOptions {
  const { noun } = GENRES[genre];
  return {
    noun,
    blindName: "Game",
    pairText: "Read the rules of both, and play them.",
    nameOf: (playable) => openRuleset(playable).ruleset.name,
    kept: () => codesOf(keptOf(genre)),
    presets: () => codesOf([...genreInfo(genre).gallery, ...genreInfo(genre).printed]),
    onFiles: collection.load,
    measure,
    Portrait,
    Trial,
    Template: () => (
      <article class="panel template" aria-label={`The published survey of ${noun}s`}>
        <h2>{`The survey of ${noun}s`}</h2>
        <p>
          Halim and Baig's study: their evolved games and a random one, each played more than once,
          and liked or not.
        </p>
        <div class="row">
          <Button
            class="primary"
            label="Use this survey"
            onClick={() => attempt(() => design(likingTemplate(genre)))}
          />
        </div>
      </article>
    ),
  };
}
