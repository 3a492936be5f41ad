/** The front page, which shows a match and invites the visitor to a run. */

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { catalogue, type StageCard } from "../../core";
import { games } from "../../game/registry";
import { LinkButton } from "../../shell/buttons";
import { GameList } from "../../shell/GamesView";
import { Icon, type IconName } from "../../shell/Icon";
import { href } from "../../shell/router";
import { EASIEST, hasShippedWeights } from "./arena/computers";
import { DemoMatch } from "./arena/DemoMatch";
import { fightHref } from "./arena/lineup";
import { randomPair } from "./characters/gallery";
import { fetchJobsCore } from "./engine/lazy";
import { today } from "./gauntlet/days";
import { savedRuns } from "./gauntlet/storage";

function randomStage(): StageCard {
  const { stages } = catalogue;
  return stages[Math.floor(Math.random() * stages.length)] ?? stages[0];
}

export function HomeView(): JSX.Element {
  const fight = savedRuns.get("run")?.round;
  const daily = savedRuns.get("daily");
  const dailyFight = daily?.day === today() ? daily.round : undefined;
  const quickMatch = useMemo(() => fightHref(...randomPair(), EASIEST), []);
  const ways: [IconName, name: string, about: string, href: string][] = [
    ["play", "Quick match", "One fight, against the computer or a friend beside you.", quickMatch],
    ["heart", "Breed by hand", "Pick the ones you like, and meet their children.", href("breed")],
    [
      "evolve",
      "Watch evolution",
      "Your browser finds new fighters in seconds.",
      href("evolve", { method: "balanced", start: "" }),
    ],
    ["crown", "Hall of champions", "Your record, and each champion's family.", href("hall")],
  ];
  const hasMoved = hasShippedWeights.value;
  useEffect(() => {
    // A run needs it next. If this fails, the run's own view tries again.
    if (hasMoved) fetchJobsCore().catch(() => {});
  }, [hasMoved]);
  return (
    <div class="page home">
      <section class="hero">
        <div class="hero-text">
          <h1>
            Fight. Mutate. <em>Fight again.</em>
          </h1>
          <p>
            Sol is a duel: knock your foe into the fire, then choose how your fighter evolves. There
            are ten foes, and the later ones are bred to beat you.
          </p>
          <div class="row">
            <LinkButton
              class="primary big"
              icon="play"
              label={fight ? `Go on: fight ${fight}` : "Start a run"}
              href={href("run", { new: "" })}
            />
            <LinkButton
              class="big"
              icon="calendar"
              label={dailyFight ? `Daily run: fight ${dailyFight}` : "Daily run"}
              href={href("daily")}
            />
            <LinkButton class="big" icon="people" label="Duel a friend" href={href("duel")} />
          </div>
        </div>
        <DemoMatch pickCards={randomPair} pickStage={randomStage} />
      </section>
      <section class="other-games">
        <h2>More games that evolve</h2>
        <GameList games={games.slice(1)} />
      </section>
      <section>
        <h2>More of Sol</h2>
        <div class="games ways">
          {ways.map(([icon, name, about, to]) => (
            <a key={name} class="panel" href={to}>
              <Icon name={icon} />
              <b>{name}</b>
              <span>{about}</span>
            </a>
          ))}
        </div>
      </section>
      <p class="aside">
        Sol, its four designed characters and the method are by Skjærseth and Vinje (NTNU, 2020).
        Solarium is free software, under <a href="licences.txt">these licences</a>. What you make
        stays in this browser, and can be <a href={href("backup")}>backed up</a>.
      </p>
    </div>
  );
}
