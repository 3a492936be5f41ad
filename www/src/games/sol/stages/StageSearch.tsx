/** The panel that evolves a stage on which the chosen fighters are evenly matched. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Card, catalogue, type EvolvedStage, freshSeed } from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import { PoolNote } from "../../../engine/PoolNote";
import { Button, LinkButton } from "../../../shell/buttons";
import { count, percent } from "../../../shell/format";
import { TableHead } from "../../../shell/layout";
import { warn } from "../../../shell/notices";
import { Avatar } from "../characters/Avatar";
import { gallery } from "../characters/gallery";
import { Picker } from "../characters/Picker";
import { engine } from "../engine/engine";
import { addDraft } from "./drafts";
import { StagePicture } from "./StagePicture";

const FIRST_ROSTER = 4;

// These outlast the view, so a search goes on while the visitor plays.
const chosen = signal<Card[] | undefined>(undefined);
const running = signal<{ job: JobHandle; done: number } | undefined>(undefined);
const result = signal<(EvolvedStage & { roster: Card[]; editor: string }) | undefined>(undefined);

function start(roster: Card[]): void {
  const task = { roster: roster.map(({ code }) => code), seed: freshSeed() };
  const job = engine.start("stageSearch", task, {
    output: ({ value, done, finished }) => {
      running.value = finished ? undefined : { job, done };
      if (value) result.value = { ...value, roster, editor: addDraft(value.stage) };
    },
    failed: (message) => {
      running.value = undefined;
      warn(`Evolving a stage failed, because ${message}.`);
    },
  });
  running.value = { job, done: 0 };
}

function stop(): void {
  running.value?.job.stop();
  running.value = undefined;
}

export function StageSearch(): JSX.Element {
  const [isPicking, setPicking] = useState(false);
  const roster = chosen.value ?? gallery().slice(0, FIRST_ROSTER);
  const [min, max] = catalogue.stageRosterSizes;
  const fits = roster.length >= min && roster.length <= max;
  const toggle = (card: Card): void => {
    const others = roster.filter(({ code }) => code !== card.code);
    chosen.value = others.length < roster.length ? others : [...roster, card];
  };
  const sizes = `Choose ${min} to ${max} fighters`;
  return (
    <section class="panel stage-search" aria-label="Evolve a stage">
      <div class="row">
        <h2>A fair stage for</h2>
        {roster.map((card) => (
          <span
            key={card.code}
            role="img"
            aria-label={card.character.name}
            title={card.character.name}
          >
            <Avatar card={card} />
          </span>
        ))}
        <Button label="Choose fighters" onClick={() => setPicking(true)} />
        {running.value ? (
          <>
            <Button icon="stop" label="Stop" onClick={stop} />
            <progress value={running.value.done} aria-label="Evolving" />
          </>
        ) : (
          <Button
            icon="evolve"
            label={fits ? "Evolve a stage" : sizes}
            disabled={!fits}
            onClick={() => start(roster)}
          />
        )}
      </div>
      <PoolNote of={engine} />
      <Result />
      {isPicking && (
        <Picker
          chosen={roster.map(({ code }) => code)}
          onPick={toggle}
          onClose={() => setPicking(false)}
        >
          <Button
            class="primary"
            label={fits ? "Done" : sizes}
            disabled={!fits}
            onClick={() => setPicking(false)}
          />
        </Picker>
      )}
    </section>
  );
}

function Result(): JSX.Element | null {
  if (!result.value) return null;
  const { stage, fairness, published, roster, editor } = result.value;
  const row = (
    label: string,
    figure: (of: typeof fairness) => string,
    key = label,
  ): JSX.Element => (
    <tr key={key}>
      <th scope="row">{label}</th>
      <td>{figure(fairness)}</td>
      <td>{figure(published)}</td>
    </tr>
  );
  return (
    <div class="stage-result">
      <div>
        <StagePicture stage={stage} />
        <LinkButton icon="edit" label={`Open ${stage.name}`} href={editor} />
      </div>
      <table>
        <caption class="aside">
          By {count(fairness.games)} fresh matches on each, played by a computer that had no part in
          the search.
        </caption>
        <TableHead columns={["Stage", stage.name, catalogue.stages[0].stage.name]} />
        <tbody>
          {row("A match-up is off even by", ({ unevenness }) => percent(unevenness))}
          {roster.map(({ character, code }, index) =>
            row(`${character.name} wins`, ({ shares }) => percent(shares[index] ?? 0), code),
          )}
        </tbody>
      </table>
    </div>
  );
}
