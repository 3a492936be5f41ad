/** The template of Skjærseth and Vinje's study, which is filled with characters from a run. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../../../shell/buttons";
import { attempt, notify } from "../../../shell/notices";
import { isShowing } from "../../../shell/router";
import { publishedTemplate, type Specimen, type Study } from "../../../study/core";
import { design, keepDraft } from "../../../study/design/drafts";
import { published } from "../evolve/run";
import { evolveSpecimens, specimensOf } from "./simulation";

/** A run may end with too few feasible characters, or lack a grade. The next one adds to its finds. */
const MAX_RUNS = 8;

/** How far the template's own run has got, while there is one. */
const evolving = signal<number | undefined>(undefined);

/** The researcher may have gone on to something else during the run. */
function handOver(study: Study): void {
  if (isShowing("studies")) {
    design(study);
  } else {
    keepDraft(study);
    notify("The published protocol is ready, among the drafts under Studies.");
  }
}

async function evolveAndFill(): Promise<void> {
  const specimens: Specimen[] = [];
  const showProgress = (share: number): void => {
    evolving.value = share;
  };
  try {
    for (let runs = 1; ; runs++) {
      specimens.push(...(await evolveSpecimens(showProgress)));
      try {
        return handOver(publishedTemplate(specimens));
      } catch (shortage) {
        if (runs === MAX_RUNS) throw shortage;
      }
    }
  } finally {
    evolving.value = undefined;
  }
}

export function Protocol(): JSX.Element {
  const finished = published.run?.status.value === "finished" ? published.run : undefined;
  return (
    <article class="panel template" aria-label="The published protocol">
      <h2>The published protocol</h2>
      <p>
        Skjærseth and Vinje's study, filled from a run: four feasible characters against four
        infeasible ones, then the six most diverse against designed ones.
      </p>
      {evolving.value === undefined ? (
        <div class="row">
          <Button
            class="primary"
            icon="evolve"
            label="Evolve and fill it"
            onClick={() => attempt(evolveAndFill)}
          />
          {finished && (
            <Button
              label="Use my run"
              onClick={() => attempt(() => design(publishedTemplate(specimensOf(finished))))}
            />
          )}
        </div>
      ) : (
        <progress value={evolving.value} aria-label="Evolving" />
      )}
    </article>
  );
}
