/** The screen of a live match, with its HUDs, its touch controls, its countdown and its menus. */

import type { ComponentChildren, JSX } from "preact";
import { catalogue } from "../../../core";
import { type ScreenProps, StageLayout } from "../../../game/screens";
import { moveLabel } from "../../../play/input/labels";
import { FOCUS_MILLISECONDS, Menu, PauseMenu } from "../../../play/Menu";
import { TouchControls } from "../../../play/TouchControls";
import { Avatar } from "../characters/Avatar";
import { KIND_NAMES } from "../edit/labels";
import { type ArenaSession, TICKS_PER_COUNT } from "./arena-session";
import { Huds } from "./Hud";
import { peopleIn, type SeatIndex, tagOf } from "./lineup";

const WARNING_SECONDS = 60;

interface Props extends ScreenProps<ArenaSession> {
  /** Makes what a HUD shows in place of its fighter's name. */
  heading?: (seat: SeatIndex) => ComponentChildren;
  /** What is said under the countdown, in place of the advice. */
  intro?: ComponentChildren;
  /** Practice has a HUD of its own, and shows its `menu` as it is. */
  practiceHud?: ComponentChildren;
  /** While there is one, it is laid over the arena in place of any menu or banner. */
  notice?: ComponentChildren;
}

export function MatchScreen({
  session,
  menu,
  heading,
  intro,
  practiceHud,
  notice,
  ...rest
}: Props): JSX.Element {
  const { scenes, cards, lineup } = session;
  const card = lineup.find(({ controller }) => controller === "person")?.card;
  const hud = practiceHud ?? (
    <Huds {...{ scenes, cards, session, heading }} format={session.format} />
  );
  const overlay = (
    <>
      {card && session.isLive && (
        <TouchControls
          touch={session.touch}
          labelOf={(button) => card.moves[card.buttons[button]].name}
          captionOf={(button) => KIND_NAMES[card.moves[card.buttons[button]].kind]}
        />
      )}
      {notice ?? (practiceHud ? menu : <Overlay {...{ session, menu, intro }} />)}
    </>
  );
  return <StageLayout {...rest} source={session} hud={hud} overlay={overlay} />;
}

/** What is laid over the arena while the fight is not on: a countdown, a banner or a menu. */
function Overlay({
  session,
  menu,
  intro,
}: Pick<Props, "session" | "menu" | "intro">): JSX.Element | null {
  const winner = session.phase.value === "over" ? session.scenes.scene.peek().winner : undefined;
  if (winner === 0 || winner === 1) {
    const tag = tagOf(session.lineup, winner);
    const title = tag === "You" ? "You win!" : `${tag} wins`;
    return (
      <Menu key="over" title={title} delay={FOCUS_MILLISECONDS}>
        <Avatar card={session.lineup[winner].card} />
        {menu}
      </Menu>
    );
  }
  if (session.paused.value)
    return <PauseMenu onResume={() => session.togglePause()}>{menu}</PauseMenu>;
  if (session.phase.value === "ring-out") return <p class="banner announcement">Ring out!</p>;
  if (session.phase.value === "countdown") return <Countdown session={session} intro={intro} />;
  return session.format?.timeLimit ? <Clock session={session} /> : null;
}

/** It shows only when the time limit is near. */
function Clock({ session }: { session: ArenaSession }): JSX.Element | null {
  const ticksLeft = (session.format?.timeLimit ?? 0) - session.ticks;
  const seconds = Math.ceil(ticksLeft / catalogue.arena.ticksPerSecond);
  if (seconds > WARNING_SECONDS) return null;
  return (
    <p class="banner play-hint time-left">
      {seconds} s left. Fewest falls wins, then least damage.
    </p>
  );
}

function Countdown({ session, intro }: Pick<Props, "session" | "intro">): JSX.Element {
  const remaining = Math.max(1, Math.ceil(session.waitTicks.value / TICKS_PER_COUNT));
  const people = peopleIn(session.lineup).length;
  return (
    <div class="banner countdown">
      <p key={remaining} class="announcement">
        {remaining}
      </p>
      {intro && <p class="play-hint">{intro}</p>}
      {people > 0 && !intro && (
        <p class="play-hint">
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
