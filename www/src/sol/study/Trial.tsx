/** One blind match, for a study or a vote. */

import type { JSX } from "preact";
import { type Card, cardOf, catalogue } from "../../core";
import { ControlsButton } from "../../play/ControlsButton";
import { abilityLabel } from "../../play/input/labels";
import { Tools } from "../../play/Tools";
import type { Viewport } from "../../play/viewport";
import { type Playable, rules, type Setting } from "../../study/core";
import type { TrialProps } from "../../study/kit";
import { Enough, recordTo, useTrialSession } from "../../study/take/recording";
import { Banners } from "../arena/Banners";
import { Duel, TICKS_PER_COUNT } from "../arena/duel";
import { Hud } from "../arena/Hud";
import { Practice, practised } from "../arena/Practice";
import { Ring } from "../arena/Ring";
import { renamed } from "../characters/look";

/** One look for every item and one for every opponent: a blue and a pink, like their seats. */
const LOOKS = { item: 0x1_0000 + 8 * 283, opponent: 0x1_0000 + 8 * 48 };

export function blindCard(playable: Playable, label: string, look = LOOKS.item): Card {
  return { ...renamed(cardOf(playable), label), look };
}

type Props = TrialProps & { setting: Setting };

class RecordedDuel extends Duel {
  private record: (() => void) | undefined;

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
    this.record = recordTo(this.props.onRecorded, this, signal);
    super.begin(surface, viewport, signal);
  }

  override tick(): void {
    super.tick();
    if (this.phase.peek() === "over") this.record?.();
  }
}

export function Trial(props: TrialProps): JSX.Element {
  const setting = props.setting ?? rules.usualSetting;
  // Practising with an item would give it a head start.
  if (!practised.current.value) return <Practice card={blindCard(setting.against, "Trainee")} />;
  return <Match {...props} setting={setting} />;
}

function Match(props: Props): JSX.Element {
  const duel = useTrialSession(props, () => new RecordedDuel(props));
  const over = duel.phase.value === "over";
  return (
    <div class="arena">
      <h1 class="unseen">{props.label}</h1>
      <div class="huds">
        <Hud reel={duel.reel} seat={0} hint={(slot) => abilityLabel(0, slot)} />
        <Tools game={duel} />
        <Hud reel={duel.reel} seat={1} />
      </div>
      <Ring duel={duel}>
        <Banners duel={duel}>
          <button type="button" class={over ? "primary" : undefined} onClick={props.onLeave}>
            {over ? "Continue" : "Leave the match"}
          </button>
          {!over && <ControlsButton />}
        </Banners>
      </Ring>
      <Enough
        {...props}
        over={over}
        secondsPlayed={() => duel.reel.scene.value.tick / catalogue.arena.ticksPerSecond}
      />
    </div>
  );
}
