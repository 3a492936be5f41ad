/** The panel that makes a roster: diverse characters that are balanced against each other. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BalancedRoster, Card, JobUpdate, RosterCards } from "../../../core";
import type { JobHandle, Listener } from "../../../engine/engine";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { percent, plural } from "../../../shell/format";
import { Header } from "../../../shell/layout";
import { notify, warn } from "../../../shell/notices";
import { watchHref } from "../arena/lineup";
import { Avatar } from "../characters/Avatar";
import { CharacterCard } from "../characters/CharacterCard";
import { keep } from "../characters/collection";
import type { RosterTask } from "../engine/jobs";
import { cycle, pairs, TargetFields, type Targets, targetOf } from "./TargetFields";

const SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const PATTERNS = { even: "All even", cycle: "Each beats the next", own: "My own table" };
/** A match-up farther from its target than this is marked. */
const TOLERANCE = 0.05;

type Update = JobUpdate<RosterCards | BalancedRoster | undefined>;

/** A roster's job lives outside the view, so that the visitor can play while it works. */
export class RosterJob {
  readonly latest = signal<Update | undefined>(undefined);
  targets: Targets = {};
  private job: JobHandle | undefined;

  constructor(private readonly start: (task: RosterTask, to: Listener<Update>) => JobHandle) {}

  make(checkpoint: string, size: number, targets: Targets): void {
    this.targets = targets;
    this.latest.value = { value: undefined, done: 0, finished: false };
    const shares = pairs(size).map(([row, column]) => targetOf(targets, row, column));
    const listener: Listener<Update> = {
      output: (update) => {
        this.latest.value = update;
      },
      failed: (message) => {
        this.stop();
        warn(`No roster could be made: ${message}.`);
      },
    };
    this.job = this.start({ checkpoint, size, shares }, listener);
  }

  stop(): void {
    this.job?.stop();
    this.latest.value = undefined;
  }
}

interface Props {
  run: { checkpoint: string; confirmed: Card[] };
  job: RosterJob;
  /** Whether the match-ups can be other than even. */
  hasTargets?: boolean;
}

export function RosterPanel({ run, job, hasTargets }: Props): JSX.Element {
  const [size, setSize] = useState(8);
  const [pattern, setPattern] = useState<keyof typeof PATTERNS>("even");
  const [own, setOwn] = useState<Targets>({});
  const targets = { even: {}, cycle: cycle(size), own }[pattern];
  const update = job.latest.value;
  const working = update && !update.finished;
  const roster = update?.value;
  const cards = roster?.members.map(({ card }) => card) ?? [];
  const keepAll = (): void => notify(`Kept ${keep(cards)}.`);
  return (
    <section class="panel" aria-label="Roster">
      <Header
        as="h2"
        title="A roster"
        about="Fighters that each play differently, tuned to be even against each other. Eight take a few minutes."
      >
        <Select
          aria-label="Roster size"
          options={SIZES.map((each) => [each, plural(each, "character")])}
          value={size}
          onChange={(next) => setSize(Number(next))}
        />
        {hasTargets && (
          <Select<keyof typeof PATTERNS>
            aria-label="Match-ups"
            options={PATTERNS}
            value={pattern}
            onChange={setPattern}
          />
        )}
        <Button
          label={working ? "Stop making it" : "Make me a roster"}
          disabled={!working && run.confirmed.length < size}
          onClick={() => (working ? job.stop() : job.make(run.checkpoint, size, targets))}
        />
        {roster && <Button icon="star" label="Keep the roster" onClick={keepAll} />}
      </Header>
      {pattern === "own" && <TargetFields size={size} targets={own} onChange={setOwn} />}
      {working && <progress value={update.done} aria-label="Making the roster" />}
      {roster && <MatchUps cards={cards} shares={roster.matchUps} targets={job.targets} />}
      <div class="cards">
        {roster?.members.map((member) => (
          <CharacterCard key={member.card.code} {...member} />
        ))}
      </div>
    </section>
  );
}

function MatchUps(props: { cards: Card[]; shares: number[][]; targets: Targets }): JSX.Element {
  const { cards, shares, targets } = props;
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
                const isOff = Math.abs(share - targetOf(targets, row, column)) > TOLERANCE;
                return (
                  <td key={opponent.code}>
                    <a href={watchHref(card, opponent)} class={isOff ? "flag" : undefined}>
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
