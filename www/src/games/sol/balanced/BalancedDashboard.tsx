/** The Evolve view's balanced search: its form, its progress, its characters and its map. */

import type { JSX } from "preact";
import { catalogue } from "../../../core";
import { count, percent } from "../../../shell/format";
import { Audit } from "../atlas/Audit";
import { CharacterCard, PagedGrid } from "../characters/CharacterCard";
import type { AssessedCard } from "../engine/core";
import { engine } from "../engine/engine";
import { BasicFields, RangeFields } from "../evolve/fields";
import { MapForm } from "../evolve/MapForm";
import { cellStatus, MapPanel } from "../evolve/MapPanel";
import { RosterJob, RosterPanel } from "../evolve/RosterPanel";
import { PLAYERS } from "../evolve/SearchForm";
import { SearchPanel } from "../evolve/SearchPanel";
import { SearchShow } from "../evolve/SearchShow";
import { styleInFigures, worded } from "./axes";
import { balancedDraft } from "./draft";
import { AxisFields, LimitFields, MovesField } from "./fields";
import { type BalancedRun, balancedSlot } from "./run";

const JUDGES = { "learned-1": PLAYERS["learned-1"], "learned-2": PLAYERS["learned-2"] };
const rosterJob = new RosterJob((task, listener) => engine.start("balancedRoster", task, listener));
/** The order in which each run's characters arrived, so that no card moves under the pointer. */
const arrivals = new WeakMap<BalancedRun, Map<number, AssessedCard>>();

export function BalancedDashboard(): JSX.Element {
  const run = balancedSlot.run;
  const like = run?.map.value.setup.like.map(({ character }) => character.name) ?? [];
  const note = like.length > 0 && <p class="aside">This run starts from {like.join(", ")}.</p>;
  return (
    <>
      {run && (
        <SearchShow
          run={run}
          found={run.confirmed}
          tried={run.map.value.elites.map(({ assessed }) => assessed.card)}
        />
      )}
      <div class="dashboard">
        <MapForm draft={balancedDraft} lastRun={run} note={note}>
          <BasicFields draft={balancedDraft} players={JUDGES}>
            <MovesField />
          </BasicFields>
          <AxisFields />
          <LimitFields />
          <details>
            <summary>Further criteria</summary>
            <RangeFields draft={balancedDraft} />
          </details>
        </MapForm>
        {run && (
          <SearchPanel
            run={run}
            firstFigure={["Fighters found", count(run.confirmed.length)]}
            seed={run.map.value.setup.seed}
            code={() => run.map.value.setup.code}
          />
        )}
      </div>
      {run && <Found run={run} />}
      {run && (
        <MapPanel
          run={run}
          axes={worded(run.map.value.setup.axes)}
          cell={(cell, searchHarder) => <Cell {...{ run, cell, searchHarder }} />}
        />
      )}
      {run && run.confirmed.length > 1 && <RosterPanel run={run} job={rosterJob} hasTargets />}
      <Legend open={!run} />
    </>
  );
}

function Found({ run }: { run: BalancedRun }): JSX.Element | null {
  const found = arrivals.get(run) ?? new Map<number, AssessedCard>();
  arrivals.set(run, found);
  for (const { cell, assessed, confirmedOn } of run.map.value.elites)
    if (confirmedOn !== undefined && !found.has(cell)) found.set(cell, assessed);
  if (found.size === 0) return null;
  return (
    <section aria-label="Fighters">
      <PagedGrid pageSize={4}>
        {[...found].map(([cell, assessed]) => (
          <CharacterCard key={cell} {...assessed} />
        ))}
      </PagedGrid>
    </section>
  );
}

function Cell(props: { run: BalancedRun; cell: number; searchHarder: JSX.Element }): JSX.Element {
  const { elites, setup } = props.run.map.value;
  const elite = elites.find(({ cell }) => cell === props.cell);
  const isConfirmed = elite?.confirmedOn !== undefined;
  return (
    <>
      <p class="aside">
        {styleInFigures(props.cell, setup.axes)}{" "}
        {cellStatus(elite?.assessed.balance.games, elite?.confirmedOn)}
      </p>
      {elite && <CharacterCard {...elite.assessed} unconfirmed={!isConfirmed} />}
      {!isConfirmed && props.searchHarder}
      {elite && <Audit card={elite.assessed.card} />}
    </>
  );
}

function Legend({ open }: { open: boolean }): JSX.Element {
  const { minPoints, maxPoints, maxAlone, minCasts } = catalogue.balanceLimits;
  const conditions = {
    Fair: `At its best it wins ${percent(minPoints)} to ${percent(maxPoints)} of its matches.`,
    "No trick": `No ability alone wins over ${percent(maxAlone)}, or nearly as often as all three.`,
    "Uses all": `Each move is at least ${percent(minCasts)} of those that it makes, and giving it up does not help.`,
    Lively: "Few fights run out of time, and nobody gains by running away or standing still.",
  };
  return (
    <details class="panel legend" open={open}>
      <summary>What makes a fighter balanced</summary>
      <dl>
        {Object.entries(conditions).map(([label, demand]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{demand}</dd>
          </div>
        ))}
      </dl>
      <p>
        A computer that taught itself to fight tries each fighter with all its abilities, and with
        only some. A second such computer must agree.
      </p>
    </details>
  );
}
