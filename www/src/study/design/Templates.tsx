import type { JSX } from "preact";
import { attempt } from "../../shell/notices";
import { type Plan, simpleTemplate } from "../core";
import { KITS } from "../games";
import type { Choice } from "../kit";
import { ChooseButtons } from "./ChooseButtons";
import { design } from "./drafts";

const PLANS: { plan: Plan; title: string; about: string; least: number }[] = [
  {
    plan: "pairs",
    title: "Pairs",
    about: "Two at a time: which was more fun? The easiest to answer.",
    least: 2,
  },
  {
    plan: "ranking",
    title: "A ranking",
    about: "Play a handful, and put them in order.",
    least: 2,
  },
  { plan: "ratings", title: "Ratings", about: "Play each one, and rate it from 1 to 7.", least: 1 },
];

export function Templates(): JSX.Element {
  const fill = (plan: Plan, choices: Choice[]): void =>
    design(
      simpleTemplate(
        plan,
        choices.map(({ playable, group }) => [playable, group]),
      ),
    );
  return (
    <section class="items" aria-label="Templates">
      {Object.entries(KITS).map(([game, { Template }]) => Template && <Template key={game} />)}
      {PLANS.map((each) => (
        <article key={each.plan} class="panel template" aria-label={each.title}>
          <h2>{each.title}</h2>
          <p>{each.about}</p>
          <ChooseButtons
            verb="Choose"
            least={each.least}
            onChosen={(choices) => attempt(() => fill(each.plan, choices))}
          />
        </article>
      ))}
    </section>
  );
}
