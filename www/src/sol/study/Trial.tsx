/** One blind match, for a study or a vote. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Card, cardOf, catalogue } from "../../core";
import { ControlsDialog } from "../../play/ControlsDialog";
import { inUse } from "../../play/input/intent";
import { abilityLabel } from "../../play/input/labels";
import type { Viewport } from "../../play/viewport";
import type { Play, Playable, Setting } from "../../study/core";
import { Banners } from "../arena/Banners";
import { Duel, TICKS_PER_COUNT } from "../arena/duel";
import { Hud } from "../arena/Hud";
import { Practice, practised } from "../arena/Practice";
import { DuelTools, Ring } from "../arena/Ring";
import { renamed } from "../characters/look";

export type Recorded = Pick<Play, "replay" | "device" | "fps">;

/** One look for every item and one for every opponent: a blue and a pink, like their seats. */
const LOOKS = { item: 0x1_0000 + 8 * 283, opponent: 0x1_0000 + 8 * 48 };

export function blindCard(playable: Playable, label: string, look = LOOKS.item): Card {
  return { ...renamed(cardOf(playable), label), look };
}

interface Props {
  playable: Playable;
  setting: Setting;
  label: string;
  /** How long it takes to count, unless it ends sooner. */
  minimumSeconds: number;
  /** Called however the match ends, even with the tab. */
  onRecorded: (match: Recorded) => void;
  onLeave: () => void;
}

class RecordedDuel extends Duel {
  private frames = 0;
  private milliseconds = 0;
  private recordedTick = 0;

  constructor(private readonly props: Props) {
    const { playable, label, setting } = props;
    super(
      [
        { card: blindCard(playable, label), controller: "person" },
        {
          card: blindCard(setting.against, "Opponent", LOOKS.opponent),
          controller: setting.computer,
        },
      ],
      3 * TICKS_PER_COUNT,
    );
  }

  override begin(surface: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
    // Before the bout's own listener, which frees the match.
    signal.addEventListener("abort", () => this.record());
    addEventListener("pagehide", () => this.record(), { signal });
    super.begin(surface, viewport, signal);
    this.countFrames(signal);
  }

  override tick(): void {
    super.tick();
    if (this.phase.peek() === "over") this.record();
  }

  private countFrames(signal: AbortSignal, previous?: number): void {
    requestAnimationFrame((now) => {
      const running = !this.paused.peek() && this.phase.peek() !== "over";
      if (running && previous !== undefined) {
        this.frames++;
        this.milliseconds += now - previous;
      }
      if (!signal.aborted) this.countFrames(signal, running ? now : undefined);
    });
  }

  private record(): void {
    const { tick } = this.reel.scene.peek();
    if (tick === this.recordedTick) return;
    this.recordedTick = tick;
    const fps = Math.round((1000 * this.frames) / Math.max(1, this.milliseconds));
    this.props.onRecorded({ replay: this.replayCode(), device: inUse.peek(), fps });
  }
}

export function Trial(props: Props): JSX.Element {
  // Practising with an item would give it a head start.
  if (!practised.current.value)
    return <Practice card={blindCard(props.setting.against, "Trainee")} />;
  return <Match {...props} />;
}

function Match(props: Props): JSX.Element {
  const duel = useMemo(() => new RecordedDuel(props), []);
  const [rebinding, setRebinding] = useState(false);
  const over = duel.phase.value === "over";
  return (
    <div class="arena">
      <h1 class="unseen">{props.label}</h1>
      <div class="huds">
        <Hud reel={duel.reel} seat={0} hint={(slot) => abilityLabel(0, slot)} />
        <DuelTools duel={duel} />
        <Hud reel={duel.reel} seat={1} />
      </div>
      <Ring duel={duel}>
        <Banners duel={duel}>
          <button type="button" class={over ? "primary" : undefined} onClick={props.onLeave}>
            {over ? "Continue" : "Leave the match"}
          </button>
          {!over && (
            <button type="button" onClick={() => setRebinding(true)}>
              Controls
            </button>
          )}
          {rebinding && <ControlsDialog onClose={() => setRebinding(false)} />}
        </Banners>
      </Ring>
      <Enough duel={duel} {...props} />
    </div>
  );
}

/** Reads the scene, so it alone is rendered again every tick. */
function Enough({ duel, minimumSeconds, onLeave }: Props & { duel: Duel }): JSX.Element {
  const left = Math.ceil(
    minimumSeconds - duel.reel.scene.value.tick / catalogue.arena.ticksPerSecond,
  );
  return (
    <div class="enough row">
      {duel.phase.value !== "over" && (
        <>
          <span>{left > 0 ? `${left} s to go.` : "Play on, or stop here."}</span>
          <button type="button" disabled={left > 0} onClick={onLeave}>
            I've played enough
          </button>
        </>
      )}
    </div>
  );
}
