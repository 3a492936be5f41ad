/** The step of a run at which the player picks one of three fighters, or of three mutations. */

import type { JSX } from "preact";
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
              Win {run.rounds} fights, and mutate after each. A lost fight costs a heart.
              {run.rival && <b> To beat: {scoreText(run.rival, run.rounds)}.</b>}
            </p>
          )}
        </div>
        <Progress run={run} />
      </header>
      {nextFoe && <Upcoming foe={nextFoe} round={run.score.wins + 1} />}
      <div class="offers">
        {options.map((option, index) => (
          <Option key={option.card.code} option={option} onChoose={() => onChoose(index)} />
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

function Option({ option, onChoose }: { option: Descendant; onChoose(): void }): JSX.Element {
  const { card, mutation, slot, power } = option;
  const name = mutation?.title ?? card.character.name;
  const only = slot === undefined ? undefined : (card.buttons.indexOf(slot as Slot) as Slot);
  return (
    <article class="offer panel" aria-label={name}>
      <header>
        <Avatar card={card} />
        <h2>{name}</h2>
      </header>
      <Moves card={card} only={only} />
      {mutation ? (
        <ul class="trade">
          <li class="upside">{mutation.gain}</li>
          <li class="downside">{mutation.price}</li>
          {power !== 1 && (
            <li class={power > 1 ? "upside" : "downside"}>
              All your moves hit {percent(Math.abs(power - 1))} {power > 1 ? "harder" : "softer"}.
            </li>
          )}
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
