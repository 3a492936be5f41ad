/** The sounds of one tick of a mission. */

import type { MissionScene } from "../../../arcade/core";
import { chime, sound } from "../../../play/sound";

export function playSounds({ shot, fort, wave, breather, won }: MissionScene, before: MissionScene): void {
  if (shot) sound({ wave: "triangle", from: 900, to: 240, seconds: 0.07, volume: 0.06 });
  if (shot?.victim?.health === 0)
    sound({ wave: "square", from: 420, to: 70, seconds: 0.16, volume: 0.08 });
  else if (shot?.victim) sound({ wave: "sine", from: 240, to: 120, seconds: 0.07, volume: 0.2 });
  if (fort < before.fort) sound({ wave: "sine", from: 110, to: 35, seconds: 0.25, volume: 0.4 });
  if (wave > before.wave) chime(660, 880);
  if (breather === 0 && before.breather > 0) chime(880);
  if (won === true) chime(523, 659, 784, 1047);
  if (won === false) sound({ wave: "sawtooth", from: 400, to: 30, seconds: 1.1, volume: 0.16 });
}
