/** What is laid over the arena when the fight is not on: a countdown or a menu. */

import type { ComponentChildren, JSX } from "preact";
import { moveLabel } from "../../../play/input/labels";
import { FOCUS_MILLISECONDS, Menu, PauseMenu } from "../../../play/Menu";
import { Avatar } from "../characters/Avatar";
import { peopleIn, tagOf } from "./lineup";
import { type MatchSession, TICKS_PER_COUNT } from "./session";

interface Props {
  session: MatchSession;
  /** What can be done next. */
  children: ComponentChildren;
}

export function Overlay({ session, children }: Props): JSX.Element | null {
  const winner = session.phase.value === "over" ? session.scenes.scene.peek().winner : undefined;
  if (winner === 0 || winner === 1) {
    const tag = tagOf(session.lineup, winner);
    return (
      <Menu
        key="over"
        title={tag === "You" ? "You win!" : `${tag} wins`}
        delay={FOCUS_MILLISECONDS}
      >
        <Avatar card={session.lineup[winner].card} />
        {children}
      </Menu>
    );
  }
  if (session.paused.value)
    return <PauseMenu onResume={() => session.togglePause()}>{children}</PauseMenu>;
  if (session.phase.value === "ring-out") return <p class="banner announcement">Ring out!</p>;
  return session.phase.value === "countdown" ? <Countdown session={session} /> : null;
}

function Countdown({ session }: { session: MatchSession }): JSX.Element {
  const remaining = Math.max(1, Math.ceil(session.holding.value / TICKS_PER_COUNT));
  const people = peopleIn(session.lineup).length;
  return (
    <div class="banner countdown">
      <p key={remaining} class="announcement">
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
