/** Shows a level as a card, and how the computer players did on it. */

import type { ComponentChildren, JSX } from "preact";
import type { LevelCard, LevelStats } from "../../arcade/core";
import { ContentCard } from "../../game/cards";
import { percent, plural } from "../../shell/format";
import { TableHead } from "../../shell/layout";
import { sentenceOf } from "../../shell/notices";
import { facts, paintHref, playHref } from "./collection";
import { LevelPicture } from "./Pictures";

export function LevelTile(props: { card: LevelCard; children?: ComponentChildren }): JSX.Element {
  const { card } = props;
  const more: [string, string] = ["Edit or share", paintHref(card)];
  return (
    <ContentCard name={card.level.name} playHref={playHref(card)} more={more}>
      <LevelPicture grid={card.opening} legend={card.legend} />
      {props.children}
    </ContentCard>
  );
}

function summaryOf({ strong, weak, idle, proof }: LevelStats): string {
  if (!proof) return "No win was found";
  if (idle.wins > 0) return "Doing nothing can win it";
  const isHard = strong.wins + weak.wins === 0;
  return `${isHard ? "Hard, but won" : "Won"} in ${plural(proof.actions.length, "tick")}`;
}

export function StatsSummary({ card, stats }: { card: LevelCard; stats: LevelStats }): JSX.Element {
  const { strong, weak, idle, proof, overrun } = stats;
  return (
    <>
      <p class="level-outcome row">
        <span class={proof && idle.wins === 0 ? "badge good" : "badge"}>{summaryOf(stats)}</span>
        {proof && <a href={playHref(card, "proof")}>Watch the win</a>}
      </p>
      <table class="players">
        <TableHead columns={["Player", "Mean score", "Wins"]} />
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
