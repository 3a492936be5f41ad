import type { JSX } from "preact";
import { catalogue, type Opened, ReplayPlayer, type Scene } from "../../core";
import { MuteButton } from "../../play/MuteButton";
import { Stage } from "../../play/Stage";
import { Screening } from "../../play/screening";
import { useGameSession } from "../../play/session";
import { Transport } from "../../play/Transport";
import { Hud } from "../arena/Hud";
import { bySeat, lineupHref } from "../arena/lineup";
import { Reel } from "../arena/reel";
import { voice } from "../arena/sounds";

export function ReplayView({
  replay,
}: {
  replay: Extract<Opened, { kind: "replay" }>;
}): JSX.Element {
  const { code, cards, ticks, computers } = replay;
  const [screening] = useGameSession("replay", () => {
    const player = new ReplayPlayer(code);
    const reel = new Reel(
      cards,
      bySeat((seat) => cards[seat].character.name),
      player.seek(0),
    );
    const { ticksPerSecond } = catalogue.arena;
    const advance = (next: Scene): void => voice(reel.advance(next));
    return new Screening({ reel, player, ticks, ticksPerSecond, advance });
  });
  const { reel } = screening;
  return (
    <div class="arena">
      <h1 class="unseen">Replay</h1>
      <div class="huds">
        <Hud reel={reel} seat={0} />
        <div class="arena-tools">
          <MuteButton />
        </div>
        <Hud reel={reel} seat={1} />
      </div>
      <Stage show={screening} />
      <Transport screening={screening} code={code}>
        <a
          class="button"
          href={lineupHref(
            bySeat((seat) => ({
              card: cards[seat],
              controller: seat === 0 ? "person" : (computers[1] ?? computers[0] ?? "classic"),
            })),
          )}
        >
          Play it
        </a>
      </Transport>
    </div>
  );
}
