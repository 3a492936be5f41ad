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
import { Audit } from "./Audit";
import { RosterPanel } from "./RosterPanel";
import { type AtlasRun, atlas } from "./run";
import { AtlasSettingsForm } from "./SettingsForm";
import { StyleMap, styleInFigures, styleName } from "./StyleMap";

/** The cell that is open. It is still so after a match with its character. */
const opened = signal<number | undefined>(undefined);

function open(cell?: number): void {
  opened.value = cell;
}

export function AtlasDashboard(): JSX.Element {
  const run = atlas.run;
  const plan = run?.map.value.plan;
  return (
    <>
      <div class="dashboard">
        <AtlasSettingsForm />
        {run && plan && (
          <SearchPanel
            run={run}
            lead={["Styles found", count(run.confirmed.length)]}
            seed={plan.seed}
            code={() => plan.code}
          />
        )}
      </div>
      {run && <Findings run={run} />}
      {run && run.confirmed.length > 1 && <RosterPanel atlas={run} />}
      {run && opened.value !== undefined && <CellDialog run={run} cell={opened.value} />}
    </>
  );
}

function Findings({ run }: { run: AtlasRun }): JSX.Element {
  const { occupants, obstacles } = run.map.value;
  const cards = run.confirmed.map(({ judged }) => judged.card);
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
        <Button
          icon="star"
          label="Keep all"
          disabled={cards.length === 0}
          onClick={() => notify(`Kept ${keep(cards)}.`)}
        />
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
      <StyleMap occupants={occupants} onOpen={open} />
    </section>
  );
}

function CellDialog({ run, cell }: { run: AtlasRun; cell: number }): JSX.Element {
  const { occupants, plan } = run.map.value;
  const occupant = occupants.find((each) => each.cell === cell);
  let standing = "Nothing has played this way yet, and some styles cannot be had.";
  if (occupant?.confirmedOn !== undefined)
    standing = `Confirmed on ${occupant.confirmedOn} fresh matches.`;
  else if (occupant)
    standing = `Not confirmed: this is the nearest so far, on only ${occupant.judged.verdict.measurement.games} matches.`;
  const searchHarder = (): void => {
    open();
    run.searchHarder(cell);
  };
  return (
    <Dialog title={styleName(cell)} onClose={() => open()}>
      <p class="aside">
        {styleInFigures(cell)} {standing}
      </p>
      {occupant && (
        <CharacterCard {...occupant.judged} unsure={occupant.confirmedOn === undefined} />
      )}
      <Button icon="evolve" label="Search harder here" onClick={searchHarder} />
      {occupant && <Audit card={occupant.judged.card} settings={plan.settings} />}
    </Dialog>
  );
}
