import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DefencePlayer, openMission, type View, waveRules } from "../../arcade/core";
import { MuteButton } from "../../play/MuteButton";
import { Stage } from "../../play/Stage";
import { Screening } from "../../play/screening";
import { useGameSession } from "../../play/session";
import { Transport } from "../../play/Transport";
import { Icon } from "../../shell/Icon";
import { go, href, route } from "../../shell/router";
import { draftMission } from "../design/workshop";
import { defendHref, shareMission } from "../missions/Actions";
import { Fort } from "./Fort";
import { Hud } from "./Hud";
import { Reel } from "./reel";
import { Watch } from "./watch";

export function DefendView(): JSX.Element {
  const { query, hash } = route.value;
  const replay = query.get("replay");
  return replay ? <Replay key={hash} code={replay} /> : <Live key={hash} query={query} />;
}

function Live({ query }: { query: URLSearchParams }): JSX.Element {
  const [attempts, setAttempts] = useState(0);
  const [watch, setWatch] = useGameSession("defence", () => {
    const [code, skill] = [query.get("mission"), Number(query.get("by") ?? Number.NaN)];
    return new Watch(
      code ? openMission(code) : draftMission(),
      Math.max(0, (Number(query.get("wave")) || 1) - 1),
      waveRules.skills[skill] && skill,
    );
  });
  const { code, mission } = watch.card;
  const computer = waveRules.skills[watch.skill ?? -1];
  const won = watch.won.value;
  // Read so that the menu is made again at each pause, with the wave that it is then.
  const paused = watch.paused.value;
  const { wave } = watch.reel.scene.peek();
  const restart = (first: number): void => {
    setWatch(new Watch(watch.card, first, watch.skill));
    setAttempts(attempts + 1);
  };
  const menu = (
    <>
      <button
        type="button"
        class={paused ? undefined : "primary"}
        onClick={() => restart(won ? 0 : wave)}
      >
        <Icon name="again" /> {won ? "Play again" : "Try this wave again"}
      </button>
      <div class="menu-pairs">
        {won !== null && (
          <button type="button" onClick={() => go(href("defend", { replay: watch.replayCode() }))}>
            Replay
          </button>
        )}
        {computer && (
          <a class="button" href={defendHref(code, wave)}>
            Let me try
          </a>
        )}
        <button type="button" onClick={() => shareMission(code)}>
          Share
        </button>
        <a class="button" href={href("waves", { mission: code })}>
          Edit
        </a>
        <a class="button" href={href("missions")}>
          Missions
        </a>
      </div>
    </>
  );
  return (
    <Fort
      key={attempts}
      watch={watch}
      title={computer ? `${computer.name} plays ${mission.name}` : mission.name}
      menu={menu}
    />
  );
}

function Replay({ code }: { code: string }): JSX.Element {
  const [screening] = useGameSession("replay", () => {
    const player = new DefencePlayer(code);
    const { mission, ticks } = player.about();
    const reel = new Reel(openMission(mission).mission, player.seek(0));
    const advance = (next: View): void => reel.advance(next);
    const screening = new Screening({
      reel,
      player,
      ticks,
      ticksPerSecond: waveRules.ticksPerSecond,
      advance,
    });
    return Object.assign(screening, { again: defendHref(mission, reel.previous.wave) });
  });
  const { reel, again } = screening;
  return (
    <div class="arena fort">
      <h1 class="unseen">Replay</h1>
      <Hud reel={reel} title={reel.mission.name}>
        <div class="arena-tools">
          <MuteButton />
        </div>
      </Hud>
      <Stage show={screening} />
      <Transport screening={screening} code={code}>
        <a class="button" href={again}>
          Play it
        </a>
      </Transport>
    </div>
  );
}
