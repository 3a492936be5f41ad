/** Missions to choose from, and what a mission's link opens. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type MissionCard, openMission } from "../../arcade/core";
import { FileButton, useDroppedFiles } from "../../shell/files";
import { plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { href, route } from "../../shell/router";
import { Bestiary, MissionPicture, WavePicture } from "../Pictures";
import { Actions, defendHref } from "./Actions";
import { presets, shelf } from "./shelf";

export function MissionsView(): JSX.Element {
  useDroppedFiles(shelf.load);
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>Missions</h1>
          <p>
            Each wave has two bars: a solid one for its difficulty, and an open one for its
            intensity.
          </p>
        </div>
        <div class="row">
          <a class="button primary" href={href("waves")}>
            <Icon name="evolve" /> Design your own
          </a>
          <FileButton onFiles={shelf.load}>Load files</FileButton>
        </div>
      </header>
      {shelf.kept.value.length > 0 && <Shelf title="Mine" cards={shelf.kept.value} />}
      <Shelf title="Ready to play" cards={presets.value} />
    </div>
  );
}

function Shelf({ title, cards }: { title: string; cards: MissionCard[] }): JSX.Element {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div class="cards">
        {cards.map((card) => (
          <article key={card.code} class="panel mission" aria-label={card.mission.name}>
            <h3>
              {card.mission.name} <small>{plural(card.mission.waves.length, "wave")}</small>
            </h3>
            <MissionPicture card={card} />
            <div class="menu-pairs">
              <a class="button primary" href={defendHref(card.code)}>
                <Icon name="play" /> Play
              </a>
              <a class="button" href={href("mission", { mission: card.code })}>
                Open
              </a>
            </div>
          </article>
        ))}
      </div>
    </section>
  );
}

export function MissionView(): JSX.Element {
  const asked = route.value.query.get("mission") ?? "";
  const card = useMemo(() => openMission(asked), [asked]);
  const { code, mission } = card;
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>{mission.name}</h1>
          <p>{`Hold the fort against ${plural(mission.waves.length, "wave")} of enemies.`}</p>
        </div>
        <div class="row">
          <a class="button primary big" href={defendHref(code)}>
            <Icon name="play" /> Play
          </a>
          <a class="button" href={href("waves", { mission: code })}>
            <Icon name="edit" /> Edit
          </a>
          <Actions code={code} />
        </div>
      </header>
      <div class="wave-cards">
        {mission.waves.map((wave, index) => (
          <a
            key={index}
            class="button wave-card"
            href={defendHref(code, index)}
            title="Play from here"
          >
            <span>Wave {index + 1}</span>
            <WavePicture wave={wave} />
          </a>
        ))}
      </div>
      <Bestiary />
    </div>
  );
}
