import type { JSX } from "preact";
import { Icon } from "../shell/Icon";
import { MuteButton } from "./MuteButton";
import type { Pausable } from "./pausing";

export function Tools({ game }: { game: Pausable }): JSX.Element {
  return (
    <div class="arena-tools">
      <button
        type="button"
        aria-label="Pause"
        title="Pause (Esc)"
        onClick={() => game.togglePause()}
      >
        <Icon name="pause" />
      </button>
      <MuteButton />
    </div>
  );
}
