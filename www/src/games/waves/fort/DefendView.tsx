/** The view in which a mission is played, or its replay is watched. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type MissionScene, openMission, openPlayback } from "../../../arcade/core";
import { ReplayScreen } from "../../../game/ReplayScreen";
import { ReplayPlayer } from "../../../game/replay-player";
import { useGameSession } from "../../../game/session";
import { Button, LinkButton } from "../../../shell/buttons";
import { go, href, route } from "../../../shell/router";
import { draftMission } from "../design/draft";
import { defendHref, shareMission } from "../missions/Actions";
import { waveRules } from "../rules";
import { DefenceScreen } from "./DefenceScreen";
import { DefenceRenderer } from "./draw/renderer";
import { Hud } from "./Hud";
import { DefenceSession } from "./session";

export function DefendView(): JSX.Element {
  const { query, hash } = route.value;
  const replay = query.get("replay");
  return replay ? <Replay key={hash} code={replay} /> : <Live key={hash} query={query} />;
}

function Live({ query }: { query: URLSearchParams }): JSX.Element {
  const [attempts, setAttempts] = useState(0);
  const [session, setSession] = useGameSession("defence", () => {
    const [code, skill] = [query.get("mission"), Number(query.get("by") ?? Number.NaN)];
    return new DefenceSession(
      code ? openMission(code) : draftMission(),
      Math.max(0, (Number(query.get("wave")) || 1) - 1),
      waveRules().skills[skill] && skill,
    );
  });
  const { code, mission } = session.card;
  const computer = waveRules().skills[session.skill ?? -1];
  // Reading this renders the menu again at each pause, with the wave that is then under way.
  const paused = session.paused.value;
  const { wave, won } = session.scenes.scene.peek();
  const restart = (first: number): void => {
    setSession(new DefenceSession(session.card, first, session.skill));
    setAttempts(attempts + 1);
  };
  const showReplay = (): void => go(href("defend", { replay: session.replayCode() }));
  const menu = (
    <>
      <Button
        class={paused ? undefined : "primary"}
        icon="again"
        label={won ? "Play again" : "Try this wave again"}
        onClick={() => restart(won ? 0 : wave)}
      />
      <div class="button-pairs">
        {session.over.value && <Button label="Replay" onClick={showReplay} />}
        {computer && <LinkButton label="Let me try" href={defendHref(code, wave)} />}
        <Button label="Share" onClick={() => shareMission(code)} />
        <LinkButton label="Edit" href={href("waves", { mission: code })} />
        <LinkButton label="Missions" href={href("missions")} />
      </div>
    </>
  );
  const title = computer ? `${computer.name} plays ${mission.name}` : mission.name;
  return <DefenceScreen key={attempts} session={session} title={title} menu={menu} />;
}

function Replay({ code }: { code: string }): JSX.Element {
  const [player] = useGameSession("replay", () => {
    const playback = openPlayback<MissionScene>(code);
    const player = new ReplayPlayer(playback, new DefenceRenderer(), waveRules().ticksPerSecond);
    const card = openMission(playback.content);
    return Object.assign(player, { card, firstWave: player.scenes.previous.wave });
  });
  const { scenes, card, firstWave } = player;
  const hud = <Hud scenes={scenes} card={card} title={card.mission.name} />;
  const playHref = defendHref(card.code, firstWave);
  return <ReplayScreen player={player} code={code} playHref={playHref} hud={hud} variant="fort" />;
}
