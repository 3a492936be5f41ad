/** The choice between aiming with the pointer and letting the game aim. */

import type { JSX } from "preact";
import { activeDevice } from "../../../play/input/intent";
import { Checkbox } from "../../../shell/fields";
import { preference } from "../../../shell/preference";

export const aimForMe = preference("aimForMe", false);

export function AimOption(): JSX.Element {
  const label = "Aim for me in Sol, instead of the pointer (good on a trackpad)";
  return <Checkbox label={label} value={aimForMe.current.value} onChange={aimForMe.set} />;
}

export function aimAdvice(): string {
  if (activeDevice.value === "touch") return "Buttons aim for you; the right stick aims and fires.";
  if (activeDevice.value === "gamepad")
    return "The right stick aims; left alone, the game aims for you.";
  return aimForMe.current.value
    ? "The game aims for you."
    : "The pointer aims; left alone, the game aims for you.";
}
