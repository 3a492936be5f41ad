/** A run's progress and its result, as marks and as text. */

import type { JSX } from "preact";
import { catalogue } from "../../../core";
import { share } from "../../../share/sharing";
import { clock } from "../../../shell/format";
import { Icon } from "../../../shell/Icon";
import type { GauntletCard, Score } from "../engine/core";
import { dateOf } from "./days";

export function timeOf({ ticks }: Score): string {
  return clock(ticks / catalogue.arena.ticksPerSecond);
}

export function scoreText(score: Score, rounds: number): string {
  return `${score.wins} of ${rounds} fights won${score.wins > 0 ? ` in ${timeOf(score)}` : ""}`;
}

export function isWon({ score, rounds }: GauntletCard): boolean {
  return score.wins === rounds;
}

export function titleOf({ day }: GauntletCard): string {
  return day === undefined ? "Run" : `Daily run, ${dateOf(day)}`;
}

export function shareResult(run: GauntletCard): void {
  const marks = run.fights.map((won) => (won ? "🟩" : "❌")).join("") + (isWon(run) ? "👑" : "");
  share({
    title: "Challenge a friend",
    about: "They get the same fighters to pick from and the same stages, and your result to beat.",
    code: run.publicCode,
    message: `Sol · ${titleOf(run)}\n${marks}\n${run.fighter.character.name}: ${scoreText(run.score, run.rounds)}`,
  });
}

/** A mark for each round, and a heart for each try that is left. */
export function Progress({ run }: { run: GauntletCard }): JSX.Element {
  const { score, rounds, lives, phase } = run;
  const left = lives - run.fights.filter((won) => !won).length;
  const stateOf = (round: number): string | undefined =>
    round < score.wins ? "won" : round === score.wins && phase !== "over" ? "next" : undefined;
  return (
    <div class="run-progress">
      <span class="rounds" role="img" aria-label={`${score.wins} of ${rounds} fights won`}>
        {[...Array(rounds).keys()].map((round) => (
          <i key={round} class={stateOf(round)} />
        ))}
      </span>
      <span class="hearts" role="img" aria-label={`${left} of ${lives} hearts left`}>
        {[...Array(lives).keys()].map((life) => (
          <span key={life} class={life < left ? "remaining" : undefined}>
            <Icon name="heart" />
          </span>
        ))}
      </span>
      {run.gaveUp && <small>Gave up</small>}
    </div>
  );
}
