/** The button that turns the sound off and on. */

import type { JSX } from "preact";
import { IconButton } from "../shell/buttons";
import { muted } from "./sound";

export function MuteButton(): JSX.Element {
  const silent = muted.current.value;
  return (
    <IconButton
      icon={silent ? "muted" : "sound"}
      label="Mute"
      title="Mute"
      aria-pressed={silent}
      onClick={() => muted.set(!silent)}
    />
  );
}
