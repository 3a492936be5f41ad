/** One blind match of Sol, for a study or a vote. */

import type { JSX } from "preact";
import type { Computer } from "../../../core";
import { type Card, cardOf } from "../../../core";
import { SessionButtons } from "../../../game/SessionButtons";
import type { ScreenProps } from "../../../game/screens";
import { trialOf } from "../../../game/trial";
import { ControlsButton } from "../../../play/ControlsButton";
import { abilityLabel } from "../../../play/input/labels";
import { type Playable, rules } from "../../../study/core";
import type { TrialProps } from "../../../study/plugin";
import { Hud } from "../arena/Hud";
import { MatchScreen } from "../arena/MatchScreen";
import { Overlay } from "../arena/Overlay";
import { Practice, practised } from "../arena/Practice";
import { MatchSession } from "../arena/session";
import { renamed } from "../characters/appearance";

/** One look for every item and one for every opponent: a blue and a pink, like their seats. */
const LOOKS = { item: 0x1_0000 + 8 * 283, opponent: 0x1_0000 + 8 * 48 };

export function blindCard(playable: Playable, label: string, look = LOOKS.item): Card {
  return { ...renamed(cardOf(playable), label), look };
}

function blindMatch({ playable, label, setting }: TrialProps): MatchSession {
  const { against, computer } = setting ?? rules.usualSetting;
  return new MatchSession([
    { card: blindCard(playable, label), controller: "person" },
    { card: blindCard(against, "Opponent", LOOKS.opponent), controller: computer as Computer },
  ]);
}

function BlindScreen({ menu, ...props }: ScreenProps<MatchSession>): JSX.Element {
  const { session } = props;
  const { scenes, lineup } = session;
  const hud = (
    <div class="huds">
      <Hud scenes={scenes} card={lineup[0].card} seat={0} hint={(slot) => abilityLabel(0, slot)} />
      <SessionButtons session={session} />
      <Hud scenes={scenes} card={lineup[1].card} seat={1} />
    </div>
  );
  const overlay = (
    <Overlay session={session}>
      {menu}
      {!session.over.value && <ControlsButton />}
    </Overlay>
  );
  return <MatchScreen {...props} hud={hud} overlay={overlay} />;
}

const MatchTrial = trialOf(blindMatch, BlindScreen, "match");

export function Trial(props: TrialProps): JSX.Element {
  const setting = props.setting ?? rules.usualSetting;
  // Practising with an item would give it a head start.
  if (!practised.current.value) return <Practice card={blindCard(setting.against, "Trainee")} />;
  return <MatchTrial {...props} />;
}
