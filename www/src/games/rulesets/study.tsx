/** Tells rankings and studies how to show, play and measure the games of either genre. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type EvaluatedRuleset, type Genre, openRuleset } from "../../arcade/core";
import { runJob } from "../../engine/engine";
import { trialOf } from "../../game/trial";
import { Button } from "../../shell/buttons";
import { attempt } from "../../shell/notices";
import { likingTemplate, type Playable } from "../../study/core";
import { design } from "../../study/design/drafts";
import { codesOf, type Measurements, type StudyOptions } from "../../study/plugin";
import { collection, keptOf } from "./collection";
import { engine } from "./engine";
import type { PlayMode } from "./genre";
import { GENRES } from "./genres";
import { RulesetScreen } from "./play/PlayLayout";
import { RulesetSession } from "./play/session";

const Trial = trialOf(({ playable }) => {
  const card = openRuleset(playable);
  const { modes, defaultMode } = GENRES[card.ruleset.game];
  return new RulesetSession(card, modes[defaultMode] as PlayMode);
}, RulesetScreen);

async function measure(code: Playable): Promise<Measurements> {
  const request = { code, controller: "rules" } as const;
  const [{ game, metrics }] = (await runJob(engine, "evaluate", request)) as [EvaluatedRuleset];
  return new Map(GENRES[game].metrics.map(({ key, name }) => [name, metrics[key] ?? 0]));
}

function Portrait({ playable }: { playable: Playable }): JSX.Element {
  const { ruleset, opening } = useMemo(() => openRuleset(playable), [playable]);
  const { Picture } = GENRES[ruleset.game];
  return (
    <span class="avatar">
      <Picture scene={opening} />
    </span>
  );
}

export function studyOptions(genre: Genre): StudyOptions {
  const { noun } = GENRES[genre];
  const create = () => attempt(() => design(likingTemplate(genre)));
  return {
    noun,
    blindName: "Game",
    pairText: "Read the rules of both, and play them.",
    kept: () => codesOf(keptOf(genre)),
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
          <Button class="primary" label="Use this survey" onClick={create} />
        </div>
      </article>
    ),
  };
}
