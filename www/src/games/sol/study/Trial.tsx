/** One blind match of Sol, for a study or a vote. */

import type { JSX } from "preact";
import { type Card, cardOf, catalogue } from "../../../core";
import type { ScreenProps } from "../../../game/screens";
import { trialOf } from "../../../game/trial";
import { ControlsButton } from "../../../play/ControlsButton";
import { defaultOpponent, type OpponentSetting, type Playable } from "../../../study/core";
import type { TrialProps } from "../../../study/plugin";
import { type SeatIndex, stageOf } from "../arena/lineup";
import { MatchScreen } from "../arena/MatchScreen";
import { Practice, practised } from "../arena/Practice";
import { MatchSession } from "../arena/session";
import { WithWeights } from "../arena/WithWeights";
import { renamed } from "../characters/appearance";

/** All items look the same, and so do all opponents. They are blue and pink, like their seats. */
export function blindCard(playable: Playable, label: string, seat: SeatIndex = 0): Card {
  return { ...renamed(cardOf(playable), label), figure: catalogue.blankFigures[seat] };
}

/** Only a game without opponents has no default one, so Sol always has it. */
function opponentOf({ setting }: TrialProps): OpponentSetting {
  return setting ?? (defaultOpponent("sol") as OpponentSetting);
}

function blindMatch(props: TrialProps): MatchSession {
  const { against, computer, weights, stage } = opponentOf(props);
  return new MatchSession(
    [
      { card: blindCard(props.playable, props.label), controller: "person" },
      { card: blindCard(against, "Opponent", 1), controller: computer, weights },
    ],
    stageOf(stage),
  );
}

function BlindScreen(props: ScreenProps<MatchSession>): JSX.Element {
  const menu = (
    <>
      {props.menu}
      {!props.session.over.value && <ControlsButton />}
    </>
  );
  return <MatchScreen {...props} menu={menu} />;
}

const MatchTrial = trialOf(blindMatch, BlindScreen, "match");

export function Trial(props: TrialProps): JSX.Element {
  const { against, computer } = opponentOf(props);
  // The visitor practises with the opponent, because an item would get a head start from it.
  if (!practised.current.value) return <Practice card={blindCard(against, "Trainee")} />;
  return (
    <WithWeights controllers={[computer]}>
      <MatchTrial {...props} />
    </WithWeights>
  );
}
