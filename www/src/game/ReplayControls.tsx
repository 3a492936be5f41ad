/** The buttons and the timeline under a replay. */

import type { JSX } from "preact";
import { ShareButton } from "../share/ShareButton";
import { Button, IconButton, LinkButton } from "../shell/buttons";
import { Select } from "../shell/fields";
import { ClipButton } from "./ClipButton";
import type { ReplayPlayer } from "./replay-player";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2];

export interface ReplayProps {
  player: ReplayPlayer;
  /** The replay's link code. */
  code: string;
  /** Where the visitor can play the same content. */
  playHref: string;
  playLabel?: string;
  /** The first and last tick of its best seconds. Without it, those are its last. */
  highlight?(): [number, number];
}

export function ReplayControls({
  player,
  code,
  playHref,
  playLabel,
  highlight,
}: ReplayProps): JSX.Element {
  const playing = player.playing.value;
  const step = (by: number): void => player.seek(player.scenes.scene.peek().tick + by);
  return (
    <div class="transport row">
      <IconButton
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        class="primary"
        onClick={() => player.togglePlaying()}
      />
      <Button label="−1" aria-label="−1 tick" onClick={() => step(-1)} />
      <Button label="+1" aria-label="+1 tick" onClick={() => step(1)} />
      <Timeline player={player} />
      <Select
        aria-label="Speed"
        options={SPEEDS.map((speed) => [speed, `${speed}×`])}
        value={player.speed.value}
        onChange={(speed) => {
          player.speed.value = Number(speed);
        }}
      />
      <ShareButton
        title="Share this replay"
        about="It holds what was played, and every input."
        code={code}
      />
      <ClipButton player={player} highlight={highlight} />
      <LinkButton label={playLabel ?? "Play it"} href={playHref} />
    </div>
  );
}

function Timeline({ player }: { player: ReplayPlayer }): JSX.Element {
  const { tick } = player.scenes.scene.value;
  const clock = `${(tick / player.ticksPerSecond).toFixed(2)} s`;
  return (
    <>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={clock}
        min={0}
        max={player.playback.ticks}
        value={tick}
        onInput={({ currentTarget }) => player.seek(currentTarget.valueAsNumber)}
      />
      <span class="clock">{clock}</span>
    </>
  );
}
