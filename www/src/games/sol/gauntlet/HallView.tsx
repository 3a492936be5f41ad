/** The visitor's record, and the champions of their past runs. */

import type { JSX } from "preact";
import { linkHref } from "../../../share/sharing";
import { IconButton, LinkButton } from "../../../shell/buttons";
import { count } from "../../../shell/format";
import { Icon } from "../../../shell/Icon";
import { FigureList, Header } from "../../../shell/layout";
import { href } from "../../../shell/router";
import { record } from "../arena/record";
import { Avatar } from "../characters/Avatar";
import type { GauntletCard } from "../engine/core";
import { today } from "./days";
import { isWon, scoreText, timeOf, titleOf } from "./results";
import { byScore, hall } from "./runs";

/** The days in a row with a daily run. Today's need not have been played yet. */
function dailyStreak(runs: GauntletCard[]): number {
  const days = new Set(runs.map(({ day }) => day));
  const last = days.has(today()) ? today() : today() - 1;
  let streak = 0;
  while (days.has(last - streak)) streak++;
  return streak;
}

export function HallView(): JSX.Element {
  const runs = hall.cards.value.toSorted(byScore);
  const [best] = runs;
  const { won, lost, bestStreak } = record.current.value;
  const figures = {
    "Best run": best
      ? `${best.score.wins} of ${best.rounds}, in ${timeOf(best.score)}`
      : "None yet",
    "Runs won": count(runs.filter(isWon).length),
    "Daily runs in a row": count(dailyStreak(runs)),
    "Fights won": count(won),
    "Fights lost": count(lost),
    "Most wins in a row": count(bestStreak),
  };
  return (
    <div class="page">
      <Header
        title="Hall of champions"
        about={
          best
            ? "Open one to see its family tree."
            : "Win a fight in a run, and its champion will stand here."
        }
      >
        <LinkButton
          class="primary"
          icon="play"
          label="Play a run"
          href={href("run", { new: "" })}
        />
        <LinkButton icon="calendar" label="Daily run" href={href("daily")} />
      </Header>
      <section class="panel" aria-label="Your record">
        <FigureList figures={figures} />
      </section>
      <ul class="cards">
        {runs.map((run) => (
          <li key={run.code} class="panel hall-entry">
            <a href={linkHref(run.code)}>
              <Avatar card={run.fighter} />
              <span>
                <b>
                  {isWon(run) && <Icon name="crown" />} {run.fighter.character.name}
                </b>
                {scoreText(run.score, run.rounds)}
                {run.day !== undefined && <small>{titleOf(run)}</small>}
              </span>
            </a>
            <IconButton
              icon="cross"
              class="quiet"
              label={`Remove ${run.fighter.character.name}`}
              onClick={() => hall.toggle(run.code)}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
