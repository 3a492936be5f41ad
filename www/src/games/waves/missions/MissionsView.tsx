/** The view that lists missions, and the view that a mission's link opens. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type MissionCard, openMission } from "../../../arcade/core";
import { Gallery } from "../../../game/Gallery";
import { LinkButton } from "../../../shell/buttons";
import { plural } from "../../../shell/format";
import { Header } from "../../../shell/layout";
import { href, route } from "../../../shell/router";
import { EnemyList, MissionPicture, WavePicture } from "../Pictures";
import { Actions, defendHref } from "./Actions";
import { collection, presets } from "./collection";

export function MissionsView(): JSX.Element {
  return (
    <Gallery
      title="Missions"
      about="Each wave has two bars: a solid one for its difficulty, and an open one for its intensity."
      sections={{ Mine: collection.cards.value, "Ready to play": presets() }}
      Card={MissionTile}
      grid="cards"
      create={["Design your own", href("waves")]}
      onFiles={collection.load}
    />
  );
}

function MissionTile({ card }: { card: MissionCard }): JSX.Element {
  return (
    <article class="panel mission" aria-label={card.mission.name}>
      <h3>
        {card.mission.name} <small>{plural(card.mission.waves.length, "wave")}</small>
      </h3>
      <MissionPicture card={card} />
      <div class="button-pairs">
        <LinkButton class="primary" icon="play" label="Play" href={defendHref(card.code)} />
        <LinkButton label="Open" href={href("mission", { mission: card.code })} />
      </div>
    </article>
  );
}

export function MissionView(): JSX.Element {
  const link = route.value.query.get("mission") ?? "";
  const card = useMemo(() => openMission(link), [link]);
  const { code, mission } = card;
  return (
    <div class="page">
      <Header
        title={mission.name}
        about={`Hold the fort against ${plural(mission.waves.length, "wave")} of enemies.`}
      >
        <LinkButton class="primary big" icon="play" label="Play" href={defendHref(code)} />
        <LinkButton icon="edit" label="Edit" href={href("waves", { mission: code })} />
        <Actions code={code} />
      </Header>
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
      <EnemyList />
    </div>
  );
}
