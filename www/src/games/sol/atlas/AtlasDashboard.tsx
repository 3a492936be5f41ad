/** The Evolve view's atlas: its form, its progress, its map and what can be done with a cell. */

import type { JSX } from "preact";
import { count } from "../../../shell/format";
import { CharacterCard } from "../characters/CharacterCard";
import { engine } from "../engine/engine";
import { BasicFields, RangeFields } from "../evolve/fields";
import { MapForm } from "../evolve/MapForm";
import { cellStatus, MapPanel } from "../evolve/MapPanel";
import { RosterJob, RosterPanel } from "../evolve/RosterPanel";
import { SearchPanel } from "../evolve/SearchPanel";
import { SearchShow } from "../evolve/SearchShow";
import { Audit } from "./Audit";
import { ATLAS_AXES, styleInFigures } from "./axes";
import { atlasDraft } from "./draft";
import { type AtlasRun, atlasSlot } from "./run";
import { WorthField } from "./WorthField";

const rosterJob = new RosterJob((task, listener) => engine.start("roster", task, listener));

export function AtlasDashboard(): JSX.Element {
  const run = atlasSlot.run;
  return (
    <>
      {run && (
        <SearchShow
          run={run}
          found={run.confirmed}
          tried={run.map.value.elites.map(({ measured }) => measured.card)}
        />
      )}
      <div class="dashboard">
        <MapForm draft={atlasDraft} lastRun={run}>
          <BasicFields draft={atlasDraft}>
            <WorthField />
          </BasicFields>
          <RangeFields draft={atlasDraft} />
        </MapForm>
        {run && (
          <SearchPanel
            run={run}
            firstFigure={["Styles found", count(run.confirmed.length)]}
            seed={run.map.value.setup.seed}
            code={() => run.map.value.setup.code}
          />
        )}
      </div>
      {run && (
        <MapPanel
          run={run}
          axes={ATLAS_AXES}
          cell={(cell, searchHarder) => <Cell {...{ run, cell, searchHarder }} />}
        />
      )}
      {run && run.confirmed.length > 1 && <RosterPanel run={run} job={rosterJob} />}
    </>
  );
}

function Cell(props: { run: AtlasRun; cell: number; searchHarder: JSX.Element }): JSX.Element {
  const { elites, setup } = props.run.map.value;
  const elite = elites.find(({ cell }) => cell === props.cell);
  const status = cellStatus(elite?.measured.check.measurement.games, elite?.confirmedOn);
  return (
    <>
      <p class="aside">
        {styleInFigures(props.cell)} {status}
      </p>
      {elite && <CharacterCard {...elite.measured} unconfirmed={elite.confirmedOn === undefined} />}
      {props.searchHarder}
      {elite && <Audit card={elite.measured.card} settings={setup.settings} />}
    </>
  );
}
