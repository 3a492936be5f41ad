/** The display of the fort's health and of the wave under way. */

import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { MissionCard, MissionScene } from "../../../arcade/core";
import { SessionButtons } from "../../../game/SessionButtons";
import type { SceneBuffer } from "../../../game/scene-buffer";
import type { GameSession } from "../../../game/session";
import { count } from "../../../shell/format";
import { waveRules } from "../rules";

interface Props {
  scenes: SceneBuffer<MissionScene>;
  card: MissionCard;
  title: string;
  /** It is absent when a replay is shown. */
  session?: GameSession;
}

export function Hud({ scenes, card, title, session }: Props): JSX.Element {
  const fort = useComputed(() => scenes.scene.value.fort).value;
  const left = useComputed(() => scenes.scene.value.left).value;
  const wave = useComputed(() => scenes.scene.value.wave).value;
  const { length } = card.mission.waves;
  return (
    <div class="huds fort-huds">
      <section class="fort-hud seat-0" aria-label="Fort">
        <span>
          Fort <b>{count(fort)}</b>
        </span>
        <progress max={waveRules().fortHealth} value={fort} aria-label="The fort's health" />
      </section>
      <SessionButtons session={session} />
      <section class="fort-hud" aria-label="Wave">
        <span>{title}</span>
        <small>
          {length > 1 && `${wave + 1} of ${length}: `}
          <b>{left}</b> left
        </small>
      </section>
    </div>
  );
}
