/** The view in which games of one genre are evolved. */

import type { JSX } from "preact";
import { PoolNote } from "../../../engine/PoolNote";
import { Header } from "../../../shell/layout";
import { engine } from "../engine";
import { currentGenre, GENRES } from "../genres";
import { Progress, Results } from "./Results";
import { latestRuns } from "./run";
import { SettingsForm } from "./SettingsForm";

export function EvolveView(): JSX.Element {
  const genre = currentGenre();
  const run = latestRuns[genre].run;
  return (
    <div class="page">
      <Header
        title={`Evolve ${GENRES[genre].noun}s`}
        about="Computers play each set of rules, and those that measure best have children."
      />
      <PoolNote of={engine} />
      <div class="dashboard">
        <SettingsForm key={genre} genre={genre} last={run} />
        {run && <Progress run={run} />}
      </div>
      {run && <Results run={run} />}
      <dl class="panel figures explained" aria-label="The metrics">
        {GENRES[genre].metrics.map(({ name, about }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <small>{about}</small>
            </dd>
          </div>
        ))}
      </dl>
      <p class="aside">The genes, the metrics and the method are by Halim and Baig.</p>
    </div>
  );
}
