/** A defence with all that is laid over it. */

import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { ControlsButton } from "../../play/ControlsButton";
import { bindings } from "../../play/input/bindings";
import { inUse } from "../../play/input/intent";
import { keyLabel, padLabel } from "../../play/input/labels";
import { FOCUS_MILLISECONDS, Menu, PauseMenu } from "../../play/Menu";
import { Stage } from "../../play/Stage";
import { Tools } from "../../play/Tools";
import { percent } from "../../shell/format";
import { Hud } from "./Hud";
import type { Watch } from "./watch";

interface Props {
  watch: Watch;
  title: string;
  /** What can be done when it is paused or over. */
  menu: ComponentChildren;
  /** Below the stage. */
  children?: ComponentChildren;
}

export function Fort({ watch, title, menu, children }: Props): JSX.Element {
  const won = watch.won.value;
  const { shots, hits } = watch.reel.scene.peek();
  let banner = <Herald watch={watch} />;
  if (watch.paused.value)
    banner = (
      <PauseMenu onResume={() => watch.togglePause()}>
        {menu}
        <ControlsButton />
      </PauseMenu>
    );
  if (won !== null) {
    banner = (
      <Menu title={won ? "The fort holds!" : "The fort has fallen"} delay={FOCUS_MILLISECONDS}>
        {shots > 0 && <p class="aside">{`${percent(hits / shots)} of the shots hit.`}</p>}
        {menu}
      </Menu>
    );
  }
  return (
    <div class="arena fort">
      <h1 class="unseen">{title}</h1>
      <Hud reel={watch.reel} title={title}>
        <Tools game={watch} />
      </Hud>
      <Stage show={watch}>
        {inUse.value === "touch" && watch.skill === undefined && (
          <p class="thumb-pad">Or slide here</p>
        )}
        {banner}
      </Stage>
      {children}
    </div>
  );
}

function advice(): string {
  if (inUse.value === "touch") return "Hold a finger on a lane to shoot along it.";
  if (inUse.value === "gamepad")
    return `Aim with the right stick, and hold ${padLabel(0, "RT or A")} to shoot.`;
  const { left, right, ability3 } = bindings.current.value.keys[0];
  return `Point, and hold a button to shoot. Or turn with ${keyLabel(left)} and ${keyLabel(right)}, and hold ${keyLabel(ability3)}.`;
}

/** Announces each wave. The advice stays until the first hit. */
function Herald({ watch }: { watch: Watch }): JSX.Element {
  const { scene, mission } = watch.reel;
  const coming = useComputed(() => (scene.value.breather > 0 ? scene.value.wave + 1 : 0)).value;
  const isNew = useComputed(() => scene.value.hits === 0).value && watch.skill === undefined;
  return (
    <div class="banner countdown" role="status">
      {coming > 0 && (
        <p key={coming} class="shout">
          {mission.waves.length > 1 ? `Wave ${coming}` : "Ready"}
        </p>
      )}
      {isNew && <p class="coaching">Stop them before they reach the fort. {advice()}</p>}
    </div>
  );
}
