/** The Evolve view's atlas: its form, its progress, its map and what can be done with a cell. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Dialog } from "../../shell/Dialog";
import { download } from "../../shell/files";
import { count, plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { Callout } from "../../shell/loading";
import { tell } from "../../shell/notices";
import { CharacterCard } from "../characters/CharacterCard";
import { keep } from "../characters/collection";
import { RunPanel } from "../evolve/RunPanel";
import { Audit } from "./Audit";
import { atlas, type Charting } from "./charting";
import { QuestionForm } from "./QuestionForm";
import { RosterPanel } from "./RosterPanel";
import { StyleMap, styleInFigures, styleName } from "./StyleMap";

/** The cell that is open. It is still so after a match with its character. */
const opened = signal<number | undefined>(undefined);

function open(cell?: number): void {
  opened.value = cell;
}

export function AtlasBoard(): JSX.Element {
  const charting = atlas.value;
  const plan = charting?.map.value.plan;
  return (
    <>
      <div class="dashboard">
        <QuestionForm />
        {charting && plan && (
          <RunPanel
            run={charting}
            lead={["Styles found", count(charting.confirmed.length)]}
            seed={plan.seed}
            code={() => plan.code}
          />
        )}
      </div>
      {charting && <Findings charting={charting} />}
      {charting && charting.confirmed.length > 1 && <RosterPanel atlas={charting} />}
      {charting && opened.value !== undefined && (
        <CellDialog charting={charting} cell={opened.value} />
      )}
    </>
  );
}

function Findings({ charting }: { charting: Charting }): JSX.Element {
  const { occupants, obstacles } = charting.map.value;
  const cards = charting.confirmed.map(({ judged }) => judged.card);
  return (
    <section class="panel" aria-label="Atlas">
      <header class="page-head">
        <div>
          <h2>Play styles</h2>
          <p>Each face is confirmed on fresh matches; a ring is a near miss. Press any square.</p>
        </div>
        <div class="row">
          <button
            type="button"
            disabled={charting.isUnderWay}
            onClick={() => charting.searchHarder()}
          >
            <Icon name="evolve" /> Keep going
          </button>
          <button
            type="button"
            disabled={cards.length === 0}
            onClick={() => tell(`Kept ${plural(keep(cards), "character")}.`)}
          >
            <Icon name="star" /> Keep all
          </button>
          <button
            type="button"
            onClick={() => download({ name: "checkpoint", text: `${charting.checkpoint}\n` })}
          >
            <Icon name="download" /> Checkpoint
          </button>
        </div>
      </header>
      {!charting.isUnderWay && obstacles.length > 0 && (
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

function CellDialog({ charting, cell }: { charting: Charting; cell: number }): JSX.Element {
  const { occupants, plan } = charting.map.value;
  const occupant = occupants.find((each) => each.cell === cell);
  let standing = "Nothing has played this way yet, and some styles cannot be had.";
  if (occupant?.confirmedOn !== undefined)
    standing = `Confirmed on ${occupant.confirmedOn} fresh matches.`;
  else if (occupant)
    standing = `Not confirmed: this is the nearest so far, on only ${occupant.judged.verdict.measurement.games} matches.`;
  const searchHarder = (): void => {
    open();
    charting.searchHarder(cell);
  };
  return (
    <Dialog title={styleName(cell)} onClose={() => open()}>
      <p class="aside">
        {styleInFigures(cell)} {standing}
      </p>
      {occupant && (
        <CharacterCard {...occupant.judged} unsure={occupant.confirmedOn === undefined} />
      )}
      <button type="button" onClick={searchHarder}>
        <Icon name="evolve" /> Search harder here
      </button>
      {occupant && <Audit card={occupant.judged.card} settings={plan.settings} />}
    </Dialog>
  );
}
