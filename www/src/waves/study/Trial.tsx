/** One blind mission, for a study or a vote. */

import type { JSX } from "preact";
import { openMission, waveRules } from "../../arcade/core";
import type { Viewport } from "../../play/viewport";
import type { TrialProps } from "../../study/kit";
import { Enough, recordTo, useTrialSession } from "../../study/take/recording";
import { Fort } from "../fort/Fort";
import { Watch } from "../fort/watch";

class RecordedWatch extends Watch {
  private record: (() => void) | undefined;

  constructor(private readonly props: TrialProps) {
    super(openMission(props.playable));
  }

  override begin(surface: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
    this.record = recordTo(this.props.onRecorded, this, signal);
    super.begin(surface, viewport, signal);
  }

  override tick(): void {
    super.tick();
    if (this.won.peek() !== null) this.record?.();
  }
}

export function Trial(props: TrialProps): JSX.Element {
  const watch = useTrialSession(props, () => new RecordedWatch(props));
  const over = watch.won.value !== null;
  const leave = (
    <button type="button" class={over ? "primary" : undefined} onClick={props.onLeave}>
      {over ? "Continue" : "Leave the match"}
    </button>
  );
  return (
    <Fort watch={watch} title={props.label} menu={leave}>
      <Enough
        {...props}
        over={over}
        secondsPlayed={() => watch.reel.scene.value.tick / waveRules.ticksPerSecond}
      />
    </Fort>
  );
}
