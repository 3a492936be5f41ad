/** The screen of a live match, with touch controls while a person is playing. */

import type { ComponentChildren, JSX } from "preact";
import { StageLayout } from "../../../game/screens";
import { TouchControls } from "../../../play/TouchControls";
import type { MatchSession } from "./session";

interface Props {
  session: MatchSession;
  title: string;
  hud: ComponentChildren;
  overlay: ComponentChildren;
  children?: ComponentChildren;
}

export function MatchScreen({ session, overlay, ...layout }: Props): JSX.Element {
  const card = session.lineup.find(({ controller }) => controller === "person")?.card;
  const withTouch = (
    <>
      {card && session.isLive && (
        <TouchControls
          touch={session.touch}
          labelOf={(button) => card.character.abilities[card.buttons[button]].name}
        />
      )}
      {overlay}
    </>
  );
  return <StageLayout {...layout} source={session} overlay={withTouch} />;
}
