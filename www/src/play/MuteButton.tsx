import type { JSX } from "preact";
import { Icon } from "../shell/Icon";
import { muted } from "./sound";

export function MuteButton(): JSX.Element {
  const silent = muted.current.value;
  return (
    <button
      type="button"
      aria-label="Mute"
      title="Mute"
      aria-pressed={silent}
      onClick={() => muted.set(!silent)}
    >
      <Icon name={silent ? "muted" : "sound"} />
    </button>
  );
}
