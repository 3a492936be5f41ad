/** A level as a card, and what the computer players made of it. */

import type { ComponentChildren, JSX } from "preact";
import type { CourseCard, Verdict } from "../arcade/core";
import { percent, plural } from "../shell/format";
import { Icon } from "../shell/Icon";
import { sentenceOf } from "../shell/notices";
import { LevelPicture } from "./Pictures";
import { facts, paintHref, playHref } from "./shelves";

export function LevelCard({
  card,
  children,
}: {
  card: CourseCard;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <article class="panel game-card" aria-label={card.course.name}>
      <h3>{card.course.name}</h3>
      <LevelPicture layout={card.opening} legend={card.legend} />
      {children}
      <div class="menu-pairs">
        <a class="button primary" href={playHref(card)}>
          <Icon name="play" /> Play
        </a>
        <a class="button" href={paintHref(card)}>
          Edit or share
        </a>
      </div>
    </article>
  );
}

function gist({ strong, weak, idle, proof }: Verdict): string {
  if (!proof) return "No win was found";
  if (idle.wins > 0) return "Doing nothing can win it";
  const isHard = strong.wins + weak.wins === 0;
  return `${isHard ? "Hard, but won" : "Won"} in ${plural(proof.actions.length, "tick")}`;
}

export function Judgement({ card, verdict }: { card: CourseCard; verdict: Verdict }): JSX.Element {
  const { strong, weak, idle, proof, overrun } = verdict;
  return (
    <>
      <p class="gist">
        <span class={proof && idle.wins === 0 ? "badge good" : "badge"}>{gist(verdict)}</span>
        {proof && <a href={playHref(card, "proof")}>Watch the win</a>}
      </p>
      <table class="players">
        <thead>
          <tr>
            <th scope="col">Player</th>
            <th scope="col">Mean score</th>
            <th scope="col">Wins</th>
          </tr>
        </thead>
        <tbody>
          {Object.entries({ Strong: strong, Weak: weak }).map(([name, { score, wins }]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{score.toFixed(1)}</td>
              <td>{percent(wins)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {overrun && <p class="callout">{sentenceOf(facts().overrun)}</p>}
    </>
  );
}
