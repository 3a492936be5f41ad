/** The panel that makes a roster: diverse characters that are balanced against each other. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card, JobUpdate, RosterCards } from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { percent, plural } from "../../../shell/format";
import { Header } from "../../../shell/layout";
import { notify, warn } from "../../../shell/notices";
import { watchHref } from "../arena/lineup";
import { Avatar } from "../characters/Avatar";
import { CharacterCard } from "../characters/CharacterCard";
import { keep } from "../characters/collection";
import { engine } from "../engine/engine";
import type { AtlasRun } from "./run";

const SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/** A match-up farther from even than this is marked. */
const FAIR_LEAD = 0.05;

/** The roster's job lives outside the view, so that the visitor can play while it works. */
const latestUpdate = signal<JobUpdate<RosterCards | undefined> | undefined>(undefined);
let job: JobHandle | undefined;

function stop(): void {
  job?.stop();
  latestUpdate.value = undefined;
}

function make({ checkpoint }: AtlasRun, size: number): void {
  latestUpdate.value = { value: undefined, done: 0, finished: false };
  const task = { checkpoint, size };
  job = engine.start("roster", task, {
    output: (update) => {
      latestUpdate.value = update;
    },
    failed: (message) => {
      stop();
      warn(`No roster could be made: ${message}.`);
    },
  });
}

export function RosterPanel({ run }: { run: AtlasRun }): JSX.Element {
  const [size, setSize] = useState(8);
  const update = latestUpdate.value;
  const working = update && !update.finished;
  const roster = update?.value;
  const cards = roster?.members.map(({ card }) => card) ?? [];
  const keepAll = (): void => notify(`Kept ${keep(cards)}.`);
  return (
    <section class="panel" aria-label="Roster">
      <Header
        as="h2"
        title="A roster"
        about="Unlike characters from this atlas, tuned until they are even against each other. Eight take a few minutes."
      >
        <Select
          aria-label="Roster size"
          options={SIZES.map((each) => [each, plural(each, "character")])}
          value={size}
          onChange={(next) => setSize(Number(next))}
        />
        <Button
          label={working ? "Stop making it" : "Make me a roster"}
          disabled={!working && run.confirmed.length < size}
          onClick={() => (working ? stop() : make(run, size))}
        />
        {roster && <Button icon="star" label="Keep the roster" onClick={keepAll} />}
      </Header>
      {working && <progress value={update.done} aria-label="Making the roster" />}
      {roster && <MatchUps cards={cards} shares={roster.matchUps} />}
      <div class="cards">
        {roster?.members.map(({ card, check }) => (
          <CharacterCard key={card.code} card={card} check={check} />
        ))}
      </div>
    </section>
  );
}

function MatchUps({ cards, shares }: { cards: Card[]; shares: number[][] }): JSX.Element {
  return (
    <div class="match-ups">
      <table>
        <caption class="aside">
          The share that each row takes from each column, over 2,000 fresh matches. Press one to
          watch.
        </caption>
        <thead>
          <tr>
            <td />
            {cards.map((card) => (
              <th key={card.code} scope="col" title={card.character.name}>
                <Avatar card={card} /> <span class="visually-hidden">{card.character.name}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cards.map((card, row) => (
            <tr key={card.code}>
              <th scope="row">
                <Avatar card={card} /> {card.character.name}
              </th>
              {cards.map((opponent, column) => {
                if (row === column) return <td key={opponent.code} />;
                const share = shares[row]?.[column] ?? 0.5;
                const isUneven = Math.abs(share - 0.5) > FAIR_LEAD;
                return (
                  <td key={opponent.code}>
                    <a href={watchHref(card, opponent)} class={isUneven ? "flag" : undefined}>
                      {percent(share)}
                    </a>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
