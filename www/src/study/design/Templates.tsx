/** The templates that a new study can start from. */

import type { JSX } from "preact";
import { attempt } from "../../shell/notices";
import { type Design, simpleTemplate } from "../core";
import type { Choice } from "../plugin";
import { studyPlugins } from "../plugins";
import { ChooseButtons } from "./ChooseButtons";
import { design } from "./drafts";

const TEMPLATES: [kind: Design, title: string, minItems: number, about: string][] = [
  ["pairs", "Pairs", 2, "Two at a time: which was more fun? The easiest to answer."],
  ["ranking", "A ranking", 2, "Play a handful, and put them in order."],
  ["ratings", "Ratings", 1, "Play each one, and rate it from 1 to 7."],
];

function start(kind: Design, choices: Choice[]): void {
  const items = choices.map(({ playable, group }): [string, string] => [playable, group]);
  void attempt(() => design(simpleTemplate(kind, items)));
}

export function Templates(): JSX.Element {
  return (
    <section class="items" aria-label="Templates">
      {[...studyPlugins].map(([game, { Template }]) => Template && <Template key={game} />)}
      {TEMPLATES.map(([kind, title, min, about]) => (
        <article key={kind} class="panel template" aria-label={title}>
          <h2>{title}</h2>
          <p>{about}</p>
          <ChooseButtons verb="Choose" min={min} onChosen={(choices) => start(kind, choices)} />
        </article>
      ))}
    </section>
  );
}
