import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../../shell/Icon";
import { attempt } from "../../shell/notices";
import { run } from "../../sol/evolve/run";
import { type Choice, Chooser } from "../../sol/study/choosing";
import { evolveSpecimens, specimensOf } from "../../sol/study/simulating";
import { type Plan, publishedTemplate, simpleTemplate } from "../core";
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

/** How far the template's own run has got, while there is one. */
const evolving = signal<number | undefined>(undefined);

async function evolveAndFill(): Promise<void> {
  try {
    const specimens = await evolveSpecimens((share) => {
      evolving.value = share;
    });
    design(publishedTemplate(specimens));
  } finally {
    evolving.value = undefined;
  }
}

export function Templates(): JSX.Element {
  const [choosing, setChoosing] = useState<(typeof PLANS)[number]>();
  const finished = run.value?.status.value === "finished" ? run.value : undefined;
  const fill = (plan: Plan, choices: Choice[]): void =>
    design(
      simpleTemplate(
        plan,
        choices.map(({ playable, group }) => [playable, group]),
      ),
    );
  return (
    <section class="items" aria-label="Templates">
      <article class="panel template" aria-label="The published protocol">
        <h2>The published protocol</h2>
        <p>
          Skjærseth and Vinje's study, filled from a run: four feasible characters against four
          infeasible ones, then the six most diverse against designed ones.
        </p>
        {evolving.value === undefined ? (
          <div class="row">
            <button type="button" class="primary" onClick={() => attempt(evolveAndFill)}>
              <Icon name="evolve" /> Evolve and fill it
            </button>
            {finished && (
              <button
                type="button"
                onClick={() => attempt(() => design(publishedTemplate(specimensOf(finished))))}
              >
                Use my run
              </button>
            )}
          </div>
        ) : (
          <progress value={evolving.value} aria-label="Evolving" />
        )}
      </article>
      {PLANS.map((each) => (
        <article key={each.plan} class="panel template" aria-label={each.title}>
          <h2>{each.title}</h2>
          <p>{each.about}</p>
          <button type="button" onClick={() => setChoosing(each)}>
            Choose characters
          </button>
        </article>
      ))}
      {choosing && (
        <Chooser
          least={choosing.least}
          onChosen={(choices) => attempt(() => fill(choosing.plan, choices))}
          onClose={() => setChoosing(undefined)}
        />
      )}
    </section>
  );
}
