import type { ComponentChildren, JSX } from "preact";
import { moveLabel } from "../../play/input/labels";
import { FOCUS_MILLISECONDS, Menu, PauseMenu } from "../../play/Menu";
import { Avatar } from "../characters/Avatar";
import { type Duel, TICKS_PER_COUNT } from "./duel";
import { peopleIn } from "./lineup";

interface Props {
  duel: Duel;
  /** What can be done next. */
  children: ComponentChildren;
}

/** What is laid over the arena when the fight is not on. */
export function Banners({ duel, children }: Props): JSX.Element | null {
  const winner = duel.phase.value === "over" ? duel.reel.scene.peek().winner : undefined;
  if (winner === 0 || winner === 1) {
    const tag = duel.reel.tags[winner];
    return (
      <Menu
        key="over"
        title={tag === "You" ? "You win!" : `${tag} wins`}
        delay={FOCUS_MILLISECONDS}
      >
        <Avatar card={duel.reel.cards[winner]} />
        {children}
      </Menu>
    );
  }
  if (duel.paused.value) return <PauseMenu onResume={() => duel.resume()}>{children}</PauseMenu>;
  if (duel.phase.value === "ring-out") return <p class="banner shout">Ring out!</p>;
  return duel.phase.value === "countdown" ? <Countdown duel={duel} /> : null;
}

function Countdown({ duel }: { duel: Duel }): JSX.Element {
  const remaining = Math.max(1, Math.ceil(duel.holding.value / TICKS_PER_COUNT));
  const people = peopleIn(duel.lineup).length;
  return (
    <div class="banner countdown">
      <p key={remaining} class="shout">
        {remaining}
      </p>
      {people > 0 && (
        <p class="coaching">
          Knock the other fighter into the fire. Move with <kbd>{moveLabel(0, people)}</kbd>
          {people > 1 && (
            <>
              {" "}
              and <kbd>{moveLabel(1, people)}</kbd>
            </>
          )}
        </p>
      )}
    </div>
  );
}
