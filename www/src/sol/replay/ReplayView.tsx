import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { catalogue, type Opened } from "../../core";
import { MuteButton } from "../../play/MuteButton";
import { share } from "../../share/sharing";
import { Icon } from "../../shell/Icon";
import { Hud } from "../arena/Hud";
import { bySeat, lineupHref } from "../arena/lineup";
import { Stage } from "../arena/Stage";
import { Screening } from "./screening";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2];

export function ReplayView({
  replay,
}: {
  replay: Extract<Opened, { kind: "replay" }>;
}): JSX.Element {
  const { code, cards, ticks, computers } = replay;
  const screening = useMemo(() => new Screening(code, cards, ticks), [replay]);
  const playing = screening.playing.value;
  const step = (by: number): void => screening.seek(screening.reel.scene.peek().tick + by);
  return (
    <div class="arena">
      <h1 class="unseen">Replay</h1>
      <div class="huds">
        <Hud reel={screening.reel} seat={0} />
        <div class="arena-tools">
          <MuteButton />
        </div>
        <Hud reel={screening.reel} seat={1} />
      </div>
      <Stage show={screening} />
      <div class="transport row">
        <button
          type="button"
          class="primary"
          aria-label={playing ? "Pause" : "Play"}
          onClick={() => screening.togglePlaying()}
        >
          <Icon name={playing ? "pause" : "play"} />
        </button>
        <button type="button" aria-label="−1 tick" onClick={() => step(-1)}>
          −1
        </button>
        <button type="button" aria-label="+1 tick" onClick={() => step(1)}>
          +1
        </button>
        <Timeline screening={screening} />
        <select
          aria-label="Speed"
          value={screening.speed.value}
          onChange={({ currentTarget }) => {
            screening.speed.value = Number(currentTarget.value);
          }}
        >
          {SPEEDS.map((speed) => (
            <option key={speed} value={speed}>
              {speed}×
            </option>
          ))}
        </select>
        <button
          type="button"
          onClick={() =>
            share({
              title: "Share this replay",
              about: "It holds both characters and every input.",
              code,
            })
          }
        >
          <Icon name="share" /> Share
        </button>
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
      </div>
    </div>
  );
}

function Timeline({ screening }: { screening: Screening }): JSX.Element {
  const { tick } = screening.reel.scene.value;
  const clock = `${(tick / catalogue.arena.ticksPerSecond).toFixed(2)} s`;
  return (
    <>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={clock}
        min={0}
        max={screening.ticks}
        value={tick}
        onInput={({ currentTarget }) => screening.seek(currentTarget.valueAsNumber)}
      />
      <span class="clock">{clock}</span>
    </>
  );
}
