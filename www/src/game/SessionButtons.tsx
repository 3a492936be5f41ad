/** The buttons above a stage. A replay has no `session`, and pauses by its own controls. */

import type { JSX } from "preact";
import { MuteButton } from "../play/MuteButton";
import { IconButton } from "../shell/buttons";
import type { GameSession } from "./session";

export function SessionButtons({ session }: { session?: GameSession }): JSX.Element {
  return (
    <div class="arena-tools">
      {session && (
        <IconButton
          icon="pause"
          label="Pause"
          title="Pause (Esc)"
          onClick={() => session.togglePause()}
        />
      )}
      <MuteButton />
    </div>
  );
}
