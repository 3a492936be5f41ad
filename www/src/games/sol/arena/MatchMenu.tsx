import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { challengeCode } from "../../../core";
import { ControlsDialog } from "../../../play/ControlsDialog";
import { linkHref, share } from "../../../share/sharing";
import { Icon } from "../../../shell/Icon";
import { go, href, replace } from "../../../shell/router";
import { bySeat, HARDER, lineupHref, otherSeat, peopleIn } from "./lineup";
import { practised } from "./Practice";
import type { MatchSession } from "./session";

/** What can be done when a match is paused or over. */
export function MatchMenu({
  session,
  restart,
}: {
  session: MatchSession;
  restart: () => void;
}): JSX.Element {
  const [rebinding, setRebinding] = useState(false);
  const { lineup } = session;
  const people = peopleIn(lineup);
  const [mine = 0] = people;
  const foe = lineup[otherSeat(mine)];
  const over = session.phase.value === "over";
  const harder =
    people.length === 1 && session.scenes.scene.peek().winner === mine
      ? HARDER[foe.controller]
      : undefined;
  const swap = (): void => {
    replace(lineupHref([lineup[1], lineup[0]]));
    restart();
  };
  const challenge = (): void =>
    share({
      title: "Challenge someone",
      about: `They fight your ${lineup[mine].card.character.name}, with a character of their choice.`,
      code: challengeCode(foe.card.code, lineup[mine].card.code),
    });
  return (
    <>
      {harder && (
        <a
          class="button primary"
          href={lineupHref(
            bySeat((seat) => (seat === mine ? lineup[seat] : { ...foe, controller: harder })),
          )}
        >
          <Icon name="play" /> A harder opponent
        </a>
      )}
      <button type="button" class={over && !harder ? "primary" : undefined} onClick={restart}>
        <Icon name="again" /> Rematch
      </button>
      <div class="menu-pairs">
        <button type="button" onClick={swap}>
          Swap sides
        </button>
        {over && (
          <button type="button" onClick={() => go(linkHref(session.replayCode()))}>
            Replay
          </button>
        )}
        <button type="button" onClick={challenge}>
          Challenge
        </button>
        <button type="button" onClick={() => setRebinding(true)}>
          Controls
        </button>
        {people.length === 1 && !over && (
          <button type="button" onClick={() => practised.set(false)}>
            Practice
          </button>
        )}
        <a class="button" href={href("")}>
          Quit
        </a>
      </div>
      {rebinding && <ControlsDialog onClose={() => setRebinding(false)} />}
    </>
  );
}
