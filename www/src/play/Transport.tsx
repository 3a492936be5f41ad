import type { ComponentChildren, JSX } from "preact";
import { share } from "../share/sharing";
import { Icon } from "../shell/Icon";
import type { Screening } from "./screening";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2];

interface Props {
  screening: Screening;
  /** Of the replay's link. */
  code: string;
  children: ComponentChildren;
}

/** A replay's controls. */
export function Transport({ screening, code, children }: Props): JSX.Element {
  const playing = screening.playing.value;
  const step = (by: number): void => screening.seek(screening.reel.scene.peek().tick + by);
  return (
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
            about: "It holds what was played, and every input.",
            code,
          })
        }
      >
        <Icon name="share" /> Share
      </button>
      {children}
    </div>
  );
}

function Timeline({ screening }: { screening: Screening }): JSX.Element {
  const { tick } = screening.reel.scene.value;
  const clock = `${(tick / screening.film.ticksPerSecond).toFixed(2)} s`;
  return (
    <>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={clock}
        min={0}
        max={screening.film.ticks}
        value={tick}
        onInput={({ currentTarget }) => screening.seek(currentTarget.valueAsNumber)}
      />
      <span class="clock">{clock}</span>
    </>
  );
}
