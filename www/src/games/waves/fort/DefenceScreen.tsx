/** The screen of a mission that is being played. */

import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { GameScreen, type ScreenProps } from "../../../game/screens";
import { bindings } from "../../../play/input/bindings";
import { activeDevice } from "../../../play/input/intent";
import { keyLabel, padLabel } from "../../../play/input/labels";
import { percent } from "../../../shell/format";
import { Hud } from "./Hud";
import type { DefenceSession } from "./session";

export function DefenceScreen(props: ScreenProps<DefenceSession>): JSX.Element {
  const { session, title } = props;
  const hud = <Hud scenes={session.scenes} card={session.card} title={title} session={session} />;
  const showsThumbPad = activeDevice.value === "touch" && session.hasPlayer;
  const overlay = (
    <>
      {showsThumbPad && <p class="thumb-pad">Or slide here</p>}
      {session.isLive && <WaveBanner session={session} />}
    </>
  );
  const ending = () => {
    const { won, shots, hits } = session.scene;
    const detail = shots > 0 ? `${percent(hits / shots)} of the shots hit.` : undefined;
    return { title: won ? "The fort holds!" : "The fort has fallen", detail };
  };
  return <GameScreen {...props} variant="fort" hud={hud} overlay={overlay} ending={ending} />;
}

function instructions(): string {
  if (activeDevice.value === "touch") return "Hold a finger on a lane to shoot along it.";
  if (activeDevice.value === "gamepad")
    return `Aim with the right stick, and hold ${padLabel(0, "RT or A")} to shoot.`;
  const { left, right, ability3 } = bindings.current.value.keys[0];
  return `Point, and hold a button to shoot. Or turn with ${keyLabel(left)} and ${keyLabel(right)}, and hold ${keyLabel(ability3)}.`;
}

/** Announces each wave. The instructions stay until the first hit. */
function WaveBanner({ session }: { session: DefenceSession }): JSX.Element {
  const [{ scene }, { mission }] = [session.scenes, session.card];
  const coming = useComputed(() => (scene.value.breather > 0 ? scene.value.wave + 1 : 0)).value;
  const isNew = useComputed(() => scene.value.hits === 0).value && session.hasPlayer;
  return (
    <div class="banner countdown" role="status">
      {coming > 0 && (
        <p key={coming} class="announcement">
          {mission.waves.length > 1 ? `Wave ${coming}` : "Ready"}
        </p>
      )}
      {isNew && <p class="play-hint">Stop them before they reach the fort. {instructions()}</p>}
    </div>
  );
}
