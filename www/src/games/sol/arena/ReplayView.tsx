/** The view that a link to a replay of Sol opens. */

import type { JSX } from "preact";
import { catalogue, MatchPlayback, type Opened, summaryOf } from "../../../core";
import { ReplayScreen } from "../../../game/ReplayScreen";
import { ReplayPlayer } from "../../../game/replay-player";
import { useGameSession } from "../../../game/session";
import { href, route } from "../../../shell/router";
import { WhatIsSol } from "../WhatIsSol";
import { FAIR, labelOf } from "./computers";
import { MatchRenderer } from "./draw/renderer";
import { Huds } from "./Hud";
import { bySeat, fightHref, type SeatIndex } from "./lineup";
import { practised } from "./Practice";

export function ReplayView(replay: Extract<Opened, { kind: "replay" }>): JSX.Element {
  const { code, cards, stage, computers, format } = replay;
  const [player] = useGameSession("replay", () => {
    const names = bySeat((seat) => cards[seat].character.name);
    const renderer = new MatchRenderer(stage.stage, cards, names);
    return new ReplayPlayer(new MatchPlayback(code), renderer, catalogue.arena.ticksPerSecond);
  });
  const from = ["run", "daily"].find((view) => view === route.value.query.get("from"));
  const playHref = from
    ? href(from)
    : fightHref(...cards, computers[1] ?? computers[0] ?? FAIR, stage);
  const heading = (seat: SeatIndex): JSX.Element => (
    <>
      <b>{cards[seat].character.name}</b>
      <small title={computers[seat]}>{computers[seat] && labelOf(computers[seat])}</small>
    </>
  );
  const hud = <Huds scenes={player.scenes} {...{ cards, heading, format }} />;
  const highlight = (): [number, number] => summaryOf(code).highlight;
  return (
    <ReplayScreen
      {...{ player, code, playHref, hud, highlight }}
      playLabel={from && "Back to my run"}
    >
      {!practised.current.value && <WhatIsSol />}
    </ReplayScreen>
  );
}
