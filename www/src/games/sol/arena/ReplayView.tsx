/** The view that a link to a replay of Sol opens. */

import type { JSX } from "preact";
import type { Opened } from "../../../core";
import { catalogue, ReplayPlayer as MatchPlayback } from "../../../core";
import { ReplayScreen } from "../../../game/ReplayScreen";
import { ReplayPlayer } from "../../../game/replay-player";
import { SessionButtons } from "../../../game/SessionButtons";
import { useGameSession } from "../../../game/session";
import { MatchRenderer } from "./draw/renderer";
import { Hud } from "./Hud";
import { bySeat, lineupHref } from "./lineup";

export function ReplayView(replay: Extract<Opened, { kind: "replay" }>): JSX.Element {
  const { code, cards, ticks, computers } = replay;
  const [player] = useGameSession("replay", () => {
    const playback = Object.assign(new MatchPlayback(code), { ticks });
    const names = bySeat((seat) => cards[seat].character.name);
    return new ReplayPlayer(
      playback,
      new MatchRenderer(cards, names),
      catalogue.arena.ticksPerSecond,
    );
  });
  const playHref = lineupHref([
    { card: cards[0], controller: "person" },
    { card: cards[1], controller: computers[1] ?? computers[0] ?? "classic" },
  ]);
  const hud = (
    <div class="huds">
      <Hud scenes={player.scenes} card={cards[0]} seat={0} />
      <SessionButtons />
      <Hud scenes={player.scenes} card={cards[1]} seat={1} />
    </div>
  );
  return <ReplayScreen player={player} code={code} playHref={playHref} hud={hud} />;
}
