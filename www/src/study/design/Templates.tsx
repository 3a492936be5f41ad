/** The templates that a new study can start from. */

import type { JSX } from "preact";
import { attempt } from "../../shell/notices";
import { type Design, simpleTemplate } from "../core";
import type { Choice } from "../plugin";
import { studyPlugins } from "../plugins";
import { ChooseButtons } from "./ChooseButtons";
import { design } from "./drafts";

const PLANS: { plan: Design; title: string; about: string; min: number }[] = [
  {
    plan: "pairs",
    title: "Pairs",
    about: "Two at a time: which was more fun? The easiest to answer.",
    min: 2,
  },
  {
    plan: "ranking",
    title: "A ranking",
    about: "Play a handful, and put them in order.",
    min: 2,
  },
  { plan: "ratings", title: "Ratings", about: "Play each one, and rate it from 1 to 7.", min: 1 },
];

export function Templates(): JSX.Element {
  const fill = (plan: Design, choices: Choice[]): void =>
    design(
      simpleTemplate(
        plan,
        choices.map(({ playable, group }) => [playable, group]),
      ),
    );
  return (
    <section class="items" aria-label="Templates">
      {[...studyPlugins].map(([game, { Template }]) => Template && <Template key={game} />)}
      {PLANS.map((each) => (
        <article key={each.plan} class="panel template" aria-label={each.title}>
          <h2>{each.title}</h2>
          <p>{each.about}</p>
          <ChooseButtons
            verb="Choose"
            min={each.min}
            onChosen={(choices) => attempt(() => fill(each.plan, choices))}
          />
        </article>
      ))}
    </section>
  );
}
