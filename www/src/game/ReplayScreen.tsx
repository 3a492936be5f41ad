/** The whole screen of a replay. `hud` and `variant` are as for a live session's. */

import type { ComponentChildren, JSX } from "preact";
import { ReplayControls, type ReplayProps } from "./ReplayControls";
import { SessionButtons } from "./SessionButtons";
import { StageLayout } from "./screens";

type Props = ReplayProps & {
  hud?: ComponentChildren;
  variant?: string;
  children?: ComponentChildren;
};

export function ReplayScreen({
  hud = <SessionButtons />,
  variant,
  children,
  ...replay
}: Props): JSX.Element {
  return (
    <StageLayout source={replay.player} title="Replay" hud={hud} variant={variant}>
      <ReplayControls {...replay} />
      {children}
    </StageLayout>
  );
}
