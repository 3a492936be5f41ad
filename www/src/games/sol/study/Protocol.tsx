/** The template of Skjærseth and Vinje's study, which is filled with characters from a run. */

import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { catalogue, freshSeed } from "../../../core";
import { Button } from "../../../shell/buttons";
import { attempt, notify } from "../../../shell/notices";
import { isShowing } from "../../../shell/router";
import { type GradedCharacter, publishedTemplate, type Study } from "../../../study/core";
import { design, keepDraft } from "../../../study/design/drafts";
import { loadJobsCore } from "../engine/core";
import { NoveltyRun, noveltySlot } from "../evolve/run";
import { canOpenSearches } from "../evolve/stored";

/** A run may find too few characters of some feasibility, so further runs add to the pool. */
const MAX_RUNS = 8;

/** The share of the template's own run that is done, while there is one. */
const evolving = signal<number | undefined>(undefined);

/** Opens the study, or keeps it as a draft if the researcher has left the view during the run. */
function openOrKeep(study: Study): void {
  if (isShowing("studies")) {
    design(study);
  } else {
    keepDraft(study);
    notify("The published protocol is ready, among the drafts under Studies.");
  }
}

function gradedCharacters(run: NoveltyRun): GradedCharacter[] {
  return [...run.feasible, ...run.graded.values()].map(({ card, check }) => ({
    playable: card.code,
    feasibility: check.measurement.feasibility,
  }));
}

/** Does a default run outside the slot, so that the visitor's own run is left alone. */
function evolve(): Promise<GradedCharacter[]> {
  const run = new NoveltyRun(catalogue.defaultSettings, BigInt(freshSeed()), []);
  run.resume();
  let stopWatching = (): void => {};
  return new Promise<GradedCharacter[]>((resolve, reject) => {
    stopWatching = effect(() => {
      evolving.value = run.done;
      if (run.status.value === "finished") resolve(gradedCharacters(run));
      if (run.status.value === "failed") reject(new Error(run.failure));
    });
  }).finally(stopWatching);
}

async function evolveAndFill(): Promise<void> {
  const pool: GradedCharacter[] = [];
  await loadJobsCore();
  try {
    for (let runs = 1; ; runs++) {
      pool.push(...(await evolve()));
      try {
        return openOrKeep(publishedTemplate(pool));
      } catch (shortage) {
        if (runs === MAX_RUNS) throw shortage;
      }
    }
  } finally {
    evolving.value = undefined;
  }
}

export function Protocol(): JSX.Element {
  const own = canOpenSearches() ? noveltySlot.run : undefined;
  const finished = own?.status.value === "finished" ? own : undefined;
  const fillFrom = (run: NoveltyRun): void => design(publishedTemplate(gradedCharacters(run)));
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
            <Button label="Use my run" onClick={() => attempt(() => fillFrom(finished))} />
          )}
        </div>
      ) : (
        <progress value={evolving.value} aria-label="Evolving" />
      )}
    </article>
  );
}
