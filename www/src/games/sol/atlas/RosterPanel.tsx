/** "Make me a roster": unlike characters that are balanced against each other. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RosterUpdate } from "../../../core";
import type { JobHandle } from "../../../engine/engine";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { percent, plural } from "../../../shell/format";
import { Header } from "../../../shell/layout";
import { notify, warn } from "../../../shell/notices";
import { lineupHref } from "../arena/lineup";
import { Avatar } from "../characters/Avatar";
import { CharacterCard } from "../characters/CharacterCard";
import { keep } from "../characters/collection";
import { engine } from "../engine/engine";
import type { AtlasRun } from "./run";

const SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/** A match-up farther from even than this is marked. */
const FAIR_LEAD = 0.05;

// Outside the view, so that the visitor can play while it is made.
const roster = signal<RosterUpdate | undefined>(undefined);
let job: JobHandle | undefined;

function stop(): void {
  job?.stop();
  roster.value = undefined;
}

function make({ checkpoint }: AtlasRun, size: number): void {
  roster.value = { done: 0, members: [], matchUps: [], finished: false };
  job = engine.start(
    "roster",
    { checkpoint, size },
    {
      output: (update) => {
        roster.value = update;
      },
      failed: (message) => {
        stop();
        warn(`No roster could be made: ${message}.`);
      },
    },
  );
}

export function RosterPanel({ atlas }: { atlas: AtlasRun }): JSX.Element {
  const [size, setSize] = useState(8);
  const update = roster.value;
  const working = update && !update.finished;
  const cards = update?.members.map(({ card }) => card) ?? [];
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
          disabled={!working && atlas.confirmed.length < size}
          onClick={() => (working ? stop() : make(atlas, size))}
        />
        {update?.finished && (
          <Button
            icon="star"
            label="Keep the roster"
            onClick={() => notify(`Kept ${keep(cards)}.`)}
          />
        )}
      </Header>
      {working && <progress value={update.done} aria-label="Making the roster" />}
      {update?.finished && <MatchUps roster={update} />}
      <div class="cards">
        {update?.members.map(({ card, verdict }) => (
          <CharacterCard key={card.code} card={card} verdict={verdict} />
        ))}
      </div>
    </section>
  );
}

function MatchUps({ roster: { members, matchUps } }: { roster: RosterUpdate }): JSX.Element {
  const cards = members.map(({ card }) => card);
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
              {cards.map((foe, column) => {
                const share = matchUps[row]?.[column] ?? 0.5;
                const watch = lineupHref([
                  { card, controller: "classic" },
                  { card: foe, controller: "classic" },
                ]);
                return (
                  <td key={foe.code}>
                    {row !== column && (
                      <a
                        href={watch}
                        class={Math.abs(share - 0.5) > FAIR_LEAD ? "flag" : undefined}
                      >
                        {percent(share)}
                      </a>
                    )}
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
