/** The end of the visitor's own run. */

import type { JSX } from "preact";
import { Button, LinkButton } from "../../../shell/buttons";
import { href } from "../../../shell/router";
import type { GauntletCard } from "../engine/core";
import { Board, ToBoardButton } from "./Board";
import { Champion, FamilyTree } from "./Champion";
import { today } from "./days";
import { isWon, scoreText, shareResult } from "./results";
import { hall, unposted } from "./runs";
import type { RunKind } from "./storage";

export function Ending({
  kind,
  run,
  startNew,
}: {
  kind: RunKind;
  run: GauntletCard;
  startNew(): void;
}): JSX.Element {
  const { fighter, score, rival, rounds, day } = run;
  const { name } = fighter.character;
  const hasWins = score.wins > 0;
  const others = hall.cards.value.filter(({ code }) => code !== run.publicCode);
  const isBest =
    hasWins && others.length > 0 && others.every((other) => other.score.wins < score.wins);
  const title = isWon(run)
    ? `${name} wins the run!`
    : hasWins
      ? `${name} got to fight ${score.wins + 1}`
      : "The run is over";
  const again =
    kind === "run" ? "New run" : day === today() ? "Try today's run again" : "Play today's run";
  return (
    <div class="page">
      <Champion run={run} title={title}>
        {hasWins && (
          <p class="aside">
            It joins your hall of champions.{" "}
            {isBest && <b class="upside">This is your best run yet.</b>}
          </p>
        )}
        {rival && (
          <p class={run.beatsRival ? "upside" : "downside"}>
            {run.beatsRival ? "You beat" : "You did not beat"} the challenge:{" "}
            {scoreText(rival, rounds)}.
          </p>
        )}
        <Button class="primary big" icon="again" label={again} onClick={startNew} />
        <div class="button-pairs">
          {hasWins && <Button icon="share" label="Share result" onClick={() => shareResult(run)} />}
          {day !== undefined && unposted() && <ToBoardButton />}
          {hasWins && (
            <LinkButton
              icon="heart"
              label="Breed from it"
              href={href("breed", { from: fighter.code })}
            />
          )}
          <LinkButton icon="crown" label="See the hall" href={href("hall")} />
        </div>
      </Champion>
      {day !== undefined && <Board day={day} rounds={rounds} lives={run.lives} />}
      {hasWins && <FamilyTree code={run.code} />}
    </div>
  );
}
