/** A trial is one blind, recorded play of an item, in a study or before a vote. */

import { untracked } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { activeDevice } from "../play/input/intent";
import { Button } from "../shell/buttons";
import type { TrialProps } from "../study/plugin";
import { RealtimeSession } from "./realtime-session";
import type { ScreenProps } from "./screens";
import { type GameSession, useGameSession } from "./session";

/** Makes a game's trial from its session and its screen. `noun` completes "Leave the …". */
export function trialOf<Session extends GameSession>(
  createSession: (props: TrialProps) => Session,
  Screen: ComponentType<ScreenProps<Session>>,
  noun = "game",
): ComponentType<TrialProps> {
  return function Trial(props) {
    const name = `${props.label} ${props.playable}`;
    const [session] = useGameSession(name, () => createSession(props));
    useLayoutEffect(() => record(session, props.onRecorded), [session]);
    const over = session.over.value;
    const leave = (
      <Button
        class={over ? "primary" : undefined}
        label={over ? "Continue" : `Leave the ${noun}`}
        onClick={props.onLeave}
      />
    );
    return (
      <Screen session={session} title={props.label} menu={leave}>
        <div class="trial-status row">{!over && <Countdown {...props} session={session} />}</div>
      </Screen>
    );
  };
}

/** Records when the game ends, when the tab goes, and when the function that it returns is called. */
function record(session: GameSession, onRecorded: TrialProps["onRecorded"]): () => void {
  let [frames, milliseconds, request] = [0, 0, 0];
  const countFrames = (previous?: number): void => {
    request = requestAnimationFrame((now) => {
      if (session.isLive && previous !== undefined) {
        frames++;
        milliseconds += now - previous;
      }
      countFrames(session.isLive ? now : undefined);
    });
  };
  const save = (): void => {
    // A trial that Back or Forward returns to was recorded when it was left.
    if (session.ticks === session.recordedTicks) return;
    session.recordedTicks = session.ticks;
    const fps = Math.round((1000 * frames) / Math.max(1, milliseconds));
    onRecorded({ replay: session.replayCode(), device: activeDevice.peek(), fps });
  };

  // No frames are drawn between the turns of other games, so they have no frame rate.
  if (session instanceof RealtimeSession) countFrames();
  const unsubscribe = session.over.subscribe((over) => over && save());
  addEventListener("pagehide", save);
  return () => {
    cancelAnimationFrame(request);
    unsubscribe();
    removeEventListener("pagehide", save);
    untracked(save);
  };
}

/** Shows the time left. It is its own component, so that it alone is rendered again every tick. */
function Countdown(props: TrialProps & { session: GameSession }): JSX.Element {
  const left = Math.ceil(props.minimumSeconds - props.session.seconds);
  return (
    <>
      <span>{left > 0 ? `${left} s to go.` : "Play on, or stop here."}</span>
      <Button label="I've played enough" disabled={left > 0} onClick={props.onLeave} />
    </>
  );
}
