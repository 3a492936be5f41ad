/** The panel with a run's map of play styles, and the dialog that one of its cells opens. */

import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { Button } from "../../../shell/buttons";
import { Dialog } from "../../../shell/Dialog";
import { DownloadButton } from "../../../shell/files";
import { Header } from "../../../shell/layout";
import { Callout } from "../../../shell/loading";
import { notify } from "../../../shell/notices";
import { keep } from "../characters/collection";
import type { MapRun, StyleMapData } from "./map-run";
import { type MapAxis, StyleMap, styleName } from "./StyleMap";

/** The cell whose dialog is open. It is kept here, so that it is still open after a match. */
const opened = signal<{ run: unknown; cell: number } | undefined>(undefined);

interface Props<Data extends StyleMapData> {
  run: MapRun<Data>;
  axes: MapAxis[];
  /** What a cell's dialog shows. It gets the button that searches harder there. */
  cell(cell: number, searchHarder: JSX.Element): ComponentChildren;
}

export function MapPanel<Data extends StyleMapData>(props: Props<Data>): JSX.Element {
  const { run, axes } = props;
  const { obstacles } = run.map.value;
  const cards = run.confirmed;
  const keepAll = (): void => notify(`Kept ${keep(cards)}.`);
  const cell = opened.value?.run === run ? opened.value.cell : undefined;
  const open = (cell?: number): void => {
    opened.value = cell === undefined ? undefined : { run, cell };
  };
  const searchHarder = (): void => {
    open();
    run.searchHarder(cell);
  };
  return (
    <>
      <section class="panel" aria-label="Play styles">
        <Header
          as="h2"
          title="Play styles"
          about="Each square is a way to fight. A face is a fighter that passed, and a ring one that nearly did. Press any square."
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
        <StyleMap axes={axes} occupants={run.occupants} onOpen={open} />
      </section>
      {cell !== undefined && (
        <Dialog title={styleName(cell, axes)} onClose={() => open()}>
          {props.cell(
            cell,
            <Button icon="evolve" label="Search harder here" onClick={searchHarder} />,
          )}
        </Dialog>
      )}
    </>
  );
}

/** Says what a cell holds. `games` are its character's matches, if it has one. */
export function cellStatus(games?: number, confirmedOn?: number): string {
  if (confirmedOn !== undefined) return `Confirmed on ${confirmedOn} fresh matches.`;
  if (games === undefined) return "Nothing has played this way yet, and some styles cannot be had.";
  return `Not confirmed: this is the nearest so far, on only ${games} matches.`;
}
