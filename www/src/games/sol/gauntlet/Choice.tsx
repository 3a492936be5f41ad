/** The step of a run at which the player picks one of three fighters, or of three mutations. */

import type { JSX } from "preact";
import type { Card } from "../../../core";
import type { Slot } from "../../../play/input/intent";
import { Button } from "../../../shell/buttons";
import { percent } from "../../../shell/format";
import { useTimeout } from "../../../shell/useTimeout";
import { AbilityList } from "../characters/AbilityList";
import { Avatar } from "../characters/Avatar";
import { Moves } from "../characters/Moves";
import type { Descendant, GauntletStep, NextFoe } from "../engine/core";
import { Progress, scoreText, titleOf } from "./results";

export function Choice({
  step,
  onChoose,
}: {
  step: GauntletStep;
  onChoose(index: number): void;
}): JSX.Element {
  const { run, options, nextFoe } = step;
  const isPick = run.phase === "pick";
  // The button that led here has gone, and Tab should start at the first option.
  useTimeout(() => document.querySelector<HTMLElement>(".run-choice h1")?.focus(), 0, []);
  return (
    <section class="run-choice">
      <header class="page-head">
        <div>
          <h1 tabIndex={-1}>{isPick ? "Pick your fighter" : "Choose a mutation"}</h1>
          {isPick && (
            <p>
              {run.day !== undefined && <b>{titleOf(run)}: the same for everyone. </b>}
              Win {run.rounds} fights, and mutate after each. Each heart is a try: lose {run.lives}{" "}
              fights, and the run ends.
              {run.rival && <b> To beat: {scoreText(run.rival, run.rounds)}.</b>}
            </p>
          )}
        </div>
        <Progress run={run} />
      </header>
      {nextFoe && <Upcoming foe={nextFoe} round={run.score.wins + 1} />}
      <div class="offers">
        {options.map((option, index) => (
          <Option
            key={option.card.code}
            option={option}
            parent={run.fighter}
            onChoose={() => onChoose(index)}
          />
        ))}
      </div>
    </section>
  );
}

function Upcoming({ foe, round }: { foe: NextFoe; round: number }): JSX.Element {
  const { card, stage, bredToPunish } = foe;
  return (
    <div class="upcoming">
      <Avatar card={card} />
      <p>
        Fight {round} is against <b>{card.character.name}</b>
        {bredToPunish && <strong>, bred to punish {bredToPunish},</strong>} on {stage.stage.name}.
        <small>It has {card.moves.map(({ name }) => name).join(", ")}.</small>
      </p>
    </div>
  );
}

/** A smaller change of force is not worth a line. */
const MIN_CHANGE = 0.03;

/** What a mutation gives and what it costs, the gains first. Each move's force is said once. */
function tradeOf(
  { card, mutation, slot, force, donor }: Descendant,
  parent: Card,
): [text: string, isGain: boolean][] {
  const line = (who: string, factor = 1): [string, boolean] => {
    const change = `${percent(Math.abs(factor - 1))} ${factor > 1 ? "harder" : "softer"}`;
    return [Math.abs(factor - 1) < MIN_CHANGE ? "" : `${who} ${change}.`, factor > 1];
  };
  const own = slot === undefined ? undefined : force[slot];
  const others = force.find((factor, index) => index !== slot && factor !== undefined);
  const isAlike = slot === undefined || Math.abs((own ?? 0) - (others ?? 0)) < MIN_CHANGE;
  const stolen = donor && slot !== undefined ? card.moves[slot]?.summary : undefined;
  const lines: [string, boolean][] = [
    [mutation?.gain ?? "", true],
    [stolen ?? "", true],
    [mutation?.price ?? "", false],
    ...(isAlike
      ? [line("All your moves hit", others)]
      : [
          line(`Each hit of ${parent.moves[slot]?.name} is`, own),
          line("Your other moves hit", others),
        ]),
  ];
  return lines.filter(([text]) => text).sort(([, a], [, b]) => Number(b) - Number(a));
}

function Option({
  option,
  parent,
  onChoose,
}: {
  option: Descendant;
  parent: Card;
  onChoose(): void;
}): JSX.Element {
  const { card, mutation, slot } = option;
  const name = mutation?.title ?? card.character.name;
  // A changed move gets a new name, but is shown under the one that the player knows.
  const moves = card.moves.map((move, index) => ({
    ...move,
    name: parent.moves[index]?.name ?? "",
  }));
  const shown = mutation && !option.donor ? { ...card, moves: moves as Card["moves"] } : card;
  const only = slot === undefined ? undefined : (card.buttons.indexOf(slot as Slot) as Slot);
  return (
    <article class="offer panel" aria-label={name}>
      <header>
        <Avatar card={card} />
        <h2>{name}</h2>
      </header>
      <Moves card={shown} only={only} />
      {mutation ? (
        <ul class="trade">
          {tradeOf(option, parent).map(([text, isGain]) => (
            <li key={text} class={isGain ? "upside" : "downside"}>
              {text}
            </li>
          ))}
        </ul>
      ) : (
        <AbilityList card={card} />
      )}
      <Button
        class="primary"
        label={mutation ? "Take it" : "Pick"}
        aria-label={`${mutation ? "Take it" : "Pick"}: ${name}`}
        onClick={onChoose}
      />
    </article>
  );
}
