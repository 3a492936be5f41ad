/** Whole screens around a stage, for live sessions and for replays. */

import { untracked } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { ControlsButton } from "../play/ControlsButton";
import { FOCUS_MILLISECONDS, Menu, PauseMenu } from "../play/Menu";
import type { RealtimeSession } from "./realtime-session";
import type { Timed } from "./renderer";
import { SessionButtons } from "./SessionButtons";
import { Stage, type StageSource } from "./Stage";
import type { GameSession } from "./session";

/** What the screen of any game's session takes, so that a study can show it too. */
export interface ScreenProps<Session> {
  session: Session;
  title: string;
  /** The buttons that are offered when the session is paused or over. */
  menu: ComponentChildren;
  /** Content that goes below the stage. */
  children?: ComponentChildren;
}

interface Layout {
  /** The HUD goes above the stage, and should include the `SessionButtons`. */
  hud?: ComponentChildren;
  /** Content that is laid over the stage. */
  overlay?: ComponentChildren;
  /** A class for the game's own styles. */
  variant?: string;
}

/** How a session ended, in the game's words. */
interface Ending {
  title: string;
  detail?: string;
}

export function StageLayout(
  props: Layout & { source: StageSource<Timed>; title: string; children?: ComponentChildren },
): JSX.Element {
  return (
    <div class={`arena ${props.variant ?? ""}`}>
      <h1 class="visually-hidden">{props.title}</h1>
      {props.hud}
      <Stage source={props.source}>{props.overlay}</Stage>
      {props.children}
    </div>
  );
}

type MenuProps = Pick<ScreenProps<GameSession>, "session" | "menu"> & { ending?: () => Ending };

/** The menu over a session that is paused or over. */
export function SessionMenu({ session, menu, ending }: MenuProps): JSX.Element | null {
  if (session.over.value) {
    const { title = "Game over", detail } = untracked(() => ending?.()) ?? {};
    return (
      <Menu title={title} delay={FOCUS_MILLISECONDS}>
        {detail && <p class="aside">{detail}</p>}
        {menu}
      </Menu>
    );
  }
  if (!session.paused.value) return null;
  return (
    <PauseMenu onResume={() => session.togglePause()}>
      {menu}
      <ControlsButton />
    </PauseMenu>
  );
}

export function GameScreen(props: ScreenProps<RealtimeSession> & Layout & MenuProps): JSX.Element {
  const { session, hud = <SessionButtons session={session} /> } = props;
  const overlay = (
    <>
      {props.overlay}
      <SessionMenu {...props} />
    </>
  );
  return <StageLayout {...props} source={session} hud={hud} overlay={overlay} />;
}
