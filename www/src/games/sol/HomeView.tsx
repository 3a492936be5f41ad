/** The front page, which shows a match and invites the visitor to evolve or to play. */

import type { JSX } from "preact";
import { catalogue, type StageCard } from "../../core";
import { games } from "../../game/registry";
import { Button, LinkButton } from "../../shell/buttons";
import { GameList } from "../../shell/GamesView";
import { go, href } from "../../shell/router";
import { DemoMatch } from "./arena/DemoMatch";
import { balancedSlot, startBalanced } from "./balanced/run";
import { Cards } from "./characters/CharacterCard";
import { gallery, randomPair } from "./characters/gallery";

function randomStage(): StageCard {
  const { stages } = catalogue;
  return stages[Math.floor(Math.random() * stages.length)] ?? stages[0];
}

function evolve(): void {
  // An earlier run is kept, because the visitor cannot see here what they would lose.
  if (!balancedSlot.run) startBalanced();
  go(href("evolve", { method: "balanced" }));
}

export function HomeView(): JSX.Element {
  return (
    <div class="page">
      <section class="hero">
        <div class="hero-text">
          <h1>
            Evolve a fighter. <em>Then fight with it.</em>
          </h1>
          <p>
            Sol is a duel on the face of a star: knock the other fighter into the fire. Your browser
            breeds new characters for it in seconds, and keeps those that hold up in skilled hands.
          </p>
          <div class="row">
            <Button class="primary big" icon="evolve" label="Evolve" onClick={evolve} />
            <LinkButton class="big" icon="play" label="Play now" href={href("arena")} />
          </div>
        </div>
        <DemoMatch pickCards={randomPair} pickStage={randomStage} />
      </section>
      <section>
        <h2>Or pick one that evolved earlier</h2>
        <Cards cards={gallery()} />
      </section>
      <section>
        <h2>More to evolve</h2>
        <GameList games={games.slice(1)} />
      </section>
      <p class="aside">
        Sol, its four designed characters and the method are by Skjærseth and Vinje (NTNU, 2020).
        Solarium is free software, under <a href="licences.txt">these licences</a>. What you make
        stays in this browser, and can be <a href={href("backup")}>backed up</a>.
      </p>
    </div>
  );
}
