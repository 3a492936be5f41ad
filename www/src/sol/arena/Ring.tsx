import type { ComponentChildren, JSX } from "preact";
import { Stage } from "../../play/Stage";
import { TouchControls } from "../../play/TouchControls";
import type { Duel } from "./duel";
import { peopleIn } from "./lineup";

/** A duel's stage, with touch controls while a person is playing. */
export function Ring({ duel, children }: { duel: Duel; children: ComponentChildren }): JSX.Element {
  const [seat] = peopleIn(duel.lineup);
  const playing = seat !== undefined && !duel.paused.value && duel.phase.value !== "over";
  return (
    <Stage show={duel}>
      {playing && (
        <TouchControls
          touch={duel.touch}
          labelOf={(button) =>
            duel.reel.cards[seat].character.abilities[duel.reel.cards[seat].buttons[button]].name
          }
        />
      )}
      {children}
    </Stage>
  );
}
