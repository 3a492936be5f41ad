/** The Evolve view's atlas: its form, its progress, its map and what can be done with a cell. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../../../shell/buttons";
import { Dialog } from "../../../shell/Dialog";
import { DownloadButton } from "../../../shell/files";
import { count } from "../../../shell/format";
import { Header } from "../../../shell/layout";
import { Callout } from "../../../shell/loading";
import { notify } from "../../../shell/notices";
import { CharacterCard } from "../characters/CharacterCard";
import { keep } from "../characters/collection";
import { SearchPanel } from "../evolve/SearchPanel";
import { AtlasForm } from "./AtlasForm";
import { Audit } from "./Audit";
import { RosterPanel } from "./RosterPanel";
import { type AtlasRun, atlasSlot } from "./run";
import { StyleMap, styleInFigures, styleName } from "./StyleMap";

/** The cell whose dialog is open. It is kept here, so that it is still open after a match. */
const opened = signal<number | undefined>(undefined);

function open(cell?: number): void {
  opened.value = cell;
}

export function AtlasDashboard(): JSX.Element {
  const run = atlasSlot.run;
  return (
    <>
      <div class="dashboard">
        <AtlasForm />
        {run && (
          <SearchPanel
            run={run}
            firstFigure={["Styles found", count(run.confirmed.length)]}
            seed={run.map.value.setup.seed}
            code={() => run.map.value.setup.code}
          />
        )}
      </div>
      {run && <MapPanel run={run} />}
      {run && run.confirmed.length > 1 && <RosterPanel run={run} />}
      {run && opened.value !== undefined && <CellDialog run={run} cell={opened.value} />}
    </>
  );
}

function MapPanel({ run }: { run: AtlasRun }): JSX.Element {
  const { elites, obstacles } = run.map.value;
  const cards = run.confirmed.map(({ card }) => card);
  const keepAll = (): void => notify(`Kept ${keep(cards)}.`);
  return (
    <section class="panel" aria-label="Atlas">
      <Header
        as="h2"
        title="Play styles"
        about="Each face is confirmed on fresh matches; a ring is a near miss. Press any square."
      >
        <Button
          icon="evolve"
          label="Keep going"
          disabled={run.isActive}
          onClick={() => run.searchHarder()}
        />
        <Button icon="star" label="Keep all" disabled={cards.length === 0} onClick={keepAll} />
        <DownloadButton
          label="Checkpoint"
          file={() => ({ name: "checkpoint", text: `${run.checkpoint}\n` })}
        />
      </Header>
      {!run.isActive && obstacles.length > 0 && (
        <Callout>
          <span>
            No character could be confirmed.
            <ul>
              {obstacles.map((obstacle) => (
                <li key={obstacle}>{obstacle}</li>
              ))}
            </ul>
          </span>
        </Callout>
      )}
      <StyleMap elites={elites} onOpen={open} />
    </section>
  );
}

function CellDialog({ run, cell }: { run: AtlasRun; cell: number }): JSX.Element {
  const { elites, setup } = run.map.value;
  const elite = elites.find((each) => each.cell === cell);
  let status = "Nothing has played this way yet, and some styles cannot be had.";
  if (elite?.confirmedOn !== undefined) status = `Confirmed on ${elite.confirmedOn} fresh matches.`;
  else if (elite)
    status = `Not confirmed: this is the nearest so far, on only ${elite.measured.check.measurement.games} matches.`;
  const searchHarder = (): void => {
    open();
    run.searchHarder(cell);
  };
  return (
    <Dialog title={styleName(cell)} onClose={() => open()}>
      <p class="aside">
        {styleInFigures(cell)} {status}
      </p>
      {elite && <CharacterCard {...elite.measured} unconfirmed={elite.confirmedOn === undefined} />}
      <Button icon="evolve" label="Search harder here" onClick={searchHarder} />
      {elite && <Audit card={elite.measured.card} settings={setup.settings} />}
    </Dialog>
  );
}
